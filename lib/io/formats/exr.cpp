#include "io/formats/exr.hpp"

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <cstdint>
#include <vector>

#include "io/formats/exr_channels.hpp"
#include "io/formats/exr_limits.hpp"
#include "io/formats/memory_file.hpp"
#include "io/formats/pixels.hpp"
#include "io/formats/primaries.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

struct ExrSource final : Imf::IStream {
  explicit ExrSource(std::string_view bytes) : Imf::IStream("EXR"), file(bytes) {}
  bool read(char* out, int count) override {
    if (count < 0 || file.read(out, count) != static_cast<std::size_t>(count))
      throw Iex::InputExc("It ends early.");
    return file.position() < file.bytes().size();
  }
  std::uint64_t tellg() override { return file.position(); }
  void seekg(std::uint64_t position) override { file.seek(position); }
  MemoryFile file;
};

struct ExrSink final : Imf::OStream {
  ExrSink() : Imf::OStream("EXR") {}
  void write(const char* data, int count) override { file.write(data, count); }
  std::uint64_t tellp() override { return file.position(); }
  void seekp(std::uint64_t position) override { file.seek(position); }
  MemoryFile file;
};

/// The channels of all parts.
struct ExrContents {
  std::vector<std::string> names;   ///< With the part's name in front, where it adds something.
  std::vector<std::string> stored;  ///< As the part names them.
  std::vector<int> parts;
};

ExrContents exr_contents(const Imf::MultiPartInputFile& file) {
  ExrContents contents;
  for (int part = 0; part < file.parts(); ++part) {
    const Imf::Header& header = file.header(part);
    const std::string prefix = file.parts() > 1 && header.hasName() ? header.name() + "." : "";
    for (auto entry = header.channels().begin(); entry != header.channels().end(); ++entry) {
      const std::string name = entry.name();
      contents.names.push_back(name.starts_with(prefix) ? name : prefix + name);
      contents.stored.push_back(name);
      contents.parts.push_back(part);
    }
  }
  return contents;
}

cv::Rect exr_window(const Imath::Box2i& box, int channels) {
  const std::int64_t width = std::int64_t{box.max.x} - box.min.x + 1;
  const std::int64_t height = std::int64_t{box.max.y} - box.min.y + 1;
  require_decodable(width, height, channels, sizeof(float));
  return {box.min.x, box.min.y, static_cast<int>(width), static_cast<int>(height)};
}

Imf::FrameBuffer exr_frame(const cv::Mat& image, const std::vector<std::string>& names,
                           const Imath::Box2i& window) {
  Imf::FrameBuffer frame;
  for (std::size_t c = 0; c < names.size(); ++c) {
    frame.insert(names[c], Imf::Slice::Make(Imf::FLOAT, image.ptr<float>() + c, window,
                                            image.elemSize(), image.step));
  }
  return frame;
}

cv::Mat read_exr_channels(Imf::MultiPartInputFile& file, int part,
                          const std::vector<std::string>& names, cv::Size size) {
  const Imf::Header& header = file.header(part);
  for (const std::string& name : names) {
    if (header.channels()[name].xSampling != 1 || header.channels()[name].ySampling != 1)
      reject("its channel {} is subsampled, which is not read; export it in full", printable(name));
  }
  cv::Mat image(size, CV_32FC(static_cast<int>(names.size())));
  Imf::InputPart input(file, part);
  input.setFrameBuffer(exr_frame(image, names, header.dataWindow()));
  input.readPixels(header.dataWindow().min.y, header.dataWindow().max.y);
  return image;
}

/// Only OpenEXR's RGBA interface rebuilds colour from luminance and subsampled chroma.
cv::Mat read_luminance_and_chroma(std::string_view bytes, const std::vector<std::string>& names,
                                  const cv::Rect& window) {
  ExrSource source(bytes);
  const std::size_t dot = names[0].rfind('.');
  Imf::RgbaInputFile file(source, dot == std::string::npos ? "" : names[0].substr(0, dot));
  cv::Mat halves(window.size(), CV_16FC4);
  file.setFrameBuffer(Imf::ComputeBasePointer(halves.ptr<Imf::Rgba>(), file.dataWindow()), 1,
                      window.width);
  file.readPixels(window.y, window.br().y - 1);
  halves.convertTo(halves, CV_32F);
  cv::Mat image(window.size(), CV_32FC(static_cast<int>(names.size())));
  const std::array<int, 8> pairs{0, 0, 1, 1, 2, 2, 3, 3};
  cv::mixChannels(&halves, 1, &image, 1, pairs.data(), names.size());
  return image;
}

