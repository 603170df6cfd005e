#include "jobs/job_summary.hpp"

#include <vector>

#include "catalogue/summary_json.hpp"
#include "core/pipeline/named_values.hpp"

namespace rgif::tools {
namespace {

/// As `--set` takes them, since JSON has no number for an infinite bandwidth.
Settings as_settings(const NamedValues& values) {
  Settings settings;
  for (const auto& [name, value] : values) settings[name] = value_text(value);
  return settings;
}

Json listed(const std::vector<FrameProblem>& problems) {
  Json list = Json::array();
  for (const FrameProblem& problem : problems)
    list.push_back({{"file", problem.file.string()}, {"reason", problem.reason}});
  return list;
}

}  // namespace

Json frame_summary(const ConfiguredMethod& method, const TaskResult& result) {
  return summary_json(
      method.entry(),
      {result.image, result.summary,
       overlay(method.settings(), as_settings(result.summary.parameters)), result.seconds});
}

Json recording_summary(const ConfiguredMethod& method, const RecordingResult& result,
                       double seconds) {
  const RecordingReport& frames = result.report;
  Json json{{"method", method.entry().name},
            {"parameters", overlay(method.settings(), as_settings(result.parameters))},
            {"seconds", seconds},
            {"frames", frames.total},
            {"written", frames.written},
            {"up_to_date", frames.up_to_date},
            {"failed", listed(frames.failed)},
            {"unpaired", listed(frames.unpaired)}};
  if (!result.findings.empty()) json["findings"] = json_of(result.findings);
  if (result.range) json["range"] = {result.range->low, result.range->high};
  return json;
}

std::string summary_text(const Json& summary) {
  return summary.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace rgif::tools
