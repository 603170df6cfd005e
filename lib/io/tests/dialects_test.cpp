// Each dialect's file, against a projection that is written out here from the dialect's rules.
#include <cmath>

#include "depth/geometry/lens.hpp"
#include "io/calibration/calibration_text.hpp"
#include "io/calibration/camera_dialects.hpp"
#include "io/calibration/pose_dialects.hpp"
#include "io/files.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

Camera camera_in_text(const std::string& text, const std::string& key = "") {
  return calibration::camera_in(parse_calibration(text), key);
}

Pose pose_in_text(const std::string& text, const std::string& key = "") {
  return calibration::pose_in(parse_calibration(text), key);
}

/// Every file below describes a 640 x 480 camera of focal length 400, centred at 320, 240 in
/// OpenCV's pixels, with one of these lenses.
enum class Optics { kPinhole, kRadial, kPlumbBob, kRational, kFisheye };

cv::Vec2d projected_by_hand(Optics optics, double x, double y) {
  const double r2 = x * x + y * y;
  const double angle = std::atan(std::sqrt(r2));
  double gain = optics == Optics::kPinhole ? 1 : 1 - 0.2 * r2 + 0.05 * r2 * r2;
  if (optics == Optics::kRational)
    gain = (gain + 0.03 * r2 * r2 * r2) / (1 + 0.1 * r2 + 0.2 * r2 * r2 + 0.3 * r2 * r2 * r2);
  if (optics == Optics::kFisheye) {
    gain = (angle + 0.1 * std::pow(angle, 3) + 0.2 * std::pow(angle, 5) + 0.3 * std::pow(angle, 7) +
            0.4 * std::pow(angle, 9)) /
           std::sqrt(r2);
  }
  const bool decentred = optics == Optics::kPlumbBob || optics == Optics::kRational;
  const double p1 = decentred ? 0.01 : 0;
  const double p2 = decentred ? 0.02 : 0;
  return {320 + 400 * (x * gain + 2 * p1 * x * y + p2 * (r2 + 2 * x * x)),
          240 + 400 * (y * gain + 2 * p2 * x * y + p1 * (r2 + 2 * y * y))};
}

struct DialectFile {
  const char* dialect;
  Optics optics;
  std::string text;
  std::string key;
};

