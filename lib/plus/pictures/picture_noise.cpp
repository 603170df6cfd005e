#include "plus/pictures/picture_noise.hpp"

#include <algorithm>
#include <cmath>

#include "plus/pictures/dct_basis.hpp"
#include "plus/pictures/opponent.hpp"
#include "plus/quantile.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kSide = 8;
using Square = cv::Matx<float, kSide, kSide>;
using Bands = std::array<float, PictureNoise::kBands>;

/// A coefficient's band is by the sum of its indices. Below the first, all is taken for the
/// picture.
constexpr std::array<int, PictureNoise::kBands> kBandStarts{2, 5, 8};
constexpr std::array<int, PictureNoise::kBands> kBandSizes{12, 21, 28};
constexpr std::array<double, PictureNoise::kBands> kBandCentres{3.2, 6.1, 10};
constexpr float kLeastVariance = 1e-4F;
/// The variance of the even texture of wood or cloth, which no test tells from noise as faint.
constexpr double kFineTexture = 45;

/// One channel of one block.
struct NoiseSample {
  float mean = 0;
  Bands power{};  ///< The mean square of each band's coefficients.
};

Square coefficients_of(const cv::Mat& image, cv::Point corner, int channel) {
  static const Square basis(DctBasis<kSide>().forward.data());
  Square block;
  for (int y = 0; y < kSide; ++y) {
    for (int x = 0; x < kSide; ++x)
      block(y, x) = image.ptr<float>(corner.y + y, corner.x + x)[channel];
  }
  return basis * block * basis.t();
}

NoiseSample sample_of(Square block, const Square& guide) {
  NoiseSample sample{block(0, 0) / kSide};
  if (const float norm = guide.dot(guide); norm > 0) block -= guide * (block.dot(guide) / norm);
  for (int i = 0; i < kSide * kSide; ++i) {
    const auto band =
        std::ranges::upper_bound(kBandStarts, i / kSide + i % kSide) - kBandStarts.begin() - 1;
    if (band >= 0)
      sample.power[band] += block.val[i] * block.val[i] / static_cast<float>(kBandSizes[band]);
  }
  return sample;
}

/// For each block, a sample of each of the picture's channels and then of each opponent one.
std::vector<std::vector<NoiseSample>> sample_blocks(const cv::Mat& picture, const cv::Mat& guide) {
  constexpr double kEnoughBlocks = 8000;
  const int step =
      std::max(kSide / 2, cvCeil(std::sqrt(static_cast<double>(picture.total()) / kEnoughBlocks)));
  const auto count = [&](int length) { return length < kSide ? 0 : (length - kSide) / step + 1; };
  const int columns = count(picture.cols);
  const int channels = picture.channels();
  std::vector<std::vector<NoiseSample>> blocks(static_cast<std::size_t>(columns) *
                                               count(picture.rows));
  parallel_for(static_cast<int>(blocks.size()), [&](int index) {
    const cv::Point corner(index % columns * step, index / columns * step);
    Square shown = guide.empty() ? Square() : coefficients_of(guide, corner, 0);
    shown(0, 0) = 0;
    std::vector<Square> own(channels);
    for (int c = 0; c < channels; ++c) {
      own[c] = coefficients_of(picture, corner, c);
      blocks[index].push_back(sample_of(own[c], shown));
    }
    for (int c = 0; c < channels; ++c) {
      const cv::Matx13f mix = opponent_matrix().row(c % 3);
      blocks[index].push_back(
          channels == 3 ? sample_of(own[0] * mix(0) + own[1] * mix(1) + own[2] * mix(2), shown)
                        : blocks[index][c]);
    }
  });
  // A part that is clipped or painted flat says nothing of the noise elsewhere.
  std::erase_if(blocks, [&](const std::vector<NoiseSample>& block) {
    return block[channels].power[0] < kLeastVariance;
  });
  return blocks;
}

/// The quantile of the mean of `count` squares of unit normal values that lies `deviations` from
/// the median (Wilson and Hilferty).
double mean_square_quantile(int count, double deviations) {
  const double spread = 2.0 / (9 * count);
  return std::pow(1 - spread + deviations * std::sqrt(spread), 3);
}

/// Points of brightness and variance. In each group of like brightness, the blocks are chosen by
/// their coarse detail and measured by their fine detail, so that the choice favours no noise.
std::vector<cv::Point2f> variance_curve(std::vector<NoiseSample> samples) {
  constexpr std::ptrdiff_t kLeastInGroup = 600;
  constexpr std::ptrdiff_t kMostGroups = 12;
  constexpr double kFlatShare = 0.1;
  std::ranges::sort(samples, {}, &NoiseSample::mean);
  const std::ptrdiff_t groups =
      std::clamp<std::ptrdiff_t>(std::ssize(samples) / kLeastInGroup, 1, kMostGroups);
  std::vector<cv::Point2f> curve;
  for (std::ptrdiff_t group = 0; group < groups; ++group) {
    const auto first = samples.begin() + group * std::ssize(samples) / groups;
    const auto last = samples.begin() + (group + 1) * std::ssize(samples) / groups;
    const auto flat_end = first + cvCeil(kFlatShare * static_cast<double>(last - first));
    std::ranges::partial_sort(first, flat_end, last, {}, [](const NoiseSample& sample) {
      return sample.power[0] + sample.power[1];
    });
    std::vector<float> means;
    std::vector<float> powers;
    for (auto sample = first; sample != flat_end; ++sample) {
      means.push_back(sample->mean);
      powers.push_back(sample->power[2]);
    }
    curve.emplace_back(quantile_of(means, 0.5),
                       quantile_of(powers, 0.5) / mean_square_quantile(kBandSizes[2], 0));
  }
  return curve;
}

