#include "report/panel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "catalogue/text/words.hpp"
#include "config/selection.hpp"
#include "report/tiles.hpp"
#include "system/messages.hpp"

namespace rgif::experiments {
namespace {

constexpr double kPictureWidth = 144;  // Points.
constexpr std::size_t kMostCases = 12;
constexpr std::size_t kUsualPerRow = 8;

std::string caption_of(const Row& row, const PanelColumn& column, const std::string& metric) {
  if (column.method.empty()) return column.show;
  std::string caption = row.shown("variant");
  if (column.show != "output")
    caption += ": " + (column.show == "data_view" ? "what its data term sees" : column.show);
  const std::string score = score_label(row, metric);
  return contains({"output", "error"}, column.show) && !score.empty()
             ? caption + ", " + score
             : caption + row.marks.suffix();
}

std::vector<SheetPanel> pictures_of_case(const Results& results, const PanelSpec& spec,
                                         const Rows& rows, std::vector<ColourBar>& bars) {
  View view{.crop = spec.crop, .shaded = spec.shaded, .error_max = spec.error_max};
  if (const auto zoom = spec.zoom.find(rows.front()->field("scene")); zoom != spec.zoom.end())
    view.zoom = zoom->second;
  std::vector<SheetPanel> pictures;
  for (const PanelColumn& column : spec.columns) {
    view.show = column.show;
    for (const Row* row : column.method.empty()
                              ? Rows{rows.front()}
                              : select(rows, Selection("method", {column.method}))) {
      const std::vector<Tile> tiles = tiles_of(results, *row, view, bars);
      if (!tiles.empty())
        pictures.push_back({.label = caption_of(*row, column, spec.metric), .stacks = {tiles}});
    }
  }
  return pictures;
}

}  // namespace

Sheet panel_sheet(const Results& results, const PanelSpec& spec) {
  std::vector<Rows> cases = results.stored_cases(spec.where);
  if (cases.size() > kMostCases) {
    warn(fmt::format("the panel {} shows the first {} of {} cases; narrow its 'where'", spec.name,
                     kMostCases, cases.size()));
    cases.resize(kMostCases);
  }
  const std::size_t per_row = spec.per_row > 0 ? spec.per_row : kUsualPerRow;
  Sheet sheet;
  std::size_t columns = 0;
  for (const Rows& rows : cases) {
    const std::vector<SheetPanel> pictures = pictures_of_case(results, spec, rows, sheet.bars);
    for (std::size_t i = 0; i < pictures.size(); ++i) {
      if (i % per_row == 0) sheet.rows.push_back({i == 0 ? case_label(*rows.front()) : ""});
      sheet.rows.back().panels.push_back(pictures[i]);
    }
    columns = std::max(columns, std::min(per_row, pictures.size()));
  }
  for (SheetRow& row : sheet.rows) row.panels.resize(columns);
  sheet.width = kPictureWidth * static_cast<double>(columns);
  return sheet;
}

}  // namespace rgif::experiments
