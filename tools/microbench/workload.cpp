#include "workload.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/manifest.hpp"
#include "rgif/image_io.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {

namespace {

cv::Mat art_image(const char* role) {
  return read_image(fetch(experiments::load_manifest("middlebury-tof").scenes.at("art").at(role)));
}

const cv::Mat& art_truth() {
  static const cv::Mat truth = single_channel_depth(art_image("truth"));
  return truth;
}

constexpr int kFactor = 8;
const cv::Rect kVgaSamples(46, 38, 80, 60);
const cv::Rect kVga(kVgaSamples.tl() * kFactor, kVgaSamples.size() * kFactor);

}  // namespace

const Frame& art() {
  static const Frame frame{art_image("x8"), art_image("guide")};
  return frame;
}

Frame ten_arts() { return {cv::repeat(art().depth, 2, 5), cv::repeat(art().guide, 2, 5)}; }

Frame noisy_vga() { return {art().depth(kVgaSamples).clone(), art().guide(kVga).clone()}; }

Frame clean_vga() {
  Frame frame = noisy_vga();
  cv::resize(cv::Mat_<float>(art_truth()(kVga)), frame.depth, kVgaSamples.size(), 0, 0,
             cv::INTER_AREA);
  return frame;
}

Frame scattered_frame() {
  const cv::Rect view(80, 368, 1216, 352);
  constexpr int kSkyRows = 100;  // No beam points there.
  constexpr int kLinePitch = 5;
  constexpr double kHitShare = 0.3;  // Along a line; 4.3% of the frame.
  constexpr int kUnitsPerLevel = 64;
  const cv::Mat_<float> truth = art_truth()(view);
  cv::Mat_<std::uint16_t> depth(view.size(), 0);
  cv::RNG random(1);
  for (int line = kSkyRows; line < view.height - 1; line += kLinePitch) {
    for (int x = 0; x < view.width; ++x) {
      const int y = line + random.uniform(0, 2);
      if (random.uniform(0.0, 1.0) < kHitShare)
        depth(y, x) = cv::saturate_cast<std::uint16_t>(kUnitsPerLevel * truth(y, x));
    }
  }
  return {depth, art().guide(view).clone()};
}

Problem art_crop(int side) {
  static const Problem whole = prepare_depth(art().depth, art().guide).problem;
  if (side == 0) return whole;
  const cv::Rect middle((whole.target.cols - side) / 2, (whole.target.rows - side) / 2, side, side);
  return {whole.target(middle).clone(), whole.guide(middle).clone(), {}};
}

void add_benchmark(const std::string& name, const Conditions& conditions,
                   const std::function<Body()>& set_up) {
  const auto run = [conditions, set_up](benchmark::State& state) {
    set_process_threads(conditions.threads);
    use_instruction_set(conditions.instruction_set);
    const Body body = set_up();
    if (conditions.warm_up) body();
    for ([[maybe_unused]] auto iteration : state) body();
    if (conditions.bytes > 0)
      state.counters["bytes"] = {conditions.bytes, benchmark::Counter::kIsIterationInvariantRate};
    if (conditions.exps > 0)
      state.counters["exps"] = {conditions.exps, benchmark::Counter::kIsIterationInvariantRate};
  };
  benchmark::RegisterBenchmark(name.c_str(), run)
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond)
      ->MinTime(0.08)
      ->Repetitions(conditions.repetitions)
      ->ReportAggregatesOnly();
}

}  // namespace rgif::tools
