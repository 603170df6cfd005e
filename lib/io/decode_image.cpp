#include "io/decode_image.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <opencv2/core.hpp>
#include <string>
#include <utility>
#include <vector>

#include "core/prepare/depth_channels.hpp"
#include "io/formats/decoded.hpp"
#include "io/formats/exif.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/formats/format_table.hpp"
#include "io/orientation.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

std::string channel_names(int count) {
  return count == 3 ? "R, G, B" : count == 4 ? "R, G, B, A" : fmt::format("0 to {}", count - 1);
}

/// The channel that `name` stands for: a letter, or its number in the file, where red comes first.
cv::Mat named_channel(const cv::Mat& image, const std::string& name) {
  const int count = image.channels();
  const bool colour = count == 3 || count == 4;
  std::int64_t index = -1;
  if (colour && name.size() == 1)
    index = static_cast<int>(std::string_view("rgba").find(lower_case(name)));
  if (index < 0) index = parse_integer(name).value_or(-1);
  if (index < 0 || index >= count) {
    reject("it has no channel '{}'; it has {}", name,
           count == 1 ? "only one, which needs no name" : channel_names(count));
  }
  cv::Mat channel;
  cv::extractChannel(image, channel, static_cast<int>(colour && index < 3 ? 2 - index : index));
  return channel;
}

/// The one channel of `colours` that holds depth.
cv::Mat depth_channel(const cv::Mat& colours, bool from_palette) {
  if (cv::Mat plain = plain_depth_channel(colours); !plain.empty()) return plain;
  if (from_palette) {
    reject(
        "it is a colour-mapped picture with a palette, and its colours are not distances. If the "
        "palette's indices are the depths, {}; if not, use the file that it was drawn from",
        advise(advice::kChannel, "index"));
  }
  // One of a picture's 8-bit colours is hardly ever depth, so there the advice would mislead.
  if (colours.depth() == CV_8U) return single_channel_depth(colours);
  reject(
      "its channels ({}) differ. If one of them holds the depth, {}; if it is a colour-mapped "
      "picture or a photograph, use the one-channel file that it was drawn from",
      channel_names(colours.channels()), advise(advice::kChannel, "NAME"));
}

/// Leaves in `decoded.image` the channels that `options` ask for.
void select_channels(Decoded& decoded, const ReadOptions& options) {
  const bool has_palette = !decoded.palette.empty();
  const bool indices = options.channel == "index";
  const bool named = !options.channel.empty() && !indices && !decoded.channel_chosen;
  cv::Mat colours = has_palette ? cv::Mat() : decoded.image;
  if (has_palette) {
    cv::merge(std::vector<cv::Mat>(decoded.palette.channels(), decoded.image), colours);
    cv::LUT(colours, decoded.palette, colours);
  }
  const bool depth = options.content == Content::kDepth;
  const cv::Mat clear = depth && !named ? transparent_pixels(colours) : cv::Mat();
  if (!clear.empty()) decoded.holes = decoded.holes.empty() ? clear : decoded.holes | clear;
  if (indices && has_palette) return;
  decoded.image = named   ? named_channel(colours, options.channel)
                  : depth ? depth_channel(colours, has_palette)
                          : colours;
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
  const ImageFormat* format = format_of_content(bytes);
  if (format == nullptr) reject_foreign_format(bytes, bytes);
  ReadOptions for_decoder = options;
  if (options.channel == "index") for_decoder.channel.clear();
  return finished_image(format->decode(bytes, for_decoder), options);
}

ImageFile finished_image(Decoded decoded, const ReadOptions& options) {
  select_channels(decoded, options);
  if (options.drop_alpha && !decoded.only_bands) decoded.image = without_alpha(decoded.image);
  if (decoded.white > 0 && options.content == Content::kPicture) {
    const double top = decoded.image.depth() == CV_8U ? 255 : 65535;
    decoded.image.convertTo(decoded.image, -1, top / decoded.white);
  }
  mark_holes(decoded, options.content);
  if (!options.rotate) decoded.orientation = 1;
  decoded.fourth_is_band = decoded.fourth_is_band && decoded.image.channels() == 4;
  if (decoded.orientation != 1 && !std::exchange(decoded.georeferencing, {}).empty()) {
    decoded.notes.push_back(
        fmt::format("it is turned upright, and so loses its georeferencing; to keep that, {}",
                    advice::kAsStored));
  }
  PhotoTags& tags = decoded.tags;
  if (tags.dots_per_inch == cv::Vec2d()) tags.dots_per_inch = exif_dots_per_inch(tags.exif);
  constexpr int kFirstTransposing = 5;
  if (decoded.orientation >= kFirstTransposing)
    std::swap(tags.dots_per_inch[0], tags.dots_per_inch[1]);
  tags.full_chroma = !decoded.quantisation || decoded.quantisation->chroma_cell.area() == 1;
  if (decoded.orientation != 1 || !options.channel.empty()) decoded.quantisation.reset();
  decoded.image = turned_upright(decoded.image, decoded.orientation);
  decoded.holes = turned_upright(decoded.holes, decoded.orientation);
  return decoded;
}

}  // namespace rgif
