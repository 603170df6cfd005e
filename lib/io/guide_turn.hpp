#pragma once

#include <optional>

#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "rgif/remarks.hpp"

/// A phone stores a photograph as its sensor lay, with an EXIF tag that turns it upright. A depth
/// map has no tag, and may have been saved either way.
namespace rgif {

enum class Turn {
  kAsShown,   ///< The two line up once the tag is applied.
  kAsStored,  ///< They line up without it.
};

class UnknownTurn : public InputError {
 public:
  using InputError::InputError;
};

bool only_one_is_turned(const ImageFile& input, const ImageFile& guide);

/// Which way two such images of one view line up: by their shapes, unless the input is `stretched`,
/// and else by their edges. Nothing if neither tells.
std::optional<Turn> matching_turn(const ImageFile& input, const ImageFile& guide, bool stretched);

/// Lays the two as `turn` says, with a note. Without one, throws an `UnknownTurn` with the cure.
void line_up(ImageFile& input, ImageFile& guide, std::optional<Turn> turn, Remarks& remarks);

}  // namespace rgif
