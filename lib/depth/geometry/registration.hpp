#pragma once

#include <functional>
#include <vector>

#include "rgif/camera.hpp"

namespace rgif {

/// A depth map as the guide's camera sees it. All have the guide's size.
struct Registered {
  cv::Mat_<float> samples;     ///< Scattered, as z in the guide's frame; NaN between them.
  cv::Mat_<float> confidence;  ///< Empty if the input has none.
  cv::Mat seen;                ///< 255 where the depth camera measured the surface.
};

/// Projects a camera's depth maps, or a scanner's points, into another camera's view.
///
/// Whether two points lie on one surface is judged by their parallax: how many pixels their
/// difference in depth moves one against the other. That needs no tolerance in metres, and with
/// no baseline nothing is hidden, as it should be.
class Registration {
 public:
  /// The cameras are fitted to their images.
  Registration(const Camera& from, Camera to, const Pose& pose, double units_per_metre);
  /// For a scanner, which has no pixels.
  Registration(Camera to, const Pose& pose, double units_per_metre);

  /// `depth` has NaN for holes. Points behind a nearer surface are left out, and what a nearer
  /// surface hid from the depth camera gets samples of the background beside it.
  /// A point at the rim of that surface stays if the guide, where there is one, shows another
  /// thing there. Throws an `InputError` if no point is in view.
  [[nodiscard]] Registered project(const cv::Mat_<float>& depth, const cv::Mat_<float>& confidence,
                                   const cv::Mat& guide = {}) const;
  /// The same for rows that begin with x, y and z, and a column of confidences.
  [[nodiscard]] Registered project_scan(const cv::Mat_<float>& scan,
                                        const cv::Mat_<float>& confidence,
                                        const cv::Mat& guide = {}) const;

 private:
  struct Point {
    cv::Point2f pixel;
    float z = 0;  ///< 0: a hole, or out of view.
    float magnification = 1;
  };
  /// The nearest surface at each pixel.
  struct Cover {
    cv::Mat_<float> inverse_z;  ///< 0: none.
    cv::Mat_<int> source;
  };
  /// The points that make up the surface at a pixel of the cover; none if it is beyond doubt.
  using Witnesses = std::function<std::vector<int>(cv::Point)>;

  /// Moves a row of points into the guide's frame, and finds their pixels if `view` holds them.
  void move_points(const cv::Mat_<cv::Vec3f>& row, cv::Rect2f view, Point* points) const;
  /// With every point as wide as its depth pixel.
  [[nodiscard]] Cover cover_of(const std::vector<Point>& points) const;
  [[nodiscard]] bool on_one_surface(const Point& point, const Point& other) const;
  /// Which point each pixel takes its sample from; -1 for none.
  [[nodiscard]] cv::Mat_<int> visible_points(const std::vector<Point>& points, const Cover& cover,
                                             const cv::Mat& guide,
                                             const Witnesses& witnesses) const;
  void fill_shadows(const std::vector<Point>& points, const Cover& cover,
                    cv::Mat_<int>& sources) const;
  static Registered samples_of(const std::vector<Point>& points, const cv::Mat_<int>& sources,
                               const Cover& cover, const cv::Mat_<float>& confidence);
  /// How a point at this pixel moves as its inverse depth grows by 1: along its epipolar line.
  [[nodiscard]] cv::Point2f parallax_at(cv::Point2f pixel) const;

  cv::Mat_<cv::Vec2f> rays_;
  Camera to_;
  cv::Matx33f rotation_;
  cv::Vec3f translation_;        ///< In the depth's units.
  cv::Point2f footprint_{1, 1};  ///< Of a far depth pixel, in the guide's pixels.
  float widest_ray_;
};

}  // namespace rgif
