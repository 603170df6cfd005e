#pragma once

#include <opencv2/core.hpp>
#include <optional>

#include "plus/kernels/edge_weights.hpp"
#include "plus/samples/sample_stage.hpp"
#include "plus/solve/data_term.hpp"
#include "rgif/plane.hpp"
#include "rgif/plus.hpp"
#include "rgif/sampling.hpp"

namespace rgif::plus {

/// The buffers and operators for frames of one shape.
class Workspace {
 public:
  /// What fixes the buffers' size.
  struct Shape {
    cv::Size pixels;
    cv::Size samples;
    int edges = 0;  ///< Forward ones of each pixel; 0 if nothing is to be solved.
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
  /// Made at its first use. `samples` is not `shape.samples` where the enlargement is fitted.
  [[nodiscard]] SampleStage& sample_stage(cv::Size samples);

  Shape shape;
  Grid grid;
  kernels::EdgeGraph graph;
  Plane estimate;
  Plane previous;  ///< These three are scratch between the stages.
  Plane step;
  Plane force;
  PlusPhases phases;  ///< Of the present frame.

 private:
  Sampling sampling_ = Sampling::kAuto;
  std::optional<DataTerm> data_;
  std::optional<SampleStage> sample_stage_;
};

}  // namespace rgif::plus
