#include "io/calibration/camera_dialects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <opencv2/core.hpp>
#include <set>
#include <string_view>
#include <tuple>
#include <vector>

#include "io/calibration/calibration_terms.hpp"
#include "io/calibration/key_words.hpp"
#include "io/calibration/lens_models.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif::calibration {
namespace {

/// The first that fits a key gives its meaning. "unknown" is what would change the geometry.
const std::vector<Term> kCameraTerms{
    {"harmless", kHarmlessSpellings},
    {"harmless", "^r ^t ^tr inv inverse rotation *extrinsic *transform pose", {3, 9, 12, 16}},
    {"projection", "*projectionmatrix =projection ^p", {12}},
    {"matrix", "*cameramatrix *intrinsics *intrinsic mtx k ^m", {4, 9, 12, 16}},
    {"matrix", "^cam", {9}},
    {"matrix", "=intrinsics", {5, 6, 8}},  // Of models with more parameters, which are refused.
    {"radial", "radial", {2, 3, 6}},
    {"tangential", "tangential", {2}},
    {"coefficients", "*distortion *dist coefficients coeffs coeff coefs d", {4, 5, 8, 12, 14}},
    {"parameters", "=params"},
    {"fisheye", "fisheye", {1}},
    {"model", "model =cameratype", {1}},
    {"model", "type model *model distortion distorsion =projection =lens", {0}},
    {"rectified", "rectified undistorted", {1}},
    {"fx", "fx flx =fu =mu"},
    {"fy", "fy fly =fv =mv"},
    {"cx", "cx ppx ^mx =cu =u0"},
    {"cy", "cy ppy ^my =cv =v0"},
    {"skew", "skew =s", {1}},
    {"k1", "k1"},
    {"k2", "k2"},
    {"k3", "k3"},
    {"k4", "k4"},
    {"k5", "k5"},
    {"k6", "k6"},
    {"p1", "p1"},
    {"p2", "p2"},
    {"width", "*width =w =cols resolutionx xres", {1}},
    {"height", "*height =h =rows resolutiony yres", {1}},
    {"size", "*imagesize imgsize *resolution ^s =dim =dimensions =size", {2}},
    {"sizes", "=resolution", {4, 6, 8, 10, 12}},
    {"binning_x", "binningx"},
    {"binning_y", "binningy"},
    {"unit",
     "pngdepthscale integerdepthscale depthscale depthunitscalefactor depthunits depthunit "
     "depthmapfactor depthfactor depthshift",
     {0, 1}},
    {"unit", "=scale", {1}},
    {"unknown",
     "*distor *coef =dist =d =k =p kc k0 k7 d0 d1 s1 s2 s3 s4 sx1 sy1 b1 b2 t1 t2 taux tauy codx "
     "cody xi =alpha omega skew radial tangential *fisheye *polynomial poly ftheta latlong "
     "*equirect *mirror flip flipped crop cropped binning downscale downsample decimation "
     "normalized normalised convention coordinatesystem pixelcenter pixelcentre pixelorigin "
     "=roi xoffset yoffset offsetx offsety"},
    {"unknown", "rotate rotated =rotation =orientation", {0, 1}}};

struct Dialect {
  std::string_view name;
  std::array<std::string_view, 2> signs;  ///< Parts of paths, as for `Scope::has_path`; all needed.
  double first_centre = 0;                ///< The coordinate of the first pixel's centre.
  std::vector<std::string> numbered_models;
};

constexpr std::string_view kNerfstudio = "nerfstudio's or instant-ngp's";
const std::vector<std::string> kRealSenseModels{
    "none",   "modified_brown_conrady", "inverse_brown_conrady",
    "ftheta", "brown_conrady",          "kannala_brandt4"};
const std::vector<Dialect> kDialects{
    {kNerfstudio, {".fl_x "}, 0.5},
    {"COLMAP's", {}, 0.5},
    {"MATLAB's", {".RadialDistortion "}, 1},
    {"RealSense's", {".ppx "}, 0, kRealSenseModels},
    {"RealSense's", {".PP"}, 0, kRealSenseModels},
    {"DepthAI's", {".specHfovDeg "}, 0, {"perspective", "fisheye", "equirectangular", "division"}},
    {"Record3D's", {".K ", ".poses "}, 0, {"pinhole", "pinhole"}},  // The number is the sensor's.
    {"Open3D's", {".intrinsic_matrix "}},
    {"BOP's", {".cam_K "}},
    {"Basalt's", {".value0."}},
    {"CamOdoCal's", {".projection_parameters."}},
    {"ORB-SLAM's", {".Camera.fx "}},
    {"ORB-SLAM's", {".Camera.type "}},
    {"Kalibr's", {".intrinsics ", ".camera_model "}},
    {"KITTI's", {".Tr_velo"}},
    {"KITTI's", {".Tr "}},
    {"Middlebury's", {".doffs "}},
    {"ScanNet's", {".m_calibration"}},
    {"KITTI's", {".P_rect_"}},
    {"KITTI's", {".K_0"}},
    {"ROS's", {".distortion_model ", ".K "}},
    {"ROS's", {".distortion_model ", ".k "}},
    {"ROS's", {".camera_matrix ", ".camera_name "}},
    {"plain keys", {".fx "}},
    {"OpenCV's"}};

const Names kLensTerms{"coefficients", "parameters", "radial", "tangential", "k1", "k2",
                       "k3",           "k4",         "k5",     "k6",         "p1", "p2"};

/// Whether a camera is read from this field. A matrix goes before other forms of the same camera.
bool starts_camera(const Fields& file, const Field& field) {
  if (field.term == "matrix") return true;
  if (!contains({"fx", "projection", "parameters"}, field.term) || file.has(field.owner, "matrix"))
    return false;
  return field.term == "fx" || (!file.has(field.owner, "fx") && field.numbers.size() > 2);
}

const Dialect& dialect_of(const Field& anchor, const Scope& scope) {
  return *std::find_if(kDialects.begin(), kDialects.end(), [&](const Dialect& dialect) {
    return (dialect.name == "COLMAP's") == (anchor.term == "parameters") &&
           scope.has_path(dialect.signs[0]) && scope.has_path(dialect.signs[1]);
  });
}

/// COLMAP lists one focal length or two, the principal point, and the coefficients.
Camera colmap_camera(const Field& parameters, Scope& scope) {
  const std::map<std::string, std::size_t> counts{
      {"SIMPLE_PINHOLE", 3}, {"PINHOLE", 4},        {"SIMPLE_RADIAL", 4},
      {"RADIAL", 5},         {"OPENCV", 8},         {"FULL_OPENCV", 12},
      {"OPENCV_FISHEYE", 8}, {"RADIAL_FISHEYE", 5}, {"SIMPLE_RADIAL_FISHEYE", 4}};
  const Field* named = scope.take("model");
  const std::string model = named != nullptr ? named->word : "";
  std::vector<double> n = parameters.numbers;
  if (!counts.contains(model) || counts.at(model) != n.size())
    reject(
        "its lens model is '{}' with {} parameters, which is not supported; undistort the images",
        printable(model), n.size());
  if (model.starts_with("SIMPLE") || model.starts_with("RADIAL")) n.insert(n.begin(), n.front());
  n.resize(std::max<std::size_t>(n.size(), 8));
  scope.take("parameters");
  return {n[0], n[1], n[2], n[3], {}, {n.begin() + 4, n.end()}};
}

void read_intrinsics(const Field& anchor, Scope& scope, Camera& camera) {
  std::vector<double> n = anchor.numbers;
  const auto needed = [&](const char* term) {
    if (const auto value = scope.number(term)) return *value;
    reject("it has {}, but no {}", printable(anchor.path), term);
  };
  if (anchor.term == "fx") {
    const double skew = scope.number("skew").value_or(0);
    n = {needed("fx"), skew, needed("cx"), 0, needed("fy"), needed("cy"), 0, 0, 1};
  } else if (anchor.term == "matrix" && n.size() > 4 && n.size() < 9) {
    reject_not_understood(anchor);  // Kalibr's six are not fx, fy, cx, cy, width and height.
  }
  const Camera read = camera_from(n);
  std::tie(camera.fx, camera.fy, camera.cx, camera.cy, camera.size, camera.from_reference) =
      std::tie(read.fx, read.fy, read.cx, read.cy, read.size, read.from_reference);
  const Field* focal = anchor.term == "matrix" ? scope.take("fx") : nullptr;
  if (focal != nullptr && focal->owner == anchor.owner &&
      !(std::abs(needed("fx") - camera.fx) <= 1))
    reject("its {} and its {} disagree; keep one", printable(anchor.path), printable(focal->path));
}

cv::Size image_size(double width, double height) {
  return width == 0 && height == 0 ? cv::Size() : camera_from({1, 1, 0, 0, width, height}).size;
}

void read_size(const Field& anchor, const Dialect& dialect, Scope& scope, Camera& camera) {
  const Field* pair = scope.take("size");
  const Field* width = scope.take("width");
  const auto height = scope.number("height");
  if (width != nullptr && height &&
      (pair == nullptr || width->owner.size() >= pair->owner.size())) {
    camera.size = image_size(width->numbers[0], *height);
  } else if (pair != nullptr) {
    const int across = dialect.name == "MATLAB's" ? 1 : 0;  // It counts the rows first.
    camera.size = image_size(pair->numbers[across], pair->numbers[1 - across]);
  } else if (const Field* all = scope.take("sizes"); all != nullptr && anchor.owner.size() > 1) {
    const std::size_t index = anchor.owner.end()[-2] - '0';  // Basalt's "value.0.INDEX."
    const std::size_t at = 2 * index;
    if (at < all->numbers.size()) camera.size = image_size(all->numbers[at], all->numbers[at + 1]);
  }
}

/// A ROS message describes the whole sensor, of which the image may be a window, and binned.
void apply_window(const Fields& file, const Field& anchor, Scope& scope, Camera& camera) {
  const auto roi = [&](const char* key) {
    const std::string path = anchor.group() + "roi." + key;
    const auto field = std::ranges::find(file.all, path, &Field::path);
    if (field == file.all.end() || field->numbers.size() != 1) return 0.0;
    scope.taken.insert(&*field);
    return field->numbers[0];
  };
  const cv::Vec2d corner(roi("x_offset"), roi("y_offset"));
  const cv::Size window = image_size(roi("width"), roi("height"));
  if (roi("do_rectify") != 0 && anchor.term == "projection" && !window.empty() &&
      window != camera.size)
    reject(
        "its roi is a window of the image before rectification; give the rectified window's own "
        "intrinsics");
  if (!window.empty()) camera.size = window;
  const cv::Vec2d bin(std::max(1.0, scope.number("binning_x").value_or(1)),
                      std::max(1.0, scope.number("binning_y").value_or(1)));
  if (corner == cv::Vec2d() && bin == cv::Vec2d(1, 1)) return;
  camera.fx /= bin[0];
  camera.fy /= bin[1];
  camera.cx = (camera.cx - corner[0] + 0.5) / bin[0] - 0.5;
  camera.cy = (camera.cy - corner[1] + 0.5) / bin[1] - 0.5;
  camera.size =
      image_size(std::floor(camera.size.width / bin[0]), std::floor(camera.size.height / bin[1]));
  camera.remarks.notes.push_back(fmt::format("sees a window from {}, {}, binned {} x {}", corner[0],
                                             corner[1], bin[0], bin[1]));
}

/// `depth_scale` has three meanings, whose values lie far apart: Open3D's units in a metre,
/// BOP's millimetres in a unit, and RealSense's metres in a unit.
void read_unit(const Dialect& dialect, Scope& scope, Camera& camera) {
  const Field* field = scope.take("unit");
  if (field == nullptr || !has_effect(*field)) return;
  const std::string key = field->key();
  const double value = field->word.empty() ? field->numbers[0] : metres_in(*field);
  const bool of_depth = mentions(key, "depth");
  if (!of_depth && (value == 1 || dialect.name == kNerfstudio)) return;  // The scene's scale.
  const bool is_length = !field->word.empty() || mentions(key, "unit units integer");
  if (!(value > 0) || (is_length && value > 1) || (!of_depth && value < 100))
    reject_not_understood(*field);
  const bool bop = dialect.name == "BOP's";
  if (is_length || (!bop && value < 0.01) || (dialect.name == "RealSense's" && value < 1)) {
    camera.units_per_metre = 1 / value;
  } else {
    camera.units_per_metre =
        bop || (value < 100 && !mentions(key, "factor shift png")) ? 1000 / value : value;
  }
  camera.remarks.notes.push_back(
      fmt::format("has a {} that makes {:g} units of integer depth a metre", printable(key),
                  *camera.units_per_metre));
}

/// Refuses what bears on the geometry, was not read, and is no other camera's. `cameras` are the
/// owners of all cameras.
void require_understood(const Fields& file, const Field& anchor, const Scope& scope,
                        const std::set<std::string>& cameras, bool has_lens) {
  const std::set<const Field*> in_scope(scope.fields.begin(), scope.fields.end());
  // The roi and alpha of OpenCV's getOptimalNewCameraMatrix are about the undistorted image.
  const bool has_new_matrix =
      scope.has_path(".newcameramtx ") || cameras.contains(anchor.owner + "new.");
  const auto is_anothers = [&](const std::string& owner) {
    const auto below = cameras.lower_bound(owner);
    if (below != cameras.end() && below->starts_with(owner)) return true;
    for (std::size_t length = owner.size(); length-- > 0;) {
      if (cameras.contains(owner.substr(0, length))) return owner.substr(0, length) != anchor.owner;
    }
    return false;
  };
  for (const Field& field : file.all) {
    if (scope.taken.contains(&field) || field.term == "harmless" || !has_effect(field)) continue;
    const bool unplaced = !field.numbers.empty() && field.term.empty() &&
                          mentions(field.group(), "*distor *coef crop roi");
    const bool of_lens =
        contains(kLensTerms, field.term) || (field.term == "model" && names_wide_lens(field.word));
    const bool unread =
        unplaced || contains({"unknown", "skew", "rectified", "fisheye"}, field.term);
    if (anchor.term == "projection" && field.term != "unknown") continue;  // It is rectified.
    if ((!of_lens && !unread) || (has_new_matrix && contains({"roi", "alpha"}, field.key())))
      continue;
    if (in_scope.contains(&field)) reject_not_understood(field);
    if (is_anothers(field.owner)) continue;
    const bool beside = anchor.owner.starts_with(distinctive_words(field.group()));
    const bool spare =
        has_lens && file.has(field.owner, "k1");  // A ZED lists a second, whole lens.
    if (unplaced || beside || (!spare && (of_lens || mentions(field.key(), "*distor *fisheye"))))
      reject_not_understood(field);
  }
}

/// Six bare numbers end in the size, unless only ARKitScenes' order makes a camera of them: width,
/// height, two like focal lengths, and a principal point near the centre.
Camera bare_camera(std::vector<double> n) {
  const auto near = [](double a, double b) { return std::abs(a / b - 1) < 0.2; };
  if (n.size() != 6 ||
      (n[2] < n[4] && n[3] < n[5] && n[4] == std::floor(n[4]) && near(n[0], n[1])) ||
      !near(n[2], n[3]) || !near(2 * n[4], n[0]) || !near(2 * n[5], n[1]))
    return camera_from(n);
  std::rotate(n.begin(), n.begin() + 2, n.end());
  Camera camera = camera_from(n);
  camera.remarks.notes.emplace_back("is read as ARKitScenes': width, height, fx, fy, cx, cy");
  return camera;
}

}  // namespace

