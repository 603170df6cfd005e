#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"

/// Joint bilateral upsampling (Kopf et al. 2007), for one channel:
///
///     u_p = sum_q f_q G(|p - q|) G(|guide_p - guide_q|) / sum of the weights,
///
/// over the samples q. The distance |p - q| is in low-resolution pixels.
namespace rgif::baselines {

struct JbuOptions {
  double sigma_space = 1;  ///< The window reaches two of them.
  double sigma_colour = 20;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(JbuOptions& options);

cv::Mat jbu(const Prepared& input, const JbuOptions& options);

}  // namespace rgif::baselines
