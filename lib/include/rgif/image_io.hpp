#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rgif/quantisation.hpp"

/// Images in files. docs/files.md has each format's rules and limits.
namespace rgif {

/// What a file is read for. It decides which channels are taken, and whether values are scaled.
enum class Content {
  kValues,   ///< The file's own numbers: its colour channels, or its only channel.
  kPicture,  ///< A photograph or a guide: also scaled so that white is the type's greatest value.
  kDepth,    ///< One channel of measurements, never scaled. Transparent pixels are holes.
};

struct ReadOptions {
  Content content = Content::kValues;
  /// An EXR channel or layer; an array of an .npz; R, G, B, A or a channel's number from 0; or
  /// "index" for the indices of a palette. Empty: chosen by `content`.
  std::string channel;
  /// Turns the image upright as its EXIF or TIFF orientation says.
  bool rotate = true;
  /// Leaves out a fourth channel that the file declares as alpha, as for a guide.
  bool drop_alpha = false;
};

/// How a picture's numbers map to colours. It is carried from input to output, never applied.
struct ColourProfile {
  std::string icc;
  double gamma = 0;                    ///< A PNG's, if it has no ICC profile and is not sRGB.
  std::vector<double> chromaticities;  ///< The same: x and y of white, red, green and blue.
  std::string code_points;  ///< The four bytes of a PNG's cICP chunk, which mark HDR; or empty.
};

/// Where an image's pixels lie on a map: the tags of a GeoTIFF, which are carried and never
/// applied.
struct Georeferencing {
  std::map<int, std::vector<double>> numbers;  ///< By tag: scale, tie points, matrix, parameters.
  std::vector<std::uint16_t> keys;
  std::string text;

  [[nodiscard]] bool empty() const { return numbers.empty(); }
};

/// What a photograph says of itself. It is carried from input to output in JPEG, PNG and TIFF.
struct PhotoTags {
  std::string exif;  ///< An EXIF block with its date, copyright, camera and the like; or empty.
  cv::Vec2d dots_per_inch;   ///< 0 if unknown.
  bool full_chroma = false;  ///< A JPEG of it has colour at every pixel, and not at every fourth.
  /// Its GPS position and its thumbnail, which shows it as it was, are written too.
  bool keep_private = false;
};

struct ImageFile {
  /// With the file's own type and channels (BGR, BGRA). Colours are not premultiplied by alpha.
  cv::Mat image;
  /// 255 where the file says that it has no value, for `InputOptions::holes`; or empty. In `image`
  /// such pixels are NaN if it holds floats, and 0 if it holds depth as integers.
  cv::Mat holes;
  /// The EXIF orientation that was applied, 1 to 8. 1: none.
  int orientation = 1;
  ColourProfile profile;
  PhotoTags tags;
  /// Of a JPEG that was read as it is stored, for `InputOptions::quantisation`.
  std::optional<Quantisation> quantisation;
  /// What was chosen, left out or converted. Each names the file.
  std::vector<std::string> notes;
  std::string name;  ///< Its path.
  Georeferencing georeferencing;
  /// It is a TIFF of four channels, and the last is a band such as near-infrared, and not alpha.
  bool fourth_is_band = false;
};

/// Reads the file once, so it may be a pipe. The content decides the format, not the name.
/// Throws an `InputError` that names the file.
ImageFile read_image_file(const std::filesystem::path& path, const ReadOptions& options = {});

/// The image alone.
cv::Mat read_image(const std::filesystem::path& path);
cv::Mat read_image(const std::filesystem::path& path, const ReadOptions& options);

/// A warning if two files of one view were not turned alike.
std::optional<std::string> rotation_warning(const ImageFile& first, const ImageFile& second);

/// What the values being written mean.
struct WriteOptions {
  /// The depth of the image that they came from. An integer format keeps it where it can.
  int source_depth = -1;  ///< -1: the image's own.
  /// The value of white in a picture, which is then scaled to fit an integer format.
  /// 0 for measurements such as depth, which are never scaled.
  double white = 0;
  /// It is meant for a viewer: a TIFF gets the source's 8 or 16 bits, and floats whose white is
  /// not 1 get a warning.
  bool picture = false;
  /// A TIFF holds floats even so.
  bool floats = false;
  ColourProfile profile;
  PhotoTags tags;
  /// Writes even what `require_format_keeps` would refuse.
  bool lossy = false;
  Georeferencing georeferencing;  ///< That of an image on the same grid.
  bool fourth_is_band = false;    ///< As in `ImageFile`. Only TIFF and .npy hold such an image.
};

/// Writes atomically, in the format of the extension. PFM, EXR, TIFF and .npy take floats as they
/// are; other formats round. Returns a warning for each loss: clipping, precision, alpha, profile.
/// Throws an `InputError`, and writes nothing, for what the three checks below refuse.
std::vector<std::string> write_image(const std::filesystem::path& path, const cv::Mat& image,
                                     const WriteOptions& options = {});

/// Throws an `InputError` now if `write_image` does not know the format or cannot write there.
void require_image_writable(const std::filesystem::path& path);
/// Throws an `InputError` now if the format of `path` cannot hold such an image.
void require_format_holds(const std::filesystem::path& path, cv::Size size, int channels);
/// Throws an `InputError` now if the format of `path` would destroy values such as those of `like`,
/// as a PNG does metres and a JPEG depth. Holes in `like` are NaN or 0.
void require_format_keeps(const std::filesystem::path& path, const cv::Mat& like,
                          const WriteOptions& options);

/// An image as the bytes of a .npy file, and back: exact for every type.
std::string to_npy(const cv::Mat& image);
cv::Mat from_npy(std::string_view bytes);

/// A copy of a NumPy array in C order, read as a .npy file is: axes of length 1 are dropped,
/// channels may come first or last, and RGB becomes BGR. `type` is its `dtype.str`, such as "<f4".
/// `name` is for messages: "guide".
cv::Mat image_from_numpy(std::string_view type, const std::vector<std::int64_t>& shape,
                         std::string_view bytes, std::string_view name);

}  // namespace rgif
