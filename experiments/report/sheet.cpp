#include "report/sheet.hpp"

#include <cairo-pdf.h>

#include <algorithm>
#include <cstddef>
#include <memory>

#include "report/gnuplot.hpp"
#include "report/lettering.hpp"
#include "report/sheet_parts.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

// In points.
constexpr double kMargin = 2;
constexpr double kPanelGap = 3;
constexpr double kTileGap = 1.5;
constexpr double kRowGap = 5;

using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

double draw_stacks(cairo_t* canvas, const SheetPanel& panel, cv::Point2d top_left, double width) {
  const double each = (width + kTileGap) / panel.across;
  double top = top_left.y;
  double bottom = top;
  for (int i = 0; i < std::ssize(panel.stacks); ++i) {
    if (i % panel.across == 0) top = bottom;
    cv::Point2d at(top_left.x + each * (i % panel.across), top);
    for (const Tile& tile : panel.stacks[i])
      at.y += draw_tile(canvas, tile, at, each - kTileGap) + kTileGap;
    bottom = std::max(bottom, at.y);
  }
  return std::max(bottom - kTileGap - top_left.y, 0.0);
}

/// A plot is as tall as the pictures beside it, unless that is too flat or it has a size.
double draw_plot(cairo_t* canvas, const Chart& chart, const PlotSpec& spec, cv::Rect2d place) {
  constexpr double kFlattest = 0.7;
  place.height = spec.inches ? place.width / spec.inches->aspectRatio()
                             : std::max(place.height, kFlattest * place.width);
  return draw_svg(canvas, chart_svg(chart, spec, {place.size(), kSheetLetters}), place);
}

double draw_row(cairo_t* canvas, const std::vector<SheetPanel>& panels, cv::Point2d top_left,
                double width) {
  double spans = 0;
  for (const SheetPanel& panel : panels) spans += panel.span;
  std::vector<cv::Rect2d> places;
  double height = 0;
  for (const SheetPanel& panel : panels) {
    const cv::Point2d at(places.empty() ? top_left.x : places.back().br().x + kPanelGap,
                         top_left.y);
    const double own = (width + kPanelGap) * panel.span / spans - kPanelGap;
    places.emplace_back(at, cv::Size2d(own, 0));
    height = std::max(height, panel.table ? draw_table(canvas, *panel.table, at, own)
                                          : draw_stacks(canvas, panel, at, own));
  }
  const double beside = height;
  for (std::size_t i = 0; i < panels.size(); ++i) {
    if (const auto& plot = panels[i].plot)
      height = std::max(
          height, draw_plot(canvas, plot->first, plot->second, places[i] + cv::Size2d(0, beside)));
  }
  double labels = 0;
  for (std::size_t i = 0; i < panels.size(); ++i)
    labels = std::max(labels, draw_text(canvas, panels[i].label, {places[i].x, top_left.y + height},
                                        places[i].width, true));
  return height + labels;
}

double draw_colour_bars(cairo_t* canvas, const std::vector<ColourBar>& bars, cv::Point2d top_left,
                        double width) {
  constexpr double kBarWidth = 110;
  constexpr double kBarGap = 14;
  const double each = std::min(kBarWidth, width) + kBarGap;
  const int across = static_cast<int>((width + kBarGap) / each);
  double top = top_left.y;
  double bottom = top;
  for (int i = 0; i < std::ssize(bars); ++i) {
    if (i % across == 0) top = bottom;
    bottom = std::max(bottom,
                      top + kRowGap +
                          draw_colour_bar(canvas, bars[i], {top_left.x + each * (i % across), top},
                                          each - kBarGap));
  }
  return bottom - top_left.y;
}

/// Returns the sheet's height.
double draw_all(cairo_t* canvas, const Sheet& sheet) {
  const double width = sheet.width - 2 * kMargin;
  cv::Point2d at(kMargin, kMargin);
  for (const SheetRow& row : sheet.rows) {
    if (!row.heading.empty()) at.y += draw_text(canvas, row.heading, at, width, false) + kTileGap;
    at.y += draw_row(canvas, row.panels, at, width) + kRowGap;
  }
  at.y += draw_colour_bars(canvas, sheet.bars, at, width);
  return at.y + draw_text(canvas, sheet.caption, at, width, false) + kMargin;
}

cairo_status_t append_to_string(void* text, const unsigned char* bytes, unsigned count) {
  static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(bytes), count);
  return CAIRO_STATUS_SUCCESS;
}

void replay(const Canvas& recording, const Surface& page, double scale) {
  const Canvas canvas(cairo_create(page.get()), cairo_destroy);
  cairo_set_source_rgb(canvas.get(), 1, 1, 1);
  cairo_paint(canvas.get());
  cairo_scale(canvas.get(), scale, scale);
  cairo_set_source_surface(canvas.get(), cairo_get_target(recording.get()), 0, 0);
  cairo_paint(canvas.get());
  if (const cairo_status_t status = cairo_status(canvas.get()); status != CAIRO_STATUS_SUCCESS)
    throw Error(std::string("the figure cannot be drawn: ") + cairo_status_to_string(status) +
                "; give it fewer pictures");
}

}  // namespace

SheetFiles draw_sheet(const Sheet& sheet, double dots_per_inch, bool with_pdf) {
  // Its height is known only once it is drawn.
  const Canvas recording = recording_canvas();
  const double height = draw_all(recording.get(), sheet);
  SheetFiles files;
  constexpr double kLongestSide = 32000;  // Cairo's images end a little above this.
  const double scale = std::min(dots_per_inch / 72, kLongestSide / std::max(sheet.width, height));
  const Surface image(cairo_image_surface_create(CAIRO_FORMAT_RGB24, cvCeil(scale * sheet.width),
                                                 cvCeil(scale * height)),
                      cairo_surface_destroy);
  replay(recording, image, scale);
  cairo_surface_write_to_png_stream(image.get(), append_to_string, &files.png);
  if (!with_pdf) return files;
  const Surface page(
      cairo_pdf_surface_create_for_stream(append_to_string, &files.pdf, sheet.width, height),
      cairo_surface_destroy);
  // So that the same figure has the same bytes.
  cairo_pdf_surface_set_metadata(page.get(), CAIRO_PDF_METADATA_CREATE_DATE,
                                 "1970-01-01T00:00:00Z");
  replay(recording, page, 1);
  cairo_surface_finish(page.get());
  return files;
}

}  // namespace rgif::experiments
