#pragma once

#include <array>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <string_view>

/// EXIF blocks, through libexif. Each function takes one with or without its prefix.
namespace rgif {

/// What comes before the block in a JPEG.
inline constexpr std::string_view kExifPrefix("Exif\0\0", 6);

/// 1 to 8; 1 if it has none.
int exif_orientation(std::string_view exif);
/// 0 if it has none.
cv::Vec2d exif_dots_per_inch(std::string_view exif);

/// The block without a prefix, and without what is untrue of a result: the turn and the size. The
/// maker's notes go too, and unless `keep_private` the position and the thumbnail.
std::string exif_for_result(std::string_view exif, bool keep_private);

/// The tags that EXIF and TIFF share, which hold text: description, make, model, date, artist and
/// copyright.
inline constexpr int kCopyrightTag = 33432;
inline constexpr std::array kTextTags{270, 271, 272, 306, 315, kCopyrightTag};
using TagTexts = std::map<int, std::string>;
/// The date is that of the shot, where the block has it.
TagTexts exif_texts(std::string_view exif);
std::string exif_of_texts(const TagTexts& texts);

}  // namespace rgif
