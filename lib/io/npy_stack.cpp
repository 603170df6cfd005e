#include "io/npy_stack.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <utility>

#include "io/decode_image.hpp"
#include "io/formats/npy.hpp"
#include "io/formats/pixels.hpp"
#include "io/input_file.hpp"
#include "io/read_named.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr std::int64_t kMostStackChannels = 4;

std::string bytes_at(std::ifstream& file, std::int64_t offset, std::int64_t count) {
  std::string bytes(count, '\0');
  file.seekg(offset).read(bytes.data(), count);
  require_complete(file.gcount(), count);
  return bytes;
}

}  // namespace

NpyStack::NpyStack(std::filesystem::path path) : path_(std::move(path)) {
  try {
    read_header();
  } catch (const InputError& error) {
    reject("cannot read {} as a stack of frames: {}", path_.string(), error.what());
  }
}

void NpyStack::read_header() {
  InputFile file(path_);
  const std::optional<std::uintmax_t> file_bytes = file.size();
  if (!file_bytes) reject("it is no regular file; save it to the disk");
  const std::string_view start = file.first(kHeaderBytes);
  if (!start.starts_with("\x93NUMPY")) reject("it is no .npy file; save it with numpy.save");
  const NumpyArray array = parse_npy(start);
  const std::string shape = fmt::format("({})", fmt::join(array.shape, ", "));
  if (array.shape.size() < 3 || array.shape.size() > 4 || array.shape[0] < 1)
    reject("its shape is {}; save it as (N, H, W), (N, H, W, C) or (N, C, H, W)", shape);
  constexpr std::string_view kFramesFirst = "a = numpy.moveaxis(a, -1, 0)";
  if (array.fortran) {
    reject(
        "it is in Fortran order, as MATLAB's arrays are; if the last axis of {} counts the frames, "
        "first do {}, and in any case save numpy.ascontiguousarray(a)",
        shape, kFramesFirst);
  }
  type_ = array.type;
  count_ = array.shape[0];
  frame_shape_.assign(array.shape.begin() + 1, array.shape.end());
  if (frame_shape_.size() == 3) channel_axis_ = frame_shape_[0] < frame_shape_[2] ? 0 : 2;
  const int rows_axis = channel_axis_ == 0 ? 1 : 0;
  header_bytes_ = array.bytes.data() - start.data();
  // One value is decoded, to refuse a type before anything depends on its size.
  numpy_image({type_, {1, 1}, false, std::string(sizeof(double), '\0')}, -1);
  value_bytes_ = type_.back() - '0';
  // As (H, W, C, N) or as one image, (H, W, C).
  const bool channels_third = array.shape[2] <= kMostStackChannels &&
                              std::min(array.shape[0], array.shape[1]) > kMostStackChannels;
  if (!channels_third) {
    require_decodable(frame_shape_[rows_axis + 1], frame_shape_[rows_axis],
                      channel_axis_ < 0 ? 1 : frame_shape_[channel_axis_], value_bytes_);
    frame_bytes_ = value_bytes_ * size().area() * channels();
    const std::int64_t whole =
        (static_cast<std::int64_t>(*file_bytes) - header_bytes_) / frame_bytes_;
    if (whole < count_)
      reject("it is truncated: {} of {} frames are there; copy or export it again", whole, count_);
  }
  if (channels_third || (channel_axis_ < 0 && frames_seem_last())) {
    reject("the last axis of {} seems to count its frames; do {}, and save that", shape,
           kFramesFirst);
  }
}

/// Along an image's axis, neighbours differ far less than values half the axis apart do.
bool NpyStack::frames_seem_last() const {
  const std::array lengths{count_, frame_shape_[0], frame_shape_[1]};
  std::ifstream file(path_, std::ios::binary);
  const auto value = [&](const std::array<std::int64_t, 3>& at) {
    const std::int64_t index = (at[0] * lengths[1] + at[1]) * lengths[2] + at[2];
    const std::string bytes = bytes_at(file, header_bytes_ + index * value_bytes_, value_bytes_);
    return cv::sum(numpy_image({type_, {1, 1}, false, bytes}, -1))[0];
  };
  constexpr int kProbes = 400;
  cv::RNG random(1);
  cv::Vec3d near;
  cv::Vec3d far;
  for (int probe = 0; probe < kProbes; ++probe) {
    std::array<std::int64_t, 3> at{};
    for (int axis = 0; axis < 3; ++axis) at[axis] = random.next() % lengths[axis];
    const double here = value(at);
    for (int axis = 0; axis < 3; ++axis) {
      const auto change = [&](std::int64_t step) {
        auto there = at;
        there[axis] = (at[axis] + step) % lengths[axis];
        const double difference = std::abs(value(there) - here);
        return std::isfinite(difference) ? difference : 0;
      };
      near[axis] += change(1);
      far[axis] += change(lengths[axis] / 2);
    }
  }
  const auto smooth = [&](int axis) { return near[axis] < far[axis] / 4; };
  return smooth(0) && smooth(1) && near[2] > far[2] / 2 && near[2] > 3 * std::max(near[0], near[1]);
}

cv::Size NpyStack::size() const {
  const int rows_axis = channel_axis_ == 0 ? 1 : 0;
  return {static_cast<int>(frame_shape_[rows_axis + 1]), static_cast<int>(frame_shape_[rows_axis])};
}

int NpyStack::channels() const {
  return channel_axis_ < 0 ? 1 : static_cast<int>(frame_shape_[channel_axis_]);
}

ImageFile NpyStack::frame(std::int64_t index, const ReadOptions& options) const {
  const std::string name = fmt::format("{}[{}]", path_.string(), index);
  try {
    if (index < 0 || index >= count_) reject("its frames are 0 to {}", count_ - 1);
    std::ifstream file(path_, std::ios::binary);
    const std::string bytes = bytes_at(file, header_bytes_ + index * frame_bytes_, frame_bytes_);
    Decoded decoded{
        {.image = numpy_image({type_, frame_shape_, false, bytes}, channel_axis_), .name = name}};
    decoded.only_bands = true;
    return finished_image(std::move(decoded), options);
  } catch (const InputError& error) {
    reject("cannot read {}: {}", name, error.what());
  }
}

}  // namespace rgif
