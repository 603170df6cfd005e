#include "depth/geometry/registration.hpp"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/rgbd/depth.hpp>

#include "depth/geometry/lens.hpp"
#include "rgif/depth.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

Camera centred_camera(cv::Size size, double focal) {
  return {focal, focal, (size.width - 1) / 2.0, (size.height - 1) / 2.0, size};
}

/// A box at 1 m, over the middle third, before a wall at 4 m.
cv::Mat_<float> box_before_wall(cv::Size size) {
  cv::Mat_<float> depth(size, 4);
  depth(cv::Rect(size.width / 3, size.height / 3, size.width / 3, size.height / 3)) = 1;
  return depth;
}

TEST(Registration, AgreesWithOpenCvsRegisterDepth) {
  const Camera from = centred_camera({160, 120}, 140);
  Camera to = centred_camera({200, 150}, 180);
  to.distortion = {0.1, -0.15, 0.002, -0.001, 0.02};
  const Pose pose = pose_from({0.05, -0.01, 0.02, 0.02, -0.03, 0.05});
  cv::Mat_<float> depth = box_before_wall(from.size);
  depth.forEach([](float& z, const int* at) { z += 0.002F * at[0] + 0.001F * at[1]; });
  cv::Matx44f transform = cv::Matx44f::eye();
  for (int i = 0; i < 12; ++i)
    transform.val[i] =
        static_cast<float>(i % 4 < 3 ? pose.rotation(i / 4, i % 4) : pose.translation[i / 4]);
  cv::Mat theirs;
  cv::rgbd::registerDepth(from.matrix(), to.matrix(), to.distortion, transform, depth, to.size,
                          theirs);
  const cv::Mat ours = Registration(from, to, pose, 1).project(depth, {}).samples;

  const int count = cv::countNonZero(theirs > 0);
  const int same = cv::countNonZero((theirs > 0) & (cv::abs(ours - theirs) < 1e-4));
  RecordProperty("share", std::to_string(1.0 * same / count));
  EXPECT_GT(count, 15000);
  EXPECT_GT(same, 0.99 * count);
  // The rest are points of the wall that OpenCV lets show through the cracks of the box, and those
  // that lie halfway between two pixels.
  const cv::Mat box = (theirs > 0) & (theirs < 2);
  EXPECT_LT(cv::countNonZero(box & ~(cv::abs(ours - theirs) < 0.01)),
            0.005 * cv::countNonZero(box));
}

TEST(Registration, HidesWhatIsBehindAndFillsTheShadowFromTheWall) {
  // At 4x, so that the wall could show between the box's samples. The box moves 40 pixels, from
  // columns 80..159, and the wall 10: columns 90..119 are the shadow.
  const Camera from = centred_camera({60, 45}, 50);
  const Camera to = centred_camera({240, 180}, 200);
  const cv::Mat_<float> confidence(from.size, 0.5F);
  const Registered view = Registration(from, to, pose_from({0.2, 0, 0}), 1000)
                              .project(box_before_wall(from.size) * 1000, confidence);
  const cv::Rect box(120, 60, 80, 60);
  const cv::Rect shadow(91, 60, 28, 60);
  EXPECT_EQ(cv::countNonZero(view.samples(box) == 1000), 20 * 15);
  EXPECT_EQ(cv::countNonZero(view.samples == 1000), 20 * 15);
  EXPECT_EQ(cv::countNonZero(view.samples(box) == 4000), 0);
  EXPECT_EQ(cv::countNonZero(view.samples(shadow) == 4000), 7 * 15);
  EXPECT_EQ(cv::countNonZero(view.measured(shadow)), 0);
  EXPECT_EQ(cv::countNonZero(view.measured(box)), box.area());
  EXPECT_EQ(cv::countNonZero((view.confidence == 0.5) != (view.samples > 0)), 0);
}

