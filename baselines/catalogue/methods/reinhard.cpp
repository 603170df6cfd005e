#include <memory>

#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "rivals/reinhard.hpp"

namespace rgif::methods {
namespace {

class ReinhardAlgorithm final : public Algorithm {
 public:
  explicit ReinhardAlgorithm(const baselines::ReinhardOptions& options) : options_(options) {}

  MethodResult run(const Prepared& /*input*/, int /*layer*/) override {
    throw Error("Reinhard's tone mapper has no layers");
  }
  [[nodiscard]] Abilities abilities() const override { return {.maps_tones = true}; }
  cv::Mat map_tones(const cv::Mat& radiance, double exposure, double saturation) override {
    return baselines::reinhard(radiance, options_, exposure, saturation);
  }

 private:
  baselines::ReinhardOptions options_;
};

}  // namespace

Method reinhard_entry() {
  return {
      .name = "reinhard",
      .citation = "Reinhard and Devlin 2005, from OpenCV",
      .tasks = {Task::kTonemap},
      .parameters = parameters_of<baselines::ReinhardOptions>(),
      .make =
          [](const Setup& setup) {
            return std::make_unique<ReinhardAlgorithm>(
                options_from<baselines::ReinhardOptions>(setup.values));
          },
  };
}

}  // namespace rgif::methods
