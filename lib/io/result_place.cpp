#include "io/result_place.hpp"

#include <fmt/format.h>

namespace rgif {

Georeferencing result_place(const ImageFile& input, const ImageFile& guide, Remarks& remarks) {
  if (!guide.georeferencing.empty() || input.georeferencing.empty()) return guide.georeferencing;
  if (input.image.size() == guide.image.size()) return input.georeferencing;
  remarks.warnings.push_back(fmt::format(
      "the result is on the grid of {}, which has no georeferencing, so that of {} is dropped; "
      "give the guide as a GeoTIFF",
      guide.name, input.name));
  return {};
}

}  // namespace rgif
