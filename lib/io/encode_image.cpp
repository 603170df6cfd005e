#include "io/encode_image.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <optional>
#include <string_view>

#include "io/formats/exif.hpp"
#include "io/value_loss.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

using Warnings = std::vector<std::string>;

int source_depth_of(const cv::Mat& image, const WriteOptions& options) {
  return options.source_depth < 0 ? image.depth() : options.source_depth;
}

/// The type of the numbers in the file. CV_64F stands for the image's own.
int stored_depth(const Capacity& holds, int source, const WriteOptions& options) {
  if (holds.deepest < CV_32F) return source == CV_8U ? CV_8U : holds.deepest;
  const bool for_viewer = holds.integer_pictures && options.picture && !options.floats;
  return for_viewer && (source == CV_8U || source == CV_16U) ? source : holds.deepest;
}

double greatest_integer(int depth) { return depth == CV_8U ? 255 : 65535; }

cv::Mat with_channels_for(const Capacity& holds, const cv::Mat& image, Warnings& warnings) {
  if (image.channels() >= holds.fewest_channels && image.channels() <= holds.most_channels)
    return image;
  std::vector<cv::Mat> channels;
  cv::split(image, channels);
  if (channels.size() == 4 && holds.most_channels == 3) {
    warnings.emplace_back("this format has no alpha channel, so it is dropped; use .png or .tiff");
    channels.pop_back();
  }
  if (channels.size() == 1) channels.resize(holds.fewest_channels, channels[0]);
  cv::Mat fitted;
  cv::merge(channels, fitted);
  return fitted;
}

