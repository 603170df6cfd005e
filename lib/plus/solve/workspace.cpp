#include "plus/solve/workspace.hpp"

#include <cmath>
#include <cstddef>
#include <numeric>

#include "core/base/memory.hpp"
#include "plus/constants.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

/// Colours need three planes; grey needs one. Other guides keep their first three principal axes.
int planes_for(int guide_channels) { return guide_channels == 1 ? 1 : 3; }

/// The rows take a pixel to its luma and chromas.
cv::Mat colour_axes(const cv::Mat& guide) {
  const int channels = guide.channels();
  if (channels == 1) return cv::Mat::ones(1, 1, CV_32F);
  if (channels == 3) {  // BT.601, from BGR.
    return cv::Mat(
        cv::Matx33f(0.114F, 0.587F, 0.299F, -0.081F, -0.419F, 0.5F, 0.5F, -0.331F, -0.169F));
  }
  const cv::Mat pixels =
      (guide.isContinuous() ? guide : guide.clone()).reshape(1, static_cast<int>(guide.total()));
  const cv::Mat principal = cv::PCA(pixels, cv::noArray(), cv::PCA::DATA_AS_ROW, 3).eigenvectors;
  cv::Mat axes = cv::Mat::zeros(3, channels, CV_32F);
  axes.rowRange(0, principal.rows) = principal / std::sqrt(channels);  // A mean, as luma is.
  return axes;
}

/// The usual case, in a form that is vectorised.
void mix_three_channels(const cv::Matx33f axes, const float* pixels, int width, Planes& planes,
                        int y) {
  float *first = planes[0].row(y), *second = planes[1].row(y), *third = planes[2].row(y);
#pragma omp simd
  for (std::ptrdiff_t x = 0; x < width; ++x) {
    const float blue = pixels[3 * x], green = pixels[3 * x + 1], red = pixels[3 * x + 2];
    first[x] = axes(0, 0) * blue + axes(0, 1) * green + axes(0, 2) * red;
    second[x] = axes(1, 0) * blue + axes(1, 1) * green + axes(1, 2) * red;
    third[x] = axes(2, 0) * blue + axes(2, 1) * green + axes(2, 2) * red;
  }
}

}  // namespace

double Workspace::Shape::bytes() const {
  constexpr int kOtherPlanes = 8;  // Those that the constructor lists.
  // The result; and coarse maps, inverted samples and windows, most of all where samples are dense.
  constexpr int kPassingImages = 3;
  constexpr int kPassingSampleImages = 9;
  // A word holds the weights of two edges.
  const int planes = edges / 2 + planes_for(guide_channels) + kOtherPlanes;
  return planes * plane_bytes({pixels, kMaxReach}) + plane_bytes({{pixels.width, samples.height}}) +
         (DataTerm::kSamplePlanes + kPassingSampleImages) * plane_bytes({samples}) +
         SampleStage::kPlanes * plane_bytes({samples, kMaxReach}) +
         kPassingImages * plane_bytes({pixels});
}

Workspace::Workspace(const Shape& shape) : shape(shape), grid{shape.pixels, kMaxReach} {
  graph.weights = zero_planes(grid, shape.edges / 2);
  graph.guide = zero_planes(grid, planes_for(shape.guide_channels));
  for (Plane* plane : {&graph.slope_x, &graph.slope_y, &graph.noise, &graph.emphasis, &estimate,
                       &previous, &step, &force})
    *plane = Plane(grid);
}

void Workspace::load_guide(const cv::Mat& guide) {
  const cv::Mat axes = colour_axes(guide);
  const int channels = guide.channels();
  if (channels == 3) {
    const cv::Matx33f matrix = axes;
    parallel_for(guide.rows, [&](int y) {
      mix_three_channels(matrix, guide.ptr<float>(y), guide.cols, graph.guide, y);
    });
    return;
  }
  parallel_for(guide.rows, [&, width = guide.cols](int y) {
    const auto* pixels = guide.ptr<float>(y);
    for (int c = 0; c < axes.rows; ++c) {
      const auto* axis = axes.ptr<float>(c);
      float* colours = graph.guide[c].row(y);
      for (int x = 0; x < width; ++x)
        colours[x] =
            std::inner_product(axis, axis + channels, pixels + std::ptrdiff_t{x} * channels, 0.0F);
    }
  });
}

SampleStage& Workspace::sample_stage(cv::Size samples) {
  if (!sample_stage_ || sample_stage_->size() != samples)
    sample_stage_.emplace(samples, graph.guide.size());
  return *sample_stage_;
}

void Workspace::set_sampling(Sampling sampling) {
  if (!data_ || sampling != sampling_) data_.emplace(sampling, shape.samples, grid.size);
  sampling_ = sampling;
}

}  // namespace rgif::plus
