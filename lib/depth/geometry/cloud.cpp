#include "rgif/cloud.hpp"

#include <cmath>
#include <opencv2/core.hpp>

#include "core/prepare/guide_values.hpp"
#include "depth/geometry/lens.hpp"
#include "rgif/error.hpp"
#include "rgif/prepare.hpp"
#include "rgif/units.hpp"

namespace rgif {

PointCloud unproject(const cv::Mat& depth, const cv::Mat& known, const cv::Mat& guide,
                     const Camera& camera, double units_per_metre) {
  require_image(depth, "depth map");
  require_same_size(depth, "depth map", guide, "guide");
  if (!known.empty()) require_same_size(depth, "depth map", known, "mask");
  Rig{.camera = camera, .units_per_metre = units_per_metre}.validate();
  if (!camera.size.empty() && camera.size != depth.size())
    reject("the camera is for another size than the depth map's; pass it through fit_camera");
  Camera sized = camera;
  sized.size = depth.size();
  const cv::Mat_<cv::Vec2f> rays = pixel_rays(sized);
  cv::Mat_<float> metres;
  single_channel_depth(depth).convertTo(metres, CV_32F, 1 / units_per_metre);
  if (!known.empty()) metres.setTo(0, known == 0);
  cv::Mat colours;
  displayed_colours(guide).convertTo(colours, CV_8U);

  PointCloud cloud;
  for (int y = 0; y < metres.rows; ++y) {
    for (int x = 0; x < metres.cols; ++x) {
      const float z = metres(y, x);
      const cv::Vec3f point(rays(y, x)[0] * z, rays(y, x)[1] * z, z);
      if (!(z > 0 && std::isfinite(point[0] + point[1] + z))) continue;
      cloud.points.push_back(point);
      const uchar* bgr = colours.ptr(y, x);
      cloud.colours.push_back(colours.channels() == 3 ? cv::Vec3b(bgr[2], bgr[1], bgr[0])
                                                      : cv::Vec3b::all(bgr[0]));
    }
  }
  return cloud;
}

}  // namespace rgif
