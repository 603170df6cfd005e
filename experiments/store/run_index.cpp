#include "store/run_index.hpp"

#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif::experiments {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(JobEntry, fields, key, score_key, input, guide, truth, synthetic)

void RunIndex::save(const fs::path& folder) const {
  // The config may be UTF-16, so its bytes are kept as they are.
  write_file(folder / "run.config", config);
  write_file(folder / "run.json", json_text({{"format", Store::kFormat},
                                             {"name", name},
                                             {"store", fs::relative(store, folder)},
                                             {"notes", notes},
                                             {"jobs", jobs}}));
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
    return {json.at("name"), read_file(folder / "run.config"),
            folder / json.at("store").get<std::string>(), json.at("notes"), json.at("jobs")};
  } catch (const Json::exception&) {
    reject("{} is damaged; run the experiment again, which reuses its finished jobs",
           file.string());
  }
}

}  // namespace rgif::experiments
