#include "workload.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/fetch.hpp"
#include "datasets/manifest.hpp"
#include "rgif/image_io.hpp"
#include "rgif/runtime.hpp"

namespace rgif::tools {
namespace {

cv::Mat scene_image(const char* dataset, const char* scene, const char* role) {
  return read_image(fetch(experiments::load_manifest(dataset).scenes.at(scene).at(role)));
}

cv::Mat art_image(const char* role) { return scene_image("middlebury-tof", "art", role); }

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

Frame camera_frame() {
  return {scene_image("cameras", "corridor", "input"), scene_image("cameras", "corridor", "guide")};
}

Frame next_camera_frame() {
  const auto moved = [](const cv::Mat& image, double deviation) {
    cv::Mat shifted;
    cv::warpAffine(image, shifted, cv::Matx23d(1, 0, 3, 0, 1, 2), image.size(), cv::INTER_NEAREST,
                   cv::BORDER_REPLICATE);
    cv::Mat noise(image.size(), CV_32FC(image.channels()));
    cv::RNG(1).fill(noise, cv::RNG::NORMAL, cv::Scalar::all(0), cv::Scalar::all(deviation));
    noise.reshape(1).setTo(0, shifted.reshape(1) == 0);  // Holes stay holes.
    cv::add(shifted, noise, shifted, cv::noArray(), image.depth());
    return shifted;
  };
  const Frame frame = camera_frame();
  return {moved(frame.depth, 5), moved(frame.guide, 2)};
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