/// The variance of noise under the picture's own detail, from the lower tail of a band's powers.
/// Noise has a tail of known shape, and detail spreads much wider: `evidence` falls from 1 to 0.
struct BandNoise {
  double variance;
  double evidence;
};

BandNoise band_noise(std::vector<float> powers, int count) {
  const double low = quantile_of(powers, 0.023) / mean_square_quantile(count, -2);
  const double high = quantile_of(powers, 0.31) / mean_square_quantile(count, -0.5);
  const double excess = std::log(std::max(high, 1e-6) / std::max(low, 1e-6));
  constexpr double kExcessOfNoise = 0.4;
  constexpr double kExcessOfDetail = 0.8;
  return {low,
          std::clamp((kExcessOfDetail - excess) / (kExcessOfDetail - kExcessOfNoise), 0.0, 1.0)};
}

}  // namespace

PictureNoise::PictureNoise(double sigma) : typical_sigma_(sigma) {
  variances_.fill(std::max(static_cast<float>(sigma * sigma), kLeastVariance));
}

PictureNoise::PictureNoise(const cv::Mat& picture, const cv::Mat& guide) : PictureNoise(0.0) {
  constexpr std::size_t kLeastBlocks = 9;  // Fewer cannot tell noise from detail.
  const auto blocks = sample_blocks(picture, guide);
  if (blocks.size() < kLeastBlocks) return;
  const int channels = picture.channels();
  std::vector<NoiseSample> own;
  for (const auto& block : blocks) own.insert(own.end(), block.begin(), block.begin() + channels);
  const std::vector<cv::Point2f> curve = variance_curve(own);
  for (std::size_t level = 0; level < variances_.size(); ++level) {
    const auto above =
        std::ranges::upper_bound(curve, static_cast<float>(level), {}, &cv::Point2f::x);
    const cv::Point2f left = above == curve.begin() ? *above : above[-1];
    const cv::Point2f right = above == curve.end() ? left : *above;
    const float along =
        right.x > left.x ? (static_cast<float>(level) - left.x) / (right.x - left.x) : 0;
    variances_[level] = std::max(std::lerp(left.y, right.y, along), kLeastVariance);
  }
  typical_sigma_ = std::sqrt(curve[curve.size() / 2].y);

  std::vector<std::array<std::vector<float>, kBands>> powers(channels);
  std::vector<float> means(channels);
  for (const auto& block : blocks) {
    for (int c = 0; c < channels; ++c) means[c] = block[channels + c].mean;
    const float variance = variance_at(means);
    for (int c = 0; c < channels; ++c) {
      for (std::size_t band = 0; band < kBands; ++band)
        powers[c][band].push_back(block[channels + c].power[band] / variance);
    }
  }
  for (const auto& channel : powers) {
    Bands& spectrum = spectra_.emplace_back();
    for (std::size_t band = kBands; band-- > 0;) {
      const BandNoise found = band_noise(channel[band], kBandSizes[band]);
      // Less noise than expected is always believed, and more only on evidence.
      const double expected = band + 1 < kBands ? spectrum[band + 1] : 1;
      const double more =
          (std::max(found.variance, 1e-3) - expected) * typical_sigma_ * typical_sigma_;
      const double belief =
          more < 0 ? 1 : found.evidence * more * more / (more * more + kFineTexture * kFineTexture);
      spectrum[band] =
          static_cast<float>(std::lerp(expected, std::max(found.variance, 1e-3), belief));
    }
  }
}

float PictureNoise::sigma_at(float level) const {
  return std::sqrt(variances_[cv::saturate_cast<uchar>(level)]);
}

float PictureNoise::variance_at(const std::vector<float>& means) const {
  cv::Vec3f colour;
  if (means.size() == 3) colour = opponent_matrix().t() * cv::Vec3f(means.data());
  float sum = 0;
  for (int c = 0; c < std::ssize(means); ++c)
    sum += variances_[cv::saturate_cast<uchar>(means.size() == 3 ? colour[c] : means[c])];
  return sum / static_cast<float>(means.size());
}

float PictureNoise::relative_variance(std::size_t channel, double frequency) const {
  if (spectra_.empty()) return 1;
  const std::size_t band = frequency < kBandCentres[1] ? 0 : 1;
  const double along = std::clamp(
      (frequency - kBandCentres[band]) / (kBandCentres[band + 1] - kBandCentres[band]), 0.0, 1.0);
  const Bands& spectrum = spectra_[channel];
  return static_cast<float>(spectrum[band] * std::pow(spectrum[band + 1] / spectrum[band], along));
}

}  // namespace rgif::plus
