#pragma once

#include <cairo.h>

#include <opencv2/core.hpp>
#include <string>

#include "analysis/table.hpp"
#include "report/sheet.hpp"

/// Each of these draws one part of a sheet below `top_left`, and returns its height. Lengths are in
/// points.
namespace rgif::experiments {

inline constexpr double kSheetLetters = 7;

double draw_text(cairo_t* canvas, const std::string& text, cv::Point2d top_left, double width,
                 bool centred);
double draw_tile(cairo_t* canvas, const Tile& tile, cv::Point2d top_left, double width);
double draw_svg(cairo_t* canvas, const std::string& svg, const cv::Rect2d& place);
double draw_table(cairo_t* canvas, const Table& table, cv::Point2d top_left, double width);
double draw_colour_bar(cairo_t* canvas, const ColourBar& bar, cv::Point2d top_left, double width);

}  // namespace rgif::experiments
