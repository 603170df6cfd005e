#include "core/pipeline/as_shown.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/prepare/depth_channels.hpp"
#include "rgif/units.hpp"

namespace rgif {
namespace {

/// Takes the median to `kShownMedian`, by a power that keeps the sign.
struct DisplayCurve {
  static constexpr double kShownMedian = 100;
  double median;
  double exponent;
};

/// A photograph's bright end is within 2.5 times its median. The further beyond that it lies, the
/// nearer the exponent comes to that of a display. Nothing if it is within.
std::optional<DisplayCurve> curve_for(const cv::Mat& picture) {
  constexpr double kPhotographsContrast = 2.5;
  constexpr double kEnoughValues = 100'000;
  const int step = cvCeil(std::sqrt(static_cast<double>(picture.total()) / kEnoughValues));
  std::vector<double> values;
  for (int y = 0; y < picture.rows; y += step) {
    cv::Mat_<double> row;
    without_alpha(picture.row(y)).reshape(1, picture.cols).convertTo(row, CV_64F);
    for (int x = 0; x < picture.cols; x += step) {
      const double mean = cv::mean(row.row(x))[0];
      if (mean > 0 && std::isfinite(mean)) values.push_back(mean);
    }
  }
  if (values.empty()) return std::nullopt;
  std::ranges::sort(values);
  const double median = values[values.size() / 2];
  const double contrast = values[values.size() * 999 / 1000] / median;
  if (contrast <= kPhotographsContrast) return std::nullopt;
  return DisplayCurve{median,
                      std::max(std::log(kPhotographsContrast) / std::log(contrast), 1 / 2.2)};
}

/// `to` (value / `from`)^`exponent` of each colour, in the picture's own type.
cv::Mat with_power(const cv::Mat& picture, double from, double exponent, double to) {
  cv::Mat values;
  picture.convertTo(values, CV_64F);
  const int channels = picture.channels();
  auto* value = values.ptr<double>();
  for (std::size_t i = 0; i < values.total() * channels; ++i) {
    if (channels != 4 || i % 4 != 3)
      value[i] = std::copysign(to * std::pow(std::abs(value[i]) / from, exponent), value[i]);
  }
  values.convertTo(values, picture.depth());
  return values;
}

void hide_transparent(const cv::Mat& picture, InputOptions& input) {
  if (input.keep_holes) return;
  const cv::Mat clear = transparent_pixels(picture);
  if (clear.empty() || (!input.holes.empty() && input.holes.size() != clear.size())) return;
  input.holes = input.holes.empty() ? clear : cv::Mat(input.holes | clear);
}

}  // namespace

MethodResult run_as_shown(
    const Abilities& abilities, const cv::Mat& picture, InputOptions input,
    const std::function<MethodResult(const cv::Mat&, const InputOptions&)>& work) {
  if (abilities.hides_transparent) hide_transparent(picture, input);
  // Whole numbers have a white; a range or a mark of holes is in the picture's own units.
  const bool open =
      abilities.works_as_displayed && picture.depth() >= CV_32F && !input.range && !input.invalid;
  const std::optional<DisplayCurve> curve =
      open && !picture.empty() ? curve_for(picture) : std::nullopt;
  if (!curve) return work(picture, input);
  input.range = Range{};
  MethodResult result =
      work(with_power(picture, curve->median, curve->exponent, DisplayCurve::kShownMedian), input);
  const auto take_back = [&](cv::Mat& image) {
    image = with_power(image, DisplayCurve::kShownMedian, 1 / curve->exponent, curve->median);
  };
  take_back(result.image);
  if (result.summary.images.contains("base")) take_back(result.summary.images.at("base"));
  return result;
}

}  // namespace rgif