Camera camera_in(const Calibration& entries, const std::string& key) {
  if (std::ranges::any_of(entries, [](const CalibrationEntry& entry) {
        return entry.path.ends_with("Intrinsics.ModelParameters");
      })) {
    reject(
        "it is an Azure Kinect's raw calibration, whose numbers depend on a mode that it does not "
        "name; give the fx,fy,cx,cy that the SDK reports for your mode, or save those with k1 to "
        "k6, p1 and p2 as keys of a YAML or JSON file");
  }
  const Fields file(entries, kCameraTerms);
  const auto starts = [&](const Field& field) { return starts_camera(file, field); };
  const Field& anchor = file.choose(key, "camera matrix, nor fx, fy, cx and cy", starts);
  if (anchor.path.empty()) return bare_camera(anchor.numbers);
  std::set<std::string> cameras;
  for (const Field& field : file.all) {
    if (starts(field)) cameras.insert(field.owner);
  }
  Scope scope(file, anchor.owner);
  const Dialect& dialect = dialect_of(anchor, scope);
  // Another camera may lend its size and model, but only to nerfstudio's frames its numbers.
  std::erase_if(scope.fields, [&](const Field* field) {
    return field->owner != anchor.owner && cameras.contains(field->owner) &&
           dialect.name != kNerfstudio &&
           (contains(kLensTerms, field->term) ||
            contains({"fx", "fy", "cx", "cy", "skew"}, field->term));
  });

  Camera camera = anchor.term == "parameters" ? colmap_camera(anchor, scope) : Camera();
  const std::string model = anchor.term == "projection"
                                ? "pinhole, for a rectified image"
                                : read_lens(scope, dialect.numbered_models, camera);
  if (anchor.term != "parameters") read_intrinsics(anchor, scope, camera);
  camera.cx -= dialect.first_centre;
  camera.cy -= dialect.first_centre;
  read_size(anchor, dialect, scope, camera);
  apply_window(file, anchor, scope, camera);
  read_unit(dialect, scope, camera);
  require_understood(file, anchor, scope, cameras, !camera.distortion.empty());
  camera.validate();
  std::vector<std::string>& notes = camera.remarks.notes;
  notes.insert(notes.begin(), fmt::format("is read as {}, from {}; its lens model is {}",
                                          dialect.name, printable(anchor.path), model));
  if (const Field* rectified = scope.take("projection");
      rectified != nullptr && anchor.term == "matrix" && !model.starts_with("pinhole"))
    notes[0] += fmt::format(". For a rectified image, name FILE:{}", printable(rectified->path));
  return camera;
}

}  // namespace rgif::calibration
