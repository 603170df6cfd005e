#include "plus/reading/shared_noise.hpp"

#include <array>
#include <cmath>
#include <span>

#include "plus/statistics.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// s(l) by the quietest 15% and by the quietest 45% of the places. In Gaussian noise they are
/// equal.
struct LagNoise {
  float quiet = 0;
  float usual = 0;
};

/// Whether a sample lies within the square of this side, so that its guess is a close one.
bool is_near_sample(const cv::Mat& confidence, cv::Point at, int side) {
  if (confidence.empty()) return true;
  for (int y = at.y - side / 2; y <= at.y + side / 2; ++y) {
    const float* row = confidence.ptr<float>(y, at.x - side / 2);
    if (std::any_of(row, row + side, [](float weight) { return weight > 0; })) return true;
  }
  return false;
}

LagNoise noise_at_lag(const cv::Mat& samples, const cv::Mat& confidence, int lag, int side) {
  constexpr int kPlaces = 1500;
  constexpr std::size_t kFewest = 150;
  const int border = lag + side / 2;
  const cv::Size room = samples.size() - cv::Size(2 * border, 2 * border);
  if (std::min(room.width, room.height) < std::max(lag, 8)) return {};
  std::vector<float> squares;
  for (int i = 0; i < kPlaces; ++i) {
    const double across = i * 0.6180339887;  // A Fibonacci lattice.
    const cv::Point at(border + cvFloor((across - cvFloor(across)) * room.width),
                       border + i * room.height / kPlaces);
    cv::Matx33f u;
    bool known = true;
    for (int k = 0; k < 9 && known; ++k) {
      const cv::Point other = at + lag * cv::Point(k % 3 - 1, k / 3 - 1);
      u.val[k] = samples.at<float>(other);
      known = is_near_sample(confidence, other, side);
    }
    if (!known) continue;
    const cv::Vec3f bends(u(1, 0) + u(1, 2) - 2 * u(1, 1), u(0, 1) + u(2, 1) - 2 * u(1, 1),
                          u(0, 0) + u(2, 2) - u(0, 2) - u(2, 0));
    squares.push_back(bends.mul(bends).dot({1 / 18.0F, 1 / 18.0F, 1 / 12.0F}));
  }
  if (squares.size() < kFewest) return {};
  // The divisors are those quantiles in unit noise.
  return {std::sqrt(quantile_of(squares, 0.15)) / 0.475F,
          std::sqrt(quantile_of(squares, 0.45)) / 0.795F};
}

/// Waves that a sensor has smoothed grow as fast as shape at first. They differ from it in being
/// Gaussian at every lag, up to one where they stand still.
float smooth_noise(std::span<const LagNoise> lags) {
  float gaussian = 1;
  float found = 0;
  for (std::size_t i = 1; i < lags.size(); ++i) {
    const float spread = lags[i].usual / (lags[i].quiet + 1e-6F);
    const float growth = lags[i].quiet / (lags[i - 1].quiet + 1e-6F);
    gaussian = std::min({gaussian, fade(spread, 1.24F, 1.16F), fade(spread, 0.88F, 0.93F)});
    if (i > 2)
      found = std::max(found, gaussian * fade(growth, 1.45F, 1.3F) * fade(growth, 0.85F, 0.95F));
  }
  return found;
}

struct Step {
  float height;
  float level;
};

/// The differences between neighbours along a few rows, and how many pairs there are to each.
std::pair<std::vector<Step>, float> steps_of(const cv::Mat& samples, const cv::Mat& confidence) {
  constexpr int kRows = 24;
  std::vector<Step> steps;
  float pairs = 0;
  for (int row = 0; row < kRows && samples.rows > 1; ++row) {
    for (cv::Point at(0, (2 * row + 1) * (samples.rows - 1) / (2 * kRows)); at.x + 1 < samples.cols;
         at.x += 1 + samples.cols / 400) {
      for (const cv::Point other : {at + cv::Point(1, 0), at + cv::Point(0, 1)}) {
        if (!is_known(confidence, at) || !is_known(confidence, other)) continue;
        ++pairs;
        const float level = samples.at<float>(at);
        const float height = std::abs(samples.at<float>(other) - level);
        if (height > 0) steps.push_back({height, level});
      }
    }
  }
  constexpr std::size_t kFewestSteps = 30;
  if (steps.size() < kFewestSteps) return {};
  return {steps, pairs / static_cast<float>(steps.size())};
}

