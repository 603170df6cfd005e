#include "plus/pictures/shrinkage.hpp"

#include <array>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plus/pictures/shrinkage.cpp"
#include <hwy/foreach_target.h>

#include "plus/pictures/blocks-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

template <int N>
class BlockShrinker {
 public:
  BlockShrinker(const plus::Shrinkage& pass, const plus::BlockGrid& grid)
      : pass_(pass), grid_(grid), basis_(kTaper), spectra_(pass.noisy.size()) {
    for (std::size_t c = 0; c < spectra_.size(); ++c) {
      for (int i = 0; i < N * N; ++i)
        spectra_[c][i] = pass.noise.spectrum(c, cv::Point2d(cv::Point(i % N, i / N)) * 8 / N);
    }
  }

  void add_to(std::vector<plus::BlockSums>& sums) const {
    plus::for_block_rows(first(), pass_.noisy[0].size().height, N, grid_.step,
                         [&](int top) HWY_ATTR { add_row(top, sums); });
  }

 private:
  static constexpr double kTaper = 0.7;
  static constexpr int kGuideChannels = 3;
  using Guide = std::array<Block<N>, kGuideChannels>;
  using Slopes = cv::Vec3f;

  /// One channel of one block.
  struct Coefficients {
    const Block<N>& noisy;
    const Block<N>& pilot;
    const Block<N>& spectrum;
    float level;
  };

  [[nodiscard]] int first() const { return grid_.step - N - grid_.phase; }

  void add_row(int top, std::vector<plus::BlockSums>& sums) const {
    Guide guide{};
    std::vector<Block<N>> noisy(pass_.noisy.size());
    std::vector<float> means(noisy.size());
    for (cv::Point corner(first(), top); corner.x < pass_.noisy[0].size().width;
         corner.x += grid_.step) {
      for (std::size_t c = 0; c < pass_.guide.size(); ++c) {
        transform_block(basis_, pass_.guide[c], corner, guide[c]);
        guide[c][0] = 0;  // The guide's brightness says nothing.
      }
      for (std::size_t c = 0; c < noisy.size(); ++c) {
        transform_block(basis_, pass_.noisy[c], corner, noisy[c]);
        means[c] = noisy[c][0] / N;
      }
      const float level = pass_.noise.level(means);
      for (std::size_t c = 0; c < noisy.size(); ++c) {
        Block<N> pilot;
        if (!pass_.pilot.empty()) transform_block(basis_, pass_.pilot[c], corner, pilot);
        const Coefficients own{noisy[c], pass_.pilot.empty() ? noisy[c] : pilot, spectra_[c],
                               level};
        Block<N> clean;
        const float kept = pass_.pilot.empty() ? estimate<false>(own, guide, clean)
                                               : estimate<true>(own, guide, clean);
        clean[0] = noisy[c][0];
        // A block that keeps much has much noise left, and rings.
        add_block(basis_, clean, grid_.weight / ((1 + kept) * (1 + kept)), corner, sums[c]);
      }
    }
  }

  static HWY_INLINE Floats explained(const Guide& guide, const Slopes& slopes, int i) {
    return MulAdd(
        load(&guide[0][i]), splat(slopes[0]),
        MulAdd(load(&guide[1][i]), splat(slopes[1]), load(&guide[2][i]) * splat(slopes[2])));
  }

  /// Each coefficient counts by one over its variance. With `Again`, that includes what the slopes
  /// `before` leave of the pilot, so a change of the light, which is in few coefficients, does not
  /// set the slopes.
  template <bool Again>
  static HWY_INLINE Slopes regress(const Coefficients& own, const Guide& guide,
                                   const Slopes& before) {
    constexpr double kRidge = 1;  // Slopes are expected to be about 1.
    // The guide's channels may be multiples of each other.
    constexpr double kAgainstRounding = 1e-4;
    Batch<6> gram;
    Batch<kGuideChannels> moments;
    gram.fill(splat(0));
    moments.fill(splat(0));
    for (int i = 0; i < N * N; i += kLanes) {
      const Floats rest = Again ? load(&own.pilot[i]) - explained(guide, before, i) : splat(0);
      const Floats weight =
          splat(1) / MulAdd(rest, rest, load(&own.spectrum[i]) * splat(own.level));
      HWY_UNROLL(3)
      for (int a = 0; a < kGuideChannels; ++a) {
        const Floats weighted = weight * load(&guide[a][i]);
        moments[a] = MulAdd(weighted, load(&own.noisy[i]), moments[a]);
        HWY_UNROLL(3)
        for (int b = 0; b <= a; ++b)
          gram[a * (a + 1) / 2 + b] =
              MulAdd(weighted, load(&guide[b][i]), gram[a * (a + 1) / 2 + b]);
      }
    }
    cv::Matx33d matrix;
    cv::Vec3d right;
    for (int a = 0; a < kGuideChannels; ++a) {
      right[a] = lane_sum(moments[a]);
      for (int b = 0; b <= a; ++b)
        matrix(a, b) = matrix(b, a) = lane_sum(gram[a * (a + 1) / 2 + b]);
      matrix(a, a) = matrix(a, a) * (1 + kAgainstRounding) + kRidge;
    }
    return matrix.solve(right, cv::DECOMP_LU);
  }

