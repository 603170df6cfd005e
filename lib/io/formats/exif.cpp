#include "io/formats/exif.hpp"

#include <libexif/exif-data.h>

#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

namespace rgif {
namespace {

using Exif = std::unique_ptr<ExifData, void (*)(ExifData*)>;

Exif parse_exif(std::string_view exif) {
  Exif data(exif_data_new(), exif_data_unref);
  if (!data) throw std::bad_alloc();
  // Or libexif would add tags with values of its own, such as 72 dots an inch.
  exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  if (exif.starts_with(kExifPrefix)) exif.remove_prefix(kExifPrefix.size());
  const std::string block = std::string(kExifPrefix).append(exif);
  if (!exif.empty())
    exif_data_load_data(data.get(), reinterpret_cast<const unsigned char*>(block.data()),
                        block.size());
  return data;
}

/// Empty if it has no tag.
std::string exif_bytes(const Exif& data) {
  if (data->ifd[EXIF_IFD_0]->count + data->ifd[EXIF_IFD_EXIF]->count +
          data->ifd[EXIF_IFD_GPS]->count ==
      0)
    return "";
  unsigned char* bytes = nullptr;
  unsigned size = 0;
  exif_data_save_data(data.get(), &bytes, &size);
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(bytes, std::free);
  if (size < kExifPrefix.size()) throw std::bad_alloc();
  return {reinterpret_cast<char*>(bytes) + kExifPrefix.size(), size - kExifPrefix.size()};
}

/// `otherwise` if the first directory has no such number.
double exif_number(const Exif& data, ExifTag tag, double otherwise) {
  const ExifEntry* entry = exif_content_get_entry(data->ifd[EXIF_IFD_0], tag);
  if (entry == nullptr || entry->data == nullptr ||
      entry->size < exif_format_get_size(entry->format))
    return otherwise;
  const ExifByteOrder order = exif_data_get_byte_order(data.get());
  if (entry->format == EXIF_FORMAT_SHORT) return exif_get_short(entry->data, order);
  if (entry->format == EXIF_FORMAT_LONG) return exif_get_long(entry->data, order);
  if (entry->format != EXIF_FORMAT_RATIONAL) return otherwise;
  const ExifRational ratio = exif_get_rational(entry->data, order);
  return ratio.denominator == 0 ? otherwise : 1.0 * ratio.numerator / ratio.denominator;
}

std::string exif_text(ExifContent* directory, int tag) {
  const ExifEntry* entry = exif_content_get_entry(directory, static_cast<ExifTag>(tag));
  if (entry == nullptr || entry->data == nullptr || entry->format != EXIF_FORMAT_ASCII) return "";
  const auto* text = reinterpret_cast<const char*>(entry->data);
  return {text, strnlen(text, entry->size)};
}

void empty_directory(ExifContent* directory) {
  while (directory->count > 0) exif_content_remove_entry(directory, directory->entries[0]);
}

}  // namespace

int exif_orientation(std::string_view exif) {
  const double value = exif_number(parse_exif(exif), EXIF_TAG_ORIENTATION, 1);
  return value >= 1 && value <= 8 ? static_cast<int>(value) : 1;
}

cv::Vec2d exif_dots_per_inch(std::string_view exif) {
  const Exif data = parse_exif(exif);
  const double unit = exif_number(data, EXIF_TAG_RESOLUTION_UNIT, 2);  // Inches; 3 is centimetres.
  const double scale = unit == 2 ? 1 : unit == 3 ? 2.54 : 0;
  return scale * cv::Vec2d(exif_number(data, EXIF_TAG_X_RESOLUTION, 0),
                           exif_number(data, EXIF_TAG_Y_RESOLUTION, 0));
}

std::string exif_for_result(std::string_view exif, bool keep_private) {
  const Exif data = parse_exif(exif);
  for (ExifContent* directory : data->ifd) {
    for (const ExifTag tag :
         {EXIF_TAG_ORIENTATION, EXIF_TAG_PIXEL_X_DIMENSION, EXIF_TAG_PIXEL_Y_DIMENSION,
          EXIF_TAG_IMAGE_WIDTH, EXIF_TAG_IMAGE_LENGTH, EXIF_TAG_MAKER_NOTE, EXIF_TAG_XML_PACKET}) {
      while (ExifEntry* entry = exif_content_get_entry(directory, tag))
        exif_content_remove_entry(directory, entry);
    }
  }
  if (!keep_private) {
    empty_directory(data->ifd[EXIF_IFD_GPS]);
    empty_directory(data->ifd[EXIF_IFD_1]);
    data->size = 0;  // Of the thumbnail.
  }
  return exif_bytes(data);
}

TagTexts exif_texts(std::string_view exif) {
  const Exif data = parse_exif(exif);
  TagTexts texts;
  for (const int tag : kTextTags) texts[tag] = exif_text(data->ifd[EXIF_IFD_0], tag);
  const std::string shot = exif_text(data->ifd[EXIF_IFD_EXIF], EXIF_TAG_DATE_TIME_ORIGINAL);
  if (!shot.empty()) texts[EXIF_TAG_DATE_TIME] = shot;
  std::erase_if(texts, [](const auto& entry) { return entry.second.empty(); });
  return texts;
}

std::string exif_of_texts(const TagTexts& texts) {
  const Exif data = parse_exif("");
  for (const auto& [tag, text] : texts) {
    const std::unique_ptr<ExifEntry, void (*)(ExifEntry*)> entry(exif_entry_new(),
                                                                 exif_entry_unref);
    if (!entry) throw std::bad_alloc();
    entry->tag = static_cast<ExifTag>(tag);
    entry->format = EXIF_FORMAT_ASCII;
    entry->data = reinterpret_cast<unsigned char*>(strdup(text.c_str()));  // libexif frees it.
    if (entry->data == nullptr) throw std::bad_alloc();
    entry->components = entry->size = std::strlen(text.c_str()) + 1;
    exif_content_add_entry(data->ifd[EXIF_IFD_0], entry.get());
  }
  return exif_bytes(data);
}

}  // namespace rgif
