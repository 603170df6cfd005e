#pragma once

#include <filesystem>
#include <string>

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

/// Each input's partner at `place`: a folder, a pattern, one file for all, or empty. Adds the files
/// there that are left over, and its remarks, to the recording.
Partners partners_in(const std::filesystem::path& place, const Side& inputs, double max_gap,
                     Recording& recording);

}  // namespace rgif
