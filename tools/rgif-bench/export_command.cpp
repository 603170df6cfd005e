#include "export_command.hpp"

#include <fmt/format.h>

#include "io/folder_lock.hpp"
#include "io/output_guard.hpp"
#include "planned_run.hpp"
#include "runner/exported_files.hpp"
#include "runner/inputs.hpp"
#include "runner/keys.hpp"
#include "store/store.hpp"

namespace rgif::tools {

using namespace experiments;

void export_experiment(const std::string& config, RunOptions options, bool as_pictures) {
  const fs::path folder = options.out;
  options.out.clear();  // The store is by default that of a run without --out.
  PlannedRun run(config, options);
  OutputGuard guard(options.overwrite);
  guard_inputs(guard, run.plan, run.experiment);
  guard.add_folder(folder);
  find_keys(run.plan, run.experiment, options.memory_limit);
  ExportedFiles files(folder, run.plan, Store(run.options.store), as_pictures);
  files.guard(guard);
  prepare_folder(folder);
  const FolderLock lock(folder);
  files.write();
  fmt::print("{}\n", (folder / ExportedFiles::kIndex).string());
  if (files.results_lacking() > 0 && !options.quiet)
    fmt::print(stderr,
               "{} results are not in the store {}, and are left out; run the config first, or "
               "name its --store\n",
               files.results_lacking(), run.options.store.string());
}

}  // namespace rgif::tools
