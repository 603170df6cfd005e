// A C door for plus_fit/probe.py: runs rgif-plus on a crop, with any constants.
#include <fmt/format.h>

#include <cstdint>
#include <memory>

#include "plus/fitted.hpp"
#include "plus/solve/solve.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {

/// Field for field, `Request` in probe.py.
struct FitRequest {
  float* depth;
  std::uint8_t* guide;
  int rows, columns, factor, channels;
  int sampling, zero_is_hole, eight_bits, fast;
  int left, top, width, height;  ///< The crop, in samples.
};

/// What is read from the input is read from all of it, as in use. Only the solve is cropped.
class FitProbe {
 public:
  explicit FitProbe(const FitRequest& request)
      : fast_(request.fast != 0), schedule_(fast_ ? plus::kFastSchedule : plus::kFullSchedule) {
    const cv::Mat depth(request.rows, request.columns, CV_32F, request.depth);
    const cv::Mat guide(depth.size() * request.factor, CV_8UC(request.channels), request.guide);
    InputOptions options;
    if (request.zero_is_hole == 0) options.invalid.emplace();
    if (request.eight_bits != 0) options.range = Range{};
    const Prepared input = prepare_depth(depth, guide, options);
    plus::Workspace whole({guide.size(), depth.size(), 0, request.channels});
    whole.load_guide(input.problem.guide);
    seen_ = plus::observe(input, whole.graph.guide, schedule_.patches,
                          {.sampling = static_cast<Sampling>(request.sampling)});
    range_ = input.range;

    const cv::Rect samples(request.left, request.top, request.width, request.height);
    const cv::Rect pixels(samples.tl() * request.factor, samples.size() * request.factor);
    seen_.samples = seen_.samples(samples).clone();
    if (!seen_.confidence.empty()) seen_.confidence = seen_.confidence(samples).clone();
    seen_.start = seen_.start(pixels).clone();
    guide_ = input.problem.guide(pixels).clone();
    workspace_ = std::make_unique<plus::Workspace>(plus::Workspace::Shape{
        pixels.size(), samples.size(), plus::kRings * schedule_.directions, request.channels});
  }

  void get_conditions(float* values) const {
    for (const auto& condition : plus::numbers::kConditions)
      *values++ = seen_.conditions(fast_).*condition.member;
  }

  void run(const float* values, float* result) {
    plus::Constants constants{};
    for (const auto& constant : plus::numbers::fitted(constants)) *constant.value = *values++;
    workspace_->load_guide(guide_);
    range_.restore(seen_.levels(plus::solve(seen_, constants, schedule_, *workspace_)), CV_32F)
        .copyTo(cv::Mat(guide_.size(), CV_32F, result));
  }

 private:
  bool fast_;
  plus::Schedule schedule_;
  plus::Observation seen_;
  Range range_;
  cv::Mat guide_;
  std::unique_ptr<plus::Workspace> workspace_;
};

extern "C" {

/// YAML: the conditions' names, and each constant's numbers and bounds.
const char* fit_describe() {
  static const std::string description = [] {
    std::string text = "conditions:\n";
    for (const auto& condition : plus::numbers::kConditions)
      text += fmt::format("- {}\n", condition.name);
    text += "constants:\n";
    plus::Constants unused{};
    for (const auto& constant : plus::numbers::fitted(unused)) {
      text += fmt::format("- {{name: {}, low: {:e}, high: {:e}, numbers: {{base: {:e}",
                          constant.name, constant.bounds.low, constant.bounds.high, constant.base);
      for (const auto& factor : constant.factors)
        text += fmt::format(", {}: {:e}", factor.condition.name, factor.value);
      text += "}}\n";
    }
    return text;
  }();
  return description.c_str();
}

/// Returns null, and says why, if the input is refused.
FitProbe* fit_open(const FitRequest* request, float* conditions) {
  try {
    set_threads(1);  // Cases run side by side instead.
    auto probe = std::make_unique<FitProbe>(*request);
    probe->get_conditions(conditions);
    return probe.cut_off();
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return nullptr;
  }
}

void fit_run(FitProbe* probe, const float* constants, float* result) {
  probe->run(constants, result);
}

void fit_close(FitProbe* probe) { delete probe; }
}

}  // namespace rgif::tools
