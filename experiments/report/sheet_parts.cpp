#include "report/sheet_parts.hpp"

#include <fmt/format.h>
#include <librsvg/rsvg.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "report/lettering.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

void paint_picture(cairo_t* canvas, cv::Mat picture, const cv::Rect2d& place) {
  // Finer than this does not print. A coarser picture gets whole squares for its pixels, since a
  // PDF's viewer might blur them.
  constexpr double kDotsPerPoint = 600.0 / 72;
  const double scale = kDotsPerPoint * place.width / picture.cols;
  const auto side = [&](int pixels) {
    return std::max(1, cvRound(pixels * (scale < 1 ? scale : std::ceil(scale / 2))));
  };
  cv::resize(picture, picture, {side(picture.cols), side(picture.rows)}, 0, 0,
             scale < 1 ? cv::INTER_AREA : cv::INTER_NEAREST);
  cairo_surface_t* surface =
      cairo_image_surface_create(CAIRO_FORMAT_RGB24, picture.cols, picture.rows);
  cv::Mat pixels(picture.size(), CV_8UC4, cairo_image_surface_get_data(surface),
                 cairo_image_surface_get_stride(surface));
  cv::cvtColor(picture, pixels, cv::COLOR_BGR2BGRA);
  cairo_surface_mark_dirty(surface);
  cairo_save(canvas);
  cairo_translate(canvas, place.x, place.y);
  cairo_scale(canvas, place.width / picture.cols, place.height / picture.rows);
  cairo_set_source_surface(canvas, surface, 0, 0);
  cairo_pattern_set_extend(cairo_get_source(canvas), CAIRO_EXTEND_PAD);
  cairo_rectangle(canvas, 0, 0, picture.cols, picture.rows);
  cairo_fill(canvas);
  cairo_restore(canvas);
  cairo_surface_destroy(surface);
}

void draw_rule(cairo_t* canvas, const cv::Rect2d& place) {
  cairo_rectangle(canvas, place.x, place.y, place.width, place.height);
  cairo_fill(canvas);
}

/// 1, 2 or 5 times a power of ten, which gives two to five ticks.
double tick_step(double span) {
  const double power = std::pow(10, std::floor(std::log10(span / 2)));
  const double most = span / 2 / power;
  return power * (most >= 5 ? 5 : most >= 2 ? 2 : 1);
}

}  // namespace

double draw_text(cairo_t* canvas, const std::string& text, cv::Point2d top_left, double width,
                 bool centred) {
  if (text.empty()) return 0;
  constexpr double kAbove = 1.5;
  const Lettering lettering(text, {kSheetLetters, width, centred});
  lettering.draw(canvas, top_left + cv::Point2d(0, kAbove));
  return lettering.size().height + kAbove;
}

double draw_tile(cairo_t* canvas, const Tile& tile, cv::Point2d top_left, double width) {
  constexpr double kTallest = 4;  // Widths. A taller picture is drawn narrower.
  constexpr double kFrame = 0.7;
  const double scale = width / std::max<double>(tile.picture.cols, tile.picture.rows / kTallest);
  const cv::Rect2d place(top_left, cv::Size2d(tile.picture.size()) * scale);
  paint_picture(canvas, tile.picture, place);
  cairo_save(canvas);
  cairo_set_source_rgb(canvas, 0.9, 0.1, 0.1);
  cairo_set_line_width(canvas, kFrame);
  for (const cv::Rect& frame : tile.frames) {
    cairo_rectangle(canvas, place.x + scale * frame.x + kFrame / 2,
                    place.y + scale * frame.y + kFrame / 2, scale * frame.width - kFrame,
                    scale * frame.height - kFrame);
  }
  cairo_stroke(canvas);
  cairo_restore(canvas);
  return place.height + draw_text(canvas, tile.caption, {place.x, place.br().y}, width, true);
}

double draw_svg(cairo_t* canvas, const std::string& svg, const cv::Rect2d& place) {
  const std::unique_ptr<RsvgHandle, void (*)(void*)> image(
      rsvg_handle_new_from_data(reinterpret_cast<const guint8*>(svg.data()), svg.size(), nullptr),
      g_object_unref);
  const RsvgRectangle viewport{place.x, place.y, place.width, place.height};
  if (!image || rsvg_handle_render_document(image.get(), canvas, &viewport, nullptr) == 0)
    throw Error("librsvg cannot draw the plot that gnuplot made");
  return place.height;
}

double draw_table(cairo_t* canvas, const Table& table, cv::Point2d top_left, double width) {
  constexpr double kLine = 1.7 * kSheetLetters;
  std::vector<Names> lines{table.header};
  for (const std::vector<Cell>& row : table.rows) {
    lines.emplace_back();
    for (const Cell& cell : row) lines.back().push_back(cell.text);
  }
  std::vector<double> widths(table.header.size());
  for (const Names& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i)
      widths[i] =
          std::max(widths[i], Lettering(line[i], {kSheetLetters}).size().width + kSheetLetters);
  }
  const double stretch = width / std::accumulate(widths.begin(), widths.end(), 0.0);
  cv::Point2d at = top_left;
  for (const Names& line : lines) {
    if (at.y < top_left.y + 1.5 * kLine) draw_rule(canvas, {top_left.x, at.y, width, 0.5});
    at.x = top_left.x;
    for (std::size_t i = 0; i < line.size(); at.x += stretch * widths[i++])
      draw_text(canvas, line[i], at + cv::Point2d(0, 0.7), stretch * widths[i],
                i >= table.label_columns);
    at.y += kLine;
  }
  draw_rule(canvas, {top_left.x, at.y, width, 0.5});
  return at.y + 1 - top_left.y;
}

double draw_colour_bar(cairo_t* canvas, const ColourBar& bar, cv::Point2d top_left, double width) {
  constexpr double kThickness = 5;
  constexpr double kTick = 1.5;
  cv::Mat_<uchar> ramp(1, 256);
  std::iota(ramp.begin(), ramp.end(), 0);
  cv::Mat colours;
  cv::applyColorMap(ramp, colours, bar.colour_map);
  double y = top_left.y + draw_text(canvas, bar.title, top_left, width, false);
  paint_picture(canvas, colours, {top_left.x, y, width, kThickness});
  y += kThickness;
  const double step = tick_step(bar.high - bar.low);
  for (int i = 0; (std::ceil(bar.low / step) + i) * step <= bar.high + step / 1000; ++i) {
    const double value = (std::ceil(bar.low / step) + i) * step;
    const double x = top_left.x + width * (value - bar.low) / (bar.high - bar.low);
    draw_rule(canvas, {x - 0.2, y, 0.4, kTick});
    const Lettering number(fmt::format("{:.6g}", value + 0.0), {kSheetLetters});
    const double left = x - number.size().width / 2;
    number.draw(canvas,
                {std::max(top_left.x, std::min(left, top_left.x + width - number.size().width)),
                 y + kTick});
  }
  return y + kTick + 1.2 * kSheetLetters - top_left.y;
}

}  // namespace rgif::experiments
