#pragma once

#include "analysis/saved_rows.hpp"
#include "report/figure.hpp"
#include "store/run_index.hpp"
#include "system/folders.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {

/// What a run has written into its folder, and into the two folders of figures in that.
struct RunFiles {
  explicit RunFiles(const fs::path& folder)
      : top(folder), figures(folder / "figures"), pictures(folder / "pictures") {}

  OwnedFiles& of(const Figure& figure) { return figure.folder == "figures" ? figures : pictures; }

  /// Takes for ours what no list has, but whose content shows it to be: the files of a release
  /// that kept no list, and a CSV file that was saved again and says what `saved` says.
  /// Unless `overwrite`, throws an `InputError` that tells what is amiss with any other scores.csv
  /// or timings.csv.
  void recognise(const RunIndex& index, const SavedRows& saved, bool overwrite);

  OwnedFiles top;
  OwnedFiles figures;
  OwnedFiles pictures;

 private:
  void recognise_exhibits(const RunIndex& index);
};

}  // namespace rgif::experiments
