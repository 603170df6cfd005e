#include "report_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>

#include "analysis/claim_rules.hpp"
#include "analysis/claims.hpp"
#include "analysis/results.hpp"
#include "analysis/saved_rows.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/experiment.hpp"
#include "io/folder_lock.hpp"
#include "notices.hpp"
#include "report/claim_formats.hpp"
#include "report/claim_pages.hpp"
#include "report/forest_plot.hpp"
#include "report/html_report.hpp"
#include "report/run_folder.hpp"
#include "result_folder.hpp"
#include "rgif/error.hpp"
#include "runner/plan.hpp"
#include "store/run_index.hpp"
#include "system/folders.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

/// The folder itself or, if it holds no results and folders in it do, those.
std::vector<fs::path> result_folders(const fs::path& folder) {
  std::vector<fs::path> inside;
  if (fs::is_directory(folder) && !holds_results(folder)) {
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
      // A trial run shares its experiment's name, and must not stand for it.
      if (holds_results(entry) &&
          !(fs::exists(entry.path() / "run.json") && RunIndex::load(entry).tiny))
        inside.push_back(entry);
    }
  }
  std::sort(inside.begin(), inside.end());
  return inside.empty() ? std::vector{folder} : inside;
}

void require_scores(const Results& run) {
  const fs::path& folder = run.folder;
  warn_of_other_scores(run);
  const int missing = run.missing_rows();
  if (missing == std::ssize(run.rows) || (missing > 0 && !fs::exists(folder / "scores.csv")))
    throw Error(fmt::format(
        "{} of the jobs in {} are missing or damaged in its store; run the experiment again",
        missing, folder.string()));
  if (missing > 0)
    fmt::print(stderr, "warning: {} of the jobs in {} have no scores; run the experiment again\n",
               missing, folder.string());
}

/// Adds the bundled experiments that a claim needs and the user did not name, from the first of
/// `parents` that has them, so that their claims keep their verdicts.
void add_needed_runs(const std::vector<Claim>& claims, const std::vector<fs::path>& parents,
                     std::vector<Results>& runs) {
  const auto add = [&](const std::string& name) {
    for (const fs::path& parent : parents) {
      if (std::ranges::count(runs, name, &Results::name) == 0 && is_bundled_experiment(name) &&
          fs::exists(parent / name / "scores.csv"))
        runs.push_back(read_results(parent / name));
    }
  };
  for (const Claim& claim : claims) {
    for (const Rule& rule : claim.rules) {
      for (const std::string& name : rule.experiments) add(name);
      add(rule.seeds);
    }
  }
}

/// One lock for each folder, however often and in whatever spelling it is named.
class FolderLocks {
 public:
  /// False if it is held already.
  bool add(const fs::path& folder) {
    prepare_folder(folder);
    return locks_.try_emplace(fs::canonical(folder), folder).second;
  }

 private:
  std::map<fs::path, FolderLock> locks_;
};

/// The runs' results and, if they are to be redrawn, their folders in the same order.
struct OpenRuns {
  std::vector<Results> results;
  std::vector<RunFolder> folders;
};

OpenRuns open_runs(const ReportArguments& arguments, OutputGuard& guard, FolderLocks& locks) {
  OpenRuns runs;
  for (const std::string& given : arguments.runs) {
    for (const fs::path& folder : result_folders(given)) {
      for (const char* name : {"run.json", "run.config"}) guard.add_input(folder / name);
      if (arguments.redraw && holds_results(folder)) {
        if (!locks.add(folder)) continue;
        const RunIndex index = index_in(folder);
        runs.folders.emplace_back(folder, index, guard, arguments.overwrite.foreign_files);
        runs.results.push_back(Results::load(folder, index, runs.folders.back().saved()));
      } else {
        for (const char* name : {"scores.csv", "timings.csv", SavedRows::kFile})
          guard.add_input(folder / name);
        runs.results.push_back(read_results(folder));
      }
      require_scores(runs.results.back());
    }
  }
  return runs;
}

void redraw(OpenRuns& runs) {
  for (std::size_t i = 0; i < runs.folders.size(); ++i) {
    runs.folders[i].write_tables(runs.results[i]);
    const FigureNews news = runs.folders[i].write_figures(runs.results[i]);
    for (const fs::path& figure : news.written) fmt::print("{}\n", figure.string());
    tell_what_was_not_redrawn(news);
  }
}

}  // namespace

void make_report(const ReportArguments& arguments) {
  const Yaml rules = arguments.claims.empty() ? Yaml::bundled("configs/claims.yaml")
                                              : Yaml::load(arguments.claims);
  std::vector<Claim> claims;
  if (!arguments.claims_out.empty() || !arguments.claims.empty()) claims = parse_claims(rules);
  const std::string title = rules["title"].text("The claims, measured");

  OutputGuard guard(arguments.overwrite);
  guard.add_input(arguments.claims);
  FolderLocks locks;
  OpenRuns runs = open_runs(arguments, guard, locks);
  std::vector<Results> evidence = runs.results;
  add_needed_runs(claims, {fs::path(arguments.claims_out).parent_path(), "results"}, evidence);
  std::optional<ClaimPages> pages;
  std::optional<HtmlReport> html;
  if (!arguments.claims_out.empty())
    pages.emplace(arguments.claims_out).guard(guard, claims.size());
  if (!arguments.html.empty()) html.emplace(arguments.html).guard(guard, claims.size());
  if (pages) locks.add(pages->plot_folder());
  if (html) locks.add(arguments.html);

  redraw(runs);
  std::vector<Verdict> verdicts = judge_claims(claims, evidence);
  fmt::print("{}", claims_terminal(verdicts));
  if (!pages && !html) return;
  for (Verdict& verdict : verdicts) verdict.plot = forest_plot(verdict);
  const bool measured_here = std::any_of(evidence.begin(), evidence.end(), [](const Results& run) {
    return run.kept_rows() < std::ssize(run.rows) - run.missing_rows();
  });
  if (pages) pages->write(title, verdicts, measured_here);
  if (!html) return;
  html->write(runs.results, verdicts);
  fmt::print("{}\n", (fs::path(arguments.html) / "index.html").string());
}

}  // namespace rgif::tools
