#include "store/run_index.hpp"

#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif::experiments {
namespace {

/// Release 1.0 had no field for an approximation, and stored the printed label.
void upgrade_fields(Fields& fields) {
  std::string& label = fields["method"];
  if (fields.contains("approximation") || !label.ends_with(kApproximationMark)) return;
  label.resize(label.size() - kApproximationMark.size());
  fields["variant"].erase(label.size(), kApproximationMark.size());
  fields["approximation"] = "true";
}

Json entry_json(const JobEntry& job) {
  return {{"fields", job.fields},       {"key", job.key},           {"score_key", job.score_key},
          {"input", job.input},         {"guide", job.guide},       {"truth", job.truth},
          {"synthetic", job.synthetic}, {"selected", job.selected}, {"parameters", job.parameters}};
}

JobEntry entry_from(const Json& json) {
  JobEntry job{json.at("fields"),
               json.at("key"),
               json.at("score_key"),
               json.at("input"),
               json.at("guide"),
               json.at("truth"),
               json.at("synthetic"),
               json.value("selected", true),
               json.value("parameters", Fields())};
  upgrade_fields(job.fields);
  return job;
}

}  // namespace

void RunIndex::save(const fs::path& folder) const {
  Json entries = Json::array();
  for (const JobEntry& job : jobs) entries.push_back(entry_json(job));
  // The config may be UTF-16, so its bytes are kept as they are.
  write_file(folder / "run.config", config);
  write_file(folder / "run.json", json_text({{"format", Store::kFormat},
                                             {"name", name},
                                             {"store", fs::relative(store, folder)},
                                             {"notes", notes},
                                             {"legend", legend},
                                             {"jobs", entries}}));
}

RunIndex RunIndex::load(const fs::path& folder) {
  const fs::path file = folder / "run.json";
  if (!fs::exists(file))
    reject("{} holds no run; make one with `rgif-bench run CONFIG --out {}`", folder.string(),
           folder.string());
  try {
    const Json json = Json::parse(read_file(file));
    if (json.at("format") != Store::kFormat)
      reject("{} has format {}; upgrade rgif", file.string(), json.at("format").dump());
    RunIndex index{json.at("name"),
                   read_file(folder / "run.config"),
                   folder / json.at("store").get<std::string>(),
                   json.at("notes"),
                   {},
                   json.value("legend", Fields())};
    for (const Json& job : json.at("jobs")) index.jobs.push_back(entry_from(job));
    return index;
  } catch (const Json::exception&) {
    reject("{} is damaged; run the experiment again, which reuses its finished jobs",
           file.string());
  }
}

}  // namespace rgif::experiments
