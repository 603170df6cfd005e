// Whole methods. "filter/" starts from prepared floats; the others from a user's arrays.
#include <algorithm>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "rgif/filter.hpp"
#include "rgif/kept_buffers.hpp"
#include "rgif/plus.hpp"
#include "rgif/presets.hpp"
#include "rivals/guided.hpp"
#include "textbook.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

using MakeFrame = std::function<Frame()>;
const Conditions kQuick{.repetitions = 7, .warm_up = true};

void add_model(const std::string& name, const Conditions& conditions, const Options& options,
               int side = 0) {
  add_benchmark("filter/" + name, conditions, [=] {
    const auto kept = std::make_shared<KeptBuffers>();
    const Problem problem = art_crop(side);
    Options one_step = options;  // Enough to warm the buffers.
    one_step.iterations = 1;
    minimise(problem, one_step);
    return [options, problem, kept] { minimise(problem, options); };
  });
}

/// OpenCV's colour guided filter and our own, with the same window.
void add_guided(const std::string& prefix, const MakeFrame& make) {
  static constexpr baselines::GuidedOptions kOptions{.radius = 14, .epsilon = 4};
  for (const bool own : {false, true}) {
    add_benchmark(prefix + (own ? "own-guided" : "opencv-guided"), kQuick, [make, own] {
      const Frame frame = make();
      return [own, problem = prepare_depth(frame.depth, frame.guide).problem] {
        cv::Mat result;
        if (own) {
          result = baselines::guided_filter(problem, kOptions);
        } else {
          cv::ximgproc::guidedFilter(problem.guide, problem.target, result, kOptions.radius,
                                     kOptions.epsilon);
        }
      };
    });
  }
}

/// Two frames in turn, so that the stream has motion to follow.
void add_camera(const std::string& name, DepthOptions options) {
  add_benchmark("frame/camera/" + name, kQuick, [options]() mutable {
    const std::array frames{camera_frame(), next_camera_frame()};
    if (options.temporal)
      options.input.range = prepare_depth(frames[0].depth, frames[0].guide).range;
    return [frames, stream = std::make_shared<DepthStream>(options), count = 0]() mutable {
      const Frame& frame = frames.at(count++ % 2);
      stream->run(frame.depth, frame.guide);
    };
  });
}

/// As in a stream: one upsampler serves every call.
void add_plus(const std::string& name, const Conditions& conditions, bool fast,
              const MakeFrame& make) {
  add_benchmark(name, conditions, [=] {
    const PlusOptions options{.fast = fast};
    return [frame = make(), upsampler = std::make_shared<PlusUpsampler>(options)] {
      const Prepared input = prepare_depth(frame.depth, frame.guide);
      benchmark::DoNotOptimize(input.restore(upsampler->run(input).image));
    };
  });
}

/// A call that warms up also leaves its buffers to the timed ones.
void add_upsample(const std::string& name, const Conditions& conditions, bool fast,
                  const MakeFrame& make) {
  add_benchmark(name, conditions, [=] {
    return [frame = make(), options = fast ? presets::depth_fast(8) : presets::depth(8),
            kept = conditions.warm_up ? std::make_shared<KeptBuffers>() : nullptr] {
      upsample(frame.depth, frame.guide, options);
    };
  });
}

void add_paper_benchmarks() {
  constexpr int kTextbookSide = 128;  // The whole image would take minutes and 4 GB.
  add_benchmark("filter/opencv-joint-bilateral", {.repetitions = 5}, [] {
    return [problem = art_crop(0)] {
      cv::Mat result;
      cv::ximgproc::jointBilateralFilter(problem.guide, problem.target, result, 15, 20, 7);
    };
  });
  add_guided("filter/", art);
  Options ten_steps = presets::depth(8);
  ten_steps.iterations = 10;
  add_model("rgif", {}, presets::depth(8));
  add_model("rgif-fast", kQuick, presets::depth_fast(8));
  add_model("rgif-ten-full-steps", {}, ten_steps);
  add_model("rgif-ten-full-steps/one-thread", {.threads = 1, .repetitions = 2}, ten_steps);
  Options jacobi = ten_steps;
  jacobi.solver.preconditioner = Preconditioner::kJacobi;
  add_model("rgif-ten-full-steps/jacobi", {}, jacobi);
  add_model("textbook-steps/library", {.threads = 1}, textbook_options(), kTextbookSide);
  add_benchmark("filter/textbook-steps/textbook", {.repetitions = 2}, [] {
    return [crop = art_crop(kTextbookSide)] { textbook_steps(crop, textbook_options()); };
  });
}

}  // namespace

void add_method_benchmarks() {
  add_paper_benchmarks();
  add_guided("frame/vga/", noisy_vga);
  add_guided("frame/scattered/", scattered_frame);
  add_guided("frame/camera/", camera_frame);
  add_camera("rgif-plus", {});
  add_camera("rgif-plus-fast", {.plus = {.fast = true}});
  add_camera("rgif-plus-fast/temporal", {.plus = {.fast = true}, .temporal = true});
  for (const bool fast : {false, true}) {
    const std::string suffix = fast ? "-fast" : "";
    add_plus("frame/vga/rgif-plus" + suffix, kQuick, fast, noisy_vga);
    add_plus("frame/clean-vga/rgif-plus" + suffix, kQuick, fast, clean_vga);
    add_plus("frame/scattered/rgif-plus" + suffix, kQuick, fast, scattered_frame);
    for (const bool plus : {false, true}) {
      const auto add = plus ? add_plus : add_upsample;
      const std::string name = (plus ? "image/rgif-plus" : "image/rgif") + suffix;
      const Conditions conditions{.repetitions = fast ? 7 : 5, .warm_up = true};
      add(name, conditions, fast, art);
      add(name + "/one-thread", {.threads = 1, .warm_up = true}, fast, art);
      add(name + "/15-megapixels", {.repetitions = fast ? 3 : 2, .warm_up = true}, fast, ten_arts);
      if (plus) continue;
      add(name + "/new-buffers", {}, fast, art);
      add(name + "/new-buffers/15-megapixels", {.repetitions = fast ? 3 : 2}, fast, ten_arts);
    }
  }
  using namespace experiments;
  for (const Method& method : all_methods()) {
    const bool upsamples =
        std::count(method.tasks.begin(), method.tasks.end(), Task::kUpsample) > 0;
    if (!upsamples || method.name.starts_with("rgif-plus")) continue;
    add_benchmark("catalogue/" + method.name, {.repetitions = 2}, [&method] {
      return [&method, frame = noisy_vga()] {
        apply_method(method, {Task::kUpsample, frame.depth, frame.guide}, {});
      };
    });
  }
}

}  // namespace rgif::tools
