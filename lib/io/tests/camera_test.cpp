#include "rgif/camera.hpp"

#include <opencv2/calib3d.hpp>

#include "io/calibration/calibration_text.hpp"
#include "io/calibration/camera_dialects.hpp"
#include "io/calibration/pose_dialects.hpp"
#include "rgif/image_io.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using calibration::camera_in;
using calibration::pose_in;

const cv::Matx33d kCalibrated(520, 0, 321.5, 0, 518, 243.25, 0, 0, 1);
const std::vector<double> kLens{0.2, -0.5, 0.001, -0.002, 0.3};

struct CameraFile {
  const char* tool;
  std::string text;
  bool has_size;
  bool has_lens;
};

std::string written_by_opencv(const char* extension) {
  cv::FileStorage file(extension, cv::FileStorage::WRITE | cv::FileStorage::MEMORY);
  file << "calibration_time"
       << "Mon 3 May"
       << "image_width" << 640 << "image_height" << 480;
  file << "board_width" << 9 << "board_height" << 6;
  file << "camera_matrix" << cv::Mat(kCalibrated) << "distortion_coefficients" << cv::Mat(kLens);
  return file.releaseAndGetString();
}

/// One camera, as each tool writes it.
std::vector<CameraFile> camera_files() {
  return {
      {"OpenCV YAML", written_by_opencv(".yml"), true, true},
      {"OpenCV XML", written_by_opencv(".xml"), true, true},
      {"OpenCV JSON", written_by_opencv(".json"), true, true},
      {"ROS calibration", R"(# From cameracalibrator
image_width: 640
image_height: 480
camera_name: rgb_A00362
camera_matrix:
  rows: 3
  cols: 3
  data: [520.  ,   0.  , 321.5,
           0.  , 518.  , 243.25,
           0.  ,   0.  ,   1.  ]
distortion_model: plumb_bob
distortion_coefficients:
  rows: 1
  cols: 5
  data: [0.2, -0.5, 1e-03, -0.002, 0.3]
rectification_matrix:
  rows: 3
  cols: 3
  data: [1, 0, 0, 0, 1, 0, 0, 0, 1]
projection_matrix:
  rows: 3
  cols: 4
  data: [530, 0, 320, 0, 0, 530, 240, 0, 0, 0, 1, 0]
)",
       true, true},
      {"rostopic echo", R"(header: 
  seq: 12
  stamp: 
    secs: 1600000000
  frame_id: "camera_color_optical_frame"
height: 480
width: 640
distortion_model: "plumb_bob"
D: [0.2, -0.5, 0.001, -0.002, 0.3]
K: [520.0, 0.0, 321.5, 0.0, 518.0, 243.25, 0.0, 0.0, 1.0]
R: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]
binning_x: 0
roi: 
  height: 0
  width: 0
  do_rectify: False
---
header: 
  seq: 13
)",
       true, true},
      {"ros2 topic echo",
       "header:\n  frame_id: ''\nheight: 480\nwidth: 640\ndistortion_model: plumb_bob\n"
       "d:\n- 0.2\n- -0.5\n- 0.001\n- -0.002\n- 0.3\n"
       "k:\n- 520.0\n- 0.0\n- 321.5\n- 0.0\n- 518.0\n- 243.25\n- 0.0\n- 0.0\n- 1.0\n---\n",
       true, true},
      {"keys without a value",
       "camera_name: \nheader:\n  frame_id:\nK:\n- 520\n- 0\n- 321.5\n- 0\n- 518\n- 243.25\n- 0\n"
       "- 0\n- 1\nD:\n",
       false, false},
      {"PyYAML",
       "camera_matrix:\n- - 520.0\n  - 0.0\n  - 321.5\n- - 0.0\n  - 518.0\n  - 243.25\n- - 0.0\n"
       "  - 0.0\n  - 1.0\ndist_coeff:\n- - 0.2\n  - -0.5\n  - 0.001\n  - -0.002\n  - 0.3\n",
       false, true},
      {"Open3D",
       "{\n\t\"height\" : 480,\n\t\"intrinsic_matrix\" : \n\t[\n\t\t520.0, 0.0, 0.0, 0.0, 518.0, "
       "0.0,\n"
       "\t\t321.5, 243.25, 1.0\n\t],\n\t\"width\" : 640\n}",
       true, false},
      {"RealSense",
       R"({"width": 640, "height": 480, "fx": 520, "fy": 518, "ppx": 321.5, "ppy": 243.25,
           "model": "brown_conrady", "coeffs": [0.2, -0.5, 0.001, -0.002, 0.3]})",
       true, true},
      {"savetxt", "# K\r\n5.2e+02 0 321.5\r\n0 5.18e+02 243.25\r\n0 0 1\r\n", false, false},
      {"ScanNet", "520 0 321.5 0\n0 518 243.25 0\n0 0 1 0\n0 0 0 1\n", false, false},
      {"JSON rows", "[[520, 0, 321.5], [0, 518, 243.25], [0, 0, 1]]", false, false},
      {"NumPy", to_npy(cv::Mat(kCalibrated)), false, false}};
}

