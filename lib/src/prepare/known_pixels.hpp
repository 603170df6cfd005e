#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "rgif/prepare.hpp"

namespace rgif {

/// The pixels of an input that hold a value, and why each of the others does not. A pixel counts
/// for the first reason that removes it.
class KnownPixels {
 public:
  /// `name` is for messages: "depth map".
  KnownPixels(cv::Size size, std::string name);

  /// `holes` is a mask of 0 and 255, or empty. Rejects the input once nothing is left.
  void remove(const cv::Mat& holes, const std::string& reason);
  /// The caller's own mask, which is checked.
  void remove_declared(const cv::Mat& holes);
  /// NaN and infinity, and pixels whose channels all equal one of `invalid`.
  void remove_marked(const cv::Mat& image, const std::vector<double>& invalid);
  /// Takes the caller's confidence map, if there is one, and removes its zeros.
  void weigh(const cv::Mat& confidence);

  /// 255 where a pixel is known.
  [[nodiscard]] const cv::Mat& mask() const { return mask_; }
  /// Floats in 0..1. Empty if every pixel is known and no map was given.
  [[nodiscard]] cv::Mat confidence() const;
  [[nodiscard]] const std::vector<HoleShare>& shares() const { return shares_; }
  /// A sentence on the holes. If the marks were `guessed`, it says how to overrule them.
  [[nodiscard]] std::string note(bool guessed) const;

 private:
  [[nodiscard]] std::string reasons() const;

  std::string name_;
  cv::Mat mask_;
  cv::Mat weights_;
  int count_;
  bool marks_found_ = false;  ///< Whether one of the invalid values occurs.
  std::vector<HoleShare> shares_;
};

}  // namespace rgif
