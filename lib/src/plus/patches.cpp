#include "plus/patches.hpp"

#include <algorithm>
#include <numeric>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Offsets by distance, out to where one sample in 800 still makes a patch.
const std::vector<cv::Point>& spiral() {
  static const std::vector<cv::Point> offsets = [] {
    constexpr int kRadius = 56;
    std::vector<cv::Point> list;
    for (int y = -kRadius; y <= kRadius; ++y) {
      for (int x = -kRadius; x <= kRadius; ++x) list.emplace_back(x, y);
    }
    // Measured from a point off the centre, so that a full grid gives a 4 x 4 block.
    const auto distance = [](cv::Point p) {
      return (p * 5 - cv::Point(2, 2)).ddot(p * 5 - cv::Point(2, 2));
    };
    std::stable_sort(list.begin(), list.end(),
                     [&](cv::Point a, cv::Point b) { return distance(a) < distance(b); });
    return list;
  }();
  return offsets;
}

Patch::Column centred(const Patch::Column& column) {
  return column - Patch::Column::all(column.dot(Patch::Column::all(1.0F / Patch::kSize)));
}

/// Of length 1, or 0 if it is all but 0: points on a line have no second coordinate.
Patch::Column unit(const Patch::Column& column) {
  const float square = column.dot(column);
  return column * (square > 1e-3F ? 1 / std::sqrt(square) : 0);
}

void set_coordinates(Patch& patch) {
  for (int i = 0; i < Patch::kSize; ++i) {
    patch.x[i] = static_cast<float>(patch.points[i].x - patch.points[0].x);
    patch.y[i] = static_cast<float>(patch.points[i].y - patch.points[0].y);
  }
  patch.x = unit(centred(patch.x));
  patch.y = unit(centred(patch.y) - patch.x * patch.x.dot(patch.y));
}

}  // namespace

Patch::Column Patch::values(const cv::Mat& image) const {
  Column column;
  for (int i = 0; i < kSize; ++i)
    column[i] = image.at<float>(points[i]) - image.at<float>(points[0]);
  return column;
}

Patch::Column Patch::without_plane(Column column) const {
  column = centred(column);
  return column - x * x.dot(column) - y * y.dot(column);
}

std::vector<Patch> spread_patches(cv::Size size, const cv::Mat& confidence, int count) {
  const auto known = [&](cv::Point at) {
    return cv::Rect({}, size).contains(at) && (confidence.empty() || confidence.at<float>(at) > 0);
  };
  std::vector<long> before(size.height + 1, size.width);
  before[0] = 0;
  if (!confidence.empty())
    parallel_for(size.height, [&](int y) { before[y + 1] = cv::countNonZero(confidence.row(y)); });
  std::partial_sum(before.begin(), before.end(), before.begin());
  const long total = before.back();
  count = static_cast<int>(std::min<long>(count, total));

  std::vector<Patch> patches(count);
  parallel_for(count, [&](int index) {
    // Jitter keeps the patches from lining up in a few columns.
    const long rank = index * total / count;
    const long jittered =
        std::min(total - 1, rank + (index * 2654435761L >> 8) % std::max(1L, total / count));
    cv::Point centre(0, static_cast<int>(std::upper_bound(before.begin(), before.end(), jittered) -
                                         before.begin() - 1));
    if (confidence.empty()) {
      centre.x = static_cast<int>(jittered - before[centre.y]);
    } else {
      const auto* row = confidence.ptr<float>(centre.y);
      for (long left = jittered - before[centre.y]; (left -= row[centre.x] > 0 ? 1 : 0) >= 0;)
        ++centre.x;
    }
    Patch& patch = patches[index];
    int found = 0;
    for (auto offset = spiral().begin(); offset != spiral().end() && found < Patch::kSize;
         ++offset) {
      if (known(centre + *offset)) patch.points[found++] = centre + *offset;
    }
    if (found < Patch::kSize)
      patch.points[0].x = -1;
    else
      set_coordinates(patch);
  });
  std::erase_if(patches, [](const Patch& patch) { return patch.points[0].x < 0; });
  return patches;
}

}  // namespace rgif::plus
