#pragma once

#include <memory>

#include "kernels/ties.hpp"
#include "plus/data_term.hpp"

namespace rgif::plus {

/// The buffers and operators for frames of one shape.
class Canvas {
 public:
  /// What fixes the buffers' size.
  struct Shape {
    cv::Size pixels;
    cv::Size samples;
    int ties = 0;
    int guide_channels = 0;

    bool operator==(const Shape&) const = default;
    /// What a canvas of this shape, and the stages' passing maps, take.
    [[nodiscard]] double bytes() const;
  };

  explicit Canvas(const Shape& shape);

  /// Sets the ties' guide to luma and two chromas, or to luma alone, in levels.
  void load_guide(const cv::Mat& guide);
  /// Divides it by the colour differences at which a tie begins to weaken.
  void scale_guide(float luma, float chroma);

  /// Keeps the data term if it is for this kernel.
  void set_sampling(Sampling sampling);
  [[nodiscard]] DataTerm& data() { return *data_; }

  Shape shape;
  Grid grid;
  kernels::Ties ties;
  Plane estimate;
  Plane previous;  ///< These three are scratch between the stages.
  Plane step;
  Plane force;

 private:
  Sampling sampling_ = Sampling::kAuto;
  std::unique_ptr<DataTerm> data_;
};

}  // namespace rgif::plus
