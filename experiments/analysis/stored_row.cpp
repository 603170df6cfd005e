#include "analysis/stored_row.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "analysis/times.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/text/json.hpp"
#include "metrics/metrics.hpp"
#include "rgif/runtime.hpp"
#include "store/job_results.hpp"
#include "system/environment.hpp"

namespace rgif::experiments {
namespace {

void add_trace_values(const Json& steps, Scores& values) {
  double lowest_error = HUGE_VAL;
  const Json* previous = nullptr;
  for (const Json& step : steps) {
    if (step.contains("solver_iterations"))
      values["solver_iterations"] += step.at("solver_iterations").get<double>();
    if (step.contains("change")) values["final_change"] = step.at("change");
    if (step.contains("mae")) {
      lowest_error = std::min(lowest_error, step.at("mae").get<double>());
      if (lowest_error > 0)
        values["rebound"] = 100 * (step.at("mae").get<double>() / lowest_error - 1);
    }
    if (step.contains("energy") && step.at("iteration") != 1 && previous != nullptr &&
        previous->contains("energy")) {
      values["energy_rise"] = std::max(
          values["energy_rise"],
          100 * (step.at("energy").get<double>() / previous->at("energy").get<double>() - 1));
    }
    previous = &step;
  }
}

std::string solver_of(const Json& record) {
  if (record.value("runs_as", "") == "python")
    return "a Python function, whose time is that of the call alone, in a process that stays "
           "loaded";
  if (record.value("runs_as", "") == "command")
    return "a command, whose time includes its start, and reading and writing its files";
  const int threads = record.value("solver_threads", 0);
  if (threads == 0 || record.at("solver") == "pcg") return "";
  const std::string kernels =
      record.at("environment").at("libraries").value("blas_kernels", "unknown");
  return fmt::format("its solver ran on {} thread{}{}", threads, threads == 1 ? "" : "s",
                     record.at("solver") == "cholmod" ? ", with the BLAS kernels " + kernels : "");
}

}  // namespace

Row read_stored_row(const JobEntry& job, const Store& store) {
  const Json record = record_of(job, store);
  const Json scores = scores_of(job, record, store);
  if (scores.is_null()) {
    const Json failure = store.get(Store::Shelf::kFailures, job.key);
    if (failure.contains("needed_bytes"))
      return {.job = job, .status = "needs " + format_bytes(failure.at("needed_bytes"))};
    return {.job = job, .status = failure.is_null() ? "missing" : "failed"};
  }
  Row row{job, record, scores.get<Scores>(), "ok"};
  Settings parameters = record.at("parameters");
  row.tiled = record.value("tiles", 1) > 1;
  if (row.tiled) parameters["tiles"] = record.at("tiles").dump();
  row.parameters = settings_text(parameters);
  row.machine = machine_name(record.at("environment"));
  row.threads = record.at("environment").at("threads");
  row.solver = solver_of(record);
  add_times(record, row.values);
  if (record.contains("peak_bytes"))
    row.values["peak_mb"] = record.at("peak_bytes").get<double>() / 1e6;
  if (record.contains("load_seconds")) row.values["load_seconds"] = record.at("load_seconds");
  if (record.contains("load_bytes"))
    row.values["load_mb"] = record.at("load_bytes").get<double>() / 1e6;
  row.modules = keys_of(record.value("modules", Json::object()).get<Fields>());
  if (record.contains("iterations")) add_trace_values(record.at("iterations"), row.values);
  return row;
}

}  // namespace rgif::experiments
