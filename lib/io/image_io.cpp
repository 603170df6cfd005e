#include "rgif/image_io.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <new>

#include "core/prepare/depth_channels.hpp"
#include "io/files.hpp"
#include "io/formats/formats.hpp"
#include "rgif/advice.hpp"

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
  cv::Mat channel;
  cv::extractChannel(image, channel, colour && index < 3 ? 2 - index : index);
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
  if (!options.rotate) decoded.orientation = 1;
  decoded.image = turned_upright(decoded.image, decoded.orientation);
  decoded.holes = turned_upright(decoded.holes, decoded.orientation);
  return decoded;
}

ImageFile read_image_file(const std::filesystem::path& path, const ReadOptions& options) {
  const std::string bytes = read_file(path, kMaxImageBytes);
  try {
    ImageFile file = decode_image(bytes, options);
    file.name = path.string();
    for (std::string& note : file.notes) note = fmt::format("{}: {}", file.name, note);
    return file;
  } catch (const InputError& error) {
    reject("cannot read {}: {}", path.string(), error.what());
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw std::bad_alloc();
    reject("cannot read {}: its layout is not one that is read; export it as PNG, TIFF or .npy",
           path.string());
  }
}

cv::Mat read_image(const std::filesystem::path& path) { return read_image_file(path).image; }

cv::Mat read_image(const std::filesystem::path& path, const ReadOptions& options) {
  return read_image_file(path, options).image;
}

std::optional<std::string> rotation_warning(const ImageFile& first, const ImageFile& second) {
  if (first.image.empty() || second.image.empty() || first.orientation == second.orientation)
    return std::nullopt;
  constexpr std::array kTurns{"not turned",
                              "mirrored",
                              "turned by 180 degrees",
                              "turned by 180 degrees and mirrored",
                              "turned by 90 degrees clockwise and mirrored",
                              "turned by 90 degrees clockwise",
                              "turned by 90 degrees anticlockwise and mirrored",
                              "turned by 90 degrees anticlockwise"};
  return fmt::format(
      "following their EXIF rotation tags, {} was {} but {} was {}; if the two line up as they are "
      "stored, {}",
      first.name, kTurns.at(first.orientation - 1), second.name, kTurns.at(second.orientation - 1),
      advice::kAsStored);
}

}  // namespace rgif