Camera camera_of(const std::string& text, const std::string& key = "") {
  return camera_in(parse_calibration(text), key);
}

TEST(CameraFiles, EachToolsFileGivesTheSameCamera) {
  for (const CameraFile& file : camera_files()) {
    SCOPED_TRACE(file.tool);
    Camera camera;
    EXPECT_NO_THROW(camera = camera_of(file.text));
    EXPECT_EQ(camera.matrix(), kCalibrated);
    EXPECT_EQ(camera.size, file.has_size ? cv::Size(640, 480) : cv::Size());
    EXPECT_EQ(camera.distortion, file.has_lens ? kLens : std::vector<double>());
  }
}

TEST(CameraFiles, Utf16AndBareCarriageReturnsAreRead) {
  const std::string text = "# K\r520\t0\t321.5\r0\t518\t243.25\r0\t0\t1\r";
  std::string little_endian = "\xFF\xFE";
  std::string big_endian = "\xFE\xFF";
  for (const char letter : text) {
    little_endian += {letter, '\0'};
    big_endian += {'\0', letter};
  }
  for (const std::string& saved : {text, little_endian, big_endian})
    EXPECT_EQ(camera_of(saved).matrix(), kCalibrated);
}

TEST(CameraFiles, OneOfSeveralIsChosenByItsKeyAndKeepsItsOwnLens) {
  const TemporaryFolder folder;
  const std::string path = folder / "stereo.yml";
  const cv::Vec3d turn(0.01, -0.2, 0.03);
  cv::Matx33d rotation;
  cv::Rodrigues(turn, rotation);
  cv::FileStorage file(path, cv::FileStorage::WRITE);
  file << "M1" << cv::Mat(cv::Matx33d(400, 0, 300, 0, 400, 200, 0, 0, 1)) << "D1"
       << cv::Mat(cv::Vec4d(1, 1, 0, 0)) << "M2" << cv::Mat(kCalibrated) << "D2" << cv::Mat(kLens)
       << "R" << cv::Mat(rotation) << "T" << cv::Mat(cv::Vec3d(0.05, 0, -0.01)) << "R1"
       << cv::Mat(rotation.t());
  file.release();
  EXPECT_THAT([&] { read_camera(path); }, rejects("several (M1, M2)"));
  EXPECT_EQ(read_camera(path + ":M2").distortion, kLens);
  EXPECT_EQ(read_camera(path + ":M1").fx, 400);
  EXPECT_EQ(read_pose(path).rotation, rotation);
  EXPECT_EQ(read_pose(path).translation, cv::Vec3d(0.05, 0, -0.01));
  EXPECT_LT(cv::norm(read_pose("0.05,0,-0.01,0.01,-0.2,0.03").rotation - rotation), 1e-12);

  const std::string kitti =
      "calib_time: 09-Jan-2012 13:57:47\nS_02: 1392 512\nK_02: 959 0 696 0 956 224 0 0 1\n"
      "D_02: -0.3 0.1 0 0 0\nS_rect_02: 1242 375\nP_rect_02: 721 0 609 44 0 721 172 0.2 0 0 1 "
      "0.002\n";
  EXPECT_THAT([&] { camera_of(kitti); }, rejects("K_02, P_rect_02"));
  EXPECT_EQ(camera_of(kitti, "K_02").size, cv::Size(1392, 512));
  EXPECT_EQ(camera_of(kitti, "P_rect_02").matrix(), cv::Matx33d(721, 0, 609, 0, 721, 172, 0, 0, 1));
  EXPECT_TRUE(camera_of(kitti, "P_rect_02").distortion.empty());

  const std::string kalibr =
      "cam0:\n  camera_model: pinhole\n  intrinsics: [400, 401, 320, 240]\n  distortion_model: "
      "equidistant\n  distortion_coeffs: [0.1, 0, 0, 0]\n  resolution: [640, 480]\ncam1:\n  "
      "intrinsics: [1, 1, 0, 0]\n";
  EXPECT_TRUE(camera_of(kalibr, "cam0").fisheye);
  EXPECT_EQ(camera_of(kalibr, "cam0").size, cv::Size(640, 480));
}

TEST(CameraFiles, APoseIsTheSameByRowsAndByOpen3dsColumns) {
  for (const char* text :
       {"0 -1 0 0.1\n1 0 0 0.2\n0 0 1 0.3\n", "0 -1 0 0.1\n1 0 0 0.2\n0 0 1 0.3\n0 0 0 1",
        R"({"extrinsic": [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0.1, 0.2, 0.3, 1]})"}) {
    const Pose pose = pose_in(parse_calibration(text), "");
    EXPECT_EQ(pose.rotation, cv::Matx33d(0, -1, 0, 1, 0, 0, 0, 0, 1)) << text;
    EXPECT_EQ(pose.translation, cv::Vec3d(0.1, 0.2, 0.3)) << text;
  }
}

