#include "rgif/preview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <string>
#include <vector>

#include "core/prepare/resample.hpp"
#include "plus/quantile.hpp"
#include "plus/reading/quantity.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// A panel's longer side, in pixels: enough to see a stair, and two still fit a screen.
constexpr double kShortestPanel = 480;
constexpr double kLongestPanel = 1280;
constexpr int kMargin = 8;
constexpr int kTextLine = 26;

struct Surface {
  cv::Mat_<float> values;
  cv::Mat known;
};

Surface surface_of(const cv::Mat& image, const cv::Mat& confidence) {
  Surface surface{{}, finite_mask(image)};
  image.convertTo(surface.values, CV_32F);
  if (!confidence.empty()) surface.known &= confidence > 0;
  return surface;
}

std::vector<float> known_values(const Surface& surface) {
  std::vector<float> values;
  for (int y = 0; y < surface.values.rows; ++y) {
    for (int x = 0; x < surface.values.cols; ++x) {
      if (surface.known.at<uchar>(y, x) != 0) values.push_back(surface.values(y, x));
    }
  }
  return values;
}

/// The central 98% of the samples, without a renderer's far background.
Range colour_range(const Surface& samples) {
  std::vector<float> values = known_values(samples);
  if (values.empty()) return {};
  std::sort(values.begin(), values.end());
  constexpr float kBackgroundGap = 50;  // A factor between one distance and the next.
  // It is sought past the nearest twentieth, where stray samples near 0 have such gaps too.
  const auto gap =
      std::adjacent_find(values.begin() + std::ssize(values) / 20, values.end(),
                         [](float a, float b) { return a > 0 && b > kBackgroundGap * a; });
  if (gap != values.end()) values.erase(gap + 1, values.end());
  const std::size_t tail = values.size() / 100;
  Range range{values[tail], values[values.size() - 1 - tail]};
  if (range.high == range.low) range.high += std::max(1.0, std::abs(range.low) / 10);
  return range;
}

cv::Mat coloured(const Surface& surface, const Range& range,
                 cv::ColormapTypes colours = cv::COLORMAP_TURBO) {
  // The map's dark ends are left out, so that only a hole is black.
  constexpr double kEnd = 12;
  cv::Mat levels = cv::min(cv::max(range.normalise(surface.values), 0), 255);
  levels.convertTo(levels, CV_8U, 1 - 2 * kEnd / 255, kEnd);
  cv::Mat picture;
  cv::applyColorMap(levels, picture, colours);
  picture.setTo(0, surface.known == 0);
  return picture;
}

/// Lone samples become dots that can be seen.
Surface as_dots(const Surface& samples, cv::Size panel) {
  const double share = cv::countNonZero(samples.known) / static_cast<double>(samples.known.total());
  const double shrinking = std::max(1.0, samples.values.cols / static_cast<double>(panel.width));
  // Where under a tenth are known, a dot spans 0.6 of their mean spacing, or two panel pixels.
  const double spacing = 1 / std::sqrt(std::max(share, 0.01));
  const int dot = share < 0.1 ? cvRound(std::max(0.6 * spacing, 2 * shrinking)) : 1;
  const cv::Mat kernel = cv::Mat::ones(dot, dot, CV_8U);
  Surface dots{samples.values.clone(), {}};
  dots.values.setTo(-FLT_MAX, samples.known == 0);
  cv::dilate(dots.values, dots.values, kernel);
  cv::dilate(samples.known, dots.known, kernel);
  return dots;
}

/// As the shape of a dense map tells it.
Quantity quantity_in(const Surface& surface) {
  cv::Mat confidence;
  cv::Mat(surface.known & (surface.values > 0)).convertTo(confidence, CV_32F);
  return plus::quantity_of(plus::distance_odds(surface.values, confidence, 1, {}));
}

