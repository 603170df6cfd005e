#pragma once

#include <filesystem>
#include <string>

#include "recording/frame_clock.hpp"
#include "recording/frame_names.hpp"
#include "rgif/recording.hpp"

/// Finds the guide or the confidence of each frame.
namespace rgif {

/// One kind of frame.
struct Side {
  explicit Side(const std::filesystem::path& where)
      : place(where), paths(frames_at(where)), clock(clock_of(paths)) {}
  std::filesystem::path place;
  Paths paths;
  Clock clock;
};

struct Partners {
  Paths paths;       ///< Empty for an input that has none.
  std::string rule;  ///< Follows "no single file".
};

struct PairingRules {
  double max_gap = kDefaultMaxGap;
  bool allow_offset = false;  ///< Equal numbers pair even if the sides seem to count differently.
};

/// Each input's partner at `place`: a folder, a pattern, one file for all, or empty. Adds the files
/// there that are left over, and its remarks, to the recording.
Partners partners_in(const std::filesystem::path& place, const Side& inputs, PairingRules rules,
                     Recording& recording);

}  // namespace rgif
