#pragma once

#include <algorithm>
#include <functional>
#include <opencv2/core.hpp>

namespace rgif::plus {

/// 0 at `none`, 1 at `full`, and straight between them; either may be the greater. Findings pass
/// through this in place of a threshold, so that a small change of input is a small change of
/// result.
inline float fade(float value, float none, float full) {
  return std::clamp((value - none) / (full - none), 0.0F, 1.0F);
}

/// The `key` that this share of the items lies below. They are reordered; there is at least one.
template <class Items, class Key = std::identity>
auto quantile_of(Items& items, double share, Key key = {}) {
  const auto nth = items.begin() + cvFloor(share * static_cast<double>(items.size()));
  std::ranges::nth_element(items, nth, {}, key);
  return std::invoke(key, *nth);
}

/// Whether there is a sample at this place. An empty `confidence` has one everywhere.
inline bool is_known(const cv::Mat& confidence, cv::Point at) {
  return confidence.empty() || confidence.at<float>(at) > 0;
}

}  // namespace rgif::plus
