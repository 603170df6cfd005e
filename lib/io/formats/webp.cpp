#include "io/formats/webp.hpp"

#include <webp/decode.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <cstdint>
#include <memory>

#include "io/formats/exif.hpp"
#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

/// A WebP file as its chunks. It points into the bytes that it was made from.
using WebpChunks = std::unique_ptr<WebPMux, void (*)(WebPMux*)>;
using WebpBytes = std::unique_ptr<void, void (*)(void*)>;

WebPData webp_data(std::string_view bytes) {
  return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

std::string_view webp_chunk(const WebpChunks& chunks, const char* name) {
  WebPData chunk{};
  if (!chunks || WebPMuxGetChunk(chunks.get(), name, &chunk) != WEBP_MUX_OK) return {};
  return {reinterpret_cast<const char*>(chunk.bytes), chunk.size};
}

}  // namespace

Decoded decode_webp(std::string_view bytes, const ReadOptions& /*options*/) {
  const WebPData data = webp_data(bytes);
  WebPBitstreamFeatures features{};
  if (WebPGetFeatures(data.bytes, data.size, &features) != VP8_STATUS_OK)
    reject_damaged("WebP", "its header is wrong");
  if (features.has_animation != 0)
    reject("it is an animated WebP; export its frames into a folder, as PNG");
  Decoded decoded;
  cv::Mat& image = decoded.image;
  image = allocate_decoded(features.width, features.height, features.has_alpha != 0 ? 4 : 3, CV_8U);
  const auto decode = features.has_alpha != 0 ? WebPDecodeBGRAInto : WebPDecodeBGRInto;
  if (decode(data.bytes, data.size, image.data, bytes_of(image).size(),
             static_cast<int>(image.step)) == nullptr)
    reject_damaged("WebP", "its pixels cannot be decoded");
  const WebpChunks chunks(WebPMuxCreate(&data, 0), WebPMuxDelete);
  decoded.tags.exif = webp_chunk(chunks, "EXIF");
  decoded.orientation = exif_orientation(decoded.tags.exif);
  decoded.profile.icc = webp_chunk(chunks, "ICCP");
  return decoded;
}

std::string encode_webp(const cv::Mat& image, const Carried& carried) {
  const ColourProfile& profile = carried.profile;
  const auto encode = image.channels() == 4 ? WebPEncodeLosslessBGRA : WebPEncodeLosslessBGR;
  std::uint8_t* pixels = nullptr;
  const std::size_t size =
      encode(image.data, image.cols, image.rows, static_cast<int>(image.step), &pixels);
  const WebpBytes pixels_owner(pixels, WebPFree);
  if (size == 0) throw Error("cannot encode a WebP; use .png");
  if (profile.icc.empty()) return {reinterpret_cast<char*>(pixels), size};

  const WebPData plain{pixels, size};
  const WebPData icc = webp_data(profile.icc);
  const WebpChunks chunks(WebPMuxCreate(&plain, 0), WebPMuxDelete);
  WebPData whole{};
  if (!chunks || WebPMuxSetChunk(chunks.get(), "ICCP", &icc, 0) != WEBP_MUX_OK ||
      WebPMuxAssemble(chunks.get(), &whole) != WEBP_MUX_OK)
    throw Error("cannot put the colour profile into a WebP; use .png");
  const WebpBytes whole_owner(const_cast<std::uint8_t*>(whole.bytes), WebPFree);
  return {reinterpret_cast<const char*>(whole.bytes), whole.size};
}

}  // namespace rgif
