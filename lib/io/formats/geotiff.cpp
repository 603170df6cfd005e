#include "io/formats/geotiff.hpp"

#include <array>
#include <cstdint>
#include <utility>

namespace rgif {
namespace {

/// The pixel scale, the tie points, the transformation, and the keys' numbers.
constexpr std::array kGeoNumberTags{33550, 33922, 34264, 34736};
constexpr int kGeoKeysTag = 34735;
constexpr int kGeoTextTag = 34737;

/// libtiff writes only the tags that it was told of.
void declare_geo_tag(TIFF* tiff, int tag, TIFFDataType type) {
  static std::array<char, 8> name{"GeoTIFF"};  // libtiff keeps the pointer.
  const TIFFFieldInfo field{static_cast<ttag_t>(tag),
                            TIFF_VARIABLE,
                            TIFF_VARIABLE,
                            type,
                            FIELD_CUSTOM,
                            1,
                            static_cast<uchar>(type != TIFF_ASCII),
                            name.data()};
  TIFFMergeFieldInfo(tiff, &field, 1);
}

}  // namespace

Georeferencing georeferencing_of(const TiffFile& file) {
  Georeferencing found{.keys = file.list<std::uint16_t>(kGeoKeysTag, TIFF_SHORT),
                       .text = file.text(kGeoTextTag)};
  for (const int tag : kGeoNumberTags) found.numbers[tag] = file.list<double>(tag, TIFF_DOUBLE);
  std::erase_if(found.numbers, [](const auto& list) { return list.second.empty(); });
  return found;
}

void set_georeferencing(const TiffFile& file, const Georeferencing& georeferencing) {
  const auto set_list = [&](int tag, TIFFDataType type, const auto& list) {
    if (list.empty()) return;
    declare_geo_tag(file.get(), tag, type);
    TIFFSetField(file.get(), tag, static_cast<int>(list.size()), list.data());
  };
  for (const int tag : kGeoNumberTags) {
    if (georeferencing.numbers.contains(tag))
      set_list(tag, TIFF_DOUBLE, georeferencing.numbers.at(tag));
  }
  set_list(kGeoKeysTag, TIFF_SHORT, georeferencing.keys);
  if (georeferencing.text.empty()) return;
  declare_geo_tag(file.get(), kGeoTextTag, TIFF_ASCII);
  TIFFSetField(file.get(), kGeoTextTag, georeferencing.text.c_str());
}

}  // namespace rgif
