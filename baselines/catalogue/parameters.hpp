#pragma once

#include <map>

#include "catalogue/text/words.hpp"

namespace rgif {
inline namespace catalogue {

/// Parameter values by name, as text.
using Settings = std::map<std::string, std::string>;

/// `under`, with `over`'s values taking precedence.
Settings overlay(const Settings& under, Settings over);
/// "a=1 b=2"
std::string settings_text(const Settings& settings);

struct Parameter {
  enum class Type { kReal, kInteger, kFlag, kChoice };

  static Parameter real(const char* name, std::optional<double> initial, double low, double high,
                        const char* help);
  static Parameter integer(const char* name, std::optional<int> initial, int low, int high,
                           const char* help);
  static Parameter flag(const char* name, std::optional<bool> initial, const char* help);
  static Parameter choice(const char* name, Names choices, const char* help);

  /// The one spelling of a valid value, so that 0.90 and 0.9 are one job. Throws `InputError`.
  [[nodiscard]] std::string canonical(const std::string& value) const;
  [[nodiscard]] std::string allowed() const;

  std::string name;
  Type type = Type::kReal;
  std::string initial;  ///< Empty: the method picks it, from the task or the input.
  std::string help;
  double low = 0;
  double high = 0;
  Names choices;
  bool advanced = false;  ///< A constant of the model, which `rgif methods` folds away.
  bool dropped = false;   ///< No longer used: it is accepted with a warning, and never listed.
};

/// Typed access to checked settings.
class Values {
 public:
  explicit Values(Settings settings) : settings_(std::move(settings)) {}

  [[nodiscard]] bool has(const std::string& name) const { return settings_.contains(name); }
  [[nodiscard]] const std::string& text(const std::string& name) const {
    return settings_.at(name);
  }
  [[nodiscard]] double real(const std::string& name) const;
  [[nodiscard]] int integer(const std::string& name) const { return static_cast<int>(real(name)); }
  [[nodiscard]] bool flag(const std::string& name) const { return text(name) == "true"; }
  [[nodiscard]] const Settings& settings() const { return settings_; }

 private:
  Settings settings_;
};

}  // namespace catalogue
}  // namespace rgif
