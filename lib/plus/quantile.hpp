#pragma once

#include <algorithm>
#include <functional>
#include <opencv2/core.hpp>

namespace rgif::plus {

/// The `key` that this share of the items lies below. They are reordered; there is at least one.
template <class Items, class Key = std::identity>
auto quantile_of(Items& items, double share, Key key = {}) {
  const auto nth = items.begin() + cvFloor(share * static_cast<double>(items.size()));
  std::ranges::nth_element(items, nth, {}, key);
  return std::invoke(key, *nth);
}

}  // namespace rgif::plus
