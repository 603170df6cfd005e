#include "catalogue/summary_json.hpp"

#include <map>
#include <string>
#include <variant>

#include "rgif/runtime.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

using Phases = std::map<std::string, double>;

void add_phases(const PhaseSeconds& seconds, Phases& phases) {
  phases["data_term"] += seconds.data_term;
  phases["smoothness_term"] += seconds.smoothness_term;
  phases["bandwidth"] += seconds.bandwidth;
  phases["solver_set_up"] += seconds.solver_set_up;
  phases["solve"] += seconds.solve;
  phases["total"] += seconds.total;
}

void add_minimisation(const Summary& summary, double seconds_before, Json& json) {
  json["solver"] = kSolverNames.at(static_cast<int>(summary.solver));
  json["solver_threads"] = summary.solver_threads;
  json["stop_reason"] = kStopReasonNames.at(static_cast<int>(summary.stop_reason));
  json["tiles"] = summary.tiles;
  if (summary.initial_energy) json["initial_energy"] = *summary.initial_energy;
  for (const Iteration& iteration : summary.iterations) {
    Json step = step_json(iteration);
    step["elapsed"] = seconds_before + iteration.elapsed;
    json["iterations"].push_back(step);
  }
}

}  // namespace

Json json_of(const NamedValues& values) {
  Json json = Json::object();
  for (const auto& entry : values)
    std::visit([&](const auto& value) { json[entry.first] = value; }, entry.second);
  return json;
}

Json step_json(const Iteration& iteration) {
  Phases phases;
  add_phases(iteration.seconds, phases);
  const SolveReport& solve = iteration.solve;
  Json step{{"iteration", iteration.index}, {"warm_up", iteration.warm_up},
            {"channel", iteration.channel}, {"tile", iteration.tile},
            {"change", iteration.change},   {"solver_iterations", solve.iterations},
            {"residual", solve.residual},   {"elapsed", iteration.elapsed},
            {"phase_seconds", phases}};
  if (solve.preconditioner)
    step["preconditioner"] = kPreconditionerNames.at(static_cast<int>(*solve.preconditioner));
  if (iteration.energy) step["energy"] = *iteration.energy;
  if (!solve.residuals.empty()) step["residuals"] = solve.residuals;
  return step;
}

Json summary_json(const Method& method, const Outcome& outcome) {
  Json json{{"method", method.name},          {"approximation", method.approximation},
            {"parameters", outcome.settings}, {"seconds", outcome.seconds},
            {"threads", threads()},           {"instruction_set", instruction_set()}};
  if (!outcome.summary.findings.empty()) json["findings"] = json_of(outcome.summary.findings);
  Phases phases = outcome.summary.phase_seconds;
  for (const Summary& summary : outcome.summary.minimisations) {
    add_minimisation(summary, phases["total"], json);
    add_phases(summary.seconds, phases);
  }
  if (!phases.empty()) json["phase_seconds"] = phases;
  return json;
}

}  // namespace catalogue
}  // namespace rgif
