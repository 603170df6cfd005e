#include <algorithm>
#include <climits>
#include <map>

#include "io/files.hpp"
#include "io/formats/formats.hpp"
#include "rgif/advice.hpp"
#include "rgif/image_io.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

struct Format {
  std::string (*encode)(const cv::Mat&, const ColourProfile&);
  int deepest;  ///< CV_8U, CV_16U, CV_32F or CV_64F.
  int fewest_channels;
  int most_channels;
  bool holds_icc = false;
  bool lossy = false;
  int longest_side = INT_MAX;
};

using Warnings = std::vector<std::string>;

template <std::string (*kEncode)(const cv::Mat&)>
std::string without_profile(const cv::Mat& image, const ColourProfile& /*unused*/) {
  return kEncode(image);
}

std::string encode_bmp(const cv::Mat& image) { return encode_with_opencv(".bmp", image); }
std::string encode_radiance(const cv::Mat& image) { return encode_with_opencv(".hdr", image); }

Format format_of(const std::filesystem::path& path) {
  constexpr Format kTiff{encode_tiff, CV_64F, 1, 4, true};
  constexpr Format kJpeg{encode_jpeg, CV_8U, 1, 3, true, true, 65500};
  static const std::map<std::string, Format> formats{
      {".png", {encode_png, CV_16U, 1, 4, true}},
      {".tif", kTiff},
      {".tiff", kTiff},
      {".jpg", kJpeg},
      {".jpeg", kJpeg},
      {".webp", {encode_webp, CV_8U, 3, 4, true, false, 16383}},
      {".pgm", {without_profile<encode_netpbm>, CV_16U, 1, 1}},
      {".ppm", {without_profile<encode_netpbm>, CV_16U, 3, 3}},
      {".pnm", {without_profile<encode_netpbm>, CV_16U, 1, 3}},
      {".bmp", {without_profile<encode_bmp>, CV_8U, 1, 3}},
      {".pfm", {without_profile<encode_pfm>, CV_32F, 1, 3}},
      {".exr", {without_profile<encode_exr>, CV_32F, 1, 4}},
      {".hdr", {without_profile<encode_radiance>, CV_32F, 3, 3, false, true}},
      {".npy", {without_profile<to_npy>, CV_64F, 1, CV_CN_MAX}}};
  const auto found = formats.find(lower_case(path.extension().string()));
  if (found == formats.end())
    reject(
        "cannot write {}: end its name in .png, .tiff, .pfm, .exr, .npy, .pgm, .ppm, .jpg, .webp, "
        ".bmp or .hdr",
        path.string());
  return found->second;
}

cv::Mat with_channels_for(const Format& format, const cv::Mat& image, Warnings& warnings) {
  if (image.channels() >= format.fewest_channels && image.channels() <= format.most_channels)
    return image;
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  if (channels.size() == 4 && format.most_channels == 3) {
    warnings.emplace_back("this format has no alpha channel, so it is dropped; use .png or .tiff");
    channels.pop_back();
  }
  if (channels.size() == 1) channels.resize(format.fewest_channels, channels[0]);
  cv::Mat fitted;
  cv::merge(channels, fitted);
  return fitted;
}

cv::Mat as_integers(const Format& format, const cv::Mat& image, int source,
                    const WriteOptions& options, Warnings& warnings) {
  const int depth = source == CV_8U ? CV_8U : format.deepest;
  const double top = depth == CV_8U ? 255 : 65535;
  const double scale = options.white > 0 ? top / options.white : 1;
  cv::Mat values;
  // Floats that are only rounded need no doubles, which would take longer than the encoding.
  image.reshape(1).convertTo(values, scale == 1 && image.depth() == CV_32F ? CV_32F : CV_64F,
                             scale);
  values.setTo(0, ~finite_mask(values));  // The customary mark of a hole in integer depth.
  const int clipped = cv::countNonZero((values < -0.5) | (values > top + 0.5));
  const std::string cure = !options.picture
                               ? "use .tiff, .pfm or .npy"
                               : "use .npy, or use .tiff and " + advise(advice::kFloats);
  if (clipped > 0) {
    warnings.push_back(
        fmt::format("{} values lie outside 0..{} and are clipped; {}", clipped, top, cure));
    values = cv::min(values, top);  // Past an int's range, OpenCV's rounding wraps around.
  }
  if (source >= CV_32F || (source != CV_8U && depth == CV_8U)) {
    warnings.push_back(
        fmt::format("values are rounded to {}-bit integers, which drops precision; {}",
                    depth == CV_8U ? 8 : 16, cure));
  }
  values.convertTo(values, depth);
  return values.reshape(image.channels());
}

