#include "report/case_renderer.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <utility>
#include <vector>

#include "catalogue/text/words.hpp"
#include "config/exhibit.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/prepare.hpp"
#include "rgif/preview.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {
namespace {

constexpr double kBandwidthTop = 8;  // The paper's bandwidth starts at 7.

cv::Mat colour_bytes(const cv::Mat& normalised) {
  std::vector<cv::Mat> channels;
  cv::split(normalised, channels);
  if (channels.size() < 3) channels.assign(3, cv::Mat(channels[0]));
  channels.resize(3);
  cv::Mat picture;
  cv::merge(channels, picture);
  picture.convertTo(picture, CV_8U);
  return picture;
}

/// Radiance as a plain display would show it: exposed for its mean, with gamma 2.2.
cv::Mat linear_exposure(const cv::Mat& radiance) {
  cv::Mat values = usable_radiance(radiance);
  cv::pow(values * (0.25 / cv::mean(values.reshape(1))[0]), 1 / 2.2, values);
  return values * 255;
}

}  // namespace

cv::Mat heat_picture(const cv::Mat& values, double top) {
  cv::Mat picture;
  values.convertTo(picture, CV_8U, 255 / top);
  cv::applyColorMap(picture, picture, cv::COLORMAP_MAGMA);
  return picture;
}

CaseRenderer::CaseRenderer(const Results& results, const Row& any_row, View view)
    : store_(results.store),
      task_(results.presentation.task),
      view_(std::move(view)),
      scene_(any_row.field("scene")),
      frames_{.count = static_cast<int>(parse_number(any_row.field("frames")).value_or(1))},
      input_(last_frame(any_row.job.input)),
      guide_(last_frame(any_row.job.guide)),
      truth_(frames_.count == 1 ? store_.image(any_row.job.truth) : cv::Mat()),
      size_((guide_.empty() ? input_ : guide_).size()),
      range_(task_ == Task::kTonemap ? Range{0, 1} : picture_range(input_)) {
  if (task_ != Task::kUpsample) return;
  cv::Mat depth = single_channel_depth(truth_.empty() ? input_ : truth_);
  if (view_.crop && !view_.shaded) {
    const cv::Mat part = resize_nearest(depth, size_)(detail()).clone();
    if (cv::countNonZero(known_mask(part, {0})) > 0) depth = part;
  }
  range_ = robust_range(depth, known_mask(depth, {0}));
  if (!view_.crop || view_.shaded) return;
  const double room = (range_.high - range_.low) / 10;  // For the noise about a detail's truth.
  range_ = {range_.low - room, range_.high + room};
}

cv::Rect CaseRenderer::detail() const {
  if (!view_.zoom) return {{}, size_};
  const cv::Vec3d zoom = *view_.zoom;
  const int width = std::max(1, cvRound(zoom[2] * size_.width));
  const int height = std::clamp(cvRound(width * (view_.crop ? 0.8 : 0.6)), 1, size_.height);
  return {std::clamp(cvRound(zoom[0] * size_.width) - width / 2, 0, size_.width - width),
          std::clamp(cvRound(zoom[1] * size_.height) - height / 2, 0, size_.height - height), width,
          height};
}

std::optional<ColourBar> CaseRenderer::colour_bar(const std::string& show) const {
  if (show == "error") return ColourBar{"Absolute error", cv::COLORMAP_MAGMA, 0, view_.error_max};
  if (show == "bandwidth") return ColourBar{"Bandwidth λ", cv::COLORMAP_MAGMA, 0, kBandwidthTop};
  const bool depth = task_ == Task::kUpsample;
  const bool coloured = depth ? !view_.shaded : task_ == Task::kFilter && input_.channels() == 1;
  if (show == "guide" || !coloured) return std::nullopt;
  return ColourBar{(depth ? "Depth, " : "Value, ") + scene_, cv::COLORMAP_VIRIDIS, range_.low,
                   range_.high};
}

cv::Mat CaseRenderer::last_frame(const std::string& digest) const {
  const cv::Mat image = store_.image(digest);
  return image.empty() ? image : frames_.at(image, frames_.count - 1);
}

cv::Mat CaseRenderer::depth_picture(const cv::Mat& depth) const {
  if (view_.shaded && task_ == Task::kUpsample) {
    const cv::Mat values = single_channel_depth(depth);
    return resize_nearest(shaded_surface(values, known_mask(values, {0}), range_), size_);
  }
  cv::Mat picture = colour_bytes(range_.normalise(depth));
  cv::applyColorMap(picture, picture, cv::COLORMAP_VIRIDIS);
  if (task_ == Task::kUpsample) picture.setTo(0, ~known_mask(depth, {0}));
  return picture.size() == size_ ? picture : resize_nearest(picture, size_);
}

cv::Mat CaseRenderer::error_picture(const cv::Mat& result) const {
  if (truth_.empty()) return {};
  const bool depth = task_ == Task::kUpsample;
  cv::Mat error;
  cv::subtract(depth ? single_channel_depth(result) : result, truth_, error, {}, CV_32F);
  cv::transform(cv::abs(error), error,
                cv::Mat(1, error.channels(), CV_32F, cv::Scalar(1.0 / error.channels())));
  return heat_picture(
      error.setTo(0, ~known_mask(truth_, depth ? std::vector{0.0} : std::vector<double>())),
      view_.error_max);
}

cv::Mat CaseRenderer::render(const Row& row, const std::string& show) const {
  cv::Mat image = show == "input" ? input_ : show == "guide" ? guide_ : truth_;
  if (!contains(kCasePictures, show)) {
    if (row.record.is_null()) return {};
    image = last_frame(row.record.at("images").value(show == "error" ? "output" : show, ""));
  }
  if (image.empty()) return {};
  if (show == "error") return error_picture(image);
  if (show == "bandwidth") return heat_picture(image, kBandwidthTop);
  if (show == "guide") return colour_bytes(normalised_guide(image));
  if (show == "input" && task_ == Task::kTonemap) return colour_bytes(linear_exposure(image));
  // False colour shows the small steps of a one-channel result that grey would hide.
  if (task_ == Task::kUpsample || (task_ == Task::kFilter && image.channels() == 1))
    return depth_picture(image);
  return colour_bytes(range_.normalise(image));
}

}  // namespace rgif::experiments
