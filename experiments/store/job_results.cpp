#include "store/job_results.hpp"

#include <cstdint>
#include <map>
#include <string>
#include <system_error>
#include <tuple>

#include "store/provenance.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

/// Every job asks for the same few files, so each is read once for as long as it stays the same.
const std::string& present_digest(const fs::path& file) {
  static std::map<std::tuple<fs::path, fs::file_time_type, std::uintmax_t>, std::string> known;
  std::error_code missing;
  const auto [place, added] =
      known.try_emplace({file, fs::last_write_time(file, missing), fs::file_size(file, missing)});
  if (added) place->second = file_sha256(file);
  return place->second;
}

}  // namespace

Json record_of(const JobEntry& job, const Store& store) {
  Json record = store.get(Store::Shelf::kRecords, job.key);
  if (!record.contains("modules")) return record;
  for (const auto& [module, digest] : record.at("modules").items()) {
    if (digest != present_digest(with_modules(job.code, {module}).files.back())) return {};
  }
  return record;
}

Json scores_of(const JobEntry& job, const Json& record, const Store& store) {
  Json scores = store.get(Store::Shelf::kScores, job.score_key);
  if (record.is_null() || scores.is_null()) return {};
  if (scores.value("of", record.at("images")) != record.at("images")) return {};
  scores.erase("of");
  return scores;
}

void put_scores(const JobEntry& job, const Json& record, const Scores& scores, const Store& store) {
  Json entry = scores;
  entry["of"] = record.at("images");
  store.put(Store::Shelf::kScores, job.score_key, entry);
}

}  // namespace rgif::experiments
