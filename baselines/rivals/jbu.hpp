#pragma once

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"

namespace rgif::baselines {

struct JbuOptions {
  double sigma_space = 1;  ///< The window reaches two of them.
  double sigma_colour = 20;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(JbuOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.2, 16, "spatial width, in low-resolution pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

/// Joint bilateral upsampling (Kopf et al. 2007), for one channel:
/// u_p = sum_q f_q G(|p - q|) G(|guide_p - guide_q|) / sum of the weights, over the samples q.
cv::Mat jbu(const Prepared& input, const JbuOptions& options);

}  // namespace rgif::baselines
