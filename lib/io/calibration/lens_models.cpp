#include "io/calibration/lens_models.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "io/calibration/key_words.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif::calibration {
namespace {

/// kPinhole leaves the distortion open, as Kalibr's `camera_model` does.
enum class Lens { kPinhole, kNone, kOrdinary, kInverse, kFisheye, kUnsupported, kUnknown };

Lens lens_named(const std::string& word) {
  std::string name = distinctive_words(word);
  std::erase(name, '.');
  if (name.starts_with("rs2") || name.starts_with("k4a")) name.erase(0, 3);
  if (name.empty() || contains({"pinhole", "simple", "perspective", "opencv"}, name))
    return Lens::kPinhole;
  if (contains({"none", "rectified"}, name)) return Lens::kNone;
  if (contains({"plumbbob", "rational", "rationalpolynomial", "radtan", "radtan8",
                "radialtangential", "radial", "simpleradial", "fullopencv", "opencvradtan",
                "opencvrational", "brown", "brownconrady", "modifiedbrownconrady"},
               name))
    return Lens::kOrdinary;
  if (name == "inversebrownconrady") return Lens::kInverse;
  if (contains({"equi", "equidistant", "fisheye", "fisheyeequidistant", "opencvfisheye",
                "radialfisheye", "kb4", "kb8", "simpleradialfisheye", "kannalabrandt",
                "kannalabrandt4", "kannalabrandt8"},
               name))
    return Lens::kFisheye;
  return mentions(word,
                  "fov ds ucm eucm mei atan ftheta *omni *spher *equirect *equisolid *graphic "
                  "*division *scaramuzza *prism *fisheye *panoram *cylind *unified *kannala")
             ? Lens::kUnsupported
             : Lens::kUnknown;
}

[[noreturn]] void reject_model(const Field& field, const std::string& word) {
  reject(
      "its lens model is '{}' (at {}), which is not supported; undistort the images, or calibrate "
      "with plumb_bob, rational_polynomial or equidistant and say so in distortion_model",
      printable(word), printable(field.path));
}

/// What the keys say of the model, which several of them may name.
struct NamedModel {
  std::optional<Lens> lens;
  const Field* field = nullptr;    ///< The one that said it.
  const Field* unknown = nullptr;  ///< One that may as well hold a product's name.
  std::string unknown_word;
};

NamedModel named_model(Scope& scope, const std::vector<std::string>& numbered) {
  NamedModel model;
  for (const Field* field : scope.fields) {
    const bool flag = field->term == "fisheye";
    if (!flag && field->term != "model") continue;
    scope.taken.insert(field);
    std::string word = field->word;
    if (!field->numbers.empty()) {
      const double n = field->numbers[0];
      const bool listed = n >= 0 && n < std::ssize(numbered) && n == std::floor(n);
      if (flag && n == 0) continue;
      word = flag ? "fisheye" : listed ? numbered[static_cast<int>(n)] : fmt::format("{}", n);
    }
    const Lens lens = lens_named(word);
    if (lens == Lens::kUnsupported ||
        (lens == Lens::kUnknown && mentions(field->path, "distortion distorsion projection")))
      reject_model(*field, word);
    if (lens == Lens::kUnknown) {
      if (!mentions(field->key(), "model lenstype") && field->numbers.empty())
        continue;  // `type: color`.
      model.unknown = field;
      model.unknown_word = word;
    } else if (model.lens.value_or(Lens::kPinhole) == Lens::kPinhole) {
      model.lens = lens;
      model.field = field;
    } else if (lens != Lens::kPinhole && lens != model.lens) {
      reject("its {} and its {} name different lens models; keep one", printable(model.field->path),
             printable(field->path));
    }
  }
  return model;
}

/// The coefficients that have keys of their own, in OpenCV's order; empty if there are none.
std::vector<double> named_coefficients(Scope& scope, bool fisheye) {
  const Names names = !fisheye ? Names{"k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6"}
                      : scope.has_path(".mu ") ? Names{"k2", "k3", "k4", "k5"}  // CamOdoCal's.
                                               : Names{"k1", "k2", "k3", "k4"};
  const std::size_t taken_before = scope.taken.size();
  std::vector<double> values;
  for (const std::string& name : names) values.push_back(scope.number(name).value_or(0));
  if (!fisheye && values[5] != 0 && !scope.number("k5")) {
    reject(
        "it has k4 without k5 and k6, which fits neither plumb_bob nor rational_polynomial; if it "
        "is a fisheye, add distortion_model: equidistant");
  }
  if (const Field* radial = fisheye ? nullptr : scope.take("radial")) {
    for (std::size_t i = 0; i < radial->numbers.size(); ++i)
      values[i < 2 ? i : i + 2] = radial->numbers[i];
  }
  if (const Field* tangential = fisheye ? nullptr : scope.take("tangential"))
    std::copy_n(tangential->numbers.begin(), 2, values.begin() + 2);
  if (scope.taken.size() == taken_before) values.clear();
  return values;
}

bool bends_from(const std::vector<double>& coefficients, std::size_t first) {
  return std::any_of(coefficients.begin() + std::min(first, coefficients.size()),
                     coefficients.end(), [](double k) { return k != 0; });
}

/// librealsense's point clouds apply an inverse lens from pixel to ray, and its projection into a
/// colour image applies one from ray to pixel.
LensDirection inverse_direction(const Scope& scope, const Field& model) {
  std::string stream = model.group();
  for (const Field* field : scope.fields) {
    // rs-enumerate-devices has the heading 'Intrinsic of "Color" / 640x480 / {FORMATS}'.
    if (field->path.starts_with("Intrinsic of"))
      stream = field->path.substr(0, field->path.find('/'));
    if (field->word.empty() || !mentions(field->key(), "=stream =streamtype =type")) continue;
    stream = field->word;
    break;
  }
  const bool depth = mentions(stream, "depth infrared ir");
  if (depth == mentions(stream, "color colour rgb")) return LensDirection::kByStream;
  return depth ? LensDirection::kPixelToRay : LensDirection::kRayToPixel;
}

}  // namespace

