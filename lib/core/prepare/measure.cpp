#include "core/prepare/measure.hpp"

#include <fmt/ranges.h>

#include <string>
#include <vector>

#include "core/prepare/depth_channels.hpp"
#include "core/prepare/guide_values.hpp"
#include "core/prepare/hole_marks.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/lone_outliers.hpp"
#include "core/prepare/statistics.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// Never "0.0%" for some pixels, nor "100.0%" for nearly all.
std::string share_in_percent(double share) {
  if (share < 0.0005) return "under 0.1%";
  return share > 0.9995 && share < 1 ? "over 99.9%" : fmt::format("{:.1f}%", 100 * share);
}

/// The pixels of an input that hold a value, and why each of the others does not. A pixel counts
/// for the first reason that removes it.
struct KnownPixels {
  /// Without the caller's own mask of holes, which is checked. `what` is for messages: "depth map".
  KnownPixels(cv::Size size, const char* what, const cv::Mat& declared)
      : name(what), mask(size, CV_8U, cv::Scalar(255)), count(size.area()) {
    if (declared.empty()) return;
    require_same_size(declared, "mask of holes", mask, name);
    if (declared.type() != CV_8UC1) reject("the mask of holes must have one channel of 8 bits");
    remove(declared != 0, "transparent, masked or declared as no data");
  }

  /// `holes` is a mask of 0 and 255, or empty. Rejects the input once nothing is left.
  void remove(const cv::Mat& holes, const std::string& reason, bool by_mark = false) {
    if (holes.empty()) return;
    cv::subtract(mask, holes, mask);
    const int removed = count - cv::countNonZero(mask);
    if (removed == 0) return;
    count -= removed;
    marks_found = marks_found || by_mark;
    shares.push_back({reason, removed / static_cast<double>(mask.total())});
    if (count == 0) reject("the {} has no known pixel: {}{}", name, reasons(), advice_on_marks());
  }

  /// NaN and infinity, and pixels whose channels all equal one of `invalid`.
  void remove_marked(const cv::Mat& image, const std::vector<double>& invalid) {
    if (image.depth() >= CV_32F && !all_finite(image))
      remove(~finite_mask(image), "NaN or infinite");
    for (const double value : invalid) {
      const cv::Mat marked = image.channels() == 1 ? image == value : ~known_mask(image, {value});
      remove(marked, fmt::format("{}", value), /*by_mark=*/true);
    }
  }

  /// Takes the caller's confidence map, if there is one, and removes its zeros.
  void weigh(const cv::Mat& confidence) {
    if (confidence.empty()) return;
    require_same_size(confidence, "confidence map", mask, name);
    weights = normalised_confidence(confidence);
    remove(weights == 0, "of zero confidence");
  }

  /// Floats in 0..1. Empty if every pixel is known and no map was given.
  [[nodiscard]] cv::Mat confidence() const {
    cv::Mat confidence;
    if (!weights.empty()) {
      weights.copyTo(confidence, mask);  // A new image is zero outside the mask.
    } else if (!shares.empty()) {
      cv::Mat(mask & 1).convertTo(confidence, CV_32F);
    }
    return confidence;
  }

  [[nodiscard]] std::string reasons() const {
    if (shares.size() == 1) return "they are " + shares[0].reason;
    std::vector<std::string> parts;
    parts.reserve(shares.size());
    for (const HoleShare& part : shares)
      parts.push_back(fmt::format("{} are {}", share_in_percent(part.share), part.reason));
    return fmt::format("{}", fmt::join(parts, ", "));
  }

  [[nodiscard]] std::string advice_on_marks() const {
    if (!marks_found) return "";
    return "; if such values are real, " + advise(advice::kNoHoleMarks);
  }

  /// A sentence on the holes. If the marks were `guessed`, it says how to overrule them.
  [[nodiscard]] std::string note(bool guessed) const {
    if (shares.empty()) return fmt::format("no pixel of the {} was taken for a hole", name);
    return fmt::format("{} of the {} was taken for holes: {}{}",
                       share_in_percent(1 - count / static_cast<double>(mask.total())), name,
                       reasons(), guessed ? advice_on_marks() : "");
  }

  std::string name;
  cv::Mat mask;  ///< 255 where a pixel is known.
  int count;
  cv::Mat weights;
  bool marks_found = false;  ///< Whether one of the invalid values occurs.
  std::vector<HoleShare> shares;
};

Range range_of_picture(const cv::Mat& picture, const cv::Mat& known) {
  if (picture.depth() == CV_8U) return {0, 255};
  if (picture.depth() == CV_16U) return {0, white_of_bits(picture, known)};
  return robust_range(picture, known);
}

}  // namespace

Prepared measure_depth(const cv::Mat& depth, const InputOptions& input, const cv::Mat& guide) {
  require_image(depth, "depth map");
  Prepared prepared{.original = single_channel_depth(depth)};
  const HoleMarks marks =
      input.invalid ? HoleMarks{*input.invalid} : find_hole_marks(prepared.original);
  KnownPixels known(depth.size(), "depth map", input.holes);
  known.remove(transparent_pixels(depth), "transparent");
  known.remove_marked(prepared.original, marks.values);
  if (input.keep_holes) prepared.kept_holes = ~known.mask;
  known.weigh(input.confidence);

  prepared.range_given = input.range && !input.range_is_measured;
  const bool own_range = !prepared.range_given && depth.depth() != CV_8U;
  const Spread spread = own_range ? spread_of(prepared.original, known.mask) : Spread{};
  prepared.range = input.range.value_or(spread.robust);
  prepared.samples = prepared.range.normalise(prepared.original);
  if (own_range && (spread.all.low < prepared.range.low || spread.all.high > prepared.range.high))
    known.remove(lone_outliers(prepared.samples, known.mask, guide), "lone outliers");
  prepared.sample_confidence = known.confidence();
  prepared.holes = known.shares;
  prepared.notes.push_back(known.note(!input.invalid));
  if (!marks.doubt.empty()) prepared.notes.push_back(marks.doubt);
  return prepared;
}

Prepared measure_picture(const cv::Mat& picture, const InputOptions& input) {
  Prepared prepared = measure_bands(without_alpha(picture), input);
  if (picture.channels() == 4) cv::extractChannel(picture, prepared.alpha, 3);
  return prepared;
}

Prepared measure_bands(const cv::Mat& picture, const InputOptions& input) {
  Prepared prepared{.original = picture, .quantisation = input.quantisation};
  KnownPixels known(picture.size(), "target", input.holes);
  known.remove_marked(prepared.original, input.invalid.value_or(std::vector<double>{}));
  if (input.keep_holes) prepared.kept_holes = ~known.mask;
  prepared.range_given = input.range && !input.range_is_measured;
  prepared.range = input.range ? *input.range : range_of_picture(picture, known.mask);
  prepared.samples = prepared.range.normalise(prepared.original);
  known.weigh(input.confidence);
  prepared.sample_confidence = known.confidence();
  prepared.holes = known.shares;
  return prepared;
}

}  // namespace rgif
