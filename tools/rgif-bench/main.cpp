#include <string>
#include <tuple>

#include "analysis/drift.hpp"
#include "catalogue/text/words.hpp"
#include "catalogue/wording.hpp"
#include "compare_command.hpp"
#include "config/experiment.hpp"
#include "data_command.hpp"
#include "entry_point.hpp"
#include "export_command.hpp"
#include "figure_command.hpp"
#include "report_command.hpp"
#include "rgif/runtime.hpp"
#include "run_command.hpp"
#include "runner/run.hpp"
#include "runner/slurm.hpp"
#include "runner/tune.hpp"
#include "system/program.hpp"
#include "verify_command.hpp"

namespace rgif::tools {
namespace {

using namespace experiments;

int run(int argc, char** argv) {
  CLI::App app("Runs experiments from YAML files, and makes their tables, plots and report.",
               "rgif-bench");
  app.footer(
      "Examples:\n  rgif-bench run quick\n  rgif-bench run mine.yaml --out results/mine\n  "
      "rgif-bench report results/mine --html report");
  std::string config;
  std::string out;
  std::string store;
  RunOptions options;
  const auto add_overwrite = [&](CLI::App* command) {
    command->add_flag("--overwrite", options.overwrite.foreign_files,
                      "Replace files that rgif-bench did not write, or that were edited since");
    command->add_flag("--overwrite-input", options.overwrite.inputs,
                      "Let an output replace an input");
  };
  const auto add_threads = [&](CLI::App* command) {
    command->add_option("--threads", options.threads, "For each job; default: every core")
        ->check(CLI::Range(0, 65536));
  };
  const auto add_jobs = [&](CLI::App* command) {
    command
        ->add_option("-j,--jobs", options.jobs,
                     "Run this many untimed jobs at once, sharing the threads; a job whose time is "
                     "shown still runs alone")
        ->check(CLI::Range(1, 4096));
  };
  const auto add_command = [&](const char* name, const char* description,
                               const std::string& examples) {
    CLI::App* command = app.add_subcommand(name, description)->footer("Examples:\n" + examples);
    command->add_option("config", config, "A YAML file, or the name of a bundled one")->required();
    add_threads(command);
    add_overwrite(command);
    return command;
  };
  const auto add_only = [&](CLI::App* command, const char* description) {
    command->add_option("--only", options.only, description)
        ->type_name("FIELD=V[,V]")
        ->allow_extra_args(false);
  };
  std::string memory_limit;
  const auto add_job_flags = [&](CLI::App* command) {
    command->add_option("--store", store,
                        "Run store, which experiments may share; default OUT/store");
    command
        ->add_option("--memory-limit", memory_limit,
                     "For each job, such as 2GB; default: the machine's")
        ->type_name("SIZE");
    command->add_flag("--untimed", options.untimed, "Record no times, as on a busy machine");
    command->add_flag("--force", options.force, "Run the jobs even if the store has their results");
    command->add_flag("--dry-run", options.dry_run, "Check the config and print what would run");
    command->add_flag("--tiny", options.tiny, "Try the config on small generated stand-ins");
    command->add_flag("-q,--quiet", options.quiet, "No progress");
    command->parse_complete_callback([&] {
      std::tie(options.out, options.store) = std::tie(out, store);
      if (!memory_limit.empty()) options.memory_limit = parse_bytes(memory_limit);
    });
  };

  const auto add_run_flags = [&](CLI::App* command) {
    command->add_option("--out", out,
                        "Folder for scores, tables and figures; default results/NAME");
    add_only(command,
             "Run only jobs with these values, and keep the other rows of OUT; repeatable");
    add_job_flags(command);
    command
        ->add_option("--repeats", options.repeats,
                     "Time every job this often, for a median and a spread")
        ->check(CLI::Range(1, 1000))
        ->excludes("--untimed");
  };

  std::string shard;
  CLI::App* run =
      add_command("run", "Run the jobs that the store lacks, and make the tables and figures",
                  "  rgif-bench run quick\n  rgif-bench run upsampling --only method=rgif-plus\n"
                  "  rgif-bench run sweep.yaml --shard 2/8 --out /shared/sweep");
  add_run_flags(run);
  run->add_option("--shard", shard, "Run only the Ith of N parts")->type_name("I/N");
  add_jobs(run);
  run->add_flag("--collect", options.collect, "Run nothing: make the tables from what is stored")
      ->excludes("--force");
  run->final_callback([&] { run_experiment(config, options, shard); });

  Names figures;
  CLI::App* figure =
      app.add_subcommand("figure", "Run the jobs that a figure needs, and draw it as PDF and PNG")
          ->footer(
              "Examples:\n  rgif-bench figure 4\n  rgif-bench figure all\n  rgif-bench figure "
              "mine.yaml --out figures");
  figure->add_option("figures", figures, "The paper's 1 to 17, table-1 or all; or YAML layouts")
      ->required();
  figure->add_option("--out", out, "Folder for the figures; default results/paper");
  add_job_flags(figure);
  add_threads(figure);
  add_jobs(figure);
  add_overwrite(figure);
  figure->final_callback([&] { make_figures(figures, options); });

  SubmitOptions submitting;
  CLI::App* submit = add_command("submit", "Run an experiment as a Slurm job array",
                                 "  rgif-bench submit sweep.yaml --out /shared/sweep --tasks 32 "
                                 "--threads 4 --sbatch=--time=2:00:00");
  add_run_flags(submit);
  submit->add_option("--tasks", submitting.tasks, "Size of the array")
      ->check(CLI::Range(1, 10000))
      ->capture_default_str();
  submit->add_option("--max-running", submitting.max_running, "The most tasks at a time")
      ->check(CLI::Range(1, 10000));
  submit->add_option("--sbatch", submitting.sbatch_options, "An option for sbatch; repeatable")
      ->allow_extra_args(false);
  submit->final_callback([&] {
    submitting.program = own_program(argv[0]);
    submit_experiment(config, options, submitting);
  });

  std::string format = "npy";
  CLI::App* exporting = add_command(
      "export", "Write the inputs, guides, truths and stored results as plain files, with an index",
      "  rgif-bench export mine.yaml --out cases");
  exporting->add_option("--out", out, "Folder for the files")->required();
  exporting->add_option("--store", store, "Where the results are; default results/NAME/store");
  exporting->add_option("--format", format, "png is TIFF for all that a PNG cannot hold")
      ->check(CLI::IsMember({"npy", "png"}))
      ->capture_default_str();
  add_only(exporting, "Only jobs with these values; repeatable");
  exporting->add_flag("-q,--quiet", options.quiet, "No remarks");
  exporting->callback([&] {
    std::tie(options.out, options.store) = std::tie(out, store);
    export_experiment(config, options, format == "png");
  });

  Names labels;
  CLI::App* tune = add_command("tune", "Search parameters on the tuning scenes",
                               "  rgif-bench tune configs/tuning/upsampling.yaml --method guided");
  tune->add_option("--out", out,
                   "Folder for a file NAME.yaml for each method; default configs/methods");
  tune->add_option("--method", labels, "Only this label; repeatable")->allow_extra_args(false);
  tune->add_flag("--tiny", options.tiny, "Try the config on small generated stand-ins; needs --out")
      ->needs("--out");
  tune->callback([&] {
    set_process_threads(options.threads);
    experiments::tune(load_experiment(config), {out, labels, options.tiny, options.overwrite});
  });

  std::string scores;
  double tolerance = kDriftTolerance;
  CLI::App* verify =
      add_command("verify", "Rerun jobs in an empty store, and fail if their scores drift",
                  "  rgif-bench verify upsampling results/upsampling/scores.csv --only scene=art "
                  "--only factor=8");
  verify->add_option("scores", scores, "The earlier scores.csv")->required();
  add_only(verify, "Only jobs with these values; repeatable");
  verify->add_option("--tolerance", tolerance, "Relative")
      ->check(CLI::Range(0.0, 1.0))
      ->capture_default_str();
  verify->add_flag("-q,--quiet", options.quiet, "No progress");
  verify->callback([&] { verify_scores(config, options, scores, tolerance); });

  CompareArguments comparing;
  CLI::App* compare =
      app.add_subcommand("compare", "Show how two runs' scores and times differ")
          ->footer("Example:\n  rgif-bench compare before after --fail-on scores,times");
  compare->add_option("A", comparing.before, "The folder of the earlier run")->required();
  compare->add_option("B", comparing.after, "That of the later one")->required();
  compare->add_option("--fail-on", comparing.fail_on, "Exit with 1 if B is worse in these")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember({"scores", "times"}));
  compare->add_option("--tolerance", comparing.tolerances.score, "Of a score, relative")
      ->check(CLI::NonNegativeNumber)
      ->capture_default_str();
  compare->add_option("--time-tolerance", comparing.tolerances.time, "Of a time, relative")
      ->check(CLI::NonNegativeNumber)
      ->capture_default_str();
  compare->callback([&] { compare_folders(comparing); });

