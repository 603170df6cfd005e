#include "store/run_index.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>

#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "store/store.hpp"
#include "system/json_text.hpp"
#include "system/owned_files.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Provenance, setup, code)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CodeSources, method, tuning, files, initial)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(JobEntry, fields, key, score_key, input, guide, truth, synthetic,
                                   selected, parameters, grid_point, provenance, code, mask)

namespace {

/// `kMaxJobs` jobs, with room for long labels.
constexpr std::size_t kLongestIndex = 500'000'000;

/// Gives a job of an earlier release the facts that it kept in labels, or not at all.
void upgrade_job(Json& job) {
  job.emplace("selected", true);
  job.emplace("mask", "");
  job.emplace("parameters", Fields());
  job.emplace("provenance", Provenance());
  job.emplace("code", CodeSources());
  Fields fields = job.at("fields");
  std::string& label = fields["method"];
  std::string& variant = fields["variant"];
  // Release 1.0 stored the printed label.
  if (!fields.contains("approximation") && label.ends_with(kApproximationMark)) {
    label.resize(label.size() - kApproximationMark.size());
    variant = replace_all(variant, kApproximationMark, "");
    fields["approximation"] = "true";
  }
  job.emplace("grid_point", variant.substr(std::min(label.size() + 1, variant.size())));
  job["fields"] = fields;
}

/// Up to release 1.2, only the notes told a trial run.
bool has_stand_ins(const Fields& notes) {
  return !notes.empty() && notes.begin()->second.starts_with("SYNTHETIC stand-ins");
}

}  // namespace

void RunIndex::save(const fs::path& folder) const {
  // This goes first, since it is what shows the config's copy to be ours.
  write_file(folder / "run.json", json_text({{"format", Store::kFormat},
                                             {"name", name},
                                             {"store", fs::relative(store, folder)},
                                             {"notes", notes},
                                             {"legend", legend},
                                             {"tiny", tiny},
                                             {"run_config", sha256(config)},
                                             {"jobs", jobs}}));
  // The config may be UTF-16, so its bytes are kept as they are.
  if (file_sha256(folder / "run.config") != sha256(config))
    write_file(folder / "run.config", config);
}

RunIndex RunIndex::load(const fs::path& folder) {
  const fs::path file = folder / "run.json";
  if (!fs::exists(file))
    reject("{} holds no run; make one with `rgif-bench run CONFIG --out {}`", folder.string(),
           folder.string());
  try {
    const Json json = Json::parse(read_file(file, kLongestIndex));
    if (json.at("format") != Store::kFormat)
      reject("{} has format {}; upgrade rgif", file.string(), json.at("format").dump());
    RunIndex index{json.at("name"), read_file(folder / "run.config", Yaml::kMaxBytes),
                   folder / json.at("store").get<std::string>(), json.at("notes")};
    // Another config would put its captions over these jobs.
    if (json.value("run_config", sha256(index.config)) != sha256(index.config))
      reject(
          "{} is not the config that was run; run the experiment again, which reuses its finished "
          "jobs",
          (folder / "run.config").string());
    index.legend = json.value("legend", Fields());
    index.tiny = json.value("tiny", has_stand_ins(index.notes));
    for (Json job : json.at("jobs")) {
      upgrade_job(job);
      index.jobs.push_back(job.get<JobEntry>());
    }
    return index;
  } catch (const Json::exception&) {
    reject("{} is damaged; run the experiment again, which reuses its finished jobs",
           file.string());
  }
}

void RunIndex::guard(OutputGuard& guard, const fs::path& folder) const {
  // JSON's keys are written in their alphabetical order, so even a cut file starts like this.
  const bool ours = start_of_file(folder / "run.json")
                        .starts_with(fmt::format(R"({{"format":{},"jobs":[)", Store::kFormat));
  guard.add_result(folder / "run.json", ours);
  if (file_sha256(folder / "run.config") == sha256(config)) return;
  guard.add_result(folder / "run.config", ours || fs::exists(folder / "scores.csv"));
}

}  // namespace rgif::experiments
