#include "runner/slurm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <regex>
#include <sstream>
#include <string>

#include "datasets/fetch.hpp"
#include "io/output_guard.hpp"
#include "rgif/error.hpp"
#include "system/escape.hpp"
#include "system/owned_files.hpp"
#include "system/program.hpp"

namespace rgif::experiments {
namespace {

/// Slurm's default for MaxArraySize. An array's indices stay below it.
constexpr int kUsualArraySize = 1001;

/// What a job needs of this environment, which `--export=NONE` would not hand on. The search path
/// picks a config's `command`, and so is part of that job's key; the other two paths find the
/// libraries of this program and the modules of that command.
std::string exports() {
  std::string lines =
      "export RGIF_DATA_DIR=" + quote_shell(fs::absolute(data_folder()).string()) + "\n";
  for (const char* name : {"RGIF_DATA_MIRROR", "PATH", "LD_LIBRARY_PATH", "PYTHONPATH"}) {
    if (const std::string value = environment_variable(name); !value.empty())
      lines += fmt::format("export {}={}\n", name, quote_shell(value));
  }
  return lines;
}

std::string job_script(const Experiment& experiment, const RunOptions& run, const fs::path& program,
                       const std::string& last_arguments) {
  const fs::path config =
      fs::is_regular_file(experiment.file) ? fs::absolute(experiment.file) : experiment.file;
  std::string flags = run.tiny ? " --tiny" : "";
  if (run.overwrite.foreign_files) flags += " --overwrite";
  if (run.overwrite.inputs) flags += " --overwrite-input";
  if (run.repeats > 0) flags += fmt::format(" --repeats {}", run.repeats);
  if (run.untimed) flags += " --untimed";
  if (run.memory_limit > 0) flags += fmt::format(" --memory-limit {}", run.memory_limit);
  for (const std::string& rule : run.only) flags += " --only " + quote_shell(rule);
  return fmt::format(
      "#!/bin/sh\ncd {} || exit 1\n{}exec {} run {} --out {} --store {} --threads "
      "\"${{SLURM_CPUS_PER_TASK:-1}}\"{} {}\n",
      quote_shell(fs::current_path().string()), exports(), quote_shell(program.string()),
      quote_shell(config.string()), quote_shell(fs::absolute(run.out).string()),
      quote_shell(fs::absolute(run.store).string()), flags, last_arguments);
}

/// Whether the file starts as `job_script` has in any release.
bool is_job_script(const fs::path& file) {
  const std::regex start(R"(^#!/bin/sh\ncd '.*' \|\| exit 1\n(export RGIF_DATA_DIR=|exec '))");
  return std::regex_search(start_of_file(file), start);
}

/// The most tasks in an array that starts at 1, under MaxArraySize and under max_array_tasks of
/// SchedulerParameters. The usual number if the cluster does not tell.
int array_task_limit() {
  std::string settings;
  try {
    settings = run_program({"sh", "-c",
                            "scontrol show config | grep -oiE '(^MaxArraySize|max_array_tasks) *= "
                            "*[0-9]+' | tr = ' '"},
                           ".", 60)
                   .output;
  } catch (const Error&) {
    return kUsualArraySize - 1;
  }
  int size = kUsualArraySize;
  int tasks = std::numeric_limits<int>::max();
  std::istringstream words(settings);
  for (std::string name; words >> name;) words >> (name == "MaxArraySize" ? size : tasks);
  return std::min(size - 1, tasks);
}

}  // namespace

void submit(const Experiment& experiment, const RunOptions& run, const SubmitOptions& options,
            const std::function<void()>& prepare) {
  for (const std::string& option : options.sbatch_options) {
    if (option.starts_with("--ar") || option.starts_with("-a"))  // sbatch takes abbreviations.
      reject("--sbatch={} would break the array of shards; use --tasks and --max-running", option);
  }
  const int limit = run.dry_run ? kUsualArraySize - 1 : array_task_limit();
  if (limit < 1) reject("this cluster allows no job arrays; submit `run --shard I/N` yourself");
  const int tasks = std::min(options.tasks, limit);
  if (tasks < options.tasks)
    fmt::print(
        stderr,
        "warning: the cluster allows {} tasks in an array, so the jobs are split among those\n",
        limit);
  const std::string array_option =
      fmt::format("--array=1-{}{}", tasks,
                  options.max_running > 0 ? fmt::format("%{}", options.max_running) : "");
  const std::string shard_script = job_script(
      experiment, run, options.program, fmt::format("--shard \"$SLURM_ARRAY_TASK_ID/{}\"", tasks));
  const std::string table_script = job_script(experiment, run, options.program, "--collect");
  if (run.dry_run) {
    prepare();
    fmt::print("{}# Submitted with {}\n\n{}", shard_script, array_option, table_script);
    return;
  }
  const fs::path folder = run.out / "slurm";
  OwnedFiles scripts(folder);
  const Names names{"shard.sh", "tables.sh"};
  for (const std::string& name : names) {
    if (!scripts.has_list() && is_job_script(folder / name)) scripts.adopt(name);
  }
  OutputGuard guard(run.overwrite);
  guard.add_input(experiment.file);
  scripts.guard(guard, names);
  prepare();
  scripts.write("shard.sh", shard_script);
  scripts.write("tables.sh", table_script);
  scripts.remove_the_rest();

  const auto sbatch = [&](const std::string& name, const Names& own_options) {
    Names arguments{"sbatch", "--parsable", "--job-name=rgif-" + experiment.name,
                    fmt::format("--cpus-per-task={}", std::max(run.threads, 1))};
    for (const Names* more : {&options.sbatch_options, &own_options})
      arguments.insert(arguments.end(), more->begin(), more->end());
    arguments.push_back(name);
    const std::string answer = run_program(arguments, folder, 300).output;
    const std::string last_line = answer.substr(answer.rfind('\n') + 1);
    return last_line.substr(0, last_line.find(';'));
  };
  const std::string array = sbatch("shard.sh", {array_option, "--output=shard-%A-%a.log"});
  fmt::print("array {}\n", array);
  try {
    fmt::print("tables {}\n",
               sbatch("tables.sh", {"--dependency=afterany:" + array, "--output=tables-%j.log"}));
  } catch (const Error& error) {
    // The array is left to run: its last shard makes the tables, unless one is lost.
    throw Error(
        fmt::format("the array {0} is queued, but not the job that makes the tables: {1}. Run `sh "
                    "{2}` once the array has ended, or cancel it with `scancel {0}`",
                    array, error.what(), quote_shell((folder / "tables.sh").string())));
  }
}

}  // namespace rgif::experiments
