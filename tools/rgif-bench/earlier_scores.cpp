#include "earlier_scores.hpp"

#include <fmt/format.h>

#include <optional>

#include "analysis/csv.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "system/folders.hpp"
#include "system/program.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

/// Nothing without Git, outside a repository, or if the file was never committed.
std::optional<std::string> committed_scores(const fs::path& folder) {
  try {
    const ScratchFolder scratch;
    const fs::path copy = scratch.path() / "scores.csv";
    run_program({"sh", "-c", "git cat-file blob HEAD:./scores.csv >\"$0\"", copy}, folder, 30);
    return read_file(copy);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

EarlierScores earlier_scores(const Experiment& experiment, const fs::path& out, bool tiny) {
  const fs::path usual = fs::path("results") / experiment.name;
  const bool bundled = !tiny && is_bundled_experiment(experiment.name);
  const fs::path folder = bundled && fs::exists(usual / "scores.csv") ? usual : out;
  const std::string file = (folder / "scores.csv").string();
  if (!fs::is_directory(folder)) return {};
  try {
    if (const auto text = committed_scores(folder))
      return {read_scores(*text, file), "the committed " + file};
    if (fs::exists(file))
      return {read_scores(read_file(file, kLongestRowFile), file), "the earlier " + file};
  } catch (const InputError& error) {
    fmt::print(stderr, "warning: no scores to compare with: {}\n", error.what());
  }
  return {};
}

}  // namespace rgif::tools
