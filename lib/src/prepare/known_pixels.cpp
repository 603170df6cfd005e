#include "prepare/known_pixels.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/holes.hpp"

namespace rgif {
namespace {

/// Never "0.0%" for some pixels, nor "100.0%" for nearly all.
std::string share_in_percent(double share) {
  if (share < 0.0005) return "under 0.1%";
  return share > 0.9995 && share < 1 ? "over 99.9%" : fmt::format("{:.1f}%", 100 * share);
}

std::string advice_on_marks() {
  return "if such values are real, " +
         advise({"set InputOptions::invalid to an empty list", "pass --invalid none",
                 "pass invalid=()", "give the dataset `holes: none`"});
}

}  // namespace

KnownPixels::KnownPixels(cv::Size size, std::string name)
    : name_(std::move(name)), mask_(size, CV_8U, cv::Scalar(255)), count_(size.area()) {}

void KnownPixels::remove(const cv::Mat& holes, const std::string& reason) {
  if (holes.empty()) return;
  cv::subtract(mask_, holes, mask_);
  const int removed = count_ - cv::countNonZero(mask_);
  if (removed == 0) return;
  count_ -= removed;
  shares_.push_back({reason, removed / static_cast<double>(mask_.total())});
  if (count_ == 0) {
    reject("the {} has no known pixel: {}{}", name_, reasons(),
           marks_found_ ? "; " + advice_on_marks() : "");
  }
}

void KnownPixels::remove_declared(const cv::Mat& holes) {
  if (holes.empty()) return;
  require_same_size(holes, "mask of holes", mask_, name_);
  if (holes.type() != CV_8UC1) reject("the mask of holes must have one channel of 8 bits");
  remove(holes != 0, "transparent, masked or declared as no data");
}

void KnownPixels::remove_marked(const cv::Mat& image, const std::vector<double>& invalid) {
  if (image.depth() >= CV_32F && !all_finite(image)) remove(~finite_mask(image), "NaN or infinite");
  for (const double value : invalid) {
    cv::Mat marked;
    if (image.channels() == 1) {
      cv::compare(image, value, marked, cv::CMP_EQ);
    } else {
      marked = ~known_mask(image, {value});
    }
    // Set before `remove`, whose refusal needs it.
    const bool found_before = std::exchange(marks_found_, true);
    const int count_before = count_;
    remove(marked, fmt::format("{}", value));
    marks_found_ = found_before || count_ < count_before;
  }
}

void KnownPixels::weigh(const cv::Mat& confidence) {
  if (confidence.empty()) return;
  require_same_size(confidence, "confidence map", mask_, name_);
  weights_ = normalised_confidence(confidence);
  remove(weights_ == 0, "of zero confidence");
}

cv::Mat KnownPixels::confidence() const {
  cv::Mat confidence;
  if (!weights_.empty()) {
    weights_.copyTo(confidence, mask_);  // A new image is zero outside the mask.
  } else if (!shares_.empty()) {
    cv::Mat(mask_ & 1).convertTo(confidence, CV_32F);
  }
  return confidence;
}

std::string KnownPixels::reasons() const {
  if (shares_.size() == 1) return "they are " + shares_[0].reason;
  std::vector<std::string> parts;
  parts.reserve(shares_.size());
  for (const HoleShare& part : shares_)
    parts.push_back(fmt::format("{} are {}", share_in_percent(part.share), part.reason));
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::string KnownPixels::note(bool guessed) const {
  if (shares_.empty()) return fmt::format("no pixel of the {} was taken for a hole", name_);
  return fmt::format("{} of the {} was taken for holes: {}{}",
                     share_in_percent(1 - count_ / static_cast<double>(mask_.total())), name_,
                     reasons(), guessed && marks_found_ ? "; " + advice_on_marks() : "");
}

}  // namespace rgif
