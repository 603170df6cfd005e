#include "catalogue/apply.hpp"

#include <cmath>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/configured_method.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "depth/frame_spread.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

/// A copy, or OpenCV's filters would read the frames above and below.
cv::Mat frame_of(const cv::Mat& stack, const Request& request, int index) {
  if (request.frames == 1) return stack;
  const int rows = stack.rows / request.frames;
  return stack.rowRange(index * rows, (index + 1) * rows).clone();
}

Outcome apply_from_estimate(const Method& method, Request request, const Settings& settings) {
  const Method& initial = *std::exchange(request.initial, nullptr);
  Request plain = request;
  plain.controls = {.memory_limit = request.controls.memory_limit};
  const Outcome first = apply_method(initial, plain, {});
  request.controls.initial = first.image;
  Outcome outcome = apply_method(method, request, settings);
  outcome.seconds += first.seconds;
  outcome.summary.phase_seconds = {{"first_estimate", first.seconds}, {"total", first.seconds}};
  return outcome;
}

/// Gives all frames one alignment, which it returns in their input options, and the method's
/// findings.
InputOptions settle_on_stack(TaskRunner& runner, const Request& request) {
  InputOptions input = request.input;
  const auto on_spread_frames = [&](const auto& read) {
    std::vector<decltype(read(Prepared()))> readings;
    for (const std::size_t place : spread_over(request.frames, kFramesForFindings)) {
      const int index = static_cast<int>(place);
      readings.push_back(read(runner.prepare(frame_of(request.image, request, index),
                                             frame_of(request.guide, request, index), input)));
    }
    return readings;
  };
  input.alignment =
      typical_alignment(on_spread_frames([](const Prepared& frame) { return frame.alignment; }));
  Algorithm& method = runner.method();
  if (method.abilities().settles)
    method.settle(on_spread_frames([&](const Prepared& frame) { return method.inspect(frame); }));
  return input;
}

}  // namespace

double Request::factor() const {
  return guide.empty() || image.empty()
             ? 1
             : std::sqrt(static_cast<double>(guide.total()) / static_cast<double>(image.total()));
}

Outcome apply_method(const Method& method, const Request& request, const Settings& settings) {
  if (request.initial != nullptr) return apply_from_estimate(method, request, settings);
  ConfiguredMethod configured(method, request.task, settings, request.controls);
  TaskRunner runner(configured,
                    {.task = request.task,
                     .depth = {.temporal = request.temporal, .uncertainty = request.uncertainty},
                     .memory_limit = request.controls.memory_limit});
  const InputOptions input = request.settles ? settle_on_stack(runner, request) : request.input;

  Outcome outcome;
  for (int i = 0; i < request.frames; ++i) {
    const TaskResult result =
        runner.run(frame_of(request.image, request, i), frame_of(request.guide, request, i), input);
    if (request.frames == 1) {
      outcome.image = result.image;
    } else {
      outcome.image.push_back(result.image);
    }
    outcome.seconds += result.seconds;
    const std::map<std::string, double> earlier = outcome.summary.phase_seconds;
    outcome.summary = result.summary;
    for (const auto& [phase, seconds] : earlier) outcome.summary.phase_seconds[phase] += seconds;
  }
  outcome.settings = configured.settings();
  return outcome;
}

}  // namespace catalogue
}  // namespace rgif
