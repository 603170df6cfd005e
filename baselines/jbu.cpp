#include "baselines/jbu.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"
#include "rgif/resample.hpp"
#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif::baselines {
namespace {

/// For each output column, the sample a fixed number of columns from its own: one row for each
/// row of samples. Spreading them out first lets the inner loop run over contiguous memory.
struct SpreadSamples {
  cv::Mat_<float> value;
  cv::Mat_<float> weight;
  std::array<cv::Mat_<float>, 3> colour;
};

float spatial_weight(int pixel, int pixels, int sample, int samples, double sigma) {
  const double distance = (pixel + 0.5) * samples / pixels - 0.5 - sample;
  return sample < 0 || sample >= samples
             ? 0
             : static_cast<float>(std::exp(-distance * distance / (2 * sigma * sigma)));
}

void spread(const Prepared& input, const cv::Mat_<cv::Vec3f>& colours, int shift, double sigma,
            SpreadSamples& to) {
  const int width = to.value.cols;
  std::vector<int> source(width);
  std::vector<float> weight(width);
  for (int x = 0; x < width; ++x) {
    const int column = nearest_index(x, width, colours.cols) + shift;
    weight[x] = spatial_weight(x, width, column, colours.cols, sigma);
    source[x] = std::clamp(column, 0, colours.cols - 1);
  }
  parallel_for(colours.rows, [&](int row) {
    for (int x = 0; x < width; ++x) {
      to.value(row, x) = input.samples.at<float>(row, source[x]);
      // Filled holes keep a trace of weight, for windows that hold nothing else.
      to.weight(row, x) =
          weight[x] * (input.sample_confidence.empty()
                           ? 1
                           : input.sample_confidence.at<float>(row, source[x]) + 1e-8F);
      for (int c = 0; c < 3; ++c) to.colour[c](row, x) = colours(row, source[x])[c];
    }
  });
}

RGIF_VECTORISED void add_samples(const SpreadSamples& samples, int row, float row_weight,
                                 float rate, const Planes& guide, int y, float* sum, float* total) {
  const float *value = samples.value[row], *weight = samples.weight[row];
  const float *b = samples.colour[0][row], *g = samples.colour[1][row], *r = samples.colour[2][row];
  const float *own_b = guide[0].row(y), *own_g = guide[1].row(y), *own_r = guide[2].row(y);
  const int width = samples.value.cols;
#pragma omp simd
  for (int x = 0; x < width; ++x) {
    const float distance =
        square(b[x] - own_b[x]) + square(g[x] - own_g[x]) + square(r[x] - own_r[x]);
    const float w = row_weight * weight[x] * (decay(rate * distance) + 1e-12F);
    sum[x] += w * value[x];
    total[x] += w;
  }
}

}  // namespace

cv::Mat jbu(const Prepared& input, const JbuOptions& options) {
  const cv::Mat colour_guide = three_channels(input.problem.guide);
  const cv::Size size = colour_guide.size();
  const Planes guide = split_planes({size, 0}, colour_guide);
  cv::Mat_<cv::Vec3f> colours;
  cv::resize(colour_guide, colours, input.samples.size(), 0, 0, cv::INTER_LINEAR);
  const int radius = cvCeil(2 * options.sigma_space);
  const auto rate = static_cast<float>(1 / (6 * options.sigma_colour * options.sigma_colour));

  cv::Mat_<float> sum(size, 0);
  cv::Mat_<float> total(size, 0);
  const auto rows = [&] { return cv::Mat_<float>(colours.rows, size.width); };
  SpreadSamples samples{rows(), rows(), {rows(), rows(), rows()}};
  for (int shift = -radius; shift <= radius; ++shift) {
    spread(input, colours, shift, options.sigma_space, samples);
    parallel_for(size.height, [&](int y) {
      const int own = nearest_index(y, size.height, colours.rows);
      for (int row = std::max(0, own - radius); row <= std::min(colours.rows - 1, own + radius);
           ++row) {
        add_samples(samples, row,
                    spatial_weight(y, size.height, row, colours.rows, options.sigma_space), rate,
                    guide, y, sum[y], total[y]);
      }
    });
  }
  return sum / total;
}

}  // namespace rgif::baselines
