#pragma once

#include "io/calibration/calibration_terms.hpp"
#include "rgif/camera.hpp"

/// Finds a camera or a pose among a file's entries, under the names that tools give them.
namespace rgif::calibration {

/// `key` chooses among several, and may be empty. Both throw `InputError`.
Camera camera_in(const Calibration& file, const std::string& key);
Pose pose_in(const Calibration& file, const std::string& key);

/// Whether `word` names a fisheye, or a lens model that is not supported.
bool names_wide_lens(const std::string& word);

/// Reads the lens model and, unless `camera` has them already, its coefficients. `numbered` has
/// the dialect's names for the models 0, 1, 2... Returns the model's name. Throws `InputError`.
std::string read_lens(Scope& scope, const std::vector<std::string>& numbered, Camera& camera);

}  // namespace rgif::calibration
