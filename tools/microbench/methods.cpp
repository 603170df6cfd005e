// Whole filters: ours and OpenCV's on the same prepared floats, and each method from raw images.
#include <opencv2/ximgproc.hpp>

#include "catalogue/apply.hpp"
#include "catalogue/catalogue.hpp"
#include "rgif/minimise.hpp"
#include "rgif/plus.hpp"
#include "rgif/presets.hpp"
#include "rgif/resample.hpp"
#include "textbook.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

void add_filter(const std::string& name,
                const std::function<void(const Problem&, cv::Mat&)>& filter, int threads = 0) {
  add_benchmark("filter/" + name, {threads}, [filter] {
    return [filter, &problem = prepared_art().problem] {
      cv::Mat result;
      filter(problem, result);
    };
  });
}

}  // namespace

void add_method_benchmarks() {
  using namespace experiments;
  add_filter("opencv-joint-bilateral", [](const Problem& in, cv::Mat& out) {
    cv::ximgproc::jointBilateralFilter(in.guide, in.target, out, 15, 20, 7);
  });
  add_filter("rgif",
             [](const Problem& in, cv::Mat& out) { out = minimise(in, presets::depth(8)).image; });
  add_filter("rgif-plus",
             [](const Problem&, cv::Mat& out) { out = upsample_plus(prepared_art(), {}); });
  add_filter("opencv-guided", [](const Problem& in, cv::Mat& out) {
    cv::ximgproc::guidedFilter(in.guide, in.target, out, 14, 4);
  });
  add_filter("rgif-fast", [](const Problem& in, cv::Mat& out) {
    out = minimise(in, presets::depth_fast(8)).image;
  });
  add_filter(
      "rgif-one-thread",
      [](const Problem& in, cv::Mat& out) { out = minimise(in, presets::depth(8)).image; }, 1);
  add_filter("rgif-ten-full-steps", [](const Problem& in, cv::Mat& out) {
    Options options = presets::depth(8);
    options.iterations = 10;
    out = minimise(in, options).image;
  });
  add_benchmark("filter/textbook-crop", {}, [] {
    return [crop = art_crop(kTextbookSide)] { textbook_steps(crop, presets::depth(8), 10); };
  });
  add_benchmark("filter/rgif-ten-times-the-pixels-in-2GB", {}, [] {
    const Problem& problem = prepared_art().problem;
    return
        [large = Problem{cv::repeat(problem.target, 2, 5), cv::repeat(problem.guide, 2, 5), {}}] {
          Options options = presets::depth(8);
          options.memory_limit = 2'000'000'000;
          minimise(large, options);
        };
  });
  for (const Method& method : all_methods()) {
    if (std::count(method.tasks.begin(), method.tasks.end(), Task::kUpsample) == 0) continue;
    add_benchmark("method/" + method.name, {}, [&method] {
      return [&method] { apply_method(method, {Task::kUpsample, art().input, art().guide}, {}); };
    });
  }
}

}  // namespace rgif::tools