// clang-format off
const std::vector<DialectFile> kDialectFiles{
  {"COLMAP", Optics::kPinhole, "7 SIMPLE_PINHOLE 640 480 400 320.5 240.5\n"},
  {"COLMAP", Optics::kRadial, "1 PINHOLE 64 48 9 9 9 9\n2 RADIAL 640 480 400 320.5 240.5 -0.2 0.05\n", "2"},
  {"COLMAP", Optics::kRational, "1 FULL_OPENCV 640 480 400 400 320.5 240.5 -0.2 0.05 0.01 0.02 0.03 0.1 0.2 0.3"},
  {"COLMAP", Optics::kFisheye, R"({"model": "OPENCV_FISHEYE", "width": 640, "height": 480, "params": [400, 400, 320.5, 240.5, 0.1, 0.2, 0.3, 0.4]})"},
  {"nerfstudio", Optics::kPlumbBob, R"({"camera_model": "OPENCV", "w": 640, "h": 480, "k1": -0.2, "k2": 0.05, "p1": 0.01, "p2": 0.02, "frames": [
     {"fl_x": 9, "fl_y": 9, "cx": 1, "cy": 1}, {"fl_x": 400, "fl_y": 400, "cx": 320.5, "cy": 240.5}]})", "frames.1"},
  {"nerfstudio", Optics::kFisheye, R"({"camera_model": "OPENCV_FISHEYE", "w": 640, "h": 480, "fl_x": 400, "fl_y": 400, "cx": 320.5, "cy": 240.5,
     "k1": 0.1, "k2": 0.2, "k3": 0.3, "k4": 0.4, "scale": 0.33, "aabb_scale": 16, "camera_angle_x": 1.3})"},
  {"MATLAB", Optics::kPlumbBob, R"({"ImageSize": [480, 640], "RadialDistortion": [-0.2, 0.05], "TangentialDistortion": [0.01, 0.02], "Skew": 0,
     "EstimateSkew": false, "NumRadialDistortionCoefficients": 2, "IntrinsicMatrix": [[400, 0, 0], [0, 400, 0], [321, 241, 1]]})"},
  {"RealSense", Optics::kPlumbBob, R"({'width': 640, 'height': 480, 'fx': 400, 'fy': 400, 'ppx': 320, 'ppy': 240, 'model': 4, 'coeffs': [-0.2, 0.05, 0.01, 0.02, 0]})"},
  {"RealSense", Optics::kFisheye, "width: 640\nheight: 480\nfx: 400\nfy: 400\nppx: 320\nppy: 240\nmodel: RS2_DISTORTION_KANNALA_BRANDT4\ncoeffs: [0.1, 0.2, 0.3, 0.4, 0]"},
  {"RealSense", Optics::kPinhole, "Frame Info: \nType,Depth\nFormat,Z16\nResolution x,640\nResolution y,480\n\nIntrinsic:,\nFx,400\nFy,400\nPPx,320\nPPy,240\nDistorsion,Brown Conrady\n"},
  {"DepthAI", Optics::kRational, R"({"cameraData": [[2, {"cameraType": 0, "width": 640, "height": 480, "specHfovDeg": 70, "lensPosition": 9,
     "distortionCoeff": [-0.2, 0.05, 0.01, 0.02, 0.03, 0.1, 0.2, 0.3, 0, 0, 0, 0, 0, 0], "intrinsicMatrix": [[400, 0, 320], [0, 400, 240], [0, 0, 1]],
     "extrinsics": {"rotationMatrix": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "translation": {"x": 7, "y": 0, "z": 0}}}]]})"},
  {"DepthAI", Optics::kFisheye, R"({"cameraType": 1, "width": 640, "height": 480, "specHfovDeg": 70,
     "distortionCoeff": [0.1, 0.2, 0.3, 0.4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], "intrinsicMatrix": [[400, 0, 320], [0, 400, 240], [0, 0, 1]]})"},
  {"Record3D", Optics::kPinhole, R"({"K": [400, 0, 0, 0, 400, 0, 320, 240, 1], "w": 640, "h": 480, "dw": 256, "dh": 192, "cameraType": 1,
     "poses": [[0, 0, 0, 1, 0, 0, 0]], "perFrameIntrinsicCoeffs": [[400, 400, 320, 240]]})"},
  {"Open3D", Optics::kPinhole, R"({"width": 640, "height": 480, "intrinsic_matrix": [400, 0, 0, 0, 400, 0, 320, 240, 1], "device_name": "cam\u00e9ra"})"},
  {"BOP", Optics::kPinhole, R"({"width": 640, "height": 480, "0": {"cam_K": [400, 0, 320, 0, 400, 240, 0, 0, 1], "cam_t_w2c": [1, 2, 3]},
     "1": {"cam_K": [400, 0, 320, 0, 400, 240, 0, 0, 1], "cam_t_w2c": [4, 5, 6]}})"},
  {"Basalt", Optics::kFisheye, R"({"value0": {"resolution": [[9, 9], [640, 480]], "intrinsics": [
     {"camera_type": "ds", "intrinsics": {"fx": 9, "fy": 9, "cx": 4, "cy": 4, "xi": 0.2, "alpha": 0.6}},
     {"camera_type": "kb4", "intrinsics": {"fx": 400, "fy": 400, "cx": 320, "cy": 240, "k1": 0.1, "k2": 0.2, "k3": 0.3, "k4": 0.4}}]}})", "value0.intrinsics.1"},
  {"CamOdoCal", Optics::kFisheye, "%YAML:1.0\nmodel_type: KANNALA_BRANDT\nimage_width: 640\nimage_height: 480\nprojection_parameters:\n"
     "  k2: 0.1\n  k3: 0.2\n  k4: 0.3\n  k5: 0.4\n  mu: 400\n  mv: 400\n  u0: 320\n  v0: 240\n"},
  {"ORB-SLAM", Optics::kRadial, "%YAML:1.0\nCamera.type: \"PinHole\"\nCamera.fx: 9\nCamera.k3: 9\nCamera2.fx: 400\nCamera2.fy: 400\nCamera2.cx: 320\nCamera2.cy: 240\n"
     "Camera2.k1: -0.2\nCamera2.k2: 0.05\nCamera.width: 640\nCamera.height: 480\nORBextractor.scaleFactor: 1.2\nViewer.CameraLineWidth: 3\n", "Camera2"},
  {"Kalibr", Optics::kFisheye, "cam0:\n  camera_model: pinhole\n  intrinsics: [400, 400, 320, 240]\n  distortion_model: equi\n"
     "  distortion_coeffs: [0.1, 0.2, 0.3, 0.4]\n  resolution: [640, 480]\n  T_cam_imu:\n  - [1, 0, 0, 0]\n  - [0, 1, 0, 0]\n  - [0, 0, 1, 0]\n  - [0, 0, 0, 1]\n"},
  {"KITTI", Optics::kPlumbBob, "corner_dist: 0.09\nS_02: 640 480\nK_02: 400 0 320 0 400 240 0 0 1\nD_02: -0.2 0.05 0.01 0.02 0\nD_03: 1 1 1 1 1\nK_03: 9 0 4 0 9 4 0 0 1\n", "K_02"},
  {"ROS", Optics::kPinhole, "height: 1200\nwidth: 1600\ndistortion_model: plumb_bob\nD: []\nK: [800, 0, 740.5, 0, 800, 530.5, 0, 0, 1]\n"
     "binning_x: 2\nbinning_y: 2\nroi: {x_offset: 100, y_offset: 50, width: 1280, height: 960, do_rectify: true}\n"},
  {"Middlebury", Optics::kPinhole, "cam0=[400 0 320; 0 400 240; 0 0 1]\ncam1=[400 0 350; 0 400 240; 0 0 1]\ndoffs=30\nwidth=640\nheight=480\n", "cam0"},
  {"ScanNet", Optics::kPinhole, "m_colorWidth = 9\nm_colorHeight = 9\nm_depthWidth = 640\nm_depthHeight = 480\nm_calibrationDepthExtrinsic = 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1\n"
     "m_calibrationDepthIntrinsic = 400 0 320 0 0 400 240 0 0 0 1 0 0 0 0 1\n"},
  {"OpenCV", Optics::kPlumbBob, "# oST\n[image]\nwidth\n640\nheight\n480\n[narrow_stereo]\ncamera matrix\n400 0 320\n0 400 240\n0 0 1\ndistortion\n-0.2 0.05 0.01 0.02 0\n"},
  {"OpenCV", Optics::kRadial, R"({"ret": 0.2, "mtx": [[400, 0, 320], [0, 400, 240], [0, 0, 1]], "dist": [[-0.2, 0.05, 0, 0, 0]], "image_size": [640, 480],
     "newcameramtx": [[9, 0, 4], [0, 9, 4], [0, 0, 1]], "roi": [5, 5, 630, 470]})"},
  {"plain", Optics::kRadial, "width=640\nheight=480\n[LEFT_CAM_HD]\nfx=400\nfy=400\ncx=320\ncy=240\nk1=-0.2\nk2=0.05\n[LEFT_DISTO]\nk1=3\n"},
  {"plain", Optics::kPinhole, "fx:\u00a0400\nfy: 400\ncx: 320\ncy: 240\nxres: 640\nyres: 480\nfps: 30\nname: fisheye rig\nfx_std: 2\nserial: ~\nimu: {model: bmi, alpha: 2}\n"}};
