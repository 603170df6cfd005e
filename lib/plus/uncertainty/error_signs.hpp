#pragma once

#include <array>
#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

namespace rgif::plus {

class ErrorSigns;

/// Something in the input or the result that goes with errors.
struct ErrorSign {
  const char* name;
  bool is_depth;  ///< In levels; else it has no unit.
  /// A float image of the result's or the samples' size, or one number for all pixels.
  cv::Mat (ErrorSigns::*measure)() const;
};

/// Reads those signs. Its arguments must outlive it.
class ErrorSigns {
 public:
  ErrorSigns(const Prepared& input, const cv::Mat& result);

  /// Finite. It has the result's size, or is one number.
  [[nodiscard]] cv::Mat log_of(const ErrorSign& sign) const;
  /// From 0 to 1: how clearly the input is a stereo matcher's, whose errors have other causes.
  [[nodiscard]] float matcher() const { return matcher_; }

  /// The median distance of the result from its median.
  [[nodiscard]] cv::Mat scene_depth() const;
  /// How far the result lies from the samples nearby.
  [[nodiscard]] cv::Mat misfit() const;
  /// The part of that which neighbours share, and which no smoothing averages away.
  [[nodiscard]] cv::Mat shared_misfit() const;
  /// How far the result departs from a plane, over a few spacings; and the median of that.
  [[nodiscard]] cv::Mat relief() const;
  [[nodiscard]] cv::Mat usual_relief() const;
  /// The range of that departure within one spacing.
  [[nodiscard]] cv::Mat jump() const;
  /// How far the result differs from pixels that look alike: within three spacings, and as far as a
  /// matcher's false patches reach.
  [[nodiscard]] cv::Mat near_dissent() const;
  [[nodiscard]] cv::Mat far_dissent() const;
  /// The scene's depth over the near dissent. Where a matcher has no texture, it draws a flat
  /// patch.
  [[nodiscard]] cv::Mat flatness() const;
  /// How far a pixel lies inside a hole, in spacings.
  [[nodiscard]] cv::Mat gap() const;
  /// The share of the samples that are missing or were overruled: close by, and over a wide area.
  [[nodiscard]] cv::Mat near_failures() const;
  [[nodiscard]] cv::Mat far_failures() const;
  /// It grows with the value, as a matcher's errors do: in disparity since it fattens what is near,
  /// and in distance since it triangulates.
  [[nodiscard]] cv::Mat magnitude() const;
  /// The distance between known samples: in pixels, and in cells of the samples' grid.
  [[nodiscard]] cv::Mat spacing() const;
  [[nodiscard]] cv::Mat scatter() const;

 private:
  [[nodiscard]] cv::Mat mean_of_known(const cv::Mat& image, float spacings) const;
  [[nodiscard]] cv::Mat failures(float spacings) const;

  const Prepared& input_;
  const cv::Mat& result_;
  float scatter_;
  float spacing_;
  float matcher_;
  float scene_depth_;
  cv::Mat detail_;    ///< The result less its local mean, so 0 on a plane.
  cv::Mat known_;     ///< 1 or 0, at the samples' size, as are the next two.
  cv::Mat residual_;  ///< 0 at holes.
  cv::Mat gap_;
};

inline constexpr std::array<ErrorSign, 15> kErrorSigns{{
    {"scene_depth", true, &ErrorSigns::scene_depth},
    {"misfit", true, &ErrorSigns::misfit},
    {"shared_misfit", true, &ErrorSigns::shared_misfit},
    {"relief", true, &ErrorSigns::relief},
    {"usual_relief", true, &ErrorSigns::usual_relief},
    {"jump", true, &ErrorSigns::jump},
    {"near_dissent", true, &ErrorSigns::near_dissent},
    {"far_dissent", true, &ErrorSigns::far_dissent},
    {"flatness", false, &ErrorSigns::flatness},
    {"gap", false, &ErrorSigns::gap},
    {"near_failures", false, &ErrorSigns::near_failures},
    {"far_failures", false, &ErrorSigns::far_failures},
    {"magnitude", false, &ErrorSigns::magnitude},
    {"spacing", false, &ErrorSigns::spacing},
    {"scatter", false, &ErrorSigns::scatter},
}};

}  // namespace rgif::plus
