#include <fmt/ranges.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/tuned.hpp"
#include "commands.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif::tools {

using namespace experiments;

void print_scores(const ScoreArguments& arguments) {
  const ReadOptions options{arguments.kind == "depth" ? Content::kDepth : Content::kValues,
                            arguments.channel, !arguments.ignore_rotation};
  const ImageFile result_file = read_image_file(arguments.result, options);
  const ImageFile truth_file = read_image_file(arguments.truth, options);
  for (const ImageFile* file : {&result_file, &truth_file}) {
    for (const std::string& note : file->notes)
      fmt::print(stderr, "note: {}\n", spelled(note, Spelling::kFlags));
  }
  if (const auto warning = rotation_warning(result_file, truth_file))
    fmt::print(stderr, "warning: {}\n", *warning);
  const cv::Mat& result = result_file.image;
  const Reference reference{.truth = truth_file.image,
                            .invalid = parse_invalid(arguments.invalid),
                            .border = arguments.border};
  const Task task = (arguments.kind.empty() ? is_grey(reference.truth) : arguments.kind == "depth")
                        ? Task::kUpsample
                        : Task::kFilter;
  Scores scores;
  try {
    scores = score(task, result, reference);
  } catch (const InputError& error) {
    reject("{} against {}: {}", arguments.result, arguments.truth, error.what());
  }
  if (const auto slip =
          task == Task::kUpsample ? unit_mismatch(result, "result", reference) : std::nullopt)
    fmt::print(stderr, "warning: {}\n", *slip);
  if (arguments.json) return fmt::print("{}\n", Json(scores).dump());
  for (const std::string& name : metrics_of(task)) {
    if (scores.contains(name)) fmt::print("{:<15} {:.6g}\n", name, scores[name]);
  }
}

void print_methods(const std::string& name, bool all) {
  Names known;
  for (const Method& method : all_methods()) {
    known.push_back(method.name);
    if (!name.empty() && name != method.name) continue;
    Names tasks;
    for (const Task task : method.tasks) tasks.push_back(name_of(task));
    fmt::print("{}\n  {}\n  For: {}\n", honest_label(method, method.name), method.citation,
               fmt::join(tasks, ", "));
    int hidden = 0;
    for (const Parameter& parameter : method.parameters) {
      if (parameter.dropped) continue;
      if (parameter.advanced && !all) {
        ++hidden;
        continue;
      }
      fmt::print("    {:<20} {}; {}{}\n", parameter.name, parameter.help, parameter.allowed(),
                 parameter.initial.empty() ? "" : "; default " + parameter.initial);
    }
    if (hidden > 0) fmt::print("    and {} advanced ones, which --all shows\n", hidden);
    for (const TunedEntry& entry : bundled_tuning(method.name)) {
      fmt::print("  Defaults for {}{}: {}{}\n", name_of(entry.task),
                 entry.factor ? fmt::format(" at {}x", *entry.factor) : "",
                 settings_text(entry.settings),
                 entry.origin.empty() ? "" : " (" + entry.origin + ")");
    }
    fmt::print("\n");
  }
  if (!name.empty() && !contains(known, name))
    reject("there is no method '{}'; {}", name, suggestion(name, known));
}

}  // namespace rgif::tools
