#pragma once

#include "rivals/disparity.hpp"

namespace rgif::baselines {

struct UsualOptions {
  int speckle_size = 100;
  double speckle_step = 2;
  int radius = 9;
  double sigma_colour = 15;
  StereoCamera camera;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(UsualOptions& options) {
  return with_camera_fields(
      {{"speckle_size", &options.speckle_size, 0, 1e6, "the largest island to drop, in samples"},
       {"speckle_step", &options.speckle_step, 0, 1000, "that parts islands, in disparity"},
       {"radius", &options.radius, 1, 64, "of the median's window, in pixels"},
       {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the median's colour weight"}},
      options.camera);
}

/// The usual clean-up of a stereo matcher's output: OpenCV's `filterSpeckles`; each hole takes the
/// farther of the known values beside it in its row; OpenCV's joint weighted median.
cv::Mat usual_clean_up(const Prepared& input, const UsualOptions& options);

}  // namespace rgif::baselines
