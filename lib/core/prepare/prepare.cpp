#include "rgif/prepare.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "core/prepare/enlarge.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "core/prepare/guide_values.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/measure.hpp"
#include "core/prepare/other_view.hpp"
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

/// Takes the caller's alignment or finds one, and cuts the guide to lie on the samples.
void align_guide(const std::optional<Alignment>& given, Prepared& prepared) {
  cv::Mat& guide = prepared.problem.guide;
  const cv::Mat& confidence = prepared.sample_confidence;
  if (given) {
    prepared.alignment = *given;
    if (std::abs(1.0 * given->shift.x) >= guide.cols ||
        std::abs(1.0 * given->shift.y) >= guide.rows)
      reject("the guide's shift is {},{} but it has only {} x {} pixels; use less", given->shift.x,
             given->shift.y, guide.cols, guide.rows);
  } else {
    const FoundAlignment found = find_alignment(prepared.samples, confidence, guide);
    if (!found.confirmed) require_one_view(prepared.samples, confidence, guide);
    prepared.alignment = found.alignment;
  }
  const cv::Rect whole({}, guide.size());
  const cv::Rect covered =
      covered_part(prepared.alignment.fit, prepared.samples.size(), whole.size());
  if (covered != whole) {
    prepared.covered = covered;
    prepared.guide_size = whole.size();
  }
  // A copy, or OpenCV's filters would read beyond the part.
  if (const cv::Rect part = covered + prepared.alignment.shift; part != whole)
    guide = part_of(guide, part).clone();
  if (const std::string note = note_on(prepared.alignment, covered); !given && !note.empty())
    prepared.notes.push_back(note);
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
  return covered.empty() ? image : on_guide(image);
}

cv::Mat Prepared::on_guide(const cv::Mat& map) const {
  const cv::Size size = problem.target.size();
  cv::Mat enlarged = map.size() == size ? map : resize_nearest(map, size);
  if (covered.empty()) return enlarged;
  return part_of(enlarged, {-covered.tl(), guide_size}).clone();
}

Prepared prepare_depth(const cv::Mat& depth, const cv::Mat& guide, const InputOptions& input) {
  require_image(depth, "depth map");
  require_image(guide, "guide");
  // A guide that is said to have a margin may have another shape.
  const bool has_margin = input.alignment && input.alignment->fit != Alignment::Fit::kStretch &&
                          depth.cols <= guide.cols && depth.rows <= guide.rows;
  if (!input.stretch && !has_margin) require_enlargeable(depth.size(), guide.size());
  if (depth.cols > guide.cols || depth.rows > guide.rows)
    return prepare_thinned(depth, guide, input);

  // A map that guides itself holds distances, which say nothing of a camera's contrast.
  const bool guides_itself = guide.data == depth.data && guide.type() == CV_16UC1;
  const cv::Mat colours =
      guides_itself ? picture_range(guide).normalise(guide) : normalised_guide(guide);
  Prepared prepared = measure_depth(depth, input, colours);
  prepared.problem.guide = colours;
  align_guide(input.alignment, prepared);
  fill_and_enlarge(prepared);
  return prepared;
}

Prepared prepare_field(const cv::Mat& field, const cv::Mat& guide, const InputOptions& input) {
  require_image(field, "field");
  require_image(guide, "guide");
  if (field.cols > guide.cols || field.rows > guide.rows ||
      !(input.stretch || same_aspect(field.size(), guide.size()))) {
    reject(
        "the field is {} x {} and the guide {} x {}; give a field that shows the guide's view at "
        "its size or smaller. If it is squeezed to another aspect ratio, {}",
        field.cols, field.rows, guide.cols, guide.rows, advice::kStretch);
  }
  Prepared prepared = measure_bands(field, input);
  Problem& problem = prepared.problem;
  problem.guide = normalised_guide(guide);
  if (const cv::Mat& confidence = prepared.sample_confidence; !confidence.empty()) {
    prepared.samples =
        fill_holes(prepared.samples, confidence, resize_nearest(problem.guide, field.size()));
    problem.confidence = resize_nearest(confidence, guide.size());
  }
  problem.target = resize_bicubic(prepared.samples, guide.size());
  return prepared;
}

Prepared prepare_picture(const cv::Mat& picture, const cv::Mat& guide, const InputOptions& input) {
  require_image(picture, "target");
  if (!guide.empty()) require_same_size(picture, "target", guide, "guide");
  Prepared prepared = measure_picture(picture, input);
  if (!input.range && picture.depth() == CV_16U && prepared.range.high < 65535) {
    prepared.notes.push_back(fmt::format(
        "the picture has 16 bits but no value above {}, which is taken for its white; if it is "
        "only dark, {}",
        prepared.range.high, advise(advice::kWhite, "65535")));
  }

  Problem& problem = prepared.problem;
  if (!guide.empty()) problem.guide = normalised_guide(guide);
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
