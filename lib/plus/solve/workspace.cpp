#include "plus/solve/workspace.hpp"

#include <array>
#include <cmath>
#include <cstddef>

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
  parallel_for(guide.rows, [&](int y) {
    cv::Mat mixed;
    cv::transform(guide.row(y), mixed, axes);
    std::array<cv::Mat, 3> rows;
    for (std::size_t c = 0; c < graph.guide.size(); ++c) rows[c] = graph.guide[c].view().row(y);
    cv::split(mixed, rows.data());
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
