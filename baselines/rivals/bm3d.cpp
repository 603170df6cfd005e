#include "rivals/bm3d.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>
#include <vector>

#include "core/base/memory.hpp"
#include "rgif/plane.hpp"
#include "rgif/stencil_system.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rivals/bm3d.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::baselines::HWY_NAMESPACE {

using namespace kernels::HWY_NAMESPACE;

constexpr int kSide = 8;     // Of a block.
constexpr int kSearch = 19;  // How far to look for like blocks, as in the paper.
using Block = cv::Matx<float, kSide, kSide>;
/// The 2 kSearch + 1 candidates of a row, rounded up to whole vectors.
using RowDistances = std::array<float, std::size_t{3} * kBlock>;

HWY_INLINE void multiply_blocks(const Block& a, const Block& b, Block& product) {
  const hn::CappedTag<float, kSide> tag;
  for (int i = 0; i < kSide; ++i) {
    for (int j = 0; j < kSide; j += static_cast<int>(hn::Lanes(tag))) {
      auto sum = hn::Zero(tag);
      for (int k = 0; k < kSide; ++k)
        sum = MulAdd(hn::Set(tag, a(i, k)), hn::LoadU(tag, &b(k, j)), sum);
      hn::StoreU(sum, tag, &product(i, j));
    }
  }
}

/// block = left * block * right
void transform_block(const Block& left, Block& block, const Block& right) {
  Block half;
  multiply_blocks(left, block, half);
  multiply_blocks(half, right, block);
}

/// The squared distances from the block at `corner` to those in row `y`, from `kSearch` to its
/// left. The image's margin must be twice that.
void block_distances(const Plane& image, cv::Point corner, int y, RowDistances& distances) {
  std::array<Floats, std::tuple_size_v<RowDistances> / kLanes> sums;
  sums.fill(splat(0));
  for (int row = 0; row < kSide; ++row) {
    const float* own = image.row(corner.y + row) + corner.x;
    const float* others = image.row(y + row) + corner.x - kSearch;
    for (int column = 0; column < kSide; ++column) {
      for (std::size_t k = 0; k < sums.size(); ++k) {
        const Floats step = load(others + column + k * kLanes) - splat(own[column]);
        sums[k] = MulAdd(step, step, sums[k]);
      }
    }
  }
  for (std::size_t k = 0; k < sums.size(); ++k) store(sums[k], &distances[k * kLanes]);
}

}  // namespace rgif::baselines::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::baselines {
namespace {

HWY_EXPORT(transform_block);
HWY_EXPORT(block_distances);

using HWY_NAMESPACE::Block;
using HWY_NAMESPACE::kSearch;
using HWY_NAMESPACE::kSide;
using HWY_NAMESPACE::RowDistances;

constexpr int kArea = kSide * kSide;
// The paper's "normal profile".
constexpr int kStep = 3;                // Between reference blocks.
constexpr float kHardThreshold = 2.7F;  // In sigmas.
struct Matching {
  std::size_t most;
  float max_distance;  // Mean squared.
};
constexpr Matching kFirstMatching{16, 3000};
constexpr Matching kSecondMatching{32, 400};

using Group = std::vector<Block>;

/// By its series, exact in doubles up to x = 2. libc++ has no std::cyl_bessel_i.
double bessel_i0(double x) {
  double sum = 1;
  for (int k = 12; k > 0; --k) sum = 1 + sum * x * x / (4 * k * k);
  return sum;
}

struct Bases {
  Block dct;
  Block inverse_dct;
  Block kaiser;

  Bases() {
    // A Kaiser window with beta = 2 hides the blocks' borders.
    const auto taper = [](int i) {
      return bessel_i0(2 * std::sqrt(1 - std::pow(2.0 * i / (kSide - 1) - 1, 2)));
    };
    for (int i = 0; i < kSide; ++i) {
      for (int j = 0; j < kSide; ++j) {
        dct(i, j) = static_cast<float>(std::sqrt((i == 0 ? 1.0 : 2.0) / kSide) *
                                       std::cos(std::numbers::pi * (j + 0.5) * i / kSide));
        kaiser(i, j) = static_cast<float>(taper(i) * taper(j));
      }
    }
    inverse_dct = dct.t();
  }
};

/// The blocks most like the one at `corner`, itself first, cut to a power of two.
std::vector<cv::Point> similar_blocks(const Plane& image, cv::Point corner, Matching matching) {
  const auto [most, max_distance] = matching;
  const cv::Size size = image.grid().size;
  std::vector<std::pair<float, cv::Point>> best{{-1.0F, corner}};
  float worst = max_distance * kArea;
  for (int y = std::max(0, corner.y - kSearch);
       y <= std::min(size.height - kSide, corner.y + kSearch); ++y) {
    RowDistances distance;
    HWY_DYNAMIC_DISPATCH(block_distances)(image, corner, y, distance);
    for (int x = std::max(0, corner.x - kSearch);
         x <= std::min(size.width - kSide, corner.x + kSearch); ++x) {
      const float found = distance[x - corner.x + kSearch];
      if (found >= worst || cv::Point(x, y) == corner) continue;
      best.insert(std::find_if(best.begin(), best.end(),
                               [&](const auto& entry) { return entry.first > found; }),
                  {found, {x, y}});
      if (best.size() > most) best.pop_back();
      if (best.size() == most) worst = best.back().first;
    }
  }
  std::vector<cv::Point> corners(std::bit_floor(best.size()));
  for (std::size_t i = 0; i < corners.size(); ++i) corners[i] = best[i].second;
  return corners;
}

/// The orthonormal Haar transform across a group, in place. Each level is its own inverse.
void haar(Group& group, bool inverse) {
  constexpr float kScale = std::numbers::sqrt2_v<float> / 2;
  for (std::size_t level = 1; level < group.size(); level *= 2) {
    const std::size_t gap = inverse ? group.size() / (2 * level) : level;
    for (std::size_t i = 0; i < group.size(); i += 2 * gap) {
      const Block sum = (group[i] + group[i + gap]) * kScale;
      group[i + gap] = (group[i] - group[i + gap]) * kScale;
      group[i] = sum;
    }
  }
}

Group spectrum(const Plane& image, const std::vector<cv::Point>& corners, const Bases& bases) {
  Group group(corners.size());
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (int row = 0; row < kSide; ++row)
      std::copy_n(image.row(corners[i].y + row) + corners[i].x, kSide, &group[i](row, 0));
    HWY_DYNAMIC_DISPATCH(transform_block)(bases.dct, group[i], bases.inverse_dct);
  }
  haar(group, false);
  return group;
}

