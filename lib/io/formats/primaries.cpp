#include "io/formats/primaries.hpp"

#include <ImfHeader.h>
#include <ImfStandardAttributes.h>

#include <algorithm>
#include <array>

#include "rgif/error.hpp"

namespace rgif {
namespace {

cv::Vec3d xyz_of(cv::Point2d xy) { return {xy.x, xy.y, 1 - xy.x - xy.y}; }

/// From the CIE x and y of a linear RGB space. (1, 1, 1) is the white, with a luminance of 1.
cv::Matx33d bgr_to_xyz(cv::Point2d red, cv::Point2d green, cv::Point2d blue, cv::Point2d white) {
  const std::array columns{xyz_of(blue), xyz_of(green), xyz_of(red)};
  cv::Matx33d matrix;
  for (int i = 0; i < 9; ++i) matrix(i / 3, i % 3) = columns[i % 3][i / 3];
  return matrix * cv::Matx33d::diag(matrix.inv() * (xyz_of(white) / white.y));
}

/// Bradford's chromatic adaptation: it scales the responses of three sharpened cones.
cv::Matx33d white_adaptation(cv::Point2d from, cv::Point2d to) {
  const cv::Matx33d cones(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685,
                          1.0296);
  const cv::Vec3d before = cones * (xyz_of(from) / from.y);
  const cv::Vec3d after = cones * (xyz_of(to) / to.y);
  const cv::Vec3d gains(after[0] / before[0], after[1] / before[1], after[2] / before[2]);
  return cones.inv() * cv::Matx33d::diag(gains) * cones;
}

}  // namespace

bool convert_to_rec709(cv::Mat& image, const Imf::Header& header) {
  const auto point = [](const Imath::V2f& xy) { return cv::Point2d(xy.x, xy.y); };
  const Imf::Chromaticities& own = Imf::chromaticities(header);
  const cv::Point2d d65(0.3127, 0.329);
  // Files in CIE XYZ give equal energy for their white. That is a unit, not the scene's light.
  const bool equal_energy = cv::norm(point(own.white) - cv::Point2d(1, 1) / 3) < 1e-3;
  cv::Point2d neutral = equal_energy ? d65 : point(own.white);  // What should look grey.
  if (Imf::hasAdoptedNeutral(header)) neutral = point(Imf::adoptedNeutral(header));
  // The first three points are the primaries of Rec. 709.
  const cv::Matx33d matrix =
      bgr_to_xyz({0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}, d65).inv() *
      white_adaptation(neutral, d65) *
      bgr_to_xyz(point(own.red), point(own.green), point(own.blue), point(own.white));
  if (!cv::checkRange(matrix) || cv::determinant(matrix) == 0)
    reject("its chromaticities describe no colour space; export it again");
  if (cv::norm(matrix - cv::Matx33d::eye(), cv::NORM_INF) < 1e-3) return false;
  const cv::Matx33f floats = matrix;
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) {
      auto* pixel = image.ptr<float>(y, x);
      const cv::Vec3f converted = floats * cv::Vec3f(pixel);
      std::copy_n(converted.val, 3, pixel);
    }
  }
  return true;
}

}  // namespace rgif
