#include "core/base/memory.hpp"

#include <algorithm>

#include "core/base/system_limits.hpp"
#include "rgif/error.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// The program, and the images on their way in and out.
double resident_bytes(const ImageShape& shape) {
  constexpr double kProgramBytes = 130e6;  // Code, libraries and stacks.
  constexpr int kMaskCopies = 2;           // Confidence and holes.
  constexpr int kTargetCopies = 6;         // As read, filled, scaled, filtered, restored, encoded.
  constexpr double kGuideCopies = 1.5;     // As floats, and as read in up to 16 bits.
  return kProgramBytes +
         image_bytes(shape.size) * (kMaskCopies + kTargetCopies * shape.target_channels +
                                    kGuideCopies * shape.guide_channels);
}

/// No setting can lift a ulimit, so that holds too.
double limit_in_force(std::size_t memory_limit) {
  return static_cast<double>(memory_limit == 0 ? machine_memory()
                                               : std::min(memory_limit, memory_within_ulimits()));
}

}  // namespace

ImageShape shape_of(const Problem& problem) {
  return {problem.target.size(), problem.target.channels(), problem.guide.channels()};
}

double image_bytes(cv::Size size, int channels) {
  return double{sizeof(float)} * size.width * size.height * channels;
}

double plane_bytes(const Grid& grid) {
  return double{sizeof(float)} * static_cast<double>(grid.stride()) *
         (grid.size.height + 2 * grid.margin + 1);
}

double stencil_bytes(const Grid& grid, std::size_t neighbours) {
  const auto words = static_cast<int>((neighbours + 1) / 2);
  return image_bytes({grid.padded_width(), grid.size.height}, words);
}

double spare_bytes(const ImageShape& shape, std::size_t memory_limit) {
  return limit_in_force(memory_limit) - resident_bytes(shape);
}

void require_memory(std::string_view method, const ImageShape& shape, double working_bytes,
                    std::size_t memory_limit, std::string_view cure) {
  if (working_bytes <= spare_bytes(shape, memory_limit)) return;
  const double needed = resident_bytes(shape) + working_bytes;
  const double limit = limit_in_force(memory_limit);
  const bool by_ulimit = limit == static_cast<double>(memory_within_ulimits());
  throw MemoryError(
      fmt::format(
          "{} needs about {} for {} x {} pixels, and the memory limit{} is {}; raise it, or {}",
          method, format_bytes(needed), shape.size.width, shape.size.height,
          by_ulimit ? " under ulimit" : "", format_bytes(limit), cure),
      needed);
}

}  // namespace rgif
