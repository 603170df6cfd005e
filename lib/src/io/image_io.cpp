#include "rgif/image_io.hpp"

#include <algorithm>
#include <map>
#include <opencv2/imgcodecs.hpp>

#include "io/opencv_decoder.hpp"
#include "io/raw_formats.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

struct Format {
  int deepest;  ///< CV_8U, CV_16U, CV_32F or CV_64F.
  int fewest_channels;
  int most_channels;
  bool lossy = false;
};

using Warnings = std::vector<std::string>;

std::string extension_of(const std::filesystem::path& path) {
  std::string extension = path.extension().string();
  std::transform(extension.begin(), extension.end(), extension.begin(),
                 [](unsigned char letter) { return std::tolower(letter); });
  return extension;
}

Format format_of(const std::filesystem::path& path) {
  static const std::map<std::string, Format> formats{
      {".png", {CV_16U, 1, 4}},      {".pgm", {CV_16U, 1, 1}},        {".ppm", {CV_16U, 3, 3}},
      {".pnm", {CV_16U, 1, 3}},      {".bmp", {CV_8U, 1, 3}},         {".webp", {CV_8U, 3, 4}},
      {".jpg", {CV_8U, 1, 3, true}}, {".jpeg", {CV_8U, 1, 3, true}},  {".pfm", {CV_32F, 1, 3}},
      {".exr", {CV_32F, 1, 4}},      {".hdr", {CV_32F, 3, 3, true}},  {".tif", {CV_64F, 1, 4}},
      {".tiff", {CV_64F, 1, 4}},     {".npy", {CV_64F, 1, CV_CN_MAX}}};
  const auto found = formats.find(extension_of(path));
  if (found == formats.end())
    reject(
        "cannot write {}: end its name in .png, .tiff, .pfm, .exr, .npy, .pgm, .ppm, .jpg, .webp, "
        ".bmp or .hdr",
        path.string());
  return found->second;
}

cv::Mat with_channels_for(const Format& format, const cv::Mat& image,
                          const std::filesystem::path& path, Warnings& warnings) {
  if (format.most_channels == CV_CN_MAX) return image;
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  if (channels.size() == 4 && format.most_channels == 3) {
    warnings.emplace_back("this format has no alpha channel, so it is dropped; use .png or .tiff");
    channels.pop_back();
  }
  if (channels.size() == 1) channels.resize(format.fewest_channels, channels[0]);
  if (channels.size() == 2 || std::ssize(channels) > format.most_channels)
    reject("cannot write {}: this format cannot hold {} channels; use .npy or .png", path.string(),
           image.channels());
  cv::Mat fitted;
  cv::merge(channels, fitted);
  return fitted;
}

cv::Mat as_integers(const Format& format, const cv::Mat& image, const WriteOptions& options,
                    Warnings& warnings) {
  const int source = options.source_depth < 0 ? image.depth() : options.source_depth;
  const int depth = source == CV_8U ? CV_8U : format.deepest;
  const double top = depth == CV_8U ? 255 : 65535;
  cv::Mat values;
  image.reshape(1).convertTo(values, CV_64F, options.white > 0 ? top / options.white : 1);
  values.setTo(0, ~finite_mask(values));  // The customary mark of a hole in integer depth.
  const int clipped = cv::countNonZero((values < -0.5) | (values > top + 0.5));
  if (clipped > 0)
    warnings.push_back(fmt::format(
        "{} values lie outside 0..{} and are clipped; use .tiff, .pfm or .npy", clipped, top));
  if (source >= CV_32F || (source != CV_8U && depth == CV_8U)) {
    warnings.push_back(fmt::format(
        "values are rounded to {}-bit integers, which drops precision; use .tiff, .pfm or .npy",
        depth == CV_8U ? 8 : 16));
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

}  // namespace

cv::Mat read_image(const std::filesystem::path& path) {
  const std::string bytes = read_file(path, 16 * std::size_t{250'000'000});
  try {
    if (bytes.empty()) reject("it is empty; copy or export it again");
    if (bytes.starts_with("\x93NUMPY")) return decode_npy(bytes);
    if (bytes.starts_with("Pf") || bytes.starts_with("PF")) return decode_pfm(bytes);
    return decode_with_opencv(path, bytes);
  } catch (const InputError& error) {
    reject("cannot read {}: {}", path.string(), error.what());
  }
}

std::vector<std::string> write_image(const std::filesystem::path& path, const cv::Mat& image,
                                     const WriteOptions& options) {
  require_image(image, "image to write");
  const Format format = format_of(path);
  Warnings warnings;
  cv::Mat fitted = with_channels_for(format, image, path, warnings);
  fitted = format.deepest >= CV_32F ? as_floats(format, fitted, warnings)
                                    : as_integers(format, fitted, options, warnings);
  if (format.lossy)
    warnings.emplace_back("this format is lossy and drops precision; use .png or .tiff");

  const std::string extension = extension_of(path);
  if (extension == ".npy" || extension == ".pfm") {
    write_file(path, extension == ".npy" ? encode_npy(fitted) : encode_pfm(fitted));
  } else {
    // Left to itself, OpenCV stores colour floats in a TIFF as lossy LogLuv.
    const std::vector<int> settings = extension.starts_with(".tif")
                                          ? std::vector<int>{cv::IMWRITE_TIFF_COMPRESSION, 1}
                                          : std::vector<int>{};
    std::vector<uchar> bytes;
    if (!cv::imencode(extension, fitted, bytes, settings))
      throw Error(fmt::format("cannot encode {}; is the temporary folder full?", path.string()));
    write_file(path, std::string(bytes.begin(), bytes.end()));
  }
  for (std::string& warning : warnings) warning = fmt::format("{}: {}", path.string(), warning);
  return warnings;
}

void require_image_writable(const std::filesystem::path& path) {
  format_of(path);
  require_writable(path);
}

std::string to_npy(const cv::Mat& image) { return encode_npy(image); }

cv::Mat from_npy(std::string_view bytes) { return decode_npy(bytes); }

}  // namespace rgif
