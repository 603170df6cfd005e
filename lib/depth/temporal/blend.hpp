#pragma once

#include "depth/temporal/change_model.hpp"
#include "depth/temporal/estimate.hpp"
#include "depth/temporal/motion.hpp"
#include "depth/temporal/running_mean.hpp"

namespace rgif::temporal {

/// A pixel whose colour matches less than this has not been followed by the flow.
inline constexpr float kLeastMatch = 0.5F;

/// Applies the equation of running_mean.hpp to what `Carrier::carry_row` gave. It leaves 255 in
/// `frames` where an estimate bridges a missing measurement, and else 0.
void blend_row(const Measurement& frame, const Motion& motion, const ChangeModel& model, int y,
               Estimate* estimates, float* frames);

}  // namespace rgif::temporal