bool names_wide_lens(const std::string& word) {
  return lens_named(word) == Lens::kFisheye || lens_named(word) == Lens::kUnsupported;
}

std::string read_lens(Scope& scope, const std::vector<std::string>& numbered, Camera& camera) {
  const NamedModel model = named_model(scope, numbered);
  camera.fisheye = model.lens == Lens::kFisheye;
  std::vector<double>& k = camera.distortion;
  const Field* list = k.empty() ? scope.take("coefficients") : nullptr;
  if (list != nullptr) k = list->numbers;
  const std::vector<double> named = named_coefficients(scope, camera.fisheye);
  if (k.empty()) k = named;
  for (std::size_t i = 0; i < named.size(); ++i) {
    if (named[i] != 0 && !(i < k.size() && std::abs(named[i] - k[i]) < 1e-3))
      reject("its list of distortion coefficients and its k1, k2... disagree; keep one");
  }
  if (camera.fisheye) {
    if (!k.empty() && !bends_from(k, 4)) k.resize(4);  // RealSense writes five, and DepthAI 14.
    return "equidistant (a fisheye)";
  }

  const bool bends = bends_from(k, 0);
  std::vector<std::string>& warnings = camera.remarks.warnings;
  if (bends && model.lens == Lens::kNone)
    reject("its {} says that there is no distortion, but it has coefficients; keep one",
           printable(model.field->path));
  if (model.unknown != nullptr && !model.lens) {
    if (bends) reject_model(*model.unknown, model.unknown_word);
    warnings.push_back(
        fmt::format("has the {} '{}', which is taken for a product and not for a lens model",
                    printable(model.unknown->path), printable(model.unknown_word)));
  }
  if (!bends) {
    scope.take("rectified");
    return model.lens > Lens::kNone && k.empty() ? "pinhole, since it has no coefficients"
                                                 : "pinhole";
  }
  if (model.lens == Lens::kInverse) {
    camera.direction = inverse_direction(scope, *model.field);
    return "inverse_brown_conrady";
  }
  if (list != nullptr && k.size() == 4 && bends_from(k, 2) &&
      model.lens.value_or(Lens::kPinhole) == Lens::kPinhole) {
    reject(
        "it has four distortion coefficients and names no model; add distortion_model: plumb_bob "
        "if they are k1, k2, p1 and p2, or distortion_model: equidistant for a fisheye");
  }
  return bends_from(k, 5) ? "rational_polynomial" : "plumb_bob";
}

}  // namespace rgif::calibration
