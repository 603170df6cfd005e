#include "catalogue/wording.hpp"
#include "jobs/file_job.hpp"

#include "core/prepare/noise.hpp"
#include "rgif/advice.hpp"

namespace rgif::tools {
namespace {

/// With fewer known pixels than this, a map is scattered samples and not one with holes.
constexpr double kSparseShare = 0.25;
/// On the 0..255 scale. The paper's parameters are for five times as much.
constexpr double kCleanNoise = 1;

/// "sparse", "clean" or nothing.
const char* unsuited_because(const DepthResult& result) {
  const cv::Mat& confidence = result.sample_confidence;
  cv::Mat known;
  if (!confidence.empty()) {
    known = confidence > 0;
    if (cv::countNonZero(known) < kSparseShare * static_cast<double>(known.total()))
      return "sparse";
  }
  const Range range =
      result.samples.depth() == CV_8U ? Range{} : robust_range(result.samples, known);
  cv::Mat samples = range.normalise(result.samples);
  if (!known.empty()) samples.setTo(0, ~known);
  return estimate_noise(samples, confidence) < kCleanNoise ? "clean" : nullptr;
}

}  // namespace

void advise_on_method(const Method& method, Task task, Outcome& outcome) {
  if (method.name != "rgif" || task != Task::kUpsample || !outcome.depth) return;
  if (const char* kind = unsuited_because(*outcome.depth)) {
    outcome.remarks.notes.push_back(
        fmt::format("this depth map is {}, and the paper's method is for dense, noisy ones; {} "
                    "do better",
                    kind, front_end_advice::kUseDepth));
  }
}

}  // namespace rgif::tools
