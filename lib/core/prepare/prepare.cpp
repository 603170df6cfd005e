#include "rgif/prepare.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/enlarge.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/measure.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// Whether some one factor gives both sides, to within the rounding of a side and 1%.
bool same_aspect(cv::Size depth, cv::Size guide) {
  const auto at_least = [](int small, int large) { return large / (small + 1.0) / 1.005; };
  const auto at_most = [](int small, int large) { return large / (small - 1.0) * 1.005; };
  return at_least(depth.width, guide.width) <= at_most(depth.height, guide.height) &&
         at_least(depth.height, guide.height) <= at_most(depth.width, guide.width);
}

/// A map to be stretched may outresolve its guide along an axis. Picking samples there, and not
/// averaging them, mixes no surfaces and no holes.
Prepared prepare_thinned(const cv::Mat& depth, const cv::Mat& guide, InputOptions input) {
  const cv::Size size(std::min(depth.cols, guide.cols), std::min(depth.rows, guide.rows));
  for (cv::Mat* map : {&input.confidence, &input.holes}) {
    if (map->size() == depth.size()) *map = resize_nearest(*map, size);
  }
  return prepare_depth(resize_nearest(depth, size), guide, input);
}

std::string note_on_bits(std::string_view name, const Range& range) {
  return fmt::format("the {} has 16 bits but no value above {}", name, range.high);
}

cv::Mat guide_for(std::vector<std::string>& notes, const cv::Mat& guide) {
  if (guide.depth() == CV_16U) {
    if (const Range range = guide_range(guide); range.high < 65535)
      notes.push_back(note_on_bits("guide", range) + ", so that is taken for white");
  }
  return normalised_guide(guide);
}

}  // namespace

void require_enlargeable(cv::Size depth, cv::Size guide) {
  const bool wider = depth.width > guide.width;
  const bool taller = depth.height > guide.height;
  const bool alike = same_aspect(depth, guide);
  if (alike && !wider && !taller) return;
  const std::string sizes = fmt::format(
      "the depth map is {} x {} {} {} x {}", depth.width, depth.height,
      wider || taller ? "but the guide is only" : "and the guide is", guide.width, guide.height);
  if (alike) reject("{}; are the two swapped?", sizes);
  if (same_aspect({depth.height, depth.width}, guide))
    reject("{}: their aspect ratios differ as if one were rotated by 90 degrees; rotate it back",
           sizes);
  reject(
      "{}: their aspect ratios differ{}. If both show the same view, as a network's resized "
      "output does, {}; if they come from two cameras, {}; if not, crop them to one field of view",
      sizes, wider && taller ? ", and they may be swapped" : "", advice::kStretch,
      advice::kWholeRig);
}

double Prepared::factor() const {
  return std::sqrt(static_cast<double>(problem.target.total()) /
                   static_cast<double>(samples.total()));
}

cv::Mat Prepared::restore(const cv::Mat& result) const {
  cv::Mat image = range.restore(result, original.depth());
  const auto as_result = [&](const cv::Mat& input) {
    cv::Mat converted;
    input.convertTo(converted, image.depth());
    return resize_nearest(converted, image.size());
  };
  if (!kept_holes.empty()) {
    image = image.clone();
    as_result(original).copyTo(image, resize_nearest(kept_holes, image.size()));
  }
  if (!alpha.empty()) cv::merge(std::vector{image, as_result(alpha)}, image);
  return image;
}

Prepared prepare_depth(const cv::Mat& depth, const cv::Mat& guide, const InputOptions& input) {
  require_image(depth, "depth map");
  require_image(guide, "guide");
  if (!input.stretch) require_enlargeable(depth.size(), guide.size());
  if (depth.cols > guide.cols || depth.rows > guide.rows)
    return prepare_thinned(depth, guide, input);

  // A map that guides itself holds distances, which say nothing of a camera's bits.
  const bool guides_itself = guide.data == depth.data && guide.type() == CV_16UC1;
  std::vector<std::string> notes;
  const cv::Mat colours =
      guides_itself ? picture_range(guide).normalise(guide) : guide_for(notes, guide);
  Prepared prepared = measure_depth(depth, input, colours);
  prepared.notes.insert(prepared.notes.end(), notes.begin(), notes.end());
  prepared.problem.guide = colours;
  fill_and_enlarge(prepared);
  return prepared;
}

Prepared prepare_picture(const cv::Mat& picture, const cv::Mat& guide, const InputOptions& input) {
  require_image(picture, "target");
  if (!guide.empty()) require_same_size(picture, "target", guide, "guide");
  Prepared prepared = measure_picture(picture, input);
  if (!input.range && picture.depth() == CV_16U) {
    if (const Range range = guide_range(prepared.original); range.high < 65535) {
      prepared.notes.push_back(fmt::format("{}; if that is its white, {}",
                                           note_on_bits("picture", range),
                                           advise(advice::kWhite, fmt::to_string(range.high))));
    }
  }

  Problem& problem = prepared.problem;
  if (!guide.empty()) problem.guide = guide_for(prepared.notes, guide);
  if (!prepared.sample_confidence.empty()) {
    const cv::Mat colours =
        guide.empty() ? cv::Mat(cv::Mat::zeros(picture.size(), CV_32F)) : problem.guide;
    prepared.samples = fill_holes(prepared.samples, prepared.sample_confidence, colours);
  }
  problem.target = prepared.samples;
  problem.confidence = prepared.sample_confidence;
  if (guide.empty()) problem.guide = problem.target;
  return prepared;
}

}  // namespace rgif
