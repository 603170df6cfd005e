// Whole methods. "filter/" starts from prepared floats; "frame/" and "image/" from a user's arrays.
#include <algorithm>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "rgif/filter.hpp"
#include "rgif/plus.hpp"
#include "rgif/presets.hpp"
#include "textbook.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

using MakeFrame = std::function<Frame()>;
const Conditions kQuick{.repetitions = 9, .warm_up = true};

Conditions on_one_thread(Conditions conditions) {
  conditions.threads = 1;
  return conditions;
}

void add_model(const std::string& name, const Conditions& conditions, const Options& options,
               int side = 0) {
  add_benchmark("filter/" + name, conditions, [=] {
    return [options, problem = art_crop(side)] { minimise(problem, options); };
  });
}

void add_guided(const std::string& name, const MakeFrame& make) {
  add_benchmark(name, kQuick, [make] {
    const Frame frame = make();
    return [problem = prepare_depth(frame.depth, frame.guide).problem] {
      cv::Mat result;
      cv::ximgproc::guidedFilter(problem.guide, problem.target, result, 14, 4);
    };
  });
}

/// As in a stream: one upsampler serves every call.
void add_plus(const std::string& name, const Conditions& conditions, bool fast,
              const MakeFrame& make) {
  add_benchmark(name, conditions, [=] {
    PlusOptions options;
    options.fast = fast;
    return [frame = make(), upsampler = std::make_shared<PlusUpsampler>(options)] {
      const Prepared input = prepare_depth(frame.depth, frame.guide);
      benchmark::DoNotOptimize(input.restore(upsampler->run(input).image));
    };
  });
}

void add_upsample(const std::string& name, const Conditions& conditions, bool fast,
                  const MakeFrame& make) {
  add_benchmark(name, conditions, [=] {
    return [frame = make(), options = fast ? presets::depth_fast(8) : presets::depth(8)] {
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
  add_guided("filter/opencv-guided", art);
  Options ten_steps = presets::depth(8);
  ten_steps.iterations = 10;
  add_model("rgif", {}, presets::depth(8));
  add_model("rgif-fast", kQuick, presets::depth_fast(8));
  add_model("rgif-ten-full-steps", {}, ten_steps);
  add_model("rgif-ten-full-steps/one-thread", on_one_thread({.repetitions = 2}), ten_steps);
  ten_steps.solver.tolerance = 0.1;
  add_model("rgif-ten-rough-steps", {}, ten_steps);
  add_model("textbook-steps/library", on_one_thread({}), textbook_options(), kTextbookSide);
  add_benchmark("filter/textbook-steps/textbook", {}, [] {
    return [crop = art_crop(kTextbookSide)] { textbook_steps(crop, textbook_options()); };
  });
}

}  // namespace

void add_method_benchmarks() {
  add_paper_benchmarks();
  add_guided("frame/vga/opencv-guided", noisy_vga);
  add_guided("frame/scattered/opencv-guided", scattered_frame);
  for (const bool fast : {false, true}) {
    const std::string suffix = fast ? "-fast" : "";
    add_plus("frame/vga/rgif-plus" + suffix, kQuick, fast, noisy_vga);
    add_plus("frame/clean-vga/rgif-plus" + suffix, kQuick, fast, clean_vga);
    add_plus("frame/scattered/rgif-plus" + suffix, kQuick, fast, scattered_frame);
    for (const bool plus : {false, true}) {
      const auto add = plus ? add_plus : add_upsample;
      const std::string name = (plus ? "image/rgif-plus" : "image/rgif") + suffix;
      const Conditions conditions{.repetitions = fast ? 9 : 7, .warm_up = plus};
      add(name, conditions, fast, art);
      add(name + "/one-thread", on_one_thread(conditions), fast, art);
      add(name + "/15-megapixels", {.repetitions = 3, .warm_up = plus}, fast, ten_arts);
    }
  }
  using namespace experiments;
  for (const Method& method : all_methods()) {
    const bool upsamples =
        std::count(method.tasks.begin(), method.tasks.end(), Task::kUpsample) > 0;
    if (!upsamples || method.name.starts_with("rgif-plus")) continue;
    add_benchmark("frame/vga/" + method.name, {.repetitions = 2}, [&method] {
      return [&method, frame = noisy_vga()] {
        apply_method(method, {Task::kUpsample, frame.depth, frame.guide}, {});
      };
    });
  }
}

}  // namespace rgif::tools
