#pragma once

#include <climits>
#include <opencv2/core.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "io/formats/decoded.hpp"
#include "io/text/names.hpp"
#include "rgif/image_io.hpp"

/// Every image format. A new one is a header, a source and a row of `image_formats`.
namespace rgif {

/// Bytes by which a format's files are known.
struct Signature {
  std::string_view bytes;
  std::size_t offset = 0;

  [[nodiscard]] bool is_in(std::string_view file) const {
    return offset <= file.size() && file.substr(offset).starts_with(bytes);
  }
};

/// What a format's writer can store.
struct Capacity {
  int deepest = CV_8U;  ///< CV_8U, CV_16U, CV_32F or CV_64F.
  int fewest_channels = 1;
  int most_channels = 4;
  int longest_side = INT_MAX;
  bool icc = false;
  bool gamma = false;  ///< And primaries, without an ICC profile.
  bool lossy = false;
  bool negative_floats = true;
  bool integer_pictures = false;  ///< Beside floats, it has the 8 and 16 bits that viewers want.
  bool viewed = true;             ///< Programs show it as a picture.
  bool bands = false;             ///< A fourth channel need not be alpha.
  bool premultiplied = false;     ///< Its colours are multiplied by an alpha of 0 to 1.
  bool georeferencing = false;
};

struct ImageFormat {
  std::string_view name;
  Names extensions;
  std::vector<Signature> signatures;
  /// Throws an `InputError` whose message follows "cannot read FILE: ".
  Decoded (*decode)(std::string_view bytes, const ReadOptions& options);
  /// Takes an image that fits `holds`. Null if the format is only read.
  std::string (*encode)(const cv::Mat& image, const Carried& carried) = nullptr;
  Capacity holds;
  /// The most bytes of pixels that the header in `start` allows. Null if they are compressed.
  double (*stated_bytes)(std::string_view start) = nullptr;
  /// The extension for results of such inputs, if it is not their own.
  std::string_view results_as;
};

const std::vector<ImageFormat>& image_formats();

/// Each is null if there is none. `extension` is in lower case, with its dot.
const ImageFormat* format_of_content(std::string_view start);
const ImageFormat* format_of_extension(std::string_view extension);

}  // namespace rgif
