#pragma once

#include <string_view>

#include "io/formats/decoded.hpp"
#include "rgif/image_io.hpp"

namespace rgif {

/// Chooses the decoder by the first bytes, and applies `options`. Notes do not name the file yet.
/// Throws an `InputError` whose message follows "cannot read FILE: ".
ImageFile decode_image(std::string_view bytes, const ReadOptions& options);

/// Applies the rules that all formats share.
ImageFile finished_image(Decoded decoded, const ReadOptions& options);

}  // namespace rgif
