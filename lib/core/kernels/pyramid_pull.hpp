#pragma once

#include "core/kernels/pyramid_level.hpp"

/// The first half of hole filling.
namespace rgif::kernels {

/// Sets `coarse`, of half the size rounded up, to area means of `fine`. Its trust is four times the
/// mean, up to 1. Values and colours are weighted by trust, and by 1 / (1 + d / scale)^2, with d
/// the squared distance of a colour from the coarse appearance there: a cell that holds two
/// surfaces takes the one that looks like most of it, and not their mean.
void pull_level(const PyramidLevel& fine, float colour_scale, PyramidLevel& coarse);

}  // namespace rgif::kernels
