#pragma once

#include <memory>
#include <vector>

#include "catalogue/method.hpp"
#include "core/prepare/input_class.hpp"
#include "rgif/algorithm.hpp"

namespace rgif {
inline namespace catalogue {

/// Throws an `InputError` unless a method with these abilities can start from a given estimate.
void require_takes_initial(const Method& method, Task task, const Abilities& abilities);

/// A catalogue entry with a user's settings, as the library runs it. Tuned values follow the
/// factor and the class of the input, so the settings are completed for the first frame, and again
/// only if one of those changes.
class ConfiguredMethod final : public Algorithm {
 public:
  /// Throws an `InputError` for wrong settings.
  ConfiguredMethod(const Method& method, Task task, Settings settings, Controls controls);

  /// Throws an `Error` that names the method if it fails, or gives no finite image.
  MethodResult run(const Prepared& input, int layer) override;
  [[nodiscard]] Abilities abilities() const override;
  RunSummary inspect(const Prepared& frame) override;
  NamedValues settle(const std::vector<RunSummary>& frames) override;
  cv::Mat map_tones(const cv::Mat& radiance, double exposure, double saturation) override;

  [[nodiscard]] const Method& entry() const { return *method_; }
  /// Of the latest frame, with the defaults and the tuned values.
  [[nodiscard]] const Settings& settings() const { return complete_; }
  /// A text that differs whenever the method's code, its tuned values or the settings do.
  [[nodiscard]] std::string identity() const;

 private:
  [[nodiscard]] bool follows() const;
  /// `given_`, with the class of the latest frame if the method follows it.
  [[nodiscard]] Settings chosen() const;
  void set_up();
  void follow(const Prepared& input);
  /// Adds the settings that the method has not told of itself.
  void add_values_in_force(NamedValues& parameters) const;

  const Method* method_;
  Task task_;
  Settings given_;  ///< With what has been settled.
  Controls controls_;
  double factor_ = 1;
  InputClass class_ = InputClass::kNoisy;
  Settings complete_;
  std::unique_ptr<Algorithm> algorithm_;
};

}  // namespace catalogue
}  // namespace rgif
