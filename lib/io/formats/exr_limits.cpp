#include "io/formats/exr_limits.hpp"

#include <array>
#include <cstdint>
#include <cstring>

#include "io/formats/pixels.hpp"

namespace rgif {
namespace {

std::string_view take_exr_bytes(std::string_view& rest, std::size_t count) {
  if (count > rest.size()) reject_damaged("EXR", "it ends in its header");
  const std::string_view taken = rest.substr(0, count);
  rest.remove_prefix(count);
  return taken;
}

std::string_view take_exr_name(std::string_view& rest) {
  const std::string_view name = take_exr_bytes(rest, rest.find('\0'));
  rest.remove_prefix(1);
  return name;
}

std::int64_t take_exr_number(std::string_view& rest) {
  std::int32_t number = 0;
  std::memcpy(&number, take_exr_bytes(rest, sizeof number).data(), sizeof number);
  return number;
}

void check_exr_attribute(std::string_view name, std::string_view value, std::size_t file_size) {
  if (name == "dataWindow" || name == "displayWindow") {
    std::array<std::int64_t, 4> box{};
    for (std::int64_t& edge : box) edge = take_exr_number(value);
    require_decodable(box[2] - box[0] + 1, box[3] - box[1] + 1, 1, sizeof(float));
  } else if (name == "tiles") {
    const std::int64_t width = take_exr_number(value);
    require_decodable(width, take_exr_number(value), 1, sizeof(float));
  } else if (name == "chunkCount") {  // Each chunk has an offset of 8 bytes in the file.
    if (static_cast<std::size_t>(take_exr_number(value)) > file_size / 8)
      reject_damaged("EXR", "it has fewer chunks than its header says");
  }
}

}  // namespace

void require_modest_exr_header(std::string_view bytes) {
  constexpr std::int64_t kMultiPart = 0x1000;  // A flag in the version field.
  std::string_view rest = bytes;
  take_exr_number(rest);
  const bool several = (take_exr_number(rest) & kMultiPart) != 0;
  do {  // An empty name ends a part's header, and an empty header the parts.
    for (auto name = take_exr_name(rest); !name.empty(); name = take_exr_name(rest)) {
      take_exr_name(rest);  // Its type.
      const auto size = static_cast<std::size_t>(take_exr_number(rest));
      check_exr_attribute(name, take_exr_bytes(rest, size), bytes.size());
    }
  } while (several && !rest.starts_with('\0'));
}

}  // namespace rgif
