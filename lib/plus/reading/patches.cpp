#include "plus/reading/patches.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Offsets by distance.
template <int kRadius>
const std::vector<cv::Point>& spiral() {
  static const std::vector<cv::Point> offsets = [] {
    std::vector<cv::Point> list;
    for (int y = -kRadius; y <= kRadius; ++y) {
      for (int x = -kRadius; x <= kRadius; ++x) list.emplace_back(x, y);
    }
    // Measured from the point (2/5, 2/5), so that a full grid gives a 4 x 4 block.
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
  constexpr float kLeastSquare = 1e-3F;
  const float square = column.dot(column);
  return column * (square > kLeastSquare ? 1 / std::sqrt(square) : 0);
}

void set_coordinates(Patch& patch) {
  for (int i = 0; i < Patch::kSize; ++i) {
    patch.x[i] = static_cast<float>(patch.points[i].x - patch.points[0].x);
    patch.y[i] = static_cast<float>(patch.points[i].y - patch.points[0].y);
  }
  patch.x = unit(centred(patch.x));
  patch.y = unit(centred(patch.y) - patch.x * patch.x.dot(patch.y));
}

/// The column of the known sample that has `rank` others before it in its row.
int column_of(const float* confidence, int width, long rank) {
  constexpr int kRun = 32;  // Counted without a branch, so in vectors.
  int x = 0;
  for (; x + kRun < width; x += kRun) {
    int known = 0;
    for (int i = 0; i < kRun; ++i) known += int{confidence[x + i] > 0};
    if (known > rank) break;
    rank -= known;
  }
  while ((rank -= int{confidence[x] > 0}) >= 0) ++x;
  return x;
}

/// Sets the patch's points to the known samples nearest to `centre`, if there are enough.
bool gather_points(cv::Point centre, cv::Size size, const cv::Mat& confidence,
                   const std::vector<cv::Point>& offsets, int step, Patch& patch) {
  const cv::Rect image({}, size);
  const auto* known = confidence.ptr<float>();
  const auto stride = static_cast<std::ptrdiff_t>(known == nullptr ? 0 : confidence.step1());
  int found = 0;
  for (const cv::Point offset : offsets) {
    const cv::Point at = centre + step * offset;
    if (!image.contains(at)) continue;
    patch.points[found] = at;  // Without a branch: the next overwrites it if it is a hole.
    found += int{known == nullptr || known[at.y * stride + at.x] > 0};
    if (found == Patch::kSize) return true;
  }
  return false;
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

float scatter_of(const cv::Mat& confidence) {
  if (confidence.empty()) return 1;
  constexpr int kSide = 32;  // Of a block, in cells.
  std::vector<cv::Vec2d> strips((confidence.rows + kSide - 1) / kSide);
  parallel_for(static_cast<int>(strips.size()), [&](int strip) {
    for (int x = 0; x < confidence.cols; x += kSide) {
      const cv::Mat block =
          confidence(cv::Rect(x, strip * kSide, kSide, kSide) & cv::Rect({}, confidence.size()));
      const double known = cv::countNonZero(block);
      strips[strip] += cv::Vec2d(known, known * known / static_cast<double>(block.total()));
    }
  });
  const cv::Scalar sums = cv::sum(strips);
  return static_cast<float>(std::sqrt(sums[0] / sums[1]));
}

std::vector<Patch> spread_patches(cv::Size size, const cv::Mat& confidence, int count, int stride,
                                  bool far) {
  std::vector<long> before(size.height + 1, size.width);
  before[0] = 0;
  if (!confidence.empty())
    parallel_for(size.height, [&](int y) { before[y + 1] = cv::countNonZero(confidence.row(y)); });
  std::partial_sum(before.begin(), before.end(), before.begin());
  const long total = before.back();
  count = static_cast<int>(std::min<long>(count, total));

  constexpr int kReach = 56;  // To where one sample in 800 still makes a patch.
  constexpr int kFarReach = 128;
  // Where there are more, the shorter reach would lose patches.
  constexpr int kCellsPerFarSample = 400;
  constexpr long kKnuthHash = 2654435761L;  // 2^32 over the golden ratio; its low bits are weak.
  const auto& offsets =
      far && total < size.area() / kCellsPerFarSample ? spiral<kFarReach>() : spiral<kReach>();
  std::vector<Patch> patches(count);
  parallel_for(count, [&](int index) {
    // Jitter keeps the patches from lining up in a few columns.
    const long rank = index * total / count;
    const long jittered =
        std::min(total - 1, rank + (index * kKnuthHash >> 8) % std::max(1L, total / count));
    cv::Point centre(0, static_cast<int>(std::upper_bound(before.begin(), before.end(), jittered) -
                                         before.begin() - 1));
    const long in_row = jittered - before[centre.y];
    centre.x = confidence.empty() ? static_cast<int>(in_row)
                                  : column_of(confidence.ptr<float>(centre.y), size.width, in_row);
    Patch& patch = patches[index];
    if (gather_points(centre, size, confidence, offsets, stride, patch))
      set_coordinates(patch);
    else
      patch.points[0].x = -1;
  });
  std::erase_if(patches, [](const Patch& patch) { return patch.points[0].x < 0; });
  return patches;
}

}  // namespace rgif::plus
