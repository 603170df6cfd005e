#include "compare_command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/table_formats.hpp"
#include "result_folder.hpp"
#include "rgif/error.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

void print_some(const char* heading, const Names& sentences) {
  constexpr std::size_t kListed = 20;
  if (sentences.empty()) return;
  fmt::print("\n{}\n", heading);
  for (std::size_t i = 0; i < std::min(kListed, sentences.size()); ++i)
    fmt::print("  {}\n", sentences[i]);
  if (sentences.size() > kListed) fmt::print("  and {} more\n", sentences.size() - kListed);
}

}  // namespace

void compare_folders(const CompareArguments& arguments) {
  const Results before = read_results(arguments.before);
  const Results after = read_results(arguments.after);
  if (before.presentation.task != after.presentation.task)
    reject("{} and {} are of different tasks; compare runs of one", arguments.before,
           arguments.after);
  const RunComparison comparison = compare_runs(before, after, arguments.tolerances);
  if (comparison.jobs == 0 && comparison.worse_scores.empty()) {
    reject("{} and {} have no finished job in common; jobs pair by their dataset, case and label",
           arguments.before, arguments.after);
  }
  fmt::print("{}", terminal_table(comparison.table));
  print_some("Worse in B:", comparison.worse_scores);
  print_some("Slower in B:", comparison.slower);

  if (contains(arguments.fail_on, "scores") && !comparison.worse_scores.empty())
    throw Error(
        fmt::format("{} scores are worse in {}", comparison.worse_scores.size(), arguments.after));
  if (!contains(arguments.fail_on, "times")) return;
  if (!comparison.slower.empty())
    throw Error(
        fmt::format("{} methods are slower in {}", comparison.slower.size(), arguments.after));
  if (comparison.judged_times == 0)
    throw Error("no time can be judged; make both runs on one machine, with --repeats 3 or more");
}

}  // namespace rgif::tools
