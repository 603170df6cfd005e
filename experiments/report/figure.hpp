#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "analysis/results.hpp"
#include "analysis/row.hpp"
#include "catalogue/text/words.hpp"
#include "config/presentation.hpp"
#include "store/run_index.hpp"

namespace rgif::experiments {

/// A plot or a panel, as files in a run's folder. It points into the presentation.
struct Figure {
  /// The subject of a plot of only those traces that the store has.
  static constexpr const char* kPart = "part";

  const Exhibit* exhibit = nullptr;
  const PlotSpec* plot = nullptr;  ///< One of these two is null.
  const PanelSpec* panel = nullptr;
  /// "pictures" for a panel of scenes that are not generated, which may not be ours to publish;
  /// otherwise "figures".
  std::string folder;
  Names extensions;

  [[nodiscard]] std::string file(const std::string& extension) const {
    return exhibit->name + extension;
  }
  /// Its name once its rows have a mark and it cannot be drawn again with that mark in it.
  [[nodiscard]] std::string outdated_file(const std::string& extension) const {
    return exhibit->name + ".outdated" + extension;
  }

  [[nodiscard]] Rows rows(const Results& results) const;
  /// False if it needs images or traces that the store no longer has.
  [[nodiscard]] bool can_be_drawn(const Results& results) const;
  [[nodiscard]] bool can_be_drawn_in_part(const Results& results) const;
  /// A digest of what it shows, for `OwnedFiles::write`.
  [[nodiscard]] std::string subject(const Results& results) const;
  /// Whether a file that was drawn for `subject`, which is empty if unknown, may still be shown.
  [[nodiscard]] bool fits(const std::string& subject, const Results& results) const;
  /// The bytes of its files, by extension. None if there is nothing to show.
  [[nodiscard]] std::map<std::string, std::string> draw(const Results& results) const;
};

std::vector<Figure> figures_of(const Presentation& presentation, const std::vector<JobEntry>& jobs);
std::vector<Figure> figures_of(const Results& results);

std::string png_bytes(const cv::Mat& picture);

}  // namespace rgif::experiments
