// Runs the suite, and writes the ratios of its times.
// Usage: rgif-microbench [Google Benchmark's flags] [--save TIMES.md PAGE_FOR_RATIOS.md]

#include <algorithm>
#include <array>
#include <map>
#include <span>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/options.hpp"
#include "rgif/runtime.hpp"
#include "system/environment.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

/// Each benchmark's median in milliseconds. A ratio whose benchmarks did not run is left out.
using Times = std::map<std::string, double>;

/// Empty unless it has rows.
std::string table(const std::string& head, const std::string& rows) {
  return rows.empty() ? "" : head + rows + "\n";
}

std::string frame_table(const Times& times) {
  // Each frame, and the one on which the guided filters are timed for it.
  const std::array<std::array<std::string, 3>, 4> frames{
      {{"A camera's own 640 x 480", "camera", "camera"},
       {"640 x 480 at 8x, noisy", "vga", "vga"},
       {"640 x 480 at 8x, clean", "clean-vga", "vga"},
       {"Scattered, 1216 x 352", "scattered", "scattered"}}};
  std::string rows;
  for (const auto& [label, frame, yardstick] : frames) {
    const auto opencv = times.find("frame/" + yardstick + "/opencv-guided");
    const auto own = times.find("frame/" + yardstick + "/own-guided");
    for (const auto& [method, name] : {std::pair("`rgif-plus-fast`", "rgif-plus-fast"),
                                       {"`rgif-plus-fast --temporal`", "rgif-plus-fast/temporal"},
                                       {"`rgif-plus`", "rgif-plus"}}) {
      const auto found = times.find("frame/" + frame + "/" + name);
      if (found == times.end() || opencv == times.end() || own == times.end()) continue;
      const double time = found->second;
      rows += fmt::format("| {} | {} | {:.1f} | {:.2f} | {:.2f} | {:.2f} |\n", label, method, time,
                          time / std::min(opencv->second, own->second), time / opencv->second,
                          time / own->second);
    }
  }
  return table(
      "| Frame | Method | ms | Over the faster guided filter | Over OpenCV's | Over our own |\n"
      "| --- | --- | ---: | ---: | ---: | ---: |\n",
      rows);
}

std::string other_ratios(const Times& times) {
  std::string rows;
  const auto add = [&](const std::string& what, const std::string& above, const std::string& below,
                       double scale = 1) {
    if (times.contains(above) && times.contains(below))
      rows += fmt::format("| {} | {:.2f} |\n", what, scale * times.at(above) / times.at(below));
  };
  const std::string pass = "filter/opencv-joint-bilateral";
  const std::string ten_steps = "filter/rgif-ten-full-steps";
  add("RGIF, ten full steps / joint bilateral pass", ten_steps, pass);
  add("The same with `preconditioner=jacobi`", ten_steps + "/jacobi", pass);
  add("Multilevel / Jacobi, one solve to 1e-4 with its set-up",
      "solver/pcg-multilevel/512/radius:7", "solver/pcg/512/radius:7");
  for (const std::string_view norm : std::span(kNormNames).subspan(1)) {
    for (const char* bandwidth : {"fixed", "adaptive"}) {
      add(fmt::format("Weights, `{}` / `exponential`, {} bandwidth", norm, bandwidth),
          fmt::format("norm/{}/{}", norm, bandwidth),
          fmt::format("norm/exponential/{}", bandwidth));
    }
  }
  add("`rgif`, the thinned default / joint bilateral pass", "filter/rgif", pass);
  add("`rgif-fast` / OpenCV's guided filter", "filter/rgif-fast", "filter/opencv-guided");
  add("Textbook / library, the same ten steps, one thread each", "filter/textbook-steps/textbook",
      "filter/textbook-steps/library");
  add("One thread / all: RGIF, ten full steps", ten_steps + "/one-thread", ten_steps);
  const std::array<std::string, 4> methods{"rgif", "rgif-fast", "rgif-plus", "rgif-plus-fast"};
  for (const std::string& method : methods)
    add("One thread / all: `" + method + "`", "image/" + method + "/one-thread", "image/" + method);
  for (const std::string& method : methods) {
    const std::string what = "Time a pixel, 15 / 1.5 megapixels: `" + method + "`";
    const std::string name = "image/" + method;
    add(what, name + "/15-megapixels", name, 0.1);
    add(what + ", with new buffers", name + "/new-buffers/15-megapixels", name + "/new-buffers",
        0.1);
  }
  for (const std::string command : {"denoise", "dejpeg"}) {
    const std::string name = "picture/" + command;
    add("`" + command + "` / OpenCV's guided filter on a colour picture", name,
        "picture/opencv-guided");
    add("Time a pixel, 15 / 1.5 megapixels: `" + command + "`", name + "/15-megapixels", name, 0.1);
  }
  return table("| Ratio of warm times | Measured |\n| --- | ---: |\n", rows);
}

