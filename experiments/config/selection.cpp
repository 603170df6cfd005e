#include "config/selection.hpp"

#include <algorithm>
#include <cstddef>
#include <regex>
#include <set>

#include "rgif/error.hpp"

namespace rgif::experiments {

Selection::Selection(const Yaml& where) {
  for (const auto& [field, values] : where.entries()) allowed[field] = values.texts();
}

bool Selection::matches(const Fields& fields) const {
  return std::all_of(allowed.begin(), allowed.end(), [&](const auto& rule) {
    const auto found = fields.find(rule.first);
    return found != fields.end() &&
           std::any_of(rule.second.begin(), rule.second.end(), [&](const std::string& value) {
             const std::string& actual = found->second;
             return value == actual || value == shown_value(fields, rule.first) ||
                    value + " (synthetic)" == actual ||
                    (rule.first == "factor" && value == actual + "x") ||
                    (parse_number(value) && parse_number(value) == parse_number(actual));
           });
  });
}

bool Selection::matches_any(const std::vector<Fields>& jobs) const {
  return std::ranges::any_of(jobs, [&](const Fields& job) { return matches(job); });
}

void require_known(const std::vector<Fields>& jobs, const std::string& field, const Names& values) {
  if (jobs.empty()) return;
  const auto has_field = [&](const Fields& job) { return job.contains(field); };
  const auto unknown = std::ranges::find_if(values, [&](const std::string& value) {
    return !Selection(field, {value}).matches_any(jobs);
  });
  if (unknown == values.end() && std::ranges::any_of(jobs, has_field)) return;
  std::map<std::string, std::set<std::string>> known;
  for (const Fields& job : jobs) {
    for (const auto& [name, value] : job) known[name].insert(value);
  }
  if (!known.contains(field))
    reject("no job has a field '{}'; {}", field, suggestion(field, keys_of(known)));
  reject("no job has {} '{}'; {}", field, *unknown,
         suggestion(*unknown, Names(known[field].begin(), known[field].end())));
}

Selection parse_only(const Names& rules) {
  Selection only;
  for (const std::string& rule : rules) {
    const std::size_t equals = rule.find('=');
    if (equals == std::string::npos)
      reject("--only is '{}'; write FIELD=VALUE, as in scene=art,books", rule);
    // A comma before a space is part of a label, as in "rgif, tuned".
    const std::regex comma(",(?! )");
    const std::string list = rule.substr(equals + 1) + ",";
    Names& values = only.allowed[rule.substr(0, equals)];
    values.insert(values.end(), std::sregex_token_iterator(list.begin(), list.end(), comma, -1),
                  {});
  }
  return only;
}

}  // namespace rgif::experiments
