#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"
#include "rivals/disparity.hpp"

/// The usual clean-up of a stereo matcher's output, which has no one paper. In disparity,
///
///     u = weighted_median(fill(despeckle(samples)))
///
/// `despeckle` is OpenCV's `filterSpeckles`. `fill` gives each hole the farther of the known values
/// beside it in its row. The median is that of weighted_median.hpp. It takes one channel.
namespace rgif::baselines {

struct UsualOptions {
  int speckle_size = 100;
  double speckle_step = 2;
  int radius = 9;
  double sigma_colour = 15;
  StereoCamera camera;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(UsualOptions& options);

cv::Mat usual_clean_up(const Prepared& input, const UsualOptions& options);

}  // namespace rgif::baselines
