#pragma once

#include <map>
#include <string>
#include <vector>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/job_fields.hpp"

namespace rgif::experiments {

/// A `where:` map: for each field, the values that pass.
struct Selection {
  Selection() = default;
  explicit Selection(const Yaml& where);
  Selection(const std::string& field, const Names& values) : allowed{{field, values}} {}
  [[nodiscard]] bool matches(const Fields& fields) const;
  [[nodiscard]] bool matches_any(const std::vector<Fields>& jobs) const;

  std::map<std::string, Names> allowed;
};

/// Rejects a field, or one of these values of it, that no job has.
void require_known(const std::vector<Fields>& jobs, const std::string& field,
                   const Names& values = {});

/// The rules of `--only`, each FIELD=VALUE[,VALUE].
Selection parse_only(const Names& rules);

}  // namespace rgif::experiments