/// A mug at 0.5 m, whose handle has a hole, before a wall at 2 m; drawn by casting rays.
struct Mug {
  static float depth_along(cv::Point2d ray, double camera_x) {
    const cv::Point2d at = ray * 0.5 + cv::Point2d(camera_x, 0);
    const double radius = cv::norm(at);
    const bool body = at.x > -0.16 && at.x < -0.045 && std::abs(at.y) < 0.08;
    return body || (radius > 0.025 && radius < 0.055) ? 0.5F : 2;
  }
  static cv::Mat_<float> seen_by(const Camera& camera, double camera_x) {
    cv::Mat_<float> depth(camera.size);
    depth.forEach([&](float& z, const int* at) {
      z = depth_along({(at[1] - camera.cx) / camera.fx, (at[0] - camera.cy) / camera.fy}, camera_x);
    });
    return depth;
  }
  Camera camera = centred_camera({160, 120}, 160);
  cv::Mat_<float> truth = seen_by(camera, 0);
  cv::Mat guide = (truth < 1) / 2 + 50;
  cv::Rect hole{75, 55, 10, 10};
};

TEST(Registration, AMugsHandleKeepsItsHoleAtAnySpacingAndBaseline) {
  const Mug mug;
  for (const int spacing : {1, 2, 4}) {
    for (const double baseline : {-0.07, -0.03, 0.0, 0.05, 0.07}) {
      const Camera from = centred_camera(mug.camera.size / spacing, 160.0 / spacing);
      const cv::Mat samples = Registration(from, mug.camera, pose_from({baseline, 0, 0}), 1)
                                  .project(Mug::seen_by(from, baseline), {}, mug.guide)
                                  .samples(mug.hole);
      EXPECT_GE(cv::countNonZero(samples == 2), 50 / (spacing * spacing))
          << spacing << " " << baseline;
      if (spacing != 2) continue;
      const Rig rig{mug.camera, from, pose_from({baseline, 0, 0})};
      const cv::Mat image =
          depth(Mug::seen_by(from, baseline), mug.guide, {.plus = {.fast = true}, .rig = rig})
              .image;
      EXPECT_GT(cv::mean(image(mug.hole))[0], 1.85) << baseline;
    }
  }
}

TEST(Registration, ASampleAtTheRimOfANearerThingStaysIfTheGuideShowsTheBackground) {
  const Camera from = centred_camera({60, 45}, 50);
  const Camera to = centred_camera({240, 180}, 200);
  const Registration registration(from, to, pose_from({0.2, 0, 0}), 1);
  const cv::Rect last_column(199, 64, 1, 52);  // The box's last samples are in column 198.
  cv::Mat guide(to.size, CV_8U, cv::Scalar(40));
  cv::Mat_<float> map = box_before_wall(from.size);
  map.setTo(40.0 / 9.4, map == 4);
  const auto wall_samples = [&] {
    return cv::countNonZero(registration.project(map, {}, guide).samples(last_column) > 2);
  };
  EXPECT_EQ(wall_samples(), 0);
  guide(cv::Rect(120, 60, 79, 60)).setTo(200);
  EXPECT_EQ(wall_samples(), 13);
}

TEST(Registration, AScanLosesItsHiddenPointsAndNoOthersAtAnySpacing) {
  const Mug mug;
  constexpr double kScannerX = 0.04;
  cv::RNG random(1);
  for (const cv::Point2d spacing : {cv::Point2d(1, 1), cv::Point2d(1, 4), cv::Point2d(3, 3)}) {
    // With x forward, y left and z up, as a car's scanner has them; and as many points behind it.
    cv::Mat_<float> scan(0, 3);
    for (double y = -60; y < 60; y += spacing.y) {
      for (double x = -100; x < 100; x += spacing.x) {
        const cv::Point2d ray = cv::Point2d(x + random.uniform(0.0, 0.3), y) / 160;
        const cv::Matx13f point = cv::Matx13f(1, -ray.x, -ray.y) * Mug::depth_along(ray, kScannerX);
        scan.push_back(cv::Mat(point));
        scan.push_back(cv::Mat(-point * 0.1F));
      }
    }
    const Pose pose = pose_from({0, -1, 0, kScannerX, 0, 0, -1, 0, 1, 0, 0, 0});
    const cv::Mat samples =
        Registration(mug.camera, pose, 1).project_scan(scan, {}, mug.guide).samples;
    cv::Mat inside;
    cv::erode(mug.truth < 1, inside, cv::Mat::ones(2 * spacing.y + 1, 2 * spacing.x + 1, CV_8U));
    EXPECT_EQ(cv::countNonZero((samples > 1) & inside), 0) << spacing;
    EXPECT_EQ(cv::countNonZero(samples < 0.4), 0) << spacing;
    cv::Mat_<uchar> clear;  // Of the pixels that rounding may give to the mug.
    cv::erode(mug.truth > 1, clear, {});
    int lost = 0;
    for (int i = 0; i < scan.rows; i += 2) {
      const cv::Point pixel(cvFloor(80.001 + 160 * (kScannerX - scan(i, 1)) / scan(i, 0)),
                            cvFloor(60.001 - 160 * scan(i, 2) / scan(i, 0)));
      lost += cv::Rect({}, samples.size()).contains(pixel) &&
              (scan(i, 0) < 1 || clear(pixel) != 0) && !(samples.at<float>(pixel) > 0);
    }
    EXPECT_EQ(lost, 0) << spacing;
    EXPECT_GT(cv::countNonZero(samples(mug.hole) == 2), 0) << spacing;
  }
}

