#include <cstdint>
#include <cstdlib>
#include <opencv2/core.hpp>
#include <string_view>

#include "io/decode_image.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

// Any bytes must be refused with an InputError, or give an image that survives a round trip.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using rgif::Content;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  for (const rgif::ReadOptions& options :
       {rgif::ReadOptions{Content::kPicture}, {Content::kDepth}, {Content::kValues, "R"}}) {
    rgif::ImageFile file;
    try {
      file = rgif::decode_image(bytes, options);
    } catch (const rgif::InputError&) {
      continue;
    }
    const cv::Mat again = rgif::from_npy(rgif::to_npy(file.image));
    if (again.size() != file.image.size() || again.type() != file.image.type()) std::abort();
    if (!file.holes.empty() && file.holes.size() != file.image.size()) std::abort();
    if (options.content == Content::kDepth && file.image.channels() != 1) std::abort();
  }
  return 0;
}