  /// Shrinks towards what the guide explains with these slopes or, unless `Guided`, towards 0.
  /// Returns the sum of the squared gains.
  template <bool Wiener, bool Guided>
  HWY_INLINE float shrink(const Coefficients& own, const Guide& guide, const Slopes& slopes,
                          Block<N>& clean) const {
    const Floats level = splat(own.level * pass_.strength * pass_.strength);
    Floats kept = splat(0);
    for (int i = 0; i < N * N; i += kLanes) {
      const Floats noise = load(&own.spectrum[i]) * level;
      const Floats model = Guided ? explained(guide, slopes, i) : splat(0);
      const Floats signal = load(&own.pilot[i]) - model;
      const Floats power = signal * signal;
      const Floats gain =
          Wiener ? power / (power + noise) : IfThenElseZero(power > noise, splat(1));
      store(MulAdd(gain, load(&own.noisy[i]) - model, model), &clean[i]);
      kept = MulAdd(gain, gain, kept);
    }
    return lane_sum(kept);
  }

  /// Returns about how many coefficients it keeps.
  template <bool Wiener>
  HWY_INLINE float estimate(const Coefficients& own, const Guide& guide, Block<N>& clean) const {
    constexpr float kCostOfSlopes = 0.5F;  // They too are fitted to the noise.
    const float unguided = shrink<Wiener, false>(own, guide, {}, clean);
    if (pass_.guide.empty()) return unguided;
    Slopes slopes = regress<false>(own, guide, {});
    if constexpr (Wiener) slopes = regress<true>(own, guide, slopes);
    Block<N> with_guide;
    const float guided = shrink<Wiener, true>(own, guide, slopes, with_guide) + kCostOfSlopes;
    const float share = unguided / (unguided + guided);
    for (int i = 0; i < N * N; i += kLanes)
      store(MulAdd(splat(share), load(&with_guide[i]) - load(&clean[i]), load(&clean[i])),
            &clean[i]);
    return unguided + share * (guided - unguided);
  }

  const plus::Shrinkage& pass_;
  plus::BlockGrid grid_;
  DctBasis<N> basis_;
  std::vector<Block<N>> spectra_;
};

void add_shrunk_blocks(const plus::Shrinkage& pass, const plus::BlockGrid& grid,
                       std::vector<plus::BlockSums>& sums) {
  if (grid.side == 8) return BlockShrinker<8>(pass, grid).add_to(sums);
  if (grid.side == 16) return BlockShrinker<16>(pass, grid).add_to(sums);
  BlockShrinker<plus::kLargestBlock>(pass, grid).add_to(sums);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(add_shrunk_blocks);

void add_blocks(const plus::Shrinkage& pass, const plus::BlockGrid& grid,
                std::vector<plus::BlockSums>& sums) {
  HWY_DYNAMIC_DISPATCH(add_shrunk_blocks)(pass, grid, sums);
}

}  // namespace rgif::kernels

namespace rgif::plus {

PaddedChannels shrink_blocks(const Shrinkage& pass, const std::vector<BlockGrid>& grids) {
  std::vector<BlockSums> sums;
  for (const Padded& channel : pass.noisy) sums.emplace_back(channel.size());
  for (const BlockGrid& grid : grids) kernels::add_blocks(pass, grid, sums);
  PaddedChannels means;
  for (BlockSums& channel : sums) means.push_back(std::move(channel).mean());
  return means;
}

}  // namespace rgif::plus
#endif
