#include "score_command.hpp"

#include <fmt/format.h>

#include "catalogue/text/json.hpp"
#include "catalogue/wording.hpp"
#include "flag_values.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "rgif/prepare.hpp"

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
    fmt::print(stderr, "warning: {}\n", spelled(*warning, Spelling::kFlags));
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

}  // namespace rgif::tools