/// Lit from the upper left. The slope of log depth times the focal length is a surface's true
/// slope; the width stands in for the focal length, and a shallow scene is made deeper.
cv::Mat shaded(const Surface& surface, const Range& range, Quantity quantity) {
  cv::Mat_<float> height;
  const double width = std::max(surface.values.cols, surface.values.rows);
  // Values that reach down to nearly 0 were shifted or stretched, and are no distances.
  if (range.low > 0 && range.high < 40 * range.low) {
    cv::log(cv::max(surface.values, range.low / 10), height);
    // A focal length of 0.7 widths is a view of 70 degrees. The scene is at least 0.4 widths deep.
    height *= width * std::max(0.7, 0.4 / std::log(range.high / range.low));
  } else {  // A relief half as deep as it is wide.
    height = range.normalise(surface.values) * (0.5 * width / 255);
  }
  if (quantity == Quantity::kDisparity) height = -height;  // Larger is nearer.
  const cv::Vec3f light = cv::normalize(cv::Vec3f(-0.5F, -0.6F, -0.65F));
  cv::Mat_<cv::Vec3b> picture(height.size(), cv::Vec3b());
  for (int y = 0; y < height.rows; ++y) {
    for (int x = 0; x < height.cols; ++x) {
      if (surface.known.at<uchar>(y, x) == 0) continue;
      const auto slope = [&](int next_y, int next_x) {
        const bool usable = next_y < height.rows && next_x < height.cols &&
                            surface.known.at<uchar>(next_y, next_x) != 0;
        return usable ? height(next_y, next_x) - height(y, x) : 0;
      };
      const cv::Vec3f normal = cv::normalize(cv::Vec3f(slope(y, x + 1), slope(y + 1, x), -1));
      // The light wraps round, so that the side away from it keeps its shape too.
      const float lit = (1 + normal.dot(light)) / 2;  // Half-Lambert; 25 keeps it off black.
      picture(y, x) = cv::Vec3b::all(cv::saturate_cast<uchar>(25 + 225 * lit * lit));
    }
  }
  return picture;
}

/// `align` is 0 for text that starts at the point, and 1 for text that ends there.
void draw_text(cv::Mat& sheet, const std::string& text, cv::Point at, double align = 0) {
  constexpr double kSize = 0.55;
  at.x -= cvRound(align * cv::getTextSize(text, cv::FONT_HERSHEY_SIMPLEX, kSize, 1, nullptr).width);
  cv::putText(sheet, text, at, cv::FONT_HERSHEY_SIMPLEX, kSize, cv::Scalar::all(20), 1,
              cv::LINE_AA);
}

void draw_bar(cv::Mat& sheet, const Range& range, cv::ColormapTypes colours, cv::Rect place) {
  Surface ramp{cv::Mat_<float>(1, place.width), cv::Mat::ones(1, place.width, CV_8U)};
  for (int x = 0; x < place.width; ++x) ramp.values(x) = 255.0F * x / (place.width - 1);
  resize_nearest(coloured(ramp, {}, colours), place.size()).copyTo(sheet(place));
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    const cv::Point tick(place.x + cvRound(share * (place.width - 1)), place.br().y);
    cv::line(sheet, tick, tick + cv::Point(0, 4), cv::Scalar::all(20));
    const double value = std::lerp(range.low, range.high, share);
    // Ticks that are 100 or more apart need no decimals.
    const bool whole = range.high - range.low > 400 && std::abs(value) < 1e7;
    draw_text(sheet, whole ? fmt::format("{:.0f}", value) : fmt::format("{:.4g}", value),
              tick + cv::Point(0, kTextLine - 6), share);
  }
}

struct Panel {
  std::string title;
  cv::Mat picture;
};

