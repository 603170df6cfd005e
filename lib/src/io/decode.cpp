#include <charconv>
#include <cmath>

#include "io/formats.hpp"
#include "io/pixels.hpp"
#include "prepare/depth_channels.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

Decoded decode_by_signature(std::string_view bytes, const ReadOptions& options) {
  using namespace std::string_view_literals;
  const auto starts = [&](auto... signatures) { return (bytes.starts_with(signatures) || ...); };
  if (bytes.empty()) reject("it is empty; copy or export it again");
  if (starts("\x89PNG")) return decode_png(bytes, options.content);
  if (starts("\xFF\xD8")) return decode_jpeg(bytes);
  if (starts("\x93NUMPY")) return decode_npy(bytes);
  if (starts("PK\3\4", "PK\5\6")) return decode_npz(bytes, options);
  if (starts("\x76\x2F\x31\x01")) return decode_exr(bytes, options);
  if (starts("II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv))
    return decode_tiff(bytes, options.content);
  if (starts("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP")
    return decode_webp(bytes);
  if (starts("Pf", "PF")) return decode_pfm(bytes);
  if (starts("P1", "P2", "P3", "P4", "P5", "P6", "P7")) return decode_netpbm(bytes);
  if (is_for_opencv(bytes)) return decode_with_opencv(bytes);
  reject_foreign_format(bytes);
}

cv::Mat channel_at(const cv::Mat& image, int index) {
  cv::Mat channel;
  cv::extractChannel(image, channel, index);
  return channel;
}

std::string channel_names(int count) {
  return count == 3 ? "R, G, B" : count == 4 ? "R, G, B, A" : fmt::format("0 to {}", count - 1);
}

/// The channel that `name` stands for: a letter, or its number in the file, where red comes first.
cv::Mat named_channel(const cv::Mat& image, const std::string& name) {
  const int count = image.channels();
  const bool colour = count == 3 || count == 4;
  int index = -1;
  if (colour && name.size() == 1)
    index = static_cast<int>(std::string_view("rgba").find(lower_case(name)));
  if (const char* end = name.data() + name.size();
      index < 0 && std::from_chars(name.data(), end, index).ptr != end)
    index = -1;
  if (index < 0 || index >= count) {
    reject("it has no channel '{}'; it has {}", name,
           count == 1 ? "only one, which needs no name" : channel_names(count));
  }
  return channel_at(image, colour && index < 3 ? 2 - index : index);
}

cv::Mat palette_colours(const Decoded& decoded) {
  cv::Mat colours;
  cv::merge(std::vector<cv::Mat>(decoded.palette.channels(), decoded.image), colours);
  cv::LUT(colours, decoded.palette, colours);
  return colours;
}

void add_holes(cv::Mat& holes, const cv::Mat& more) {
  if (!more.empty()) holes = holes.empty() ? more : holes | more;
}

/// The one channel of `colours` that holds depth.
cv::Mat depth_channel(const cv::Mat& colours, bool from_palette) {
  if (cv::Mat plain = plain_depth_channel(colours); !plain.empty()) return plain;
  if (from_palette) {
    reject(
        "it is a colour-mapped picture with a palette, and its colours are not distances. If the "
        "palette's indices are the depths, {}; if not, use the file that it was drawn from",
        advise_channel("index", Content::kDepth));
  }
  // One of a picture's 8-bit colours is hardly ever depth, so there the advice would mislead.
  if (colours.depth() == CV_8U) return single_channel_depth(colours);
  reject(
      "its channels ({}) differ. If one of them holds the depth, {}; if it is a colour-mapped "
      "picture or a photograph, use the one-channel file that it was drawn from",
      channel_names(colours.channels()), advise_channel("NAME", Content::kDepth));
}

/// Leaves in `decoded.image` the channels that `options` ask for.
void select_channels(Decoded& decoded, const ReadOptions& options) {
  const bool has_palette = !decoded.palette.empty();
  const bool indices = options.channel == "index";
  const bool named = !options.channel.empty() && !indices && !decoded.channel_chosen;
  const cv::Mat colours = has_palette ? palette_colours(decoded) : decoded.image;
  const bool depth = options.content == Content::kDepth;
  if (depth && !named) add_holes(decoded.holes, transparent_pixels(colours));
  if (indices && has_palette) return;
  decoded.image = named   ? named_channel(colours, options.channel)
                  : depth ? depth_channel(colours, has_palette)
                          : colours;
}

/// EXIF's orientations 5 to 8 are 1 to 4 with the axes exchanged.
cv::Mat turned_upright(const cv::Mat& image, int orientation) {
  if (image.empty() || orientation == 1) return image;
  const int flips = (orientation - 1) % 4;
  std::vector<cv::Mat> channels;  // OpenCV transposes only pixels of some sizes.
  cv::split(image, channels);
  for (cv::Mat& channel : channels) {
    if (orientation > 4) channel = cv::Mat(channel.t());
    if (flips > 0) cv::flip(channel, channel, flips == 1 ? 1 : flips == 2 ? -1 : 0);
  }
  cv::Mat turned;
  cv::merge(channels, turned);
  return turned;
}

/// So that a caller who takes the image alone still finds its holes.
void mark_holes(Decoded& decoded, Content content) {
  if (!decoded.holes.empty() && cv::countNonZero(decoded.holes) == 0) decoded.holes.release();
  const bool floats = decoded.image.depth() >= CV_32F;
  if (decoded.holes.empty() || (!floats && content != Content::kDepth)) return;
  decoded.image.setTo(floats ? std::nan("") : 0.0, decoded.holes);
}

}  // namespace

ImageFile decode_image(std::string_view bytes, const ReadOptions& options) {
  ReadOptions for_decoder = options;
  if (options.channel == "index") for_decoder.channel.clear();
  Decoded decoded = decode_by_signature(bytes, for_decoder);
  select_channels(decoded, options);
  if (decoded.white > 0 && options.content == Content::kPicture) {
    const double top = decoded.image.depth() == CV_8U ? 255 : 65535;
    decoded.image.convertTo(decoded.image, -1, top / decoded.white);
  }
  mark_holes(decoded, options.content);
  const int orientation = options.rotate ? decoded.orientation : 1;
  return {turned_upright(decoded.image, orientation),
          turned_upright(decoded.holes, orientation),
          orientation,
          std::move(decoded.profile),
          std::move(decoded.notes),
          {}};
}

}  // namespace rgif
