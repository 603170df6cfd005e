#include "commands.hpp"

#include "io/files.hpp"
#include "report/claim_wording.hpp"
#include "report/drift.hpp"
#include "report/outputs.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

std::string folder_name(const fs::path& folder) {
  return (fs::absolute(folder) / "").lexically_normal().parent_path().filename().string();
}

/// Whether the folder holds a run, or the scores of the bundled experiment that it is named after.
bool holds_results(const fs::path& folder) {
  return fs::exists(folder / "run.json") ||
         (fs::exists(folder / "scores.csv") && is_bundled_experiment(folder_name(folder)));
}

/// From the folder's store where it has the job, and else from its CSV files.
Results open_results(const fs::path& folder) {
  RunIndex index;
  if (holds_results(folder) && !fs::exists(folder / "run.json")) {
    const Experiment experiment =
        load_experiment("configs/experiments/" + folder_name(folder) + ".yaml");
    Plan plan = plan_jobs(experiment, false);
    for (Job& job : plan.jobs) leave_out(job, plan, experiment);
    index = index_of(plan, experiment, folder / "store");
  } else {
    index = RunIndex::load(folder);
  }
  for (JobEntry& job : index.jobs) job.selected = false;  // A report runs none.
  return Results::load(folder, index);
}

/// The folder itself or, if it holds no results and folders in it do, those.
std::vector<fs::path> result_folders(const fs::path& folder) {
  std::vector<fs::path> inside;
  if (fs::is_directory(folder) && !holds_results(folder)) {
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
      // A trial run shares its experiment's name, and must not stand for it.
      if (holds_results(entry) && !entry.path().string().ends_with("-tiny"))
        inside.push_back(entry);
    }
  }
  std::sort(inside.begin(), inside.end());
  return inside.empty() ? std::vector{folder} : inside;
}

Results open_whole(const fs::path& folder) {
  Results run = open_results(folder);
  const int missing = run.missing_rows();
  if (missing == std::ssize(run.rows) || (missing > 0 && !fs::exists(folder / "scores.csv")))
    throw Error(fmt::format(
        "{} of the jobs in {} are missing or damaged in its store; run the experiment again",
        missing, folder.string()));
  if (missing > 0)
    fmt::print(stderr, "warning: {} of the jobs in {} have no scores; run the experiment again\n",
               missing, folder.string());
  for (const std::string& sentence : stale_labels(run))
    fmt::print(stderr, "warning: {}: {}\n", folder.string(), sentence);
  return run;
}

/// Adds the bundled experiments that a claim needs and the user did not name, from the first of
/// `parents` that has them, so that their claims keep their verdicts.
void add_needed_runs(const std::vector<Claim>& claims, const std::vector<fs::path>& parents,
                     std::vector<Results>& runs) {
  const auto add = [&](const std::string& name) {
    for (const fs::path& parent : parents) {
      if (std::ranges::count(runs, name, &Results::name) == 0 && is_bundled_experiment(name) &&
          fs::exists(parent / name / "scores.csv"))
        runs.push_back(open_results(parent / name));
    }
  };
  for (const Claim& claim : claims) {
    for (const Rule& rule : claim.rules) {
      for (const std::string& name : rule.experiments) add(name);
      add(rule.seeds);
    }
  }
}

/// The page, and beside it the single comparisons and the plots.
void write_claims(const fs::path& page, const std::string& title,
                  const std::vector<Verdict>& verdicts, bool mark_origin) {
  const std::string name = page.stem();
  const fs::path plots = page.parent_path() / (name + "-plots");
  prepare_folder(plots);
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    const fs::path file = plots / fmt::format("{}.svg", i + 1);
    fs::remove(file);
    if (!verdicts[i].plot.empty()) write_file(file, verdicts[i].plot);
  }
  write_file(page.parent_path() / (name + "-comparisons.csv"), comparisons_csv(verdicts));
  write_file(page, claims_markdown(verdicts, title, name, mark_origin));
}

}  // namespace

void make_report(const ReportArguments& arguments) {
  if (!arguments.claims_out.empty()) require_writable(arguments.claims_out);
  if (!arguments.html.empty()) prepare_folder(arguments.html);
  const Yaml rules = arguments.claims.empty() ? Yaml::bundled("configs/claims.yaml")
                                              : Yaml::load(arguments.claims);
  std::vector<Claim> claims;
  if (!arguments.claims_out.empty() || !arguments.claims.empty()) claims = parse_claims(rules);
  const std::string title = rules["title"].text("The claims, measured");
  std::vector<Results> runs;
  for (const std::string& given : arguments.runs) {
    for (const fs::path& folder : result_folders(given)) runs.push_back(open_whole(folder));
  }
  for (const Results& run : runs) {
    if (!arguments.redraw) break;
    write_tables(run);
    for (const fs::path& figure : write_figures(run).written) fmt::print("{}\n", figure.string());
  }

  std::vector<Results> evidence = runs;
  add_needed_runs(claims, {fs::path(arguments.claims_out).parent_path(), "results"}, evidence);
  std::vector<Verdict> verdicts = judge_claims(claims, evidence);
  fmt::print("{}", claims_terminal(verdicts));
  if (arguments.claims_out.empty() && arguments.html.empty()) return;
  for (Verdict& verdict : verdicts) verdict.plot = forest_plot(verdict);
  const bool measured_here = std::any_of(evidence.begin(), evidence.end(), [](const Results& run) {
    return run.kept_rows() < std::ssize(run.rows) - run.missing_rows();
  });
  if (!arguments.claims_out.empty())
    write_claims(arguments.claims_out, title, verdicts, measured_here);
  if (arguments.html.empty()) return;
  write_html_report(runs, verdicts, arguments.html);
  fmt::print("{}\n", (fs::path(arguments.html) / "index.html").string());
}

}  // namespace rgif::tools
