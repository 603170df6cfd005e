#pragma once

#include <memory>
#include <vector>

#include "catalogue/method.hpp"
#include "rgif/algorithm.hpp"

namespace rgif {
inline namespace catalogue {

/// Throws an `InputError` unless a method with these abilities can start from a given estimate.
void require_takes_initial(const Method& method, Task task, const Abilities& abilities);

/// A catalogue entry with a user's settings, as the library runs it. Tuned values follow the
/// factor, so the settings are completed for the first frame, and again only if that changes.
class ConfiguredMethod final : public Algorithm {
 public:
  /// Throws an `InputError` for wrong settings.
  ConfiguredMethod(const Method& method, Task task, Settings settings, Controls controls);

  /// Throws an `Error` that names the method if it fails, or gives no finite image.
  MethodResult run(const Prepared& input, int layer) override;
  [[nodiscard]] Abilities abilities() const override { return algorithm_->abilities(); }
  RunSummary inspect(const Prepared& frame) override;
  NamedValues settle(const std::vector<RunSummary>& frames) override;
  cv::Mat map_tones(const cv::Mat& radiance, double exposure, double saturation) override;

  [[nodiscard]] const Method& entry() const { return *method_; }
  /// Of the latest frame, with the defaults and the tuned values.
  [[nodiscard]] const Settings& settings() const { return complete_; }
  /// A text that differs whenever the method's code, its tuned values or the settings do.
  [[nodiscard]] std::string identity() const;

 private:
  void set_up(double factor);
  void follow(const Prepared& input);
  /// Adds the settings that the method has not told of itself.
  void add_values_in_force(NamedValues& parameters) const;

  const Method* method_;
  Task task_;
  Settings given_;  ///< With what has been settled.
  Controls controls_;
  double factor_ = 0;
  Settings complete_;
  std::unique_ptr<Algorithm> algorithm_;
};

}  // namespace catalogue
}  // namespace rgif