TEST(Registration, KeepsAPlaneOnItsPlaneUnderAnyPoseAndLens) {
  cv::RNG random(3);
  for (int round = 0; round < 12; ++round) {
    Camera from = centred_camera({40, 30}, 40);
    Camera to = centred_camera({90, 70}, 80);
    from.distortion = {random.uniform(-0.2, 0.2), 0.03, 0.002, 0};
    to.distortion = {random.uniform(-0.2, 0.2), 0.03, 0, 0.002};
    from.fisheye = round % 3 == 1;
    to.fisheye = round % 3 == 2;
    std::vector<double> motion(6);
    random.fill(motion, cv::RNG::UNIFORM, -0.1, 0.1);
    const Pose pose = pose_from(motion);
    const cv::Vec3d normal{random.uniform(-0.4, 0.4), random.uniform(-0.4, 0.4), 1.0};
    const auto plane = [](const Camera& camera, const cv::Vec3d& n, double offset) {
      const cv::Mat_<cv::Vec2f> rays = pixel_rays(camera);
      cv::Mat_<float> depth(camera.size);
      depth.forEach([&](float& z, const int* at) {
        z = static_cast<float>(offset / n.dot({rays(at)[0], rays(at)[1], 1}));
      });
      return depth;
    };
    const cv::Mat samples =
        Registration(from, to, pose, 1).project(plane(from, normal, 2), {}).samples;
    const cv::Vec3d turned = pose.rotation * normal;
    const cv::Mat truth = plane(to, turned, 2 + turned.dot(pose.translation));
    EXPECT_GT(cv::countNonZero(samples > 0), 900) << round;
    // Half a pixel of rounding, on the steepest plane.
    EXPECT_EQ(cv::countNonZero(cv::abs(samples / truth - 1) > 0.012), 0) << round;
  }
}

TEST(Registration, AShiftOfHalfAPixelLeavesNoColumnEmpty) {
  const Camera camera = centred_camera({30, 4}, 30);
  const cv::Mat_<float> wall(camera.size, 2);
  const cv::Mat samples =
      Registration(camera, camera, pose_from({0.1, 0, 0}), 1).project(wall, {}).samples;
  EXPECT_EQ(cv::countNonZero(samples == 2), 28 * 4);
}

TEST(Registration, RefusesWhenNothingIsInView) {
  const Camera camera = centred_camera({30, 24}, 30);
  for (const Pose& pose : {pose_from({50, 0, 0}), pose_from({0, 0, 0, 0, CV_PI, 0})}) {
    EXPECT_THAT(
        [&] {
          (void)Registration(camera, camera, pose, 1).project(box_before_wall(camera.size), {});
        },
        rejects("no point of the depth map is in the guide's view"));
  }
}

TEST(Lens, RaysInvertOpenCvsProjectionAndStopWhereItFoldsBack) {
  Camera camera = centred_camera({64, 48}, 60);
  camera.distortion = {-0.25, 0, 0.001, 0.002};
  const cv::Vec2f corner = pixel_rays(camera)(47, 63);
  std::vector<cv::Point2f> pixel;
  cv::projectPoints(std::vector{cv::Point3f(corner[0], corner[1], 1)}, cv::Vec3d(), cv::Vec3d(),
                    camera.matrix(), camera.distortion, pixel);
  EXPECT_LT(cv::norm(pixel[0] - cv::Point2f(63, 47)), 0.01);
  // r (1 - r^2 / 4) turns back at r^2 = 4 / 3.
  EXPECT_NEAR(widest_ray(camera), std::sqrt(4.0 / 3), 0.04);
}

}  // namespace
}  // namespace rgif::test
