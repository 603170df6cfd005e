#include "core/prepare/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "core/kernels/banded_product.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// One row of a matrix, from its first entry that may be nonzero.
struct Run {
  int first = 0;
  std::vector<float> entries;
};

Run footprint(Sampling sampling, int sample, int samples, int pixels, bool magnitudes) {
  if (sampling == Sampling::kPoint || samples == pixels)
    return {nearest_index(sample, samples, pixels), {1}};
  if (sampling == Sampling::kFirst) return {first_index(sample, samples, pixels), {1}};
  const double factor = static_cast<double>(pixels) / samples;
  const double centre = (sample + 0.5) * factor;
  const double radius = sampling == Sampling::kArea ? factor / 2 : 2 * factor;
  constexpr double kRounding = 1e-9;
  Run run{std::max(0, cvFloor(centre - radius + kRounding)), {}};
  double total = 0;
  for (int x = run.first; x < std::min(pixels, cvCeil(centre + radius - kRounding)); ++x) {
    const double weight = sampling == Sampling::kArea ? std::min(x + 1.0, centre + radius) -
                                                            std::max<double>(x, centre - radius)
                                                      : keys_cubic((x + 0.5 - centre) / factor);
    run.entries.push_back(static_cast<float>(magnitudes ? std::abs(weight) : weight));
    total += weight;
  }
  // As Pillow does, the kernel is cut at the border and renormalised.
  for (float& entry : run.entries) entry = static_cast<float>(entry / total);
  return run;
}

/// The transpose, with `group` of its rows interleaved in each run.
std::vector<Run> transposed(const std::vector<Run>& runs, int columns, int group) {
  std::vector<Run> result((columns + group - 1) / group);
  for (int row = 0; row < std::ssize(runs); ++row) {
    for (int i = 0; i < std::ssize(runs[row].entries); ++i) {
      const int column = runs[row].first + i;
      Run& run = result[column / group];
      if (run.entries.empty()) run.first = row;
      run.entries.resize(std::size_t{1} * (row - run.first + 1) * group);
      run.entries[(row - run.first) * group + column % group] = runs[row].entries[i];
    }
  }
  return result;
}

/// Pads the runs with zeros to one length, on whichever side keeps them within `columns`.
Band banded(const std::vector<Run>& runs, int columns, int group = 1) {
  Band band{.taps = 1};
  for (const Run& run : runs)
    band.taps = std::max(band.taps, static_cast<int>(run.entries.size()) / group);
  const std::ptrdiff_t length = std::ptrdiff_t{band.taps} * group;
  band.entries.resize(runs.size() * length);
  for (const Run& run : runs) {
    const int first = std::min(run.first, columns - band.taps);
    std::copy(run.entries.begin(), run.entries.end(),
              band.entries.begin() + std::ssize(band.first) * length + (run.first - first) * group);
    band.first.push_back(first);
  }
  return band;
}

}  // namespace

/// `[::n]` gives as many samples as cells begin, so the last cell may be cut short.
int first_index(int sample, int samples, int pixels) {
  const int step = (pixels + samples - 1) / samples;
  if ((pixels + step - 1) / step == samples) return sample * step;
  return static_cast<int>(std::int64_t{sample} * pixels / samples);
}

Sampler::Sampler(Sampling sampling, cv::Size samples, cv::Size pixels, bool magnitudes)
    : samples_(samples), pixels_(pixels) {
  const auto axis = [&](int sample_count, int pixel_count) {
    std::vector<Run> runs(sample_count);
    for (int k = 0; k < sample_count; ++k)
      runs[k] = footprint(sampling, k, sample_count, pixel_count, magnitudes);
    return runs;
  };
  const std::vector<Run> across = axis(samples.width, pixels.width);
  const std::vector<Run> down = axis(samples.height, pixels.height);
  across_ = banded(across, pixels.width);
  down_ = banded(down, pixels.height);
  spread_across_ = banded(transposed(across, pixels.width, kBlock), samples.width, kBlock);
  spread_down_ = banded(transposed(down, pixels.height, 1), samples.height);
  overlaps_across_ = across_.taps * samples.width > pixels.width;
  if (sampling != Sampling::kPoint && sampling != Sampling::kFirst)
    coverage_ = static_cast<float>(samples.area()) / static_cast<float>(pixels.area());
}

void Sampler::sample_row(const cv::Mat& image, int k, float* samples) const {
  const int width = Grid{pixels_}.padded_width();
  const bool same_width = samples_.width == pixels_.width;
  cv::AutoBuffer<float, 4096> line(width);
  kernels::mix_rows(image.ptr<float>(down_.first[k]), static_cast<std::ptrdiff_t>(image.step1()),
                    down_.row(k), down_.taps, width, same_width ? samples : line.data());
  if (!same_width)
    kernels::gather_band(line.data(), across_.first.data(), across_.entries.data(), across_.taps,
                         samples_.width, samples);
}

void Sampler::sample(const cv::Mat& image, cv::Mat samples) const {
  parallel_for(samples_.height, [&](int k) { sample_row(image, k, samples.ptr<float>(k)); });
}

cv::Mat Sampler::sample(const cv::Mat& image) const {
  cv::Mat samples =
      cv::Mat(samples_.height, Grid{samples_}.padded_width(), CV_32F).colRange(0, samples_.width);
  sample(image, samples);
  return samples;
}

void Sampler::widen_row(const float* samples, float* wide) const {
  if (samples_.width == pixels_.width) {
    std::copy_n(samples, samples_.width, wide);
    return;
  }
  kernels::spread_band(samples, spread_across_.first.data(), spread_across_.entries.data(),
                       spread_across_.taps, static_cast<int>(spread_across_.first.size()), wide);
}

void Sampler::spread_row(const Plane& wide, int y, float* pixels) const {
  kernels::mix_rows(wide.row(spread_down_.first[y]), wide.grid().stride(), spread_down_.row(y),
                    spread_down_.taps, wide.grid().padded_width(), pixels);
}

}  // namespace rgif
