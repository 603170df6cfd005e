#include "depth/geometry/lens.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <opencv2/calib3d.hpp>

#include "rgif/runtime.hpp"

namespace rgif {
namespace {

using Rays = cv::Mat_<cv::Vec2f>;

bool is_pinhole(const Camera& camera) {
  return !camera.fisheye && std::all_of(camera.distortion.begin(), camera.distortion.end(),
                                        [](double k) { return k == 0; });
}

Rays bent(const Rays& rays, const cv::Matx33d& matrix, const std::vector<double>& distortion) {
  cv::Mat points;
  cv::convertPointsToHomogeneous(rays, points);
  Rays pixels;
  cv::projectPoints(points, cv::Vec3d(), cv::Vec3d(), matrix, distortion, pixels);
  return pixels.reshape(2, 1);
}

Rays unbent(const Rays& pixels, const Camera& camera) {
  // OpenCV's default of five steps leaves pixels of error in the corners of a wide lens.
  const cv::TermCriteria until(cv::TermCriteria::COUNT + cv::TermCriteria::EPS, 100, 1e-3);
  Rays rays;
  cv::undistortPoints(pixels, rays, camera.matrix(), camera.distortion, cv::noArray(),
                      cv::noArray(), until);
  return rays.reshape(2, 1);
}

Rays pinhole_rays(const Camera& camera, const Rays& pixels) {
  Rays rays(pixels.size());
  for (int i = 0; i < pixels.cols; ++i) {
    rays(i) =
        cv::Vec2d((pixels(i)[0] - camera.cx) / camera.fx, (pixels(i)[1] - camera.cy) / camera.fy);
  }
  return rays;
}

Rays pinhole_pixels(const Camera& camera, const Rays& rays) {
  Rays pixels(rays.size());
  for (int i = 0; i < rays.cols; ++i)
    pixels(i) = cv::Vec2d(rays(i)[0] * camera.fx + camera.cx, rays(i)[1] * camera.fy + camera.cy);
  return pixels;
}

Rays rays_of_pixels(const Camera& camera, const Rays& pixels) {
  if (is_pinhole(camera)) return pinhole_rays(camera, pixels);
  Rays rays(pixels.size());
  if (camera.fisheye) {
    cv::fisheye::undistortPoints(pixels, rays, camera.matrix(), camera.distortion);
  } else if (camera.direction == LensDirection::kPixelToRay) {
    return bent(pinhole_rays(camera, pixels), cv::Matx33d::eye(), camera.distortion);
  } else {
    rays = unbent(pixels, camera);
  }
  rays = rays.reshape(2, 1);
  // OpenCV does not say where its iteration failed; there the ray misses its own pixel.
  const Rays back = pixels_of_rays(camera, rays);
  for (int i = 0; i < pixels.cols; ++i) {
    if (!(cv::norm(back(i) - pixels(i)) < 0.5)) rays(i) = cv::Vec2f::all(NAN);
  }
  return rays;
}

}  // namespace

Rays pixel_rays(const Camera& camera) {
  Rays rays(camera.size);
  parallel_for(rays.rows, [&](int y) {
    Rays pixels(1, rays.cols);
    for (int x = 0; x < rays.cols; ++x) pixels(x) = cv::Vec2i(x, y);
    rays_of_pixels(camera, pixels).copyTo(rays.row(y));
  });
  return rays;
}

Rays pixels_of_rays(const Camera& camera, const Rays& rays) {
  if (is_pinhole(camera)) return pinhole_pixels(camera, rays);
  if (camera.fisheye) {
    Rays pixels(rays.size());
    cv::fisheye::distortPoints(rays, pixels, camera.matrix(), camera.distortion);
    return pixels.reshape(2, 1);
  }
  return camera.direction == LensDirection::kPixelToRay
             ? pinhole_pixels(camera, unbent(pinhole_pixels(camera, rays), camera))
             : bent(rays, camera.matrix(), camera.distortion);
}

double widest_ray(const Camera& camera) {
  constexpr int kDegrees = 90;
  Rays rays(1, kDegrees);
  for (int angle = 0; angle < kDegrees; ++angle)
    rays(angle) = cv::Vec2d(std::tan(angle * std::numbers::pi / 180), 0);
  const Rays pixels = pixels_of_rays(camera, rays);
  int angle = 1;
  while (angle + 1 < kDegrees && pixels(angle + 1)[0] > pixels(angle)[0]) ++angle;
  return rays(angle)[0];
}

}  // namespace rgif