TEST(CameraFiles, BadCalibrationIsNamed) {
  EXPECT_THAT([] { read_camera("0,525,320,240"); }, rejects("focal lengths are 0 and 525"));
  EXPECT_THAT([] { read_camera("525,525,320"); }, rejects("has 3 numbers"));
  EXPECT_THAT([] { read_camera("missing.yaml"); },
              rejects("missing.yaml as a camera: there is no such file"));
  EXPECT_THAT([] { read_camera("1,2,3,4,5,6,7,8,9"); }, rejects("not a camera matrix"));
  EXPECT_THAT([] { read_pose("2,0,0,0,0,1,0,0,0,0,1,0"); }, rejects("not a rotation"));
  EXPECT_THAT([] { read_pose("-1,0,0,0,0,1,0,0,0,0,1,0"); }, rejects("reflection"));
  EXPECT_THAT([] { camera_of("name: left\n"); }, rejects("no camera matrix"));
  EXPECT_THAT(
      [] {
        camera_of("K: [5, 0, 3, 0, 5, 2, 0, 0, 1]\nD: [0.1, 0, 0, 0]\ndistortion_model: fov\n");
      },
      rejects("model is 'fov'"));
  EXPECT_THAT([] { camera_of("a: " + std::string(100000, '[')); }, rejects("limit"));
  for (const auto& [start, level] : {std::pair("a: ", "["),
                                     {"", "a: "},
                                     {"", "- "},
                                     {"{\"a\":", "["},
                                     {"<?xml version=\"1.0\"?>\n<opencv_storage>", "<a>"}}) {
    std::string deepest = start;
    for (int i = 0; i < 990; ++i) deepest += level;
    EXPECT_THROW(camera_of(deepest + (*start == '<' ? "" : "}")), InputError) << level;
  }
  EXPECT_THAT([] { camera_of("<?xml version="); }, rejects("cut short"));
  EXPECT_THAT([] { Rig{.depth_camera = read_camera("5,5,3,2")}.validate(); },
              rejects("guide's camera"));
}

TEST(CameraFiles, AMutatedFileGivesAValidCameraOrAnInputError) {
  const std::vector<CameraFile> files = camera_files();
  const std::string_view alphabet = "[]{}<>/:,-+.#!|?&*%\"'\\= \n0129eEaK";
  const char* const wanted = std::getenv("RGIF_FUZZ_ROUNDS");
  const int rounds = wanted != nullptr ? std::atoi(wanted) : 1500;
  cv::RNG random(1);
  const auto below = [&](std::size_t count) { return random.uniform(0, static_cast<int>(count)); };
  int accepted = 0;
  for (int round = 0; round < rounds; ++round) {
    std::string text = files[round % files.size()].text;
    for (int edits = 1 + below(4); edits > 0 && !text.empty(); --edits) {
      const int at = below(text.size());
      const int kind = below(8);
      if (kind == 0) text.resize(at);
      if (kind == 1) text.insert(at, text.substr(below(text.size()), below(30)));
      if (kind == 2 || kind == 3) text.erase(at, below(12));
      if (kind > 3) text[at] = alphabet[below(alphabet.size())];
    }
    try {
      const Camera camera = camera_of(text);
      EXPECT_TRUE(camera.fx > 0 && camera.fy > 0 && cv::checkRange(camera.matrix())) << text;
      ++accepted;
      pose_in(parse_calibration(text), "");
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the other right answer.
    }
  }
  EXPECT_GT(accepted, rounds / 20);
  EXPECT_LT(accepted, rounds);
}

TEST(FitCamera, ScalesAboutTheImagesCornerAndSaysSo) {
  for (const char* source : {"1000,1000,639.5,479.5,1280,960", "1000,1000,639.5,479.5"}) {
    Remarks remarks;
    const Camera fitted = fit_camera(read_camera(source), {320, 240}, "guide", remarks);
    EXPECT_EQ(fitted.matrix(), cv::Matx33d(250, 0, 159.5, 0, 250, 119.5, 0, 0, 1));
    EXPECT_THAT(remarks.warnings, testing::ElementsAre(testing::HasSubstr("1280 x 960")));
  }
}

TEST(FitCamera, LeavesACropAloneAndRefusesAnotherShape) {
  Remarks remarks;
  EXPECT_EQ(fit_camera(read_camera("721,721,609,60"), {1216, 256}, "guide", remarks).fx, 721);
  EXPECT_TRUE(remarks.warnings.empty());
  EXPECT_THAT(
      [&] {
        fit_camera(read_camera("900,900,640,360,1280,720"), {640, 480}, "guide", remarks);
      },
      rejects("another aspect ratio"));
  EXPECT_THAT(
      [&] {
        fit_camera(read_camera("3.6,3.6,320,240"), {640, 480}, "guide", remarks);
      },
      rejects("give it in pixels"));
}

}  // namespace
}  // namespace rgif::test
