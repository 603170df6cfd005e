#pragma once

#include <array>
#include <opencv2/core.hpp>
#include <span>

#include "plus/kernels/consensus.hpp"
#include "plus/samples/seeds.hpp"

namespace rgif::plus {

/// The planes that are offered to each cell: its own seed's, and those of the first seeds that rays
/// from it meet.
class Proposals {
 public:
  static constexpr int kRays = 16;
  using List = std::array<kernels::Proposal, kRays + 1>;

  /// `sparse` is `Observation::sparse`. The seeds must outlive this.
  Proposals(const SeedGrid& seeds, float sparse);

  /// The result is a view of `list`.
  std::span<const kernels::Proposal> to_cell(cv::Point cell, List& list) const;

  /// A shadow has a surface on either side. A hole that is open to the picture's side is none.
  [[nodiscard]] bool may_be_shadow(cv::Point cell) const;

 private:
  [[nodiscard]] kernels::Proposal of_seed(int seed, cv::Point cell, float weight) const;

  const kernels::Seeds& seeds_;
  float sparse_;
  std::array<cv::Mat_<int>, kRays> first_;  ///< For each ray; the first two run along the row.
};

}  // namespace rgif::plus
