#include "runner/slurm.hpp"

#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "system/process.hpp"
#include "text/escape.hpp"

namespace rgif::experiments {
namespace {

std::string job_script(const Experiment& experiment, const RunOptions& run,
                       const std::string& last_arguments) {
  const fs::path config =
      fs::is_regular_file(experiment.file) ? fs::absolute(experiment.file) : experiment.file;
  return fmt::format(
      "#!/bin/sh\ncd {} || exit 1\nexec {} run {} --out {} --store {} --threads "
      "\"${{SLURM_CPUS_PER_TASK:-1}}\"{} {}\n",
      quote_shell(fs::current_path().string()),
      quote_shell(fs::read_symlink("/proc/self/exe").string()), quote_shell(config.string()),
      quote_shell(fs::absolute(run.out).string()), quote_shell(fs::absolute(run.store).string()),
      run.tiny ? " --tiny" : "", last_arguments);
}

}  // namespace

void submit(const Experiment& experiment, const RunOptions& run, const SubmitOptions& options) {
  const std::string shard_script = job_script(
      experiment, run, fmt::format("--shard \"$SLURM_ARRAY_TASK_ID/{}\"", options.tasks));
  const std::string table_script = job_script(experiment, run, "--collect");
  if (run.dry_run) {
    plan_jobs(experiment, run.tiny);
    fmt::print("{}\n{}", shard_script, table_script);
    return;
  }
  // Checks the config and fetches the data here, since compute nodes often have no network.
  RunOptions checking = run;
  checking.collect = true;
  run_jobs(experiment, checking);

  const fs::path folder = run.out / "slurm";
  prepare_folder(folder);
  const auto sbatch = [&](const std::string& name, const std::string& script,
                          const Names& own_options) {
    write_file(folder / name, script);
    Names arguments{"sbatch", "--parsable", "--job-name=rgif-" + experiment.name,
                    fmt::format("--cpus-per-task={}", std::max(run.threads, 1))};
    for (const Names* more : {&options.sbatch_options, &own_options})
      arguments.insert(arguments.end(), more->begin(), more->end());
    arguments.push_back(name);
    const std::string answer = run_program(arguments, folder, 300);
    const std::string last_line = answer.substr(answer.rfind('\n') + 1);
    return last_line.substr(0, last_line.find(';'));
  };
  const std::string array =
      sbatch("shard.sh", shard_script,
             {fmt::format("--array=1-{}", options.tasks), "--output=shard-%A-%a.log"});
  const std::string tables = sbatch("tables.sh", table_script,
                                    {"--dependency=afterany:" + array, "--output=tables-%j.log"});
  fmt::print("array {}\ntables {}\n", array, tables);
}

}  // namespace rgif::experiments