  ReportArguments reporting;
  CLI::App* report =
      app.add_subcommand("report",
                         "Redraw tables and figures from the scores; judge claims; write HTML")
          ->footer(
              "Example:\n  rgif-bench report results/upsampling results/ablation --html report "
              "--claims-out claims.md");
  report->add_option("runs", reporting.runs, "Folders that `run` wrote, or a folder of them")
      ->required();
  report->add_option("--html", reporting.html, "Folder for the HTML report");
  report->add_option("--claims", reporting.claims,
                     "Rules to judge by; default: the paper's claims");
  report->add_option("--claims-out", reporting.claims_out,
                     "Markdown file for the verdicts; their plots and a CSV go beside it");
  report->add_flag("!--no-redraw", reporting.redraw, "Use the tables and figures as they are");
  add_overwrite(report);
  report->callback([&] {
    reporting.overwrite = options.overwrite;
    make_report(reporting);
  });

  Names sources;
  CLI::App* data =
      app.add_subcommand("data", "Fetch and verify datasets, from RGIF_DATA_MIRROR or their URLs")
          ->footer("Example:\n  rgif-bench data middlebury-tof");
  data->add_option("datasets", sources, "Names or manifest files; default: all bundled");
  add_overwrite(data);
  data->callback([&] { fetch_datasets(sources, options.overwrite); });
  return run_command_line(
      app, argc, argv, Spelling::kKeys,
      "\nrgif-bench: interrupted; finished jobs are stored, so run the same command to resume\n");
}

}  // namespace
}  // namespace rgif::tools

int main(int argc, char** argv) { return rgif::tools::run(argc, argv); }
