#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

#include "rgif/prepare.hpp"

namespace rgif::tools {

/// Arrays as a user has them. All but the camera's are cut or tiled from Art.
struct Frame {
  cv::Mat depth;
  cv::Mat guide;
};
const Frame& art();       ///< 1376 x 1088 at 8x, noisy.
Frame ten_arts();         ///< 15 megapixels.
Frame noisy_vga();        ///< 640 x 480 at 8x.
Frame clean_vga();        ///< The same from the truth's area means.
Frame scattered_frame();  ///< KITTI's size and share of known pixels, on scan lines.
/// A stereo camera's own 640 x 480 frame, with its waves, shadows and holes.
Frame camera_frame();
/// What that camera might see next: the same a few pixels aside, with other noise.
Frame next_camera_frame();

/// A square from the middle of the prepared Art; 0 is the whole.
Problem art_crop(int side);

/// How a benchmark runs, and how much one call of its body does.
struct Conditions {
  int threads = 0;
  std::string instruction_set;
  double bytes = 0;  ///< Read from memory.
  double exps = 0;
  int repetitions = 3;
  /// One untimed call first. Where a call takes seconds and keeps nothing, it would change nothing.
  bool warm_up = false;
};

/// Registers a wall-clock benchmark. `set_up` runs untimed, and returns the body to time.
using Body = std::function<void()>;
void add_benchmark(const std::string& name, const Conditions& conditions,
                   const std::function<Body()>& set_up);

void add_machine_benchmarks();
void add_kernel_benchmarks();
void add_method_benchmarks();
void add_picture_benchmarks();

}  // namespace rgif::tools
