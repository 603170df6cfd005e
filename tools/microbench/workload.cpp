#include "workload.hpp"

#include "datasets/manifest.hpp"
#include "rgif/image_io.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {

const experiments::Scene& art() {
  static const experiments::Scene scene = [] {
    const experiments::SceneFiles files =
        experiments::load_manifest("middlebury-tof").scenes.at("art");
    return experiments::Scene{
        read_image(fetch(files.at("x8"))), read_image(fetch(files.at("guide"))), {}};
  }();
  return scene;
}

const Prepared& prepared_art() {
  static const Prepared prepared = prepare_depth(art().input, art().guide);
  return prepared;
}

Problem art_crop(int side) {
  const Problem& whole = prepared_art().problem;
  if (side == 0) return whole;
  const cv::Rect middle((whole.target.cols - side) / 2, (whole.target.rows - side) / 2, side, side);
  return {whole.target(middle).clone(), whole.guide(middle).clone(), {}};
}

void add_benchmark(const std::string& name, const Conditions& conditions,
                   const std::function<Body()>& set_up) {
  const auto run = [conditions, set_up](benchmark::State& state) {
    set_threads(conditions.threads);
    use_instruction_set(conditions.instruction_set);
    const Body body = set_up();
    for ([[maybe_unused]] auto iteration : state) body();
    if (conditions.bytes > 0)
      state.counters["bytes"] = {conditions.bytes, benchmark::Counter::kIsIterationInvariantRate};
    if (conditions.exps > 0)
      state.counters["exps"] = {conditions.exps, benchmark::Counter::kIsIterationInvariantRate};
  };
  benchmark::RegisterBenchmark(name.c_str(), run)
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond)
      ->MinTime(0.15)
      ->Repetitions(name.starts_with("method/") ? 3 : 7)
      ->ReportAggregatesOnly();
}

}  // namespace rgif::tools
