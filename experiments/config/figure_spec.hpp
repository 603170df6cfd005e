#pragma once

#include <cstddef>
#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/experiment.hpp"
#include "config/job_fields.hpp"
#include "config/plot_spec.hpp"
#include "config/selection.hpp"
#include "config/view.hpp"
#include "system/folders.hpp"

/// A figure that is composed of lettered panels. docs/figures.md gives the format.
namespace rgif::experiments {

/// A figure's file and its experiments. The layout is read once their jobs are known.
struct FigureFile {
  fs::path file;
  std::string name;  ///< Of the files that it writes.
  Yaml root;
  Names experiment_names;
  std::vector<Experiment> experiments;
};

/// Takes a file, the number of one of the paper's figures, or "table-1".
FigureFile load_figure(const std::string& file_or_name);
/// The names of the paper's figures and its table, in its order.
Names paper_figures();

struct PictureSpec {
  std::size_t experiment = 0;
  /// One job or, for a picture of the case itself, the jobs of one case.
  Selection where;
  bool of_case = false;
  View view;
  std::string caption;
  bool score = false;  ///< The caption has the job's chief score.
};

/// It has pictures, a plot or the table of presets.
struct FigurePanel {
  std::string label;
  double span = 1;  ///< Its width, against the others of its row.
  std::vector<PictureSpec> pictures;
  int across = 1;
  std::optional<PlotSpec> plot;
  std::size_t plot_experiment = 0;
  bool presets = false;
};

struct FigureSpec {
  std::string title;
  std::string note;
  double inches = 0;  ///< Its width.
  std::vector<std::vector<FigurePanel>> rows;
};

/// `jobs` are those of each of the file's experiments.
FigureSpec parse_figure(const FigureFile& file, const std::vector<std::vector<Fields>>& jobs);

}  // namespace rgif::experiments
