#include "io/formats/headerless.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "io/file_names.hpp"
#include "io/formats/pixels.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif {

DumpLayout parse_dump_layout(std::string_view text) {
  const std::size_t plus = std::min(text.find('+'), text.size());
  const std::int64_t header =
      plus < text.size() ? parse_integer(trim(text.substr(plus + 1))).value_or(-1) : 0;
  const std::string lower = lower_case(text.substr(0, plus));
  const std::size_t colon = std::min(lower.find(':'), lower.size());
  const std::string_view size = std::string_view(lower).substr(0, colon);
  const std::size_t times = size.find('x');
  const std::optional<std::int64_t> width = parse_integer(trim(size.substr(0, times)));
  const std::optional<std::int64_t> height = parse_integer(trim(size.substr(times + 1)));
  const std::string type(colon < lower.size() ? trim(lower.substr(colon + 1)) : "uint16");
  if (times == std::string_view::npos || !width || !height || type.empty() || header < 0 ||
      header > kMaxImageBytes)
    reject("the dump's layout is '{}'; {}", text, advice::kRawLayout);
  return {*width, *height, type, header};
}

cv::Mat read_dump(InputFile& file, const DumpLayout& layout) {
  static const std::map<std::string, std::string> numpy_types{
      {"uint8", "|u1"},   {"uint16", "<u2"},  {"int16", "<i2"},    {"int32", "<i4"},
      {"float16", "<f2"}, {"float32", "<f4"}, {"float64", "<f8"},  {"y8", "|u1"},
      {"y16", "<u2"},     {"z16", "<u2"},     {"distance", "<f4"}, {"disparity32", "<f4"}};
  const auto type = numpy_types.find(layout.type);
  if (type == numpy_types.end()) {
    reject(
        "a dump of '{}' is not read; the types are uint8, uint16, int16, int32, float16, float32 "
        "and float64",
        layout.type);
  }
  const int sample_bytes = type->second.back() - '0';
  require_decodable(layout.width, layout.height, 1, sample_bytes);
  const std::size_t row_bytes = layout.width * sample_bytes;
  const std::size_t values = layout.height * row_bytes;
  const std::size_t needed = layout.header_bytes + values;
  const std::optional<std::string_view> bytes =
      file.size().value_or(needed) == needed ? file.whole(needed) : std::nullopt;
  if (!bytes || bytes->size() != needed) {
    const std::uintmax_t length = bytes ? bytes->size() : file.size().value_or(needed + 1);
    // Whole rows too many are more likely a wrong size.
    const bool may_have_header =
        file.size() && length > values && length < 2 * values && (length - values) % row_bytes != 0;
    reject(
        "it has {} bytes, but {} x {} values of {}{} take {}; check the size and the type, and "
        "that the file is whole{}",
        bytes || file.size() ? std::to_string(length) : fmt::format("more than {}", needed),
        layout.width, layout.height, layout.type, layout.header_bytes > 0 ? " and a header" : "",
        needed,
        may_have_header
            ? fmt::format(". If it starts with a header, give the layout as {}x{}:{}+{}",
                          layout.width, layout.height, layout.type, length - values)
            : "");
  }
  return image_from_numpy(type->second, {layout.height, layout.width},
                          bytes->substr(layout.header_bytes), "dump");
}

/// KITTI's points are x, y, z and reflectance; nuScenes adds the number of the beam.
cv::Mat read_scan(const std::filesystem::path& path) {
  InputFile file(path);
  const std::optional<std::string_view> whole = file.whole(kMaxImageBytes);
  if (!whole) reject("it is longer than the limit of {} bytes", kMaxImageBytes);
  const std::string_view bytes = *whole;
  const std::int64_t columns = lower_extension(path.stem()) == ".pcd" ? 5 : 4;
  const std::int64_t rows = std::ssize(bytes) / (4 * columns);
  const auto refuse = [&](const std::string& reason) {
    reject(
        "it is no whole LiDAR scan of {} floats a point, since {}; if it is a depth map, such as "
        "the float32 of rs-convert -b, {}",
        columns, reason, advice::kRawLayout);
  };
  if (rows < 2 || 4 * columns * rows != std::ssize(bytes))
    refuse(fmt::format("it has {} bytes", bytes.size()));
  const cv::Mat points = image_from_numpy("<f4", {rows, columns}, bytes, "scan");
  // Coordinates out of step have either sign. A scan lies to both sides, and a depth map does not.
  if (cv::countNonZero(points.col(3) < 0) > rows / 100) refuse("its reflectances are negative");
  if (cv::countNonZero(points.colRange(0, 3) < -1e-3) == 0)
    refuse("none of its coordinates is negative");
  return points.colRange(0, 4).clone();
}

}  // namespace rgif