/// Puts the pixels that the file holds where they belong in its frame, and cuts off overscan.
void place_in_frame(const cv::Rect& data, const cv::Rect& frame, Content content,
                    Decoded& decoded) {
  if (data == frame) return;
  const cv::Rect shared = data & frame;
  if (shared.empty()) reject("none of its pixels lies inside its display window");
  cv::Mat placed = cv::Mat::zeros(frame.size(), decoded.image.type());
  decoded.image(shared - data.tl()).copyTo(placed(shared - frame.tl()));
  decoded.image = placed;
  if (content == Content::kDepth && shared != frame) {
    decoded.holes = cv::Mat(frame.size(), CV_8U, cv::Scalar(255));
    decoded.holes(shared - frame.tl()).setTo(0);
  }
}

/// OpenEXR's colours are multiplied by alpha. Where that is 0 they stay, as a glow's do.
void divide_by_alpha(Decoded& decoded) {
  bool covers = false;
  int glowing = 0;
  for (cv::Vec4f& pixel : cv::Mat_<cv::Vec4f>(decoded.image)) {
    const float alpha = pixel[3];
    if (alpha > 0) pixel = {pixel[0] / alpha, pixel[1] / alpha, pixel[2] / alpha, alpha};
    covers = covers || alpha > 0;
    glowing += alpha == 0 && pixel != cv::Vec4f() ? 1 : 0;
  }
  if (covers && glowing > 0)
    decoded.notes.push_back(fmt::format(
        "{} of its pixels have colour but no alpha, and are taken for transparent", glowing));
}

Decoded decode_exr_parts(std::string_view bytes, const ReadOptions& options) {
  ExrSource source(bytes);
  Imf::MultiPartInputFile file(source);
  const ExrContents contents = exr_contents(file);
  const std::vector<int> chosen = choose_exr_channels(contents.names, options);
  const int part = contents.parts[chosen[0]];
  const Imf::Header& header = file.header(part);
  if (header.hasType() && Imf::isDeepData(header.type()))
    reject("it is a deep EXR, with many samples in a pixel, which is not read; flatten it");
  std::vector<std::string> names;
  std::vector<std::string> shown;
  for (const int place : chosen) {
    if (contents.parts[place] != part) reject("one of its layers lies in two parts; join them");
    names.push_back(contents.stored[place]);
    shown.push_back(printable(contents.names[place]));
  }
  const cv::Rect data = exr_window(header.dataWindow(), static_cast<int>(names.size()));
  const cv::Rect frame = exr_window(header.displayWindow(), static_cast<int>(names.size()));
  const bool chroma = names.size() >= 3 && lower_case(names[1]).ends_with("ry");
  if (chroma && part > 0)
    reject("it has luminance and chroma past its first part, which is not read; export it as RGB");

  Decoded decoded;
  decoded.channel_chosen = true;
  const cv::Mat pixels = chroma ? read_luminance_and_chroma(bytes, names, data)
                                : read_exr_channels(file, part, names, data.size());
  decoded.image =
      names.size() == 2 ? grey_and_alpha_as_colour(pixels) : with_red_and_blue_swapped(pixels);
  const bool shaded =
      names.size() == 4 || (names.size() == 2 && lower_case("." + names[0]).ends_with(".y"));
  if (shaded && options.content != Content::kDepth) divide_by_alpha(decoded);
  if (options.channel.empty() && chosen.size() < contents.names.size())
    decoded.notes.push_back(fmt::format("of its {} channels, this is read: {}",
                                        contents.names.size(), fmt::join(shown, ", ")));
  if (names.size() >= 3 && options.content != Content::kDepth && Imf::hasChromaticities(header) &&
      convert_to_rec709(decoded.image, header))
    decoded.notes.emplace_back("its colours are converted from its own primaries to sRGB's");
  place_in_frame(data, frame, options.content, decoded);
  return decoded;
}

}  // namespace

Decoded decode_exr(std::string_view bytes, const ReadOptions& options) {
  require_modest_exr_header(bytes);
  try {
    return decode_exr_parts(bytes, options);
  } catch (const Iex::BaseExc& error) {
    // After a sentence that names the stream comes the reason.
    const std::string_view message = error.what();
    const std::size_t reason = message.rfind("\". ");
    reject_damaged("EXR", reason == std::string_view::npos ? message : message.substr(reason + 3));
  }
}

std::string encode_exr(const cv::Mat& image, const Carried& /*carried*/) {
  std::vector<std::string> names{"B", "G", "R", "A"};
  names.resize(image.channels());
  if (image.channels() == 1) names = {"Y"};
  Imf::Header header(image.cols, image.rows);
  for (const std::string& name : names) header.channels().insert(name, Imf::Channel(Imf::FLOAT));
  ExrSink sink;
  {  // The file is whole once it is closed.
    Imf::OutputFile file(sink, header);
    file.setFrameBuffer(exr_frame(image, names, header.dataWindow()));
    file.writePixels(image.rows);
  }
  return std::string(sink.file.bytes());
}

}  // namespace rgif
