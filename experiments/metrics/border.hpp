#pragma once

#include <algorithm>

namespace rgif::experiments {

/// The pixels along each side that are not scored.
struct Border {
  /// The same on all sides.
  Border(int width = 0) : top(width), bottom(width), left(width), right(width) {}

  [[nodiscard]] int widest() const { return std::max({top, bottom, left, right}); }
  [[nodiscard]] int narrowest() const { return std::min({top, bottom, left, right}); }
  bool operator==(const Border&) const = default;

  int top;
  int bottom;
  int left;
  int right;
};

}  // namespace rgif::experiments
