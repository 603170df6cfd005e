#pragma once

#include <string>
#include <vector>

#include "io/calibration/calibration_terms.hpp"
#include "rgif/camera.hpp"

namespace rgif::calibration {

/// Whether `word` names a fisheye, or a lens model that is not supported.
bool names_wide_lens(const std::string& word);

/// Reads the lens model and, unless `camera` has them already, its coefficients. `numbered` has
/// the dialect's names for the models 0, 1, 2... Returns the model's name. Throws `InputError`.
std::string read_lens(Scope& scope, const std::vector<std::string>& numbered, Camera& camera);

}  // namespace rgif::calibration
