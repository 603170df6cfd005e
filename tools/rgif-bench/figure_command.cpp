#include "figure_command.hpp"

#include <fmt/format.h>

#include <list>
#include <string>
#include <vector>

#include "io/folder_lock.hpp"
#include "io/output_guard.hpp"
#include "planned_figure.hpp"
#include "report/composed_figure.hpp"
#include "report/figure_page.hpp"
#include "rgif/error.hpp"
#include "store/store.hpp"
#include "system/folders.hpp"
#include "system/owned_files.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

/// Figures share a folder, so each has its own list.
OwnedFiles files_named(const fs::path& folder, const std::string& name) {
  return OwnedFiles(folder, ".rgif-files-" + name);
}

/// A trial run's stand-ins never take the place of a real figure.
std::string stem_of(const std::string& name, const RunOptions& options) {
  return name + (options.tiny ? "-tiny" : "");
}

void guard_figures(const std::list<PlannedFigure>& figures, bool with_page,
                   const RunOptions& options) {
  OutputGuard guard(options.overwrite);
  for (const PlannedFigure& figure : figures) figure.show_inputs(guard);
  guard.add_folder(options.out);
  Store(options.store).guard(guard);
  for (const PlannedFigure& figure : figures) {
    const std::string stem = stem_of(figure.file.name, options);
    files_named(options.out, stem).guard(guard, figure_files(stem, figure.spec));
  }
  const std::string page = stem_of("index", options) + ".html";
  if (with_page) files_named(options.out, "page-" + page).guard(guard, {page});
}

ListedFigure write_figure(const PlannedFigure& figure, const RunOptions& options) {
  const std::string stem = stem_of(figure.file.name, options);
  OwnedFiles files = files_named(options.out, stem);
  for (const auto& [name, bytes] : compose_figure(stem, figure.spec, figure.results(options)))
    files.write(name, bytes);
  files.remove_the_rest();
  fmt::print("{}\n", files.path(stem + ".pdf").string());
  return {stem, figure.spec.title, figure_files(stem, figure.spec)};
}

}  // namespace

void make_figures(const Names& figures, RunOptions options) {
  if (options.out.empty()) options.out = options.tiny ? "results/paper-tiny" : "results/paper";
  if (options.store.empty()) options.store = options.out / "store";
  const bool all = figures == Names{"all"};
  std::list<PlannedFigure> planned;
  for (const std::string& name : all ? paper_figures() : figures)
    planned.emplace_back(name, options);
  if (options.dry_run) {
    for (PlannedFigure& figure : planned) figure.run(options);
    return;
  }
  guard_figures(planned, all, options);
  prepare_folder(options.out);
  const FolderLock lock(options.out);
  // Jobs fork, which the threads of the text's library would not survive: drawing comes last.
  int failures = 0;
  for (PlannedFigure& figure : planned) failures += figure.run(options);
  if (failures > 0)
    throw Error(
        fmt::format("{} jobs failed, as shown above; run again to retry only those", failures));
  guard_figures(planned, all, options);  // Again, since the jobs may take long.
  std::vector<ListedFigure> listed;
  for (const PlannedFigure& figure : planned) listed.push_back(write_figure(figure, options));
  if (!all) return;
  const std::string page = stem_of("index", options) + ".html";
  OwnedFiles files = files_named(options.out, "page-" + page);
  files.write(page, figure_page(listed));
  files.remove_the_rest();
  fmt::print("{}\n", files.path(page).string());
}

}  // namespace rgif::tools
