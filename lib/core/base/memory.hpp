#pragma once

#include <string_view>

#include "rgif/plane.hpp"
#include "rgif/problem.hpp"

/// The one memory budget. A method counts its own buffers with the functions here, and
/// `require_memory` adds what the process holds whatever the method.
namespace rgif {

/// The images that a method is given.
struct ImageShape {
  cv::Size size;
  int target_channels = 1;
  int guide_channels = 3;
};
ImageShape shape_of(const Problem& problem);

/// A `cv::Mat` of floats.
double image_bytes(cv::Size size, int channels = 1);
/// A `Plane`. With margins and padding, that of a thin image is many times its pixels.
double plane_bytes(const Grid& grid);
/// The weights of a `StencilSystem` with that many neighbours, without its two planes.
double stencil_bytes(const Grid& grid, std::size_t neighbours);

/// The bytes that `memory_limit` (0: the machine's) leaves to a method; negative if it leaves none.
/// It never depends on how much memory is free just now.
double spare_bytes(const ImageShape& shape, std::size_t memory_limit);

/// Throws a `MemoryError` that names `method` and the `cure`, unless `working_bytes` are spare.
void require_memory(std::string_view method, const ImageShape& shape, double working_bytes,
                    std::size_t memory_limit,
                    std::string_view cure = "use a smaller image or another method");
inline void require_memory(std::string_view method, const Problem& problem, double working_bytes,
                           std::size_t memory_limit) {
  require_memory(method, shape_of(problem), working_bytes, memory_limit);
}

}  // namespace rgif
