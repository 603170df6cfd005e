#pragma once

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <optional>

#include "core/prepare/sampler.hpp"
#include "plus/kernels/edge_weights.hpp"
#include "plus/samples/sample_stage.hpp"
#include "plus/solve/data_term.hpp"

namespace rgif::plus {

/// The buffers and operators for frames of one shape.
class Workspace {
 public:
  /// What fixes the buffers' size.
  struct Shape {
    cv::Size pixels;
    cv::Size samples;
    int edges = 0;
    int guide_channels = 0;

    bool operator==(const Shape&) const = default;
    /// What a workspace of this shape, and the stages' passing maps, take.
    [[nodiscard]] double bytes() const;
  };

  explicit Workspace(const Shape& shape);

  /// Sets the edges' guide to luma and two chromas, or to luma alone, in levels.
  void load_guide(const cv::Mat& guide);

  /// Keeps the data term if it is for this kernel.
  void set_sampling(Sampling sampling);
  [[nodiscard]] DataTerm& data() { return *data_; }
  /// Made at its first use.
  [[nodiscard]] SampleStage& sample_stage();

  Shape shape;
  Grid grid;
  kernels::EdgeGraph graph;
  Plane estimate;
  Plane previous;  ///< These three are scratch between the stages.
  Plane step;
  Plane force;

 private:
  Sampling sampling_ = Sampling::kAuto;
  std::optional<DataTerm> data_;
  std::optional<SampleStage> sample_stage_;
};

// Between planes of pixels and coarse maps of cells.

inline cv::Size cells_of(cv::Size pixels, float side) {
  return {std::max(1, cvRound(pixels.width / side)), std::max(1, cvRound(pixels.height / side))};
}

/// The rows of `pixels` are padded, as a plane's are.
inline cv::Mat cell_means(const cv::Mat& pixels, cv::Size cells) {
  return Sampler(Sampling::kArea, cells, pixels.size()).sample(pixels);
}

inline void enlarge(const cv::Mat& cells, Plane& pixels) {
  cv::resize(cells, pixels.view(), pixels.grid().size, 0, 0, cv::INTER_LINEAR);
}

}  // namespace rgif::plus
