#pragma once

#include <tiffio.h>

#include <cstdint>
#include <opencv2/core.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/formats/memory_file.hpp"

namespace rgif {

/// libtiff on bytes in memory, with its messages kept off the terminal.
class TiffFile {
 public:
  /// Without bytes, it is for writing.
  explicit TiffFile(std::string_view bytes = {});
  ~TiffFile() { TIFFClose(tiff_); }
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;

  [[nodiscard]] TIFF* get() const { return tiff_; }
  /// A tag of one number, which must be of the tag's own type.
  template <class Number>
  [[nodiscard]] Number tag(std::uint32_t id, Number absent) const {
    Number value{};
    return TIFFGetField(tiff_, id, &value) != 0 ? value : absent;
  }
  /// A tag that libtiff does not know itself, if it is of this type; else empty.
  template <class Number>
  [[nodiscard]] std::vector<Number> list(std::uint32_t id, TIFFDataType type) const {
    const auto [data, count] = values(id, type);
    const auto* first = static_cast<const Number*>(data);
    return {first, first + count};
  }
  [[nodiscard]] std::string text(std::uint32_t id) const;
  /// Rejects the file with libtiff's first complaint.
  [[noreturn]] void reject_as_damaged() const;
  [[nodiscard]] std::string_view bytes() const { return file_.bytes(); }

 private:
  [[nodiscard]] std::pair<const void*, std::size_t> values(std::uint32_t id,
                                                           TIFFDataType type) const;

  MemoryFile file_;
  std::string complaint_;
  TIFF* tiff_ = nullptr;
};

/// The numbers of the present page, in the file's order of channels, however they are laid out.
/// Integers of odd widths get the next wider type, unscaled; those that OpenCV lacks, doubles.
cv::Mat read_tiff_samples(const TiffFile& file);

}  // namespace rgif
