#include "report/panel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <opencv2/imgproc.hpp>
#include <string>
#include <vector>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "config/selection.hpp"
#include "report/case_renderer.hpp"
#include "report/text_line.hpp"

namespace rgif::experiments {
namespace {

constexpr int kTileWidth = 400;
constexpr int kGap = 6;
constexpr std::size_t kMostCases = 12;

cv::Mat white(int height, int width) { return {height, width, CV_8UC3, cv::Scalar::all(255)}; }

/// Joins pictures of any sizes, downwards or to the right, on white.
cv::Mat joined(const std::vector<cv::Mat>& parts, bool downwards, int gap) {
  cv::Rect whole;
  std::vector<cv::Rect> places;
  for (const cv::Mat& part : parts) {
    const int spacing = places.empty() ? 0 : gap;
    places.emplace_back(
        downwards ? cv::Point(0, whole.height + spacing) : cv::Point(whole.width + spacing, 0),
        part.size());
    whole |= places.back();
  }
  cv::Mat picture = white(whole.height, whole.width);
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i].copyTo(picture(places[i]));
  return picture;
}

cv::Mat scaled_to(const cv::Mat& picture, int width) {
  cv::Mat scaled;
  const cv::Size size(width,
                      std::clamp(cvRound(1.0 * width * picture.rows / picture.cols), 1, 4 * width));
  cv::resize(picture, scaled, size, 0, 0,
             width < picture.cols ? cv::INTER_AREA : cv::INTER_NEAREST);
  return scaled;
}

/// The whole picture with the detail framed, above the detail; or one of the two.
cv::Mat tile_of(const cv::Mat& picture, const PanelSpec& spec, const std::string& scene) {
  if (!spec.zoom.contains(scene)) return scaled_to(picture, kTileWidth);
  const cv::Vec3d zoom = spec.zoom.at(scene);
  const int width = std::max(1, cvRound(zoom[2] * picture.cols));
  const int height = std::clamp(cvRound(width * (spec.crop ? 0.8 : 0.55)), 1, picture.rows);
  const cv::Rect detail(
      std::clamp(cvRound(zoom[0] * picture.cols) - width / 2, 0, picture.cols - width),
      std::clamp(cvRound(zoom[1] * picture.rows) - height / 2, 0, picture.rows - height), width,
      height);
  cv::Mat inset = scaled_to(picture(detail), kTileWidth);
  if (spec.crop) return inset;
  const cv::Scalar frame(0, 94, 213);
  const double scale = 1.0 * kTileWidth / picture.cols;
  cv::Mat whole = scaled_to(picture, kTileWidth);
  cv::rectangle(whole, detail.tl() * scale, detail.br() * scale, frame, 2);
  cv::rectangle(inset, cv::Rect({}, inset.size()), frame, 2);
  return joined({whole, inset}, true, 2);
}

std::string caption_of(const Row& row, const PanelColumn& column, Task task) {
  if (column.method.empty()) return column.show;
  std::string caption = row.shown("variant");
  if (column.show != "output")
    caption += ": " + (column.show == "data_view" ? "what its data term sees" : column.show);
  const std::string score = chief_score(row, task);
  return contains({"output", "error"}, column.show) && !score.empty()
             ? caption + ", " + score
             : caption + row.marks.suffix();
}

cv::Mat colour_bar(const std::string& title, double top) {
  cv::Mat_<float> ramp(14, kTileWidth);
  for (int x = 0; x < ramp.cols; ++x) ramp.col(x).setTo(top * x / (ramp.cols - 1));
  std::vector<cv::Mat> ticks;
  ticks.reserve(5);
  for (int tick = 0; tick <= 4; ++tick)
    ticks.push_back(text_line(fmt::format("|{:g}", top * tick / 4), kTileWidth / 4));
  return joined({text_line(title, kTileWidth), heat_picture(ramp, top), joined(ticks, false, 0)},
                true, 0);
}

std::vector<cv::Mat> tiles_of_case(const Results& results, const PanelSpec& spec,
                                   const Rows& rows) {
  const CaseRenderer renderer(results, *rows.front(), spec.error_max, spec.shaded);
  std::vector<cv::Mat> tiles;
  for (const PanelColumn& column : spec.columns) {
    for (const Row* row : column.method.empty()
                              ? Rows{rows.front()}
                              : select(rows, Selection("method", {column.method}))) {
      const cv::Mat picture = renderer.render(*row, column.show);
      if (picture.empty()) continue;
      tiles.push_back(
          joined({text_line(caption_of(*row, column, results.presentation.task), kTileWidth),
                  tile_of(picture, spec, row->field("scene"))},
                 true, 0));
    }
  }
  return tiles;
}

}  // namespace

cv::Mat draw_panel(const Results& results, const PanelSpec& spec) {
  std::vector<Rows> cases = results.stored_cases(spec.where);
  if (cases.size() > kMostCases) {
    fmt::print(stderr, "warning: the panel {} shows the first {} of {} cases; narrow its 'where'\n",
               spec.name, kMostCases, cases.size());
    cases.resize(kMostCases);
  }
  std::vector<cv::Mat> lines;
  for (const Rows& rows : cases) {
    const std::vector<cv::Mat> tiles = tiles_of_case(results, spec, rows);
    if (tiles.empty()) continue;
    const std::ptrdiff_t per_row =
        spec.per_row > 0 ? spec.per_row : std::min<std::ptrdiff_t>(std::ssize(tiles), 8);
    lines.push_back(text_line("[" + case_label(*rows.front()) + "]", kTileWidth));
    for (std::ptrdiff_t first = 0; first < std::ssize(tiles); first += per_row) {
      lines.push_back(joined(
          {tiles.begin() + first, tiles.begin() + std::min(std::ssize(tiles), first + per_row)},
          false, kGap));
    }
  }
  if (lines.empty()) return {};
  const auto shows = [&](const std::string& kind) {
    return std::ranges::count(spec.columns, kind, &PanelColumn::show) > 0;
  };
  if (shows("error")) lines.push_back(colour_bar("absolute error", spec.error_max));
  if (shows("bandwidth")) lines.push_back(colour_bar("bandwidth lambda", kBandwidthTop));
  cv::Mat panel = joined(lines, true, 2);
  cv::copyMakeBorder(panel, panel, kGap, kGap, kGap, kGap, cv::BORDER_CONSTANT,
                     cv::Scalar::all(255));
  return panel;
}

}  // namespace rgif::experiments