/// Shrinks a group's coefficients, and returns the sum of the squared gains. Without a pilot the
/// gain is a hard threshold. The group's mean is left alone, so an offset changes nothing.
float shrink(Group& group, const Group& pilot, float sigma) {
  const float mean = group[0].val[0];
  float energy = 0;
  for (std::size_t i = 0; i < group.size(); ++i) {
    for (int k = 0; k < kArea; ++k) {
      float& value = group[i].val[k];
      const float power = pilot.empty() ? 0 : pilot[i].val[k] * pilot[i].val[k];
      const float gain = pilot.empty()
                             ? static_cast<float>(std::abs(value) > kHardThreshold * sigma)
                             : power / (power + sigma * sigma);
      value *= gain;
      energy += i == 0 && k == 0 ? 1 : gain * gain;
    }
  }
  group[0].val[0] = mean;
  return energy;
}

/// Stage 1 without a pilot, stage 2 with one.
Plane collaborative_filter(const Plane& noisy, const Plane* pilot, float sigma) {
  const Bases bases;
  const cv::Size size = noisy.grid().size;
  const auto is_reference = [](int position, int length) {
    return position == length - kSide || position % kStep == 0;
  };
  Plane sum(noisy.grid());
  Plane total(noisy.grid());
  for_rows_scattering(size.height - kSide + 1, 2 * kSearch + kSide, [&](int y) {
    for (int x = 0; is_reference(y, size.height) && x <= size.width - kSide; ++x) {
      if (!is_reference(x, size.width)) continue;
      const auto corners = pilot == nullptr ? similar_blocks(noisy, {x, y}, kFirstMatching)
                                            : similar_blocks(*pilot, {x, y}, kSecondMatching);
      Group group = spectrum(noisy, corners, bases);
      const Block weight =
          bases.kaiser *
          (1 / shrink(group, pilot == nullptr ? Group() : spectrum(*pilot, corners, bases), sigma));
      haar(group, true);
      for (std::size_t i = 0; i < corners.size(); ++i) {
        HWY_DYNAMIC_DISPATCH(transform_block)(bases.inverse_dct, group[i], bases.dct);
        for (int row = 0; row < kSide; ++row) {
          float *sums = sum.row(corners[i].y + row) + corners[i].x,
                *totals = total.row(corners[i].y + row) + corners[i].x;
#pragma omp simd
          for (int column = 0; column < kSide; ++column) {
            sums[column] += weight(row, column) * group[i](row, column);
            totals[column] += weight(row, column);
          }
        }
      }
    }
  });
  cv::divide(sum.view(), total.view(), sum.view());
  return sum;
}

}  // namespace

cv::Mat bm3d(const cv::Mat& noisy, double sigma, std::size_t memory_limit) {
  constexpr double kLeastSigma = 1e-3;  // With less, a Wiener gain can be 0 / 0.
  if (sigma < kLeastSigma) return noisy.clone();
  const Grid grid{{std::max(noisy.cols, kSide), std::max(noisy.rows, kSide)}, 2 * kSearch};
  require_memory("bm3d", {noisy.size(), 1, 0}, 4 * plane_bytes(grid) + image_bytes(grid.size, 2),
                 memory_limit);
  cv::Mat extended;
  cv::copyMakeBorder(noisy, extended, 0, std::max(0, kSide - noisy.rows), 0,
                     std::max(0, kSide - noisy.cols), cv::BORDER_REFLECT);
  const Plane image(grid, extended);
  const Plane pilot = collaborative_filter(image, nullptr, static_cast<float>(sigma));
  return collaborative_filter(image, &pilot, static_cast<float>(sigma))
      .view()(cv::Rect({}, noisy.size()))
      .clone();
}

}  // namespace rgif::baselines
#endif
