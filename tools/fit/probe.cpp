// A C door for plus_fit/probe.py: runs rgif-plus on a crop, with any constants.
#include <fmt/format.h>

#include <cstdint>
#include <memory>

#include "plus/fitted.hpp"
#include "plus/reading/observe.hpp"
#include "plus/solve/solve.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {

/// Field for field, `Request` in probe.py.
struct FitRequest {
  float* depth;
  std::uint8_t* guide;
  int rows, columns, factor, channels;
  int sampling, zero_is_hole, eight_bits, fast;
  int left, top, width, height;  ///< The crop, in samples; empty if only the signs are wanted.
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
    const PlusOptions told{.sampling = static_cast<Sampling>(request.sampling)};
    const plus::Readings readings =
        plus::observe(input, whole.graph.guide, schedule_.patches, told);
    signs_ = readings.signs;
    if (request.width == 0) return;
    seen_ = readings.all.front();
    plus::make_ready(seen_, schedule_, told, whole);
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

  [[nodiscard]] const plus::Signs& signs() const { return signs_; }

  void run(const float* values, float* result) {
    plus::Constants constants{};
    for (const auto& key : plus::numbers::keys(constants)) *key.value = *values++;
    workspace_->load_guide(guide_);
    range_.restore(seen_.levels(plus::solve(seen_, constants, schedule_, *workspace_)), CV_32F)
        .copyTo(cv::Mat(guide_.size(), CV_32F, result));
  }

 private:
  bool fast_;
  plus::Schedule schedule_;
  plus::Observation seen_;
  plus::Signs signs_;
  Range range_;
  cv::Mat guide_;
  std::unique_ptr<plus::Workspace> workspace_;
};

extern "C" {

/// YAML: the conditions' names, and the constants' bounds, the numbers, and the count of signs.
const char* fit_describe() {
  static const std::string description = [] {
    std::string text = "conditions:\n";
    for (const auto& condition : plus::numbers::kConditions)
      text += fmt::format("- {}\n", condition.name);
    text += "constants:\n";
    plus::Constants unused{};
    for (const auto& key : plus::numbers::keys(unused))
      text += fmt::format("- {{name: {}, low: {:e}, high: {:e}}}\n", key.name, key.bounds.low,
                          key.bounds.high);
    text += "numbers:\n";
    for (const auto& [name, value] : plus::numbers::fitted())
      text += fmt::format("  {}: {:e}\n", name, value);
    text += fmt::format("signs: {}\n", plus::kSigns);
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
    return probe.release();
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return nullptr;
  }
}

void fit_run(FitProbe* probe, const float* constants, float* result) {
  probe->run(constants, result);
}

void fit_signs(const FitProbe* probe, float* signs) {
  std::ranges::copy(probe->signs().val, signs);
}

void fit_close(FitProbe* probe) { delete probe; }
}

}  // namespace rgif::tools