class RatioReporter : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.aggregate_name != "median") continue;
      medians_.emplace(run.run_name.function_name, run);
      ConsoleReporter::ReportRuns({run});
    }
  }

  [[nodiscard]] std::string ratios() const {
    Times times;
    for (const auto& [name, run] : medians_) times[name] = run.GetAdjustedRealTime();
    return frame_table(times) + other_ratios(times);
  }

  /// Of the benchmarks whose name has `part` in it.
  [[nodiscard]] std::string times(std::string_view part = "") const {
    std::string text =
        "| Benchmark | ms | Rate | Share of the machine's |\n| --- | ---: | ---: | ---: |\n";
    std::map<std::int64_t, std::string> in_order;
    for (const auto& [name, run] : medians_) in_order[run.family_index] = name;
    for (const auto& [index, name] : in_order) {
      const Run& run = medians_.at(name);
      if (name.find(part) == std::string::npos) continue;
      const bool streams = run.counters.contains("bytes");
      const auto limit =
          medians_.find(streams ? "machine/memory" : "machine/exp" + name.substr(name.rfind('/')));
      const char* counter = streams ? "bytes" : "exps";
      std::string rate = " |";
      if (run.counters.contains(counter) && limit != medians_.end()) {
        const double value = run.counters.at(counter);
        rate = fmt::format("{:.1f} {} | {:.0f}%", value / 1e9, streams ? "GB/s" : "Gexp/s",
                           100 * value / limit->second.counters.at(counter));
      }
      text += fmt::format("| {} | {:.1f} | {} |\n", name, run.GetAdjustedRealTime(), rate);
    }
    return text;
  }

 private:
  std::map<std::string, Run> medians_;
};

void replace_between_marks(const std::string& path, const std::string& text) {
  const std::string mark = "<!-- make bench -->";
  std::string page = read_file(path, 1'000'000);
  const std::size_t first = page.find(mark);
  const std::size_t last = page.rfind(mark);
  if (first == last) reject("{} has no place for the ratios; put two lines '{}' there", path, mark);
  write_file(path, page.replace(first, last - first, mark + "\n\n" + text + "\n"));
}

/// Otherwise the allocator hands freed pages back, or not, by what ran before; and faulting them in
/// again can take OpenCV's guided filter several times as long as its work.
void keep_freed_pages() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);  // The most that it allows.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
}

int run(int argc, char** argv) {
  keep_freed_pages();
  benchmark::Initialize(&argc, argv);
  const bool saving = argc == 4 && std::string_view(argv[1]) == "--save";
  if (!saving && benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  add_machine_benchmarks();
  add_kernel_benchmarks();
  add_method_benchmarks();
  add_picture_benchmarks();
  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  fmt::print("\n{}", reporter.ratios());
  set_process_threads(0);
  use_instruction_set("");
  if (saving) {
    const auto environment = experiments::describe_environment();
    const auto text = [&](const char* key) { return environment.at(key).get<std::string>(); };
    write_file(
        argv[2],
        fmt::format("# Warm times\n\nMedians from one run of `make bench`, in a process that is "
                    "already running. "
                    "docs/performance.md says what each name times.\n\n{}\n```json\n{}\n```\n",
                    reporter.times(), environment.dump(2)));
    replace_between_marks(
        argv[3], fmt::format("{}{}\nMeasured on {} cores of {}, with {} and {}.\n",
                             reporter.ratios(), reporter.times("/whole/"), threads(), text("cpu"),
                             text("instruction_set"), text("compiler")));
  }
  return 0;
}

}  // namespace
}  // namespace rgif::tools

int main(int argc, char** argv) {
  try {
    return rgif::tools::run(argc, argv);
  } catch (const std::exception& error) {
    fmt::print(stderr, "rgif-microbench: {}\n", error.what());
    return 1;
  }
}
