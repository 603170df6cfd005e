#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/calibration/calibration_entry.hpp"

/// What the keys of a calibration file mean, and which of them belong together.
namespace rgif::calibration {

/// Keys about the calibration itself, such as `fx_std`, whatever else they hold.
inline constexpr std::string_view kHarmlessSpellings =
    "error errors std stddev sigma covariance uncertainty rms fix estimate num flags mask path "
    "file topic *distance perframe";

/// A meaning, and the keys that have it.
struct Term {
  std::string_view name;
  std::string_view spellings;    ///< As `words_around` takes them.
  std::set<std::size_t> counts;  ///< Of its numbers, where a word has 0. Empty allows any.
};

struct Field : CalibrationEntry {
  std::string_view term;  ///< Empty if its key has none.
  /// The words of its path that tell cameras apart, each before a dot. So M2 goes with D2,
  /// rgb_camera_matrix with rgb.distortion.k1, and Camera.width is above Camera1.fx.
  std::string owner;
};

/// A file's entries, each with the first term that fits it.
struct Fields {
  Fields(const Calibration& file, const std::vector<Term>& terms);

  /// The field that `key` names, or else the one under `key` that `fit`s. The case of `key` matters
  /// only where the file has both. Throws if there is none, or several that differ.
  [[nodiscard]] const Field& choose(const std::string& key, std::string_view what,
                                    const std::function<bool(const Field&)>& fit) const;
  [[nodiscard]] bool has(const std::string& owner, std::string_view term) const {
    return terms_of_owners.contains({owner, term});
  }

  std::vector<Field> all;
  std::set<std::pair<std::string, std::string_view>> terms_of_owners;
  std::multimap<std::string, std::size_t> by_owner;
};

/// The fields of one owner and of those above it, nearest first, and which of them were read.
struct Scope {
  Scope(const Fields& file, const std::string& owner);

  /// The nearest field of this term, or null. Throws if its owner has two that differ.
  const Field* take(std::string_view term);
  /// The same, for a term that must be one number.
  std::optional<double> number(std::string_view term);
  /// Whether some path holds `part`, when it is written after a dot and before a space.
  [[nodiscard]] bool has_path(std::string_view part) const;

  std::vector<const Field*> fields;
  std::set<const Field*> taken;
};

/// Whether it says anything but zero, false or none.
bool has_effect(const Field& field);
[[noreturn]] void reject_not_understood(const Field& field);
/// The length of the unit that it names.
double metres_in(const Field& unit);

}  // namespace rgif::calibration
