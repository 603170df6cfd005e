#include "catalogue/summary_json.hpp"

#include <map>
#include <variant>

#include "rgif/runtime.hpp"

namespace rgif::inline catalogue {

Json json_of(const NamedValues& values) {
  Json json = Json::object();
  for (const auto& entry : values)
    std::visit([&](const auto& value) { json[entry.first] = value; }, entry.second);
  return json;
}

Json summary_json(const Method& method, const Outcome& outcome) {
  Json json{{"method", method.name},          {"approximation", method.approximation},
            {"parameters", outcome.settings}, {"seconds", outcome.seconds},
            {"threads", threads()},           {"instruction_set", instruction_set()}};
  if (!outcome.notes.findings.empty()) json["findings"] = json_of(outcome.notes.findings);
  std::map<std::string, double> phases;
  for (const Summary& summary : outcome.notes.minimisations) {
    json["solver"] = kSolverNames.at(static_cast<int>(summary.solver));
    json["stop_reason"] = kStopReasonNames.at(static_cast<int>(summary.stop_reason));
    json["tiles"] = summary.tiles;
    phases["data_term"] += summary.seconds.data_term;
    phases["smoothness_term"] += summary.seconds.smoothness_term;
    phases["bandwidth"] += summary.seconds.bandwidth;
    phases["solver_set_up"] += summary.seconds.solver_set_up;
    phases["solve"] += summary.seconds.solve;
    phases["total"] += summary.seconds.total;
    json["phase_seconds"] = phases;
    for (const Iteration& iteration : summary.iterations) {
      Json step{
          {"iteration", iteration.index},        {"warm_up", iteration.warm_up},
          {"channel", iteration.channel},        {"tile", iteration.tile},
          {"change", iteration.change},          {"solver_iterations", iteration.solve.iterations},
          {"residual", iteration.solve.residual}};
      if (iteration.energy) step["energy"] = *iteration.energy;
      if (!iteration.solve.residuals.empty()) step["residuals"] = iteration.solve.residuals;
      json["iterations"].push_back(step);
    }
  }
  return json;
}

}  // namespace rgif::inline catalogue