cv::Mat as_floats(const Format& format, const cv::Mat& image, Warnings& warnings) {
  if (format.deepest == CV_64F) return image;
  cv::Mat floats;
  image.convertTo(floats, CV_32F);
  if (image.depth() == CV_64F || image.depth() == CV_32S)
    warnings.emplace_back(
        "values are rounded to 32-bit floats, which drops precision; use .tiff or .npy");
  return floats;
}

/// Viewers show a float of 1 as white.
void warn_of_white(const WriteOptions& options, Warnings& warnings) {
  if (!options.picture || options.white == 1) return;
  warnings.push_back(
      fmt::format("it holds floats in the input's units{}, but viewers take 1 for white; use .png "
                  "to look at it",
                  options.white > 0 ? fmt::format(", with white at {}", options.white) : ""));
}

/// The part of a profile that the format holds, and that fits the image's channels.
ColourProfile profile_for(const Format& format, const cv::Mat& image, ColourProfile profile,
                          Warnings& warnings) {
  constexpr std::size_t kColourSpaceAt = 16;  // In an ICC profile's header.
  const bool fits =
      profile.icc.size() > kColourSpaceAt &&
      profile.icc.substr(kColourSpaceAt, 4) == (image.channels() == 1 ? "GRAY" : "RGB ");
  if (!profile.icc.empty() && !(fits && format.holds_icc)) {
    warnings.push_back(fmt::format(
        "the input's colour profile is dropped, so colours may look different; {}",
        format.holds_icc ? "it is not for these channels" : "use .png, .tiff, .jpg or .webp"));
    profile.icc.clear();
  }
  if ((profile.gamma > 0 || !profile.chromaticities.empty()) && format.encode != encode_png)
    warnings.emplace_back(
        "the input's gamma and primaries are dropped, so colours may look different; use .png");
  return profile;
}

}  // namespace

void require_format_holds(const std::filesystem::path& path, cv::Size size, int channels) {
  const Format format = format_of(path);
  const bool drops_alpha = channels == 4 && format.most_channels == 3;
  if (format.most_channels != CV_CN_MAX && !drops_alpha &&
      (channels == 2 || channels > format.most_channels))
    reject("cannot write {}: this format cannot hold {} channels; use .npy{}", path.string(),
           channels, channels == 3 || channels == 4 ? " or .png" : "");
  if (std::max(size.width, size.height) > format.longest_side)
    reject(
        "cannot write {}: it is {} x {}, and this format holds {} pixels a side; use .png or .tiff",
        path.string(), size.width, size.height, format.longest_side);
}

void require_image_writable(const std::filesystem::path& path) {
  format_of(path);
  require_writable(path);
}

std::vector<std::string> write_image(const std::filesystem::path& path, const cv::Mat& image,
                                     const WriteOptions& options) {
  require_image(image, "image to write");
  require_format_holds(path, image.size(), image.channels());
  Format format = format_of(path);
  const int source = options.source_depth < 0 ? image.depth() : options.source_depth;
  if (format.encode == encode_tiff && options.picture && !options.floats &&
      (source == CV_8U || source == CV_16U))
    format.deepest = CV_16U;

  Warnings warnings;
  cv::Mat fitted = with_channels_for(format, image, warnings);
  if (format.deepest < CV_32F) {
    fitted = as_integers(format, fitted, source, options, warnings);
  } else {
    fitted = as_floats(format, fitted, warnings);
    if (format.most_channels != CV_CN_MAX) warn_of_white(options, warnings);  // .npy is not viewed.
  }
  if (format.lossy)
    warnings.emplace_back("this format is lossy and drops precision; use .png or .tiff");
  write_file(path, format.encode(fitted, profile_for(format, fitted, options.profile, warnings)));
  for (std::string& warning : warnings) warning = fmt::format("{}: {}", path.string(), warning);
  return warnings;
}

}  // namespace rgif
