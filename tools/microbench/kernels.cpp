// Each kernel and each solver, by size, radius, threads and instruction set.
#include <fmt/format.h>

#include "core/model/bandwidth.hpp"
#include "rgif/linear_solver.hpp"
#include "rgif/presets.hpp"
#include "rgif/runtime.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

/// A model at its first step, with every buffer touched.
struct Bench {
  Bench(int side, int radius, Norm norm = Norm::kExponential)
      : model(art_crop(side), options_for(radius, norm)), product(model.grid()) {
    model.set_target(art_crop(side).target);
    bandwidth = std::make_unique<Bandwidth>(model);
    model.weigh_data(&bandwidth->narrowing(), &bandwidth->data_inliers);
    model.weigh_smoothness(&bandwidth->narrowing(), &bandwidth->smoothness_inliers);
    model.system.make_definite();
    solver->set_up(model.system);
  }
  static Options options_for(int radius, Norm norm) {
    Options options = presets::depth(8);
    options.r_d = options.r_s = radius;
    options.norm_d = options.norm_s = norm;
    return options;
  }

  Model model;
  Plane product;
  std::unique_ptr<Bandwidth> bandwidth;
  std::unique_ptr<LinearSolver> solver = make_solver({.tolerance = 1e-9, .max_iterations = 16});
};

void add_kernels(int side, int radius, int threads, const std::string& instructions) {
  const double pixels = side == 0 ? art().guide.size().area() : side * side;
  const double pairs = pixels * 2 * radius * (radius + 1);
  const auto add = [&](const char* kernel, double bytes, double exps, void (*run)(Bench&)) {
    const std::string name =
        fmt::format("kernel/{}/{}/radius:{}/threads:{}/{}", kernel,
                    side == 0 ? "whole" : std::to_string(side), radius, threads, instructions);
    add_benchmark(name, {threads, instructions, bytes, exps, 3, side == 0}, [=] {
      return [run, bench = std::make_shared<Bench>(side, radius)] { run(*bench); };
    });
  };
  add("data", 0, 2 * pairs + pixels, [](Bench& bench) { bench.model.weigh_data(); });
  add("smoothness", 0, pairs, [](Bench& bench) { bench.model.weigh_smoothness(); });
  add("smoothness-adaptive", 0, 2 * pairs, [](Bench& bench) {
    bench.model.weigh_smoothness(&bench.bandwidth->narrowing(),
                                 &bench.bandwidth->smoothness_inliers);
  });
  add("product", 2 * pairs + 12 * pixels, 0,
      [](Bench& bench) { bench.model.system.multiply(bench.model.estimate[0], bench.product); });
  // The matrix comes from memory once for two iterations; eight planes are read and six written.
  if (side == 0)
    add("cg-16-iterations", 8 * (2 * pairs + 56 * pixels), 0, [](Bench& bench) {
      bench.model.estimate[0].view().copyTo(bench.model.residual[0].view());
      bench.solver->solve(bench.model.residual[0], bench.product);
    });
  add("bandwidth", 28 * pixels, 0, [](Bench& bench) { bench.bandwidth->update(); });
}

/// One step's weights of both terms.
void add_norm(Norm norm, bool adaptive) {
  constexpr int kSide = 512;
  const std::string name = fmt::format("norm/{}/{}", kNormNames.at(static_cast<int>(norm)),
                                       adaptive ? "adaptive" : "fixed");
  add_benchmark(name, {.warm_up = true}, [=] {
    return [adaptive, bench = std::make_shared<Bench>(kSide, 7, norm)] {
      Bandwidth& map = *bench->bandwidth;
      bench->model.weigh_data(adaptive ? &map.narrowing() : nullptr, &map.data_inliers);
      bench->model.weigh_smoothness(adaptive ? &map.narrowing() : nullptr, &map.smoothness_inliers);
    };
  });
}

void add_solver(const char* name, const SolverOptions& options, int side, int radius) {
  add_benchmark(fmt::format("solver/{}/{}/radius:{}", name, side, radius), {}, [=] {
    return [options, bench = std::make_shared<Bench>(side, radius)] {
      const auto solver = make_solver(options);
      solver->set_up(bench->model.system);
      Plane residual(bench->model.grid(), bench->model.residual[0].view());
      solver->solve(residual, bench->product);
    };
  });
}

}  // namespace

void add_kernel_benchmarks() {
  const int cores = cv::getNumberOfCPUs();
  const std::vector<std::string> sets = instruction_sets();
  for (const std::string& set : sets) add_kernels(256, 7, cores, set);
  add_kernels(256, 3, cores, sets[0]);
  add_kernels(0, 7, cores, sets[0]);
  for (std::size_t norm = 0; norm < kNormNames.size(); ++norm) {
    for (const bool adaptive : {false, true}) add_norm(static_cast<Norm>(norm), adaptive);
  }
  add_solver("pcg", {Solver::kPcg, Preconditioner::kJacobi, 1e-4}, 512, 7);
  add_solver("pcg-multilevel", {Solver::kPcg, Preconditioner::kMultilevel, 1e-4}, 512, 7);
  for (const auto& [side, radius] : {std::pair(64, 7), std::pair(128, 3)}) {
    add_solver("pcg", {Solver::kPcg, Preconditioner::kJacobi, 1e-4}, side, radius);
    add_solver("pcg-multilevel", {Solver::kPcg, Preconditioner::kMultilevel, 1e-4}, side, radius);
    add_solver("eigen-cg-jacobi", {Solver::kEigenCg, Preconditioner::kJacobi, 1e-4}, side, radius);
    add_solver("eigen-cg-ichol", {Solver::kEigenCg, Preconditioner::kIncompleteCholesky, 1e-4},
               side, radius);
    add_solver("cholmod", {Solver::kCholmod}, side, radius);
  }
}

}  // namespace rgif::tools
