#pragma once

#include <string>
#include <utility>
#include <vector>

#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/job_fields.hpp"
#include "config/presentation.hpp"
#include "metrics/metrics.hpp"
#include "store/store.hpp"
#include "system/folders.hpp"

/// Results with chosen scores, for the tests of what is made from them.
namespace rgif::experiments::made_up {

inline Row row(const std::string& method, const std::string& scene, Scores values,
               const Fields& more = {}) {
  Row made{
      {.fields = overlay(
           {{"dataset", "d"}, {"scene", scene}, {"method", method}, {"variant", method}}, more)},
      {},
      std::move(values),
      "ok"};
  made.attempt = "ok";
  made.machine = "Abacus";
  made.threads = 1;
  return made;
}

/// `config` holds the tables, plots and panels. The experiment is named "e".
inline Results results(const std::string& config, std::vector<Row> rows,
                       const fs::path& store = "no-store") {
  return {"",
          "e",
          parse_presentation(Yaml::parse(config, "c.yaml"), "e"),
          {{"d", "made up"}},
          {},
          Store(store),
          std::move(rows)};
}

}  // namespace rgif::experiments::made_up
