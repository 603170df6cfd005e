#pragma once

#include "plus/solve/workspace.hpp"

namespace rgif::plus {

/// What planes are fitted to.
struct PlaneEvidence {
  const Plane& pilot;     ///< Says which pixels are on one surface.
  const Plane& measured;  ///< The pilot, corrected by what it misses of the samples.
  const Plane& trust;     ///< Low in cells that straddle an edge, where that is not noise alone.
  const Plane& unit;      ///< In which distances from a plane are measured.
  float samples_per_pixel;
};

/// The pilot is the workspace's estimate. The rest overwrite its scratch planes and its noise.
PlaneEvidence gather_evidence(const Observation& seen, const Constants& constants, Workspace& workspace);

}  // namespace rgif::plus
