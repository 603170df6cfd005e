#include "report/job_files.hpp"

#include <fmt/format.h>

#include <sstream>

#include "text/escape.hpp"

namespace rgif::experiments {
namespace {

const Names& identity_fields() {
  static const Names fields{"dataset", "scene",   "factor", "crop",
                            "noise",   "quality", "seed",   "variant"};
  return fields;
}

std::string identity_of(const Row& row) {
  std::string line;
  for (const std::string& field : identity_fields()) line += quote_csv(row.field(field)) + ",";
  return line;
}

std::string job_csv(const Results& results, const std::string& text_header,
                    const std::function<std::string(const Row&)>& text, const Names& quantities) {
  Names lines;
  for (const Row& row : results.rows) {
    std::string line = identity_of(row) + text(row);
    for (const std::string& name : quantities)
      line += row.values.contains(name) ? fmt::format(",{:.6g}", row.values.at(name)) : ",";
    lines.push_back(line + "\n");
  }
  std::sort(lines.begin(), lines.end());
  return fmt::format("dataset,scene,factor,crop,noise,quality,seed,method,{},{}\n{}", text_header,
                     fmt::join(quantities, ","), fmt::join(lines, ""));
}

}  // namespace

std::string scores_csv(const Results& results) {
  const auto text = [](const Row& row) {
    return quote_csv(row.record.is_null() ? "" : settings_text(row.record.at("parameters"))) + "," +
           row.status;
  };
  return job_csv(results, "parameters,status", text, metrics_of(results.presentation.task));
}

std::string timings_csv(const Results& results) {
  const auto text = [](const Row& row) {
    return row.record.is_null() ? "" : row.record.at("environment").at("threads").dump();
  };
  return job_csv(results, "threads", text,
                 {"seconds", "peak_mb", "set_up_seconds", "solve_seconds", "solver_iterations"});
}

std::string environment_json(const Results& results) {
  std::map<Json, int> counts;
  for (const Row& row : results.rows) {
    if (!row.record.is_null()) ++counts[row.record.at("environment")];
  }
  Json list = Json::array();
  for (const auto& [environment, count] : counts) {
    list.push_back(environment);
    list.back()["jobs"] = count;
  }
  return json_text(list, 2) + "\n";
}

Names drifted_jobs(const Results& results, const std::string& earlier_scores, double tolerance) {
  const Names metrics = metrics_of(results.presentation.task);
  Names drifts;
  for (const Row& row : results.rows) {
    const std::string job = case_label(row) + ", " + row.field("variant");
    const std::size_t start = earlier_scores.find("\n" + identity_of(row));
    if (start == std::string::npos || row.status != "ok") {
      drifts.push_back(job +
                       (row.status != "ok" ? ": " + row.status : ": not among the earlier scores"));
      continue;
    }
    // The metrics are the last cells, and hold no comma.
    std::string line = earlier_scores.substr(
        start + 1, earlier_scores.find_first_of("\r\n", start + 1) - start - 1);
    for (auto metric = metrics.rbegin(); metric != metrics.rend(); ++metric) {
      const std::size_t comma = line.rfind(',');
      const double earlier = parse_number(line.substr(comma + 1)).value_or(0);
      const double now = row.values.contains(*metric) ? row.values.at(*metric) : 0;
      if (std::abs(now - earlier) > tolerance * std::max(std::abs(earlier), 0.1))
        drifts.push_back(fmt::format("{}: {} is {:.6g}, and was {}", job, *metric, now, earlier));
      line.resize(std::min(comma, line.size()));
    }
  }
  return drifts;
}

}  // namespace rgif::experiments
