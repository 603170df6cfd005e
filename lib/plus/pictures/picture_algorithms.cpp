#include "plus/pictures/picture_algorithms.hpp"

#include <algorithm>
#include <optional>

#include "core/applications/rgif_algorithm.hpp"
#include "core/base/memory.hpp"
#include "plus/pictures/deblocker.hpp"
#include "plus/pictures/denoiser.hpp"
#include "plus/pictures/field_refiner.hpp"
#include "plus/pictures/find_quantisation.hpp"
#include "plus/pictures/picture_noise.hpp"
#include "plus/pictures/tone_curve.hpp"
#include "rgif/error.hpp"
#include "rgif/presets.hpp"
#include "rgif/tonemap.hpp"

namespace rgif {
namespace {

/// Without overshoots beyond black and white, as far as the input has none.
cv::Mat within_display(const cv::Mat& result, const cv::Mat& input) {
  double least = 0;
  double greatest = 0;
  cv::minMaxIdx(input.reshape(1), &least, &greatest);
  const cv::Mat above = cv::max(result.reshape(1), std::min(least, 0.0));
  return cv::Mat(cv::min(above, std::max(greatest, 255.0))).reshape(result.channels());
}

class PictureAlgorithm : public Algorithm {
 public:
  explicit PictureAlgorithm(const PictureOptions& options) : options_(options) {}

 protected:
  [[nodiscard]] const PictureOptions& options() const { return options_; }
  void require_room(const Problem& problem, double bytes) const {
    require_memory("plus", problem, bytes, options_.memory_limit);
  }
  [[nodiscard]] RgifAlgorithm model_with(Options preset, bool after_median) const {
    preset.memory_limit = options_.memory_limit;
    return RgifAlgorithm({.layers = {preset}, .after_median = after_median});
  }

 private:
  PictureOptions options_;
};

class Denoiser final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& input, int /*layer*/) override {
    const Problem& problem = input.problem;
    require_room(problem, plus::denoising_bytes(problem.target.size(), problem.target.channels()));
    // The picture itself would explain its own noise.
    const bool own_guide = problem.guide.type() == problem.target.type() &&
                           cv::norm(problem.guide, problem.target, cv::NORM_INF) == 0;
    const plus::Denoised denoised = plus::denoise_picture(
        problem.target, own_guide ? cv::Mat() : problem.guide, options().sigma);
    return {within_display(denoised.image, problem.target),
            {.findings = {{"sigma", denoised.sigma},
                          {"guide_shift_x", denoised.guide_shift.x},
                          {"guide_shift_y", denoised.guide_shift.y}}}};
  }
  [[nodiscard]] Abilities abilities() const override { return {.hides_transparent = true}; }
};

class JpegRestorer final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& input, int /*layer*/) override {
    const cv::Mat& picture = input.problem.target;
    require_room(input.problem, plus::restoring_bytes(picture.size(), picture.channels()));
    std::optional<Quantisation> quantisation = input.quantisation;
    const bool like_jpeg = picture.channels() == 1 || picture.channels() == 3;
    if (!quantisation && like_jpeg) quantisation = plus::find_quantisation(picture);
    if (!quantisation || !like_jpeg) {
      return {picture.clone(),
              {.findings = {{"compressed", false}},
               .remarks = {{"the picture shows no JPEG's grid, and is left as it is; if it was "
                            "resized since, the method rgif smooths it even so"}}}};
    }
    return {
        within_display(plus::restore_jpeg(picture, *quantisation), picture),
        {.findings = {{"compressed", true}, {"mean_luma_step", cv::mean(quantisation->luma)[0]}}}};
  }
};

class ToneMapper final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& /*input*/, int /*layer*/) override {
    throw Error("this tone mapper has no layers");
  }
  [[nodiscard]] Abilities abilities() const override {
    return {.maps_tones = true, .usual_saturation = TonemapOptions().saturation};
  }
  cv::Mat map_tones(const cv::Mat& radiance, double exposure, double saturation) override {
    return display_ready(
        plus::map_tones(usable_radiance(radiance), exposure, saturation, options().memory_limit),
        radiance);
  }
};

/// Its base keeps the grain, which is then no part of the detail that is boosted.
class DetailSplitter final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& input, int layer) override {
    // In levels. What is stronger and as even is taken for texture.
    constexpr double kCoarsestGrain = 4;
    const cv::Mat& picture = input.problem.target;
    require_room(input.problem, plus::denoising_bytes(picture.size(), picture.channels()));
    const double grain = std::min(plus::PictureNoise(picture, {}).typical_sigma(), kCoarsestGrain);
    Prepared clean = input;
    clean.problem.guide = clean.problem.target = plus::denoise_picture(picture, {}, grain).image;
    MethodResult base = model_with(presets::enhance(), false).run(clean, layer);
    base.image += picture - clean.problem.target;
    base.summary.parameters.clear();
    base.summary.findings["grain"] = grain;
    return base;
  }
  [[nodiscard]] Abilities abilities() const override {
    return {.hides_transparent = true, .works_as_displayed = true};
  }
};

class TextureRemover final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& input, int layer) override {
    MethodResult result = model_with(presets::detexture(), true).run(input, layer);
    result.summary.parameters.clear();
    return result;
  }
  [[nodiscard]] Abilities abilities() const override {
    return {.hides_transparent = true, .works_as_displayed = true};
  }
};

class Refiner final : public PictureAlgorithm {
 public:
  using PictureAlgorithm::PictureAlgorithm;

  MethodResult run(const Prepared& input, int /*layer*/) override {
    const cv::Mat& field = input.problem.target;
    require_room(input.problem, image_bytes(field.size(), 6 * field.channels() + 8));
    return {plus::refine_field(input, options().reach, options().memory_limit)};
  }
};

}  // namespace

Fields fields_of(PictureOptions& options) {
  return {{"sigma", &options.sigma, 0, 255,
           "denoise: of white noise, on 0..255; read from the picture if not given"},
          {"reach", &options.reach, 1, 64, "refine: how many pixels an edge may be off"}};
}

void PictureOptions::validate() const { validate_fields(*this); }

std::unique_ptr<Algorithm> make_picture_algorithm(Task task, const PictureOptions& options) {
  options.validate();
  if (options.sigma && task != Task::kDenoise) reject("sigma is for denoising alone; leave it out");
  if (options.reach != PictureOptions().reach && task != Task::kRefine)
    reject("reach is for refining alone; leave it out");
  switch (task) {
    case Task::kDenoise:
      return std::make_unique<Denoiser>(options);
    case Task::kDejpeg:
      return std::make_unique<JpegRestorer>(options);
    case Task::kTonemap:
      return std::make_unique<ToneMapper>(options);
    case Task::kEnhance:
      return std::make_unique<DetailSplitter>(options);
    case Task::kDetexture:
      return std::make_unique<TextureRemover>(options);
    case Task::kRefine:
      return std::make_unique<Refiner>(options);
    default:
      reject("{} is no task on pictures", facts_of(task).name);
  }
}

}  // namespace rgif