// clang-format on

TEST(Dialects, EachProjectsAsItsOwnRulesSay) {
  for (const DialectFile& file : kDialectFiles) {
    SCOPED_TRACE(file.text);
    Camera camera;
    EXPECT_NO_THROW(camera = camera_in_text(file.text, file.key));
    if (camera.remarks.notes.empty()) continue;
    EXPECT_THAT(camera.remarks.notes[0], testing::HasSubstr(file.dialect));
    EXPECT_EQ(camera.size, cv::Size(640, 480));
    const cv::Mat_<cv::Vec2f> ray(1, 1, cv::Vec2f(0.6, -0.4));
    const cv::Vec2d pixel = pixels_of_rays(camera, ray)(0);
    EXPECT_LT(cv::norm(pixel - projected_by_hand(file.optics, 0.6, -0.4)), 1e-3);
  }
}

const std::string kPlainCamera = "fx: 400\nfy: 400\ncx: 320\ncy: 240\n";

TEST(Dialects, WhatBearsOnGeometryAndIsNotUnderstoodIsNamed) {
  for (const auto& [more, named] : std::vector<std::pair<std::string, std::string>>{
           {"xi: 0.9", "xi"},
           {"model: eucm", "eucm"},
           {"camera_model: EQUIRECTANGULAR", "EQUIRECT"},
           {"distortion_model: brandnew", "brandnew"},
           {"distortion: [0.1, 0.2, 0.3]", "distortion"},
           {"distortion: {a: 0.1}", "distortion.a"},
           {"optics: {k1: 0.1}", "optics.k1"},
           {"k1: 0.1\ndecentring: {p1: 0.1}", "decentring.p1"},
           {"optics: {type: fisheye}", "optics.type"},
           {"lensDistortionLookupTable: [1, 2]", "LookupTable"},
           {"k1: 0.1\nk4: 0.1", "k4"},
           {"k1: 0.1\ns1: 0.1", "s1"},
           {"k1: 0.1\nrectified: true", "rectified"},
           {"is_fisheye: true\nk1: 0.1\np1: 0.1", "p1"},
           {"flip_horizontal: true", "flip_horizontal"},
           {"crop: {x: 5}", "crop"},
           {"roi: [5, 5, 9, 9]", "roi"},
           {"rotation: 90", "rotation"},
           {"scale: 0.5", "scale"},
           {"skew: 9", "skew"},
           {"fx: 500", "disagree"},
           {"depth_unit: inch", "inch"},
           {"model: fisheye\ndistortion_model: plumb_bob", "different"}}) {
    const std::string text = kPlainCamera + more;
    EXPECT_THAT([&] { camera_in_text(text); }, rejects(named)) << more;
  }
  EXPECT_THAT([] { camera_in_text("1 THIN_PRISM_FISHEYE 9 9 1 2 3 4 5 6 7 8 9 1 2 3"); },
              rejects("THIN_PRISM"));
  EXPECT_THAT([] { camera_in_text("camera_model: omni\nintrinsics: [1, 9, 9, 4, 4]"); },
              rejects("omni"));
  EXPECT_THAT([] { camera_in_text("model_type: MEI\ngamma1: 400"); }, rejects("MEI"));
}

