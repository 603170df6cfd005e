#include "listings.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/summary_json.hpp"
#include "catalogue/tuned.hpp"
#include "image_command.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif::tools {

using namespace experiments;

void print_scores(const ScoreArguments& arguments) {
  const cv::Mat result = read_image(arguments.result);
  const Reference reference{.truth = read_image(arguments.truth),
                            .invalid = parse_invalid(arguments.invalid)};
  const Task task = (arguments.kind.empty() ? is_grey(reference.truth) : arguments.kind == "depth")
                        ? Task::kUpsample
                        : Task::kFilter;
  Scores scores;
  try {
    scores = score(task, result, reference);
  } catch (const InputError& error) {
    reject("{} against {}: {}", arguments.result, arguments.truth, error.what());
  }
  if (arguments.json) return fmt::print("{}\n", Json(scores).dump());
  for (const std::string& name : metrics_of(task)) {
    if (scores.contains(name)) fmt::print("{:<12} {:.6g}\n", name, scores[name]);
  }
}

void print_methods(const std::string& name) {
  Names known;
  for (const Method& method : all_methods()) {
    known.push_back(method.name);
    if (!name.empty() && name != method.name) continue;
    Names tasks;
    for (const Task task : method.tasks) tasks.push_back(name_of(task));
    fmt::print("{}\n  {}\n  For: {}\n", honest_label(method, method.name), method.citation,
               fmt::join(tasks, ", "));
    for (const Parameter& parameter : method.parameters) {
      fmt::print("    {:<20} {}; {}{}\n", parameter.name, parameter.help, parameter.allowed(),
                 parameter.initial.empty() ? "" : "; default " + parameter.initial);
    }
    for (const TunedEntry& entry : bundled_tuning(method.name)) {
      fmt::print("  Defaults for {}{}: {}\n", name_of(entry.task),
                 entry.factor ? fmt::format(" at {}x", *entry.factor) : "",
                 settings_text(entry.settings));
    }
    fmt::print("\n");
  }
  if (!name.empty() && !contains(known, name))
    reject("there is no method '{}'; {}", name, suggestion(name, known));
}

}  // namespace rgif::tools
