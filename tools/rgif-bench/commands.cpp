#include "commands.hpp"

#include <sstream>

#include "datasets/manifest.hpp"
#include "report/html.hpp"
#include "report/job_files.hpp"
#include "report/outputs.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"

namespace rgif::tools {

using namespace experiments;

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
  const int failures = run_jobs(experiment, options);
  if (options.dry_run) return;

  const Results results = Results::load(options.out);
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
  fmt::print("{}\n", write_tables(results));
  std::fflush(stdout);
  for (const fs::path& figure : write_figures(results)) {
    if (!options.quiet) fmt::print(stderr, "Wrote {}\n", figure.string());
  }
  if (!options.quiet) fmt::print(stderr, "Scores and tables are in {}\n", options.out.string());
  const int failed = options.shards > 1 ? failures : results.count("failed");
  if (failed + missing > 0)
    throw Error(
        fmt::format("{} jobs failed and {} are missing; run or submit again to retry only those",
                    failed, missing));
}

void make_report(const ReportArguments& arguments) {
  if (!arguments.claims_out.empty()) require_writable(arguments.claims_out);
  if (!arguments.html.empty()) prepare_folder(arguments.html);
  std::vector<Results> runs;
  for (const std::string& folder : arguments.runs) runs.push_back(Results::load(folder));
  for (const Results& run : runs) {
    if (run.count("missing") > 0)
      throw Error(fmt::format(
          "{} of the jobs in {} are missing or damaged in its store; run the experiment again",
          run.count("missing"), run.folder.string()));
    if (!arguments.redraw) continue;
    write_tables(run);
    for (const fs::path& figure : write_figures(run)) fmt::print("{}\n", figure.string());
  }
  std::vector<Verdict> verdicts;
  if (!arguments.claims_out.empty() || !arguments.claims.empty())
    verdicts = judge_claims(arguments.claims.empty() ? Yaml::bundled("configs/claims.yaml")
                                                     : Yaml::load(arguments.claims),
                            runs);
  for (const Verdict& verdict : verdicts) fmt::print("{:<14} {}\n", verdict.outcome, verdict.claim);
  if (!arguments.claims_out.empty()) write_file(arguments.claims_out, claims_markdown(verdicts));
  if (arguments.html.empty()) return;
  write_html_report(runs, verdicts, arguments.html);
  fmt::print("{}\n", (fs::path(arguments.html) / "index.html").string());
}

void verify_scores(const VerifyArguments& arguments) {
  const std::string earlier = read_file(arguments.scores);
  const ScratchFolder scratch;
  RunOptions options{.out = scratch.path(), .threads = arguments.threads, .quiet = arguments.quiet};
  for (const std::string& rule : arguments.only) {
    const std::size_t equals = rule.find('=');
    if (equals == std::string::npos)
      reject("--only is '{}'; write FIELD=VALUE, as in scene=art,books", rule);
    std::istringstream values(rule.substr(equals + 1));
    for (std::string value; std::getline(values, value, ',');)
      options.only.allowed[rule.substr(0, equals)].push_back(value);
  }
  const Experiment experiment = load_experiment(arguments.config);
  run_jobs(experiment, options.for_experiment(experiment));
  const Results results = Results::load(options.out);
  if (results.rows.empty()) reject("--only leaves no job; `rgif-bench run --dry-run` lists them");
  const Names drifts = drifted_jobs(results, earlier, arguments.tolerance);
  for (const std::string& drift : drifts) fmt::print("{}\n", drift);
  if (!drifts.empty())
    throw Error(
        fmt::format("the scores drift from {}; mend the change, or regenerate them if it is meant",
                    arguments.scores));
  fmt::print("{} jobs agree with {} to within {}%\n", results.rows.size(), arguments.scores,
             100 * arguments.tolerance);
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
