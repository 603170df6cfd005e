#include "commands.hpp"

#include <fmt/ranges.h>

#include <sstream>

#include "io/files.hpp"
#include "report/drift.hpp"
#include "report/outputs.hpp"
#include "system/process.hpp"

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

/// The scores that a run is compared with at its end, and what to call them.
struct EarlierScores {
  SavedRows rows;
  std::string description;
};

/// Those of results/NAME for a bundled experiment, and else those of `out`: as Git's last commit
/// has them or, outside a repository, as they are before the run.
EarlierScores earlier_scores(const Experiment& experiment, const fs::path& out, bool tiny) {
  const fs::path usual = fs::path("results") / experiment.name;
  const bool bundled = !tiny && is_bundled_experiment(experiment.name);
  const fs::path folder = bundled && fs::exists(usual / "scores.csv") ? usual : out;
  const std::string file = (folder / "scores.csv").string();
  if (!fs::is_directory(folder)) return {};
  try {
    if (const auto text = committed_scores(folder)) return {{*text, file}, "the committed " + file};
    if (fs::exists(file)) return {{read_file(file), file}, "the earlier " + file};
  } catch (const InputError& error) {
    fmt::print(stderr, "warning: no scores to compare with: {}\n", error.what());
  }
  return {};
}

/// Writes the tables and figures, and says what became of the jobs that were left out.
void present(const Results& results, bool quiet) {
  fmt::print("{}\n", write_tables(results));
  std::fflush(stdout);
  const Figures figures = write_figures(results);
  for (const std::string& sentence : stale_labels(results))
    fmt::print(stderr, "warning: {}; run it again\n", sentence);
  if (quiet) return;
  for (const fs::path& figure : figures.written) fmt::print(stderr, "Wrote {}\n", figure.string());
  if (!figures.untouched.empty())
    fmt::print(stderr, "Not redrawn, for want of the other jobs' results: {}\n",
               fmt::join(figures.untouched, ", "));
  const int unscored = results.missing_rows() - results.count("missing");
  if (results.kept_rows() + unscored > 0)
    fmt::print(stderr, "Of the jobs left out, {} keep their rows and {} have none\n",
               results.kept_rows(), unscored);
  fmt::print(stderr, "Scores and tables are in {}\n", results.folder.string());
}

}  // namespace

void run_experiment(const std::string& config, RunOptions options, const std::string& shard) {
  if (!shard.empty()) {
    std::istringstream text(shard);
    char slash = 0;
    if (!(text >> options.shard >> slash >> options.shards) || slash != '/' || !text.eof() ||
        options.shards < 1 || options.shard < 0 || options.shard > options.shards) {
      reject("--shard is '{}'; write I/N with I from 1 to N, as in 2/8", shard);
    }
  }
  const Experiment experiment = load_experiment(config);
  options = options.for_experiment(experiment);
  const EarlierScores earlier = earlier_scores(experiment, options.out, options.tiny);
  const int failures = run_jobs(experiment, options);
  if (options.dry_run) return;

  const Results results = Results::load(options.out, RunIndex::load(options.out));
  const int missing = results.count("missing");
  if (missing > 0 && options.shards > 1) {
    if (failures > 0)
      throw Error(
          fmt::format("{} jobs failed, as shown above; run again to retry only those", failures));
    if (!options.quiet)
      fmt::print(stderr, "{} jobs of other shards remain; the last to finish makes the tables\n",
                 missing);
    return;
  }
  present(results, options.quiet);
  if (!earlier.rows.empty())
    fmt::print("{}", drift_summary(measure_drift(results, earlier.rows, kDriftTolerance),
                                   earlier.description, kDriftTolerance));
  const int failed = options.shards > 1 ? failures : results.count("failed");
  if (failed + missing > 0)
    throw Error(
        fmt::format("{} jobs failed and {} are missing; run or submit again to retry only those",
                    failed, missing));
}

void verify_scores(const std::string& config, RunOptions options, const std::string& scores,
                   double tolerance) {
  const SavedRows earlier(read_file(scores), scores);
  const ScratchFolder scratch;
  options.out = scratch.path();
  const Experiment experiment = load_experiment(config);
  run_jobs(experiment, options.for_experiment(experiment));
  const Drift drift =
      measure_drift(Results::load(options.out, RunIndex::load(options.out)), earlier, tolerance);
  for (const Names* sentences : {&drift.differences, &drift.uncompared}) {
    for (const std::string& sentence : *sentences) fmt::print("{}\n", sentence);
  }
  if (drift.differing > 0 || !drift.uncompared.empty())
    throw Error(fmt::format(
        "the scores drift from {}; mend the change, or regenerate them if it is meant", scores));
  fmt::print("{} jobs agree with {} to within {:g}%\n", drift.agreeing, scores, 100 * tolerance);
}

void fetch_datasets(const Names& sources) {
  for (const std::string& source : sources.empty() ? manifest_names() : sources) {
    const Manifest manifest = load_manifest(source);
    int count = 0;
    for (const auto& scene : manifest.scenes) {
      for (const auto& file : scene.second) count += fs::exists(fetch(file.second)) ? 1 : 0;
    }
    fmt::print("{}: {} files verified in {}. {}\n", source, count, data_folder().string(),
               manifest.credit);
  }
}

}  // namespace rgif::tools