cv::Mat as_integers(const cv::Mat& image, int depth, int source, const WriteOptions& options,
                    Warnings& warnings) {
  const double top = greatest_integer(depth);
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

cv::Mat as_floats(const cv::Mat& image, int depth, Warnings& warnings) {
  if (depth == CV_64F) return image;
  cv::Mat floats;
  image.convertTo(floats, CV_32F);
  if (image.depth() == CV_64F || image.depth() == CV_32S)
    warnings.emplace_back(
        "values are rounded to 32-bit floats, which drops precision; use .tiff or .npy");
  return floats;
}

/// The value of an opaque pixel in the fourth channel. 0 if that was never filled in.
double opaque_value(const cv::Mat& image, const WriteOptions& options) {
  cv::Mat alpha;
  cv::extractChannel(image, alpha, 3);
  double least = 0;
  double most = 0;
  cv::minMaxLoc(alpha, &least, &most);
  if (least == 0 && most == 0) return 0;
  const int source = source_depth_of(image, options);
  if (source == CV_8U || source == CV_16U)
    return options.white > 0 ? options.white : greatest_integer(source);
  const double opaque = most > 2 ? options.white : 1;  // A sharp filter may overshoot 1.
  if (!(opaque > 0) || least < -opaque / 2) {
    reject(
        "this format's fourth channel is alpha, and cannot hold {:.5g} to {:.5g}; use .tiff or "
        ".npy",
        least, most);
  }
  return opaque;
}

/// With alpha on 0..1, whatever the colours' units, and the colours multiplied by it.
cv::Mat premultiplied(const cv::Mat& floats, double opaque) {
  if (opaque == 0) return floats;
  cv::Mat_<cv::Vec4f> pixels = floats.clone();
  for (cv::Vec4f& pixel : pixels) {
    const auto cover = static_cast<float>(pixel[3] / opaque);
    pixel = {pixel[0] * cover, pixel[1] * cover, pixel[2] * cover, cover};
  }
  return pixels;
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
ColourProfile profile_for(const Capacity& holds, const cv::Mat& image, ColourProfile profile,
                          Warnings& warnings) {
  constexpr std::size_t kColourSpaceAt = 16;  // In an ICC profile's header.
  const bool fits =
      profile.icc.size() > kColourSpaceAt &&
      profile.icc.substr(kColourSpaceAt, 4) == (image.channels() == 1 ? "GRAY" : "RGB ");
  if (!profile.icc.empty() && !(fits && holds.icc)) {
    warnings.push_back(
        fmt::format("the input's colour profile is dropped, so colours may look different; {}",
                    holds.icc ? "it is not for these channels" : "use .png, .tiff, .jpg or .webp"));
    profile.icc.clear();
  }
  if ((profile.gamma > 0 || !profile.chromaticities.empty() || !profile.code_points.empty()) &&
      !holds.gamma)
    warnings.emplace_back(
        "the input's gamma and primaries are dropped, so colours may look different; use .png");
  return profile;
}

void require_rounding_harmless(const ImageFormat& format, const cv::Mat& image, int depth,
                               const WriteOptions& options) {
  const int source = source_depth_of(image, options);
  if (depth == source) return;  // It holds whatever the source could.
  const double top = greatest_integer(depth);
  const double white = options.white > 0 ? options.white : top;
  const std::optional<Range> values = destroyed_values(image, {{0, white}, white / top});
  if (!values) return;
  const std::string_view cure =
      source == CV_16U ? "use .png or .tiff"
      : options.picture || image.channels() > 1
          ? "use .exr, .tiff or .npy, which hold floats"
          : "use .tiff, .pfm or .npy, which hold floats, or scale the values to fit (metres to "
            "millimetres)";
  reject(
      "{} holds only whole numbers from 0 to {}, which would destroy these values of {:.5g} to "
      "{:.5g}; {}. To write it even so, {}",
      format.name, top, values->low, values->high, cure, advice::kLossy);
}

void require_floats_in_range(const ImageFormat& format, const cv::Mat& image) {
  const bool negatives = format.holds.negative_floats;
  if (negatives && image.depth() != CV_64F) return;
  if (const auto values = destroyed_values(image, {{negatives ? -FLT_MAX : 0, FLT_MAX}})) {
    reject(
        "{} holds {}, which would destroy these values of {:.5g} to {:.5g}; use .tiff or .npy. To "
        "write it even so, {}",
        format.name, negatives ? "only 32-bit floats" : "no negative numbers", values->low,
        values->high, advice::kLossy);
  }
}

}  // namespace

void require_room(const ImageFormat& format, cv::Size size, int channels) {
  const Capacity& holds = format.holds;
  const bool drops_alpha = channels == 4 && holds.most_channels == 3;
  if (holds.most_channels != CV_CN_MAX && !drops_alpha &&
      (channels == 2 || channels > holds.most_channels))
    reject("this format cannot hold {} channels; use .npy{}", channels,
           channels == 3 || channels == 4 ? " or .png" : "");
  if (std::max(size.width, size.height) > holds.longest_side)
    reject("it is {} x {}, and this format holds {} pixels a side; use .png or .tiff", size.width,
           size.height, holds.longest_side);
}

void require_values_kept(const ImageFormat& format, const cv::Mat& image,
                         const WriteOptions& options) {
  const bool picture = options.picture || image.channels() > 1;
  if (options.fourth_is_band && image.channels() == 4 && !format.holds.bands && !options.lossy) {
    reject(
        "{} cannot hold a fourth band that is not alpha; use .tiff or .npy. To write it even so, "
        "{}",
        format.name, advice::kLossy);
  }
  if (format.holds.premultiplied && image.channels() == 4) opaque_value(image, options);
  // Scaled to its white, a picture loses only what a screen does not show.
  if (options.lossy || (picture && options.white > 0)) return;
  const int depth = stored_depth(format.holds, source_depth_of(image, options), options);
  if (depth < CV_32F) require_rounding_harmless(format, image, depth, options);
  if (depth == CV_32F) require_floats_in_range(format, image);
  // A codec keeps what the eye sees, and rings at edges and holes. A grey image of which the caller
  // says nothing may be a photograph.
  if (format.holds.lossy && !picture && options.white == 0 && options.source_depth >= 0) {
    reject(
        "{} is lossy, and would change measurements; use .png for whole numbers, or .tiff, .pfm or "
        ".npy. To write it even so, {}",
        format.name, advice::kLossy);
  }
}

std::string encode_image(const ImageFormat& format, const cv::Mat& image,
                         const WriteOptions& options, Warnings& warnings) {
  const int source = source_depth_of(image, options);
  const int depth = stored_depth(format.holds, source, options);
  cv::Mat fitted = with_channels_for(format.holds, image, warnings);
  if (depth < CV_32F) {
    fitted = as_integers(fitted, depth, source, options, warnings);
  } else {
    fitted = as_floats(fitted, depth, warnings);
    if (format.holds.premultiplied && fitted.channels() == 4)
      fitted = premultiplied(fitted, opaque_value(image, options));
    if (format.holds.viewed) warn_of_white(options, warnings);
  }
  if (format.holds.lossy)
    warnings.emplace_back("this format is lossy and drops precision; use .png or .tiff");
  Carried carried{profile_for(format.holds, fitted, options.profile, warnings), options.tags,
                  options.georeferencing, options.fourth_is_band};
  if (!options.georeferencing.empty() && !format.holds.georeferencing)
    warnings.emplace_back("this format has no georeferencing, so it is dropped; use .tiff");
  carried.tags.exif = exif_for_result(options.tags.exif, options.tags.keep_private);
  return format.encode(fitted, carried);
}

}  // namespace rgif
