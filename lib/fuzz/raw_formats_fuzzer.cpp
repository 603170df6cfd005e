#include <cstdint>
#include <cstdlib>

#include "io/raw_formats.hpp"
#include "rgif/error.hpp"

// Any bytes must be refused with an InputError, or give an image that survives a round trip.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  std::string written;
  try {
    written = rgif::encode_npy(bytes.starts_with('P') ? rgif::decode_pfm(bytes)
                                                      : rgif::decode_npy(bytes));
  } catch (const rgif::InputError&) {
    return 0;
  }
  const cv::Mat again = rgif::decode_npy(written);
  if (again.total() * again.elemSize() + 128 != written.size()) std::abort();
  return 0;
}
