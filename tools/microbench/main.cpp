// Runs the suite, and writes the ratios of its times.
// Usage: rgif-microbench [Google Benchmark's flags] [--save TIMES.md PAGE_FOR_RATIOS.md]
#include <fmt/format.h>

#include <algorithm>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "ratios.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "rgif/runtime.hpp"
#include "system/environment.hpp"
#include "workload.hpp"

namespace rgif::tools {
namespace {

class RatioReporter : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.aggregate_name != "median") continue;
      medians_.push_back(run);
      ConsoleReporter::ReportRuns({run});
    }
  }

  [[nodiscard]] std::string ratios() const {
    std::map<std::string, double> times;
    for (const Run& run : medians_) times[run.run_name.function_name] = run.GetAdjustedRealTime();
    return ratio_tables(times);
  }

  /// Of the benchmarks whose name has `part` in it.
  [[nodiscard]] std::string times(std::string_view part = "") const {
    std::string text =
        "| Benchmark | ms | Rate | Share of the machine's |\n| --- | ---: | ---: | ---: |\n";
    std::vector<Run> sorted = medians_;
    std::sort(sorted.begin(), sorted.end(),
              [](const Run& a, const Run& b) { return a.family_index < b.family_index; });
    for (const Run& run : sorted) {
      const std::string& name = run.run_name.function_name;
      if (name.find(part) == std::string::npos) continue;
      const bool streams = run.counters.contains("bytes");
      const Run* limit =
          find(streams ? "machine/memory" : "machine/exp" + name.substr(name.rfind('/')));
      const char* counter = streams ? "bytes" : "exps";
      std::string rate = " |";
      if (run.counters.contains(counter) && limit != nullptr) {
        const double value = run.counters.at(counter);
        rate = fmt::format("{:.1f} {} | {:.0f}%", value / 1e9, streams ? "GB/s" : "Gexp/s",
                           100 * value / limit->counters.at(counter));
      }
      text += fmt::format("| {} | {:.1f} | {} |\n", name, run.GetAdjustedRealTime(), rate);
    }
    return text;
  }

 private:
  [[nodiscard]] const Run* find(const std::string& name) const {
    const auto found = std::find_if(medians_.begin(), medians_.end(), [&](const Run& run) {
      return run.run_name.function_name == name;
    });
    return found == medians_.end() ? nullptr : &*found;
  }

  std::vector<Run> medians_;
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