/// Keeps the steps of the commonest height. Returns that height, and their share of all.
std::pair<float, float> keep_single_steps(std::vector<Step>& steps) {
  const auto count = static_cast<float>(steps.size());
  const float height = quantile_of(steps, 0.4, &Step::height);
  std::erase_if(steps,
                [&](const Step& step) { return std::abs(step.height - height) > height / 3; });
  return {height, static_cast<float>(steps.size()) / count};
}

}  // namespace

SharedNoise measure_waves(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                          float typical, bool resampled) {
  constexpr int kLags = 6;
  const int unit = cvRound(scatter);
  std::array<LagNoise, kLags> lags;
  parallel_for(kLags,
               [&](int i) { lags[i] = noise_at_lag(samples, confidence, unit << i, unit | 1); });

  // Where the values are rounded, the shortest lags show the steps and not the noise.
  const float tied = fade(lags[0].quiet / (lags[0].usual + 1e-6F), 0.4F, 0.2F);
  const float least = resampled ? 0 : 0.15F * tied * lags[3].quiet;
  const auto over = [&](float value, float below) {
    return value / std::max({below, least, 1e-6F});
  };
  const float white = std::max(lags[0].quiet, 1e-6F);
  float gate = resampled ? fade(over(lags[0].usual, white), 1.7F, 1.4F) : 1;
  const float smooth = smooth_noise(lags);
  std::array<float, kLags> gates{};
  for (int i = 1; i < kLags; ++i) {
    const float now = lags[i].quiet;
    if (resampled || i > 1) gate *= fade(over(lags[i].usual, now), 1.75F, 1.35F);
    const float growth = over(now, lags[i - 1].quiet);
    gates[i] = gate *=
        resampled ? fade(growth, 2.6F, 2.2F) : std::max(fade(growth, 3.5F, 2.7F), smooth);
  }
  float levelled = 0;
  float variance = 0;
  float octaves = 0;
  for (int i = kLags - 1; i > 0; --i) {
    const float before = lags[i - 1].quiet, now = lags[i].quiet;
    if (now > 0) levelled = std::max(levelled, gates[i] * fade(over(now, before), 1.9F, 1.6F));
    const float added = levelled * levelled * std::max(now * now - before * before, 0.0F);
    variance += added;
    octaves += added * static_cast<float>(i);
  }
  if (variance == 0) return {};
  const float sigma = std::sqrt(variance);
  const float lag = std::exp2(octaves / variance);
  // No camera errs by a thirtieth of the distance. A reduced map is a benchmark's, or was cleaned.
  const float weight = fade(sigma / white, 2.8F, 3.6F) * fade(sigma / typical, 0.035F, 0.025F) *
                       (resampled ? fade(lag, 7, 8.5F) : 1);
  return {sigma, lag * static_cast<float>(unit), weight};
}

float only_single_steps(const cv::Mat& samples, const cv::Mat& confidence) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return 0;
  const float share = keep_single_steps(steps).second;
  return fade(width, 1.4F, 1.8F) * fade(share, 0.65F, 0.75F);
}

float steps_grow(const cv::Mat& samples, const cv::Mat& confidence, float origin) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return 0;
  std::ranges::sort(steps, {}, &Step::level);
  const auto fifth = std::ssize(steps) / 5;
  std::vector near(steps.begin(), steps.begin() + fifth);
  std::vector far(steps.end() - fifth, steps.end());
  const float span = std::log((far[fifth / 2].level - origin) / (near[fifth / 2].level - origin));
  const float growth =
      std::log(quantile_of(far, 0.3, &Step::height) / quantile_of(near, 0.3, &Step::height));
  return fade(width, 1.4F, 1.8F) * fade(span, 0.1F, 0.2F) *
         fade(growth / (span + 1e-6F), 1.2F, 1.6F);
}

SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence) {
  auto [steps, width] = steps_of(samples, confidence);
  if (steps.empty()) return {};
  const auto [height, share] = keep_single_steps(steps);
  const float levels =
      (quantile_of(steps, 0.95, &Step::level) - quantile_of(steps, 0.05, &Step::level)) / height;
  const float weight = fade(width, 2.3F, 3.3F) * fade(levels, 2, 4) * fade(share, 0.35F, 0.55F);
  constexpr float kNoisePerStep = 0.4F;  // More than rounding's 0.29, to reach a terrace's ends.
  return {kNoisePerStep * height, std::clamp(width, 8.0F, 12.0F), weight};
}

}  // namespace rgif::plus
