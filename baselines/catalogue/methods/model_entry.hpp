#pragma once

#include <memory>
#include <vector>

#include "catalogue/method.hpp"
#include "core/applications/rgif_algorithm.hpp"

/// What the entries that run RGIF's engine share.
namespace rgif::methods {

/// `parameters`, and then the linear solver's.
std::vector<Parameter> with_solver_parameters(std::vector<Parameter> parameters);

/// One for each field of `Options`, and those for depth. None has a default: the preset gives it.
std::vector<Parameter> model_parameters();

/// The engine, with each layer's options changed by the values that are set and by the controls.
std::unique_ptr<Algorithm> make_model(RgifSetup model, const Setup& setup);

}  // namespace rgif::methods
