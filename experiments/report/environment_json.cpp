#include "report/environment_json.hpp"

#include <map>

#include "analysis/row.hpp"
#include "analysis/saved_rows.hpp"
#include "catalogue/text/json.hpp"
#include "system/json_text.hpp"

namespace rgif::experiments {

std::string environment_json(const Results& results) {
  std::map<Json, int> counts;
  for (const Row& row : results.rows) {
    if (!row.record.is_null()) ++counts[row.record.at("environment")];
  }
  const bool merged = results.kept_rows() > 0;
  if (merged && counts.empty()) return json_text(saved_environments(results.folder), 2) + "\n";
  for (Json environment : merged ? saved_environments(results.folder) : Json::array()) {
    environment.erase("jobs");  // Nothing tells how many of its jobs have since been run again.
    counts.emplace(environment, 0);
  }
  Json list = Json::array();
  for (const auto& [environment, count] : counts) {
    list.push_back(environment);
    if (!merged) list.back()["jobs"] = count;
  }
  return json_text(list, 2) + "\n";
}

}  // namespace rgif::experiments
