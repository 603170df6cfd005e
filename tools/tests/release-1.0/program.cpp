// A program written against release 1.0, with which it made the .npy files beside it. It includes
// each header of that release and fills its structs by position. Only ever add to it.
#include <fmt/core.h>

#include <rgif/conjugate_gradients.hpp>
#include <rgif/enhance.hpp>
#include <rgif/error.hpp>
#include <rgif/files.hpp>
#include <rgif/filter.hpp>
#include <rgif/holes.hpp>
#include <rgif/image_io.hpp>
#include <rgif/limits.hpp>
#include <rgif/linear_solver.hpp>
#include <rgif/minimise.hpp>
#include <rgif/noise.hpp>
#include <rgif/options.hpp>
#include <rgif/plane.hpp>
#include <rgif/plus.hpp>
#include <rgif/prepare.hpp>
#include <rgif/presets.hpp>
#include <rgif/problem.hpp>
#include <rgif/resample.hpp>
#include <rgif/restore.hpp>
#include <rgif/rgif.hpp>
#include <rgif/runtime.hpp>
#include <rgif/smoother.hpp>
#include <rgif/solver_options.hpp>
#include <rgif/stencil_system.hpp>
#include <rgif/stopwatch.hpp>
#include <rgif/summary.hpp>
#include <rgif/tiling.hpp>
#include <rgif/tonemap.hpp>
#include <rgif/units.hpp>
#include <rgif/vectorise.hpp>
#include <rgif/window.hpp>

namespace {

using namespace rgif;

// Compiled and linked, but not run.
[[gnu::used]] void use_the_rest(const cv::Mat& image, const Problem& problem, const Grid& grid) {
  const SolverOptions solver{Solver::kEigenCg, Preconditioner::kIncompleteCholesky, 0.1, 9, true};
  const Options options{
      0.9,
      7,
      7,
      7,
      7,
      10,
      7,
      kInfinity,
      1,
      1,
      false,
      true,
      BandwidthRule::kPrinted,
      0.5,
      0.3,
      0.65,
      0,
      10,
      0.01,
      0,
      solver,
      0.01,
      0,
      true,
      [](const Iteration& step, const cv::Mat&) { return step.solve.residual > step.change; }};
  options.validate();
  const InputOptions input{Range{0, 1}, std::vector{0.0}, image, true};
  const Smoother smoother = [](const Prepared& prepared, int) { return prepared.samples; };
  const Summary summary = minimise(problem, options).summary;
  fmt::print("{} {} {} {}", kStopReasonNames[static_cast<int>(summary.stop_reason)],
             summary.seconds.total, summary.tiles, summary.iterations.size());
  energy(problem, data_term_view(after_median(problem), image, options), options);
  enhance(tonemap(usable_radiance(image), {0, 0.6, {0.8, 0.5, 0.4}, 0.2, smoother}), {3, smoother});
  display_ready(image, image);

  const PlusOptions plus{2.0, 1, true, true, true, 4, 0};
  const Prepared prepared = prepare_depth(single_channel_depth(image), image, input);
  fmt::print("{} {}", prepared.factor(), prepared.restore(upsample_plus(prepared, plus)).rows);
  upsample_plus(image, prepare_picture(image, image, input).original, plus, input);
  require_enlargeable(image.size(), image.size());
  fill_holes(known_mask(image, {0}), normalised_confidence(image), normalised_guide(image));
  estimate_noise(resize_nearest(resize_bicubic(image, {}), {}), finite_mask(image));
  require_image(robust_range(image, image).normalise(image), "image");
  require_same_size(picture_range(image).restore(image, CV_8U), "one", image, "other");
  if (is_grey(image) || all_finite(image)) reject("{} {}", kMaxPixels, kMaxRadius);

  const Window window = forward_half(gaussian_window(2, 1.0, 1));
  StencilSystem system(grid, window);
  system.set_neighbours({{1, 0, 1}});
  system.set_weights([](int, const Offset& offset, float* weights) { *weights = offset.weight; });
  system.make_definite();
  Plane x(grid, system.weight(0, 0, 0));
  Plane rhs(grid, merge_planes(split_planes(grid, image, 1, 0)), 0, 1, 0);
  require_solver_fits(solver, grid.size, window, solver_bytes(solver, grid.size, window));
  solve_from(*make_solver(solver), system, rhs, x);
  ConjugateGradients gradients(grid);
  gradients.set_diagonal(system.mass, system.degree);
  gradients.solve([&](const Plane& in, Plane& out) { system.multiply(in, out); }, solver, rhs, x);
  zero_planes(grid, reach(window))[0].clear();
  for_rows_scattering(1, 1, [&](int y) { *x.row(y) = decay(square(2)); });
  plan_tiles(grid.size, {4, 1, 3, 0}, machine_memory());

  require_writable("file");
  require_image_writable("file.png");
  write_file("file", read_file("file", 1));
  write_image("file.png", from_npy(to_npy(read_image("file.png"))), {CV_8U, 255});
  set_threads(threads());
  use_instruction_set(instruction_sets()[0] + instruction_set());
  parallel_for(nearest_index(0, 1, 1), [](int) {});
  throw MemoryError(format_bytes(Stopwatch().lap()) + library_versions()[0].first, 1);
}

}  // namespace

// Reads depth.png and photo.png from the folder that is given, and writes to the current one.
int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const cv::Mat samples = read_image(std::filesystem::path(argv[1]) / "depth.png");
  const cv::Mat photo = read_image(std::filesystem::path(argv[1]) / "photo.png");
  write_image("upsample.npy", upsample(samples, photo).image);
  write_image("fast.npy", upsample(samples, photo, presets::depth_fast(4)).image);
  write_image("filter.npy", filter(photo, photo, presets::named("flash")).image);
  write_image("denoise.npy", denoise(photo, photo).image);
  write_image("enhance.npy", enhance(photo).image);
  write_image("tonemap.npy", tonemap(photo));
  write_image("detexture.npy", detexture(photo).image);
  write_image("dejpeg.npy", dejpeg(photo).image);
}
