#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/chart.hpp"
#include "analysis/table.hpp"
#include "config/plot_spec.hpp"

/// Labelled pictures, plots and tables in rows, with colour bars and a caption.
namespace rgif::experiments {

struct Tile {
  cv::Mat picture;  ///< 8-bit colour.
  /// Drawn in red, in the picture's pixels: around a detail, or around a picture that is one.
  std::vector<cv::Rect> frames;
  std::string caption;
};

struct ColourBar {
  std::string title;
  int colour_map = 0;  ///< OpenCV's.
  double low = 0;
  double high = 0;

  bool operator==(const ColourBar&) const = default;
};

struct SheetPanel {
  std::string label;
  double span = 1;  ///< Its width, against the others of its row.
  /// Each stack is a picture, or a picture above its detail.
  std::vector<std::vector<Tile>> stacks;
  int across = 1;
  std::optional<std::pair<Chart, PlotSpec>> plot;
  std::optional<Table> table;
};

struct SheetRow {
  std::string heading;
  std::vector<SheetPanel> panels;
};

struct Sheet {
  double width = 0;  ///< In points.
  std::vector<SheetRow> rows;
  std::vector<ColourBar> bars;
  std::string caption;
};

struct SheetFiles {
  std::string png;
  std::string pdf;  ///< Its text and plots are vectors.
};

SheetFiles draw_sheet(const Sheet& sheet, double dots_per_inch, bool with_pdf);

}  // namespace rgif::experiments