/// Panels of one size under their titles, row by row, above the bar of their colours.
cv::Mat sheet_of(const std::vector<Panel>& panels, int columns, const Range& range,
                 cv::ColormapTypes colours) {
  constexpr int kTitleWidth = 200;
  const cv::Size panel = panels.front().picture.size();
  const cv::Size cell(std::max(panel.width, kTitleWidth) + kMargin, panel.height + kTextLine);
  const int count = static_cast<int>(panels.size());
  const cv::Size all(columns * cell.width, count / columns * cell.height);
  cv::Mat sheet(all + cv::Size(kMargin, 2 * kTextLine + kMargin), CV_8UC3, cv::Scalar::all(255));
  for (int i = 0; i < count; ++i) {
    const cv::Point corner(kMargin + i % columns * cell.width,
                           kTextLine + i / columns * cell.height);
    draw_text(sheet, panels[i].title, corner - cv::Point(0, 7));
    panels[i].picture.copyTo(sheet(cv::Rect(corner, panel)));
  }
  draw_bar(sheet, range, colours,
           {kMargin, all.height + kMargin, all.width - kMargin, kTextLine - kMargin});
  return sheet;
}

/// The value that this share of the known ones lie below.
float known_quantile(const Surface& surface, double share) {
  std::vector<float> values = known_values(surface);
  return values.empty() ? 0 : plus::quantile_of(values, share);
}

}  // namespace

cv::Mat shaded_surface(const cv::Mat& depth, const cv::Mat& known, const Range& range) {
  require_image(depth, "depth map");
  require_same_size(depth, "depth map", known, "mask");
  if (depth.channels() != 1 || known.channels() != 1)
    reject("a shaded surface needs a depth map and a mask of one channel each");
  const Surface surface = surface_of(depth, known);
  return shaded(surface, range, quantity_in(surface));
}

cv::Mat preview(const DepthResult& result) {
  require_image(result.image, "result");
  require_image(result.samples, "result's samples");
  const Surface samples = surface_of(result.samples, result.sample_confidence);
  const Surface dense = surface_of(result.image, result.known);
  const Range range = colour_range(samples);

  const cv::Size size = result.image.size();
  const double longer = std::max(size.width, size.height);
  const double scale = std::clamp(longer, kShortestPanel, kLongestPanel) / longer;
  const cv::Size panel(cvCeil(size.width * scale), cvCeil(size.height * scale));
  const auto fitted = [&](cv::Mat picture) {
    if (picture.cols <= panel.width) return resize_nearest(picture, panel);
    cv::resize(picture, picture, panel, 0, 0, cv::INTER_AREA);
    return picture;
  };
  const Surface dots = as_dots(samples, panel);
  const Quantity quantity =
      result.summary.quantity == Quantity::kAuto ? quantity_in(dense) : result.summary.quantity;
  const std::vector<Panel> panels{
      {fmt::format("Input, {} x {}", result.samples.cols, result.samples.rows),
       resize_nearest(coloured(dots, range), panel)},
      {fmt::format("Result, {} x {}", size.width, size.height), fitted(coloured(dense, range))},
      {"Input, shaded", fitted(shaded(dots, range, quantity))},
      {"Result, shaded", fitted(shaded(dense, range, quantity))}};

  const int columns = size.width > 2 * size.height ? 1 : 2;  // A car's view is that wide.
  cv::Mat sheet = sheet_of(panels, columns, range, cv::COLORMAP_TURBO);
  if (result.uncertainty.empty()) return sheet;

  constexpr double kOnTheScale = 0.95;  // The share of the pixels; the rest have its last colour.
  constexpr double kSureShare = 0.8;
  constexpr double kUnsureShade = 0.3;
  const Surface errors = surface_of(result.uncertainty, {});
  const Range error_range{0, std::max(known_quantile(errors, kOnTheScale), FLT_MIN)};
  cv::Mat sure = coloured(dense, range);
  cv::Mat(sure * kUnsureShade).copyTo(sure, errors.values > known_quantile(errors, kSureShare));
  cv::vconcat(
      sheet,
      sheet_of({{"Expected error", fitted(coloured(errors, error_range, cv::COLORMAP_PLASMA))},
                {"Result, surest 80%", fitted(sure)}},
               columns, error_range, cv::COLORMAP_PLASMA),
      sheet);
  return sheet;
}

}  // namespace rgif
