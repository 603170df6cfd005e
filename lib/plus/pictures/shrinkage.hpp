#pragma once

#include <cstddef>
#include <functional>
#include <opencv2/core.hpp>
#include <vector>

#include "plus/pictures/block_sweep.hpp"

/// Shrinkage of the DCT of overlapping blocks, which removes noise and the errors of quantisation.
///
/// In each block, a ridge regression on the guide's channels explains what it can of each channel,
/// and the rest is shrunk. The same is done with no guide, and the two are blended so that the one
/// which keeps fewer coefficients counts more. So a flash's shadow, which explains nothing, is not
/// copied.
namespace rgif::plus {

/// A coefficient's variance is the product of these two.
struct BlockNoise {
  /// By channel, and by the indices that the frequency would have in a DCT of 8 x 8.
  std::function<float(std::size_t channel, cv::Point2d frequency)> spectrum;
  /// By the block's mean in each channel.
  std::function<float(const std::vector<float>& means)> level;
};

struct BlockGrid {
  int side;  ///< 8, 16 or 32.
  int step;
  float weight = 1;  ///< Against the other grids of its pass.
  int phase = 0;     ///< Less than the step: how far before the image's corner the grid starts.
};

struct Shrinkage {
  const PaddedChannels& noisy;
  const PaddedChannels& guide;  ///< None, or up to three channels.
  const BlockNoise& noise;
  /// An earlier result, against which Wiener's rule shrinks. Without one, coefficients are
  /// thresholded.
  const PaddedChannels& pilot;
  /// The threshold, or what Wiener's rule takes for the noise, in its deviations.
  float strength;
};

/// The weighted mean of the blocks of all grids.
PaddedChannels shrink_blocks(const Shrinkage& pass, const std::vector<BlockGrid>& grids);

}  // namespace rgif::plus
