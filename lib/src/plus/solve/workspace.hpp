#pragma once

#include <memory>

#include "kernels/edge_weights.hpp"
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
  /// Divides it by the colour differences at which an edge begins to weaken.
  void scale_guide(float luma, float chroma);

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
  std::unique_ptr<DataTerm> data_;
  std::unique_ptr<SampleStage> sample_stage_;
};

}  // namespace rgif::plus