TEST(Dialects, AUnitOfDepthIsReadByItsKeyAndSize) {
  for (const auto& [line, per_metre] :
       std::vector<std::pair<std::string, double>>{{"depth_scale: 0.1", 10'000},
                                                   {"depth_scale: 1.0", 1000},
                                                   {"depth_scale: 0.00025", 4000},
                                                   {"depth_scale: 5000", 5000},
                                                   {"RGBD.DepthMapFactor: 1.0", 1},
                                                   {"scale: 6553.5", 6553.5},
                                                   {"integer_depth_scale: 0.01", 100},
                                                   {"depth_unit: cm", 100}})
    EXPECT_NEAR(camera_in_text(kPlainCamera + line).units_per_metre.value_or(0), per_metre, 1e-6)
        << line;
}

TEST(Dialects, TheSyntaxDoesNotDependOnHowManyLinesHaveEachForm) {
  // Each {0} stands for more lines in YAML's form, and each {1} for more in another.
  for (const char* pattern :
       {"{0}fx = 400\nfy = 400\ncx = 320\ncy = 240\n",
        "{0}Intrinsics:\n  fx = 400\n  fy = 400\n  cx = 320\n  cy = 240\n",
        "{0}K:\n400 0 320\n0 400 240\n0 0 1\n",
        "Our camera\n{0}fx: 400\nfy: 400\ncx: 320\ncy: 240\n",
        "{0}Notes:\n- indoors\n  lamp: *on*\nK = [400 0 320;\n0 400 240;\n0 0 1]\n",
        "fx: 400\nfy: 400\ncx: 320\ncy: 240\nD: null\nnote: 'a long\n  k1 = 0.3'\n{0}",
        "note: |\n{1}K:\n  data: [400, 0, 320,\n0, 400, 240, 0, 0, 1]\n"}) {
    std::string as_yaml;
    std::string as_ini;
    for (int count = 0; count < 10; ++count) {
      const std::string text = fmt::format(fmt::runtime(pattern), as_yaml, as_ini);
      EXPECT_EQ(camera_in_text(text).matrix(), cv::Matx33d(400, 0, 320, 0, 400, 240, 0, 0, 1))
          << text;
      as_yaml += fmt::format("note{}: x\n", count);
      as_ini += "  taken = at noon, twice\n";
    }
  }
}

TEST(Dialects, ALineInAnotherSyntaxIsNeverDropped) {
  EXPECT_EQ(camera_in_text(kPlainCamera + "k1 = 0.1").distortion.at(0), 0.1);
  EXPECT_THAT([] { camera_in_text(kPlainCamera + "size:\n  width: 640\nk1:0.1"); },
              rejects("'k1:0.1' is not YAML"));
}

TEST(Dialects, ASyntaxErrorNamesItsLineAndALimitItself) {
  EXPECT_THAT([] { camera_in_text("{\"fx\": 1,\n\"fy\": 2,\n\"cx\": ]}"); }, rejects("line 3"));
  EXPECT_THAT([] { camera_in_text("# A comment\nfx: 1\nfy: a: b\n"); }, rejects("line 3"));
  std::string repeats = "a0: &a0 [1, 1, 1, 1]\n";
  for (int i = 1; i < 30; ++i) repeats += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
  EXPECT_THAT([&] { camera_in_text(repeats); }, rejects("aliases"));
}

TEST(Dialects, EachPoseMovesAPointAlike) {
  // A quarter turn about z, and then 0.1, 0.2 and 0.3 m.
  for (const char* text :
       {"rotation: [0, 1, 0, -1, 0, 0, 0, 0, 1]\ntranslation: [0.1, 0.2, 0.3]",
        "rotation: [[0, -1, 0], [1, 0, 0], [0, 0, 1]]\ntranslation: [0.1, 0.2, 0.3]",
        "R: [0, -1, 0, 1, 0, 0, 0, 0, 1]\nT: [10, 20, 30]\nunits: cm",
        "rotation = [[0, -1, 0], [1, 0, 0], [0, 0, 1]]\ntranslation = [0.1, 0.2, 0.3]",
        "rvec: [0, 0, 1.5707963268]\ntvec: [0.1, 0.2, 0.3]",
        "transform:\n  rotation: {w: 0.70710678, x: 0, y: 0, z: 0.70710678}\n  translation: {x: "
        "0.1, y: 0.2, z: 0.3}",
        "qvec: [0.70710678, 0, 0, 0.70710678]\ntvec: [0.1, 0.2, 0.3]",
        "rotation_xyzw: [0, 0, 0.70710678, 0.70710678]\ntranslation: [0.1, 0.2, 0.3]",
        "cam_R_w2c: [0, -1, 0, 1, 0, 0, 0, 0, 1]\ncam_t_w2c: [100, 200, 300]",
        "RotationOfCamera2: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]\nTranslationOfCamera2: [100, 200, "
        "300]",
        "rotationMatrix: [[0, -1, 0], [1, 0, 0], [0, 0, 1]]\ntoCameraSocket: 0\ntranslation: {x: "
        "10, y: 20, z: 30}\nspecTranslation: {x: 9, y: 0, z: 0}",
        "cam1:\n  T_cn_cnm1: [[0, -1, 0, 0.1], [1, 0, 0, 0.2], [0, 0, 1, 0.3], [0, 0, 0, 1]]",
        "colorToDepthExtrinsics = 0 1 0 -0.2 -1 0 0 0.1 0 0 1 -0.3 0 0 0 1"}) {
    Pose pose;
    EXPECT_NO_THROW(pose = pose_in_text(text)) << text;
    const cv::Vec3d moved = pose.rotation * cv::Vec3d(1, 2, 3) + pose.translation;
    EXPECT_LT(cv::norm(moved - cv::Vec3d(-1.9, 1.2, 3.3)), 1e-6) << text;
  }
}

TEST(Dialects, AnAmbiguousPoseIsRefused) {
  for (const auto& [more, named] : std::vector<std::pair<std::string, std::string>>{
           {"rotation: [0, 0, 0, 1]", "unknown order"},
           {"rotation: [0, 0, 90]", "rotation"},
           {"rotation: {x: 0, y: 0, z: 1}", "rotation"},
           {"rpy: [0, 0, 1]", "rpy"},
           {"rvec: [0, 0, 1]\ninverse: true", "inverse"},
           {"rvec: [0, 0, 1]\nunit: feet", "feet"},
           {"rotation: [1, 0, 0, 0, 1, 0, 0, 0, 1]", "three rows"},
           {"frames: [{transform_matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]}]", "OpenGL"}}) {
    const std::string text = "translation: [32, 0, 0]\n" + more;
    EXPECT_THAT([&] { pose_in_text(text); }, rejects(named)) << more;
  }
}

TEST(Dialects, KittisChainIsTheProductOfItsMatrices) {
  const cv::Matx34d projection(700, 0, 600, 45, 0, 700, 170, 0.2, 0, 0, 1, 0.003);
  const cv::Matx44d rectify(0.96, -0.28, 0, 0, 0.28, 0.96, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  const cv::Matx44d scanner(0, -1, 0, 0.1, 0, 0, -1, 0.2, 1, 0, 0, 0.3, 0, 0, 0, 1);
  const std::string p = "700 0 600 45 0 700 170 0.2 0 0 1 0.003\n";
  const std::string r = "0.96 -0.28 0 0.28 0.96 0 0 0 1\n";
  const std::string tr = "0 -1 0 0.1 0 0 -1 0.2 1 0 0 0.3\n";
  const TemporaryFolder folder;
  const auto saved = [&](const char* name, const std::string& text) {
    write_file(folder / name, text);
    return std::string(folder / name);
  };
  const std::string object = saved(
      "object", "P2: " + p + "R0_rect: " + r + "Tr_velo_to_cam: " + tr + "Tr_imu_to_velo: " + tr);
  const std::string tracking = saved("tracking", "P2: " + p + "R_rect " + r + "Tr_velo_cam " + tr);
  const std::string odometry =
      saved("odometry", "P2: " + p + "Tr: 0 -0.96 0.28 0.04 0 -0.28 -0.96 0.22 1 0 0 0.3\n");
  const std::string raw = saved("raw", "R: 0 -1 0 0 0 -1 1 0 0\nT: 0.1 0.2 0.3\ndelta_f: 0 0\n");
  EXPECT_THAT([&] { read_pose(raw); }, rejects("R_rect_00"));
  const std::string cameras = saved("calib_cam_to_cam.txt", "R_rect_00: " + r + "P_rect_02: " + p);
  for (const auto& [camera, pose] :
       std::vector<std::pair<std::string, std::string>>{{object + ":P2", object},
                                                        {tracking + ":P2", tracking},
                                                        {odometry + ":P2", odometry},
                                                        {cameras + ":P_rect_02", raw},
                                                        {"700,700,600,170", object + ":P2"}}) {
    Remarks remarks;
    const Rig rig{.camera = read_camera(camera), .extrinsics = read_pose(pose)};
    const Pose whole = pose_of(rig, remarks);
    const cv::Vec3d seen =
        rig.camera->matrix() * (whole.rotation * cv::Vec3d(9, 2, 1) + whole.translation);
    EXPECT_LT(cv::norm(seen - projection * rectify * scanner * cv::Vec4d(9, 2, 1, 1)), 1e-6)
        << pose;
  }
  Remarks remarks;
  const Rig unplaced{.camera = read_camera("700,700,600,170"), .extrinsics = read_pose(object)};
  EXPECT_THAT([&] { pose_of(unplaced, remarks); }, rejects("FILE:P2"));
}

}  // namespace
}  // namespace rgif::test
