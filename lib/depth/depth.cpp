#include "rgif/depth.hpp"

#include <any>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "core/pipeline/smoother_algorithm.hpp"
#include "core/prepare/resample.hpp"
#include "depth/guide_view.hpp"
#include "depth/temporal/running_mean.hpp"
#include "plus/plus_algorithm.hpp"
#include "plus/uncertainty/expected_error.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/pipeline.hpp"

namespace rgif {
namespace {

/// 255 within `reach` pixels of a nonzero one.
cv::Mat within_reach(const cv::Mat& measured, double reach) {
  if (reach == 0) return measured;
  cv::Mat distance;
  cv::distanceTransform(measured == 0, distance, cv::DIST_L2, cv::DIST_MASK_PRECISE);
  return distance <= reach;
}

/// The value for a pixel that stays unknown, such that the result is read as its input was.
double hole_mark(const cv::Mat& depth, const InputOptions& input) {
  if (!all_finite(depth)) return NAN;
  if (!input.invalid) return 0;
  return input.invalid->empty() ? NAN : input.invalid->front();
}

/// How much each pixel of a frame's result counts over time.
cv::Mat weights_of(const GuideView& view, const cv::Mat& confidence, cv::Size size) {
  cv::Mat weights;
  constexpr double kScatteredShare = 0.25;  // The gaps between so few samples are no holes.
  if (view.is_registered()) {
    view.covered.convertTo(weights, CV_32F, 1.0 / 255);
  } else if (confidence.empty() ||
             cv::countNonZero(confidence) < kScatteredShare * confidence.size().area()) {
    weights = cv::Mat::ones(size, CV_32F);
  } else {
    weights = confidence.size() == size ? confidence : resize_nearest(confidence, size);
  }
  return weights;
}

/// Puts a frame's steadied depth into its result, but for the holes that stay.
void take_steadied(const temporal::Steadied& steadied, DepthResult& result) {
  if (steadied.depth.empty()) return;
  cv::Mat image = steadied.depth;
  if (result.image.depth() != CV_32F) steadied.depth.convertTo(image, result.image.depth());
  if (!result.known.empty()) {
    result.known = result.known | steadied.bridged;
    result.image.copyTo(image, result.known == 0);
  }
  result.image = image;
}

/// What the time filter takes of a frame, but for its weights. It sees the depth under kept holes.
temporal::Measurement measurement_of(const Prepared& prepared, const cv::Mat& levels,
                                     const DepthResult& result, const cv::Mat& guide) {
  const Range& range = prepared.range;
  temporal::Measurement frame{.guide = guide};
  frame.depth =
      result.known.empty() ? result.image : prepared.on_guide(range.restore(levels, CV_32F));
  frame.most_noise = temporal::noise_bound(prepared.samples, prepared.sample_confidence) *
                     static_cast<float>(range.high - range.low) / 255;
  return frame;
}

/// 255 at the pixels of the result that the sensor measured.
cv::Mat measured_pixels(const GuideView& view, const cv::Mat& confidence, cv::Size size) {
  if (view.is_registered()) return view.covered;
  if (confidence.empty()) return {size, CV_8U, cv::Scalar(255)};
  return resize_nearest(confidence > 0, size);
}

/// Makes holes of the pixels that are 0 in `kept`.
void keep_only(const cv::Mat& kept, double mark, DepthResult& result) {
  if (result.known.empty()) result.known = cv::Mat(kept.size(), CV_8U, cv::Scalar(255));
  result.image = result.image.clone();  // It may be the method's own buffer.
  result.image.setTo(mark, result.known & ~kept);
  result.known &= kept;
}

/// The known pixels that were measured, or were filled with a small expected error.
cv::Mat without_guesses(const cv::Mat& measured, const DepthResult& result) {
  // Of the distance. A camera errs by about as much, so a worse point would harm a fusion.
  constexpr double kGreatestError = 0.01;
  cv::Mat bound;
  result.image.convertTo(bound, CV_32F, kGreatestError);
  const cv::Mat sure = measured | (result.uncertainty <= bound);
  return result.known.empty() ? sure : sure & result.known;
}

/// Applies the bound on the uncertainty, and leaves none at holes.
void finish_uncertainty(const std::optional<double>& bound, double mark, DepthResult& result) {
  if (bound && std::isfinite(*bound)) keep_only(result.uncertainty <= *bound, mark, result);
  if (!result.known.empty()) result.uncertainty.setTo(NAN, result.known == 0);
  result.method.images["uncertainty"] = result.uncertainty;
}

/// Adds the method's finished result, and what it was given.
void take_result(const Prepared& prepared, const GuideView& view, const MethodResult& smoothed,
                 DepthResult& result) {
  MethodResult finished = finish(prepared, smoothed);
  result.image = finished.image;
  result.samples = prepared.original;
  result.sample_confidence = prepared.sample_confidence;
  if (!prepared.kept_holes.empty()) result.known = prepared.on_guide(prepared.kept_holes == 0);
  // After registration, the sensor's own holes are the ones to tell of.
  const Remarks& said = view.is_registered() ? smoothed.summary.remarks : finished.summary.remarks;
  if (!view.is_registered()) result.hole_share = hole_share_of(prepared);
  Remarks& remarks = result.remarks;
  remarks.notes.insert(remarks.notes.begin(), said.notes.begin(), said.notes.end());
  remarks.warnings.insert(remarks.warnings.end(), said.warnings.begin(), said.warnings.end());
  result.method = smoothed.summary;
  if (const auto* const plus = std::any_cast<PlusSummary>(&result.method.details))
    result.summary = *plus;
}

}  // namespace

void DepthOptions::validate() const {
  plus.validate();
  rig.validate();
  if (!(max_fill >= 0)) reject("the fill limit is {}; use 0 or more pixels", max_fill);
  if (max_uncertainty && !(*max_uncertainty > 0))
    reject("the greatest uncertainty is {}; use more than 0, in the depth's units",
           *max_uncertainty);
  if (cloud && !rig.camera) {
    reject("a point cloud needs the guide's intrinsics; {}", advice::kCamera);
  }
}

struct DepthStream::State {
  DepthOptions options;
  std::optional<PlusAlgorithm> plus;
  GuideViewer viewer;
  temporal::History history;
};

DepthStream::DepthStream(DepthOptions options) : state_(std::make_unique<State>()) {
  options.validate();
  if (options.cloud) options.plus.edges = Edges::kSharp;
  if (options.cloud || options.max_uncertainty) options.uncertainty = true;
  state_->options = std::move(options);
}
DepthStream::DepthStream(DepthStream&&) noexcept = default;
DepthStream& DepthStream::operator=(DepthStream&&) noexcept = default;
DepthStream::~DepthStream() = default;

DepthResult DepthStream::run(const cv::Mat& depth_map, const cv::Mat& guide) {
  return run(depth_map, guide, state_->options.input);
}

DepthResult DepthStream::run(const cv::Mat& depth_map, const cv::Mat& guide,
                             const InputOptions& input) {
  if (!state_->plus) state_->plus.emplace(state_->options.plus);
  return run(*state_->plus, depth_map, guide, input);
}

DepthResult DepthStream::run(const Smoother& method, const cv::Mat& depth_map, const cv::Mat& guide,
                             const InputOptions& input) {
  SmootherAlgorithm algorithm(method);
  return run(algorithm, depth_map, guide, input);
}

DepthResult DepthStream::run(Algorithm& method, const cv::Mat& depth_map, const cv::Mat& guide,
                             const InputOptions& input) {
  temporal::History history = std::exchange(state_->history, {});  // Gone, if this frame throws.
  const DepthOptions& options = state_->options;
  DepthResult result;
  const GuideView view = state_->viewer.view_of(depth_map, guide, input, options, result);

  temporal::Measurement frame;
  cv::Mat confidence;  // Of the samples, stretched over the guide.
  {                    // The prepared images are large, and the later steps need none of them.
    const Prepared prepared = prepare_depth(view.depth, guide, view.input);
    const MethodResult smoothed = method.run(prepared, 0);
    take_result(prepared, view, smoothed, result);
    confidence = prepared.sample_confidence;
    if (!confidence.empty() && !prepared.covered.empty())
      confidence = prepared.on_guide(confidence);
    if (options.temporal) frame = measurement_of(prepared, smoothed.image, result, guide);
    if (options.uncertainty) {
      const double unit = std::abs(prepared.range.high - prepared.range.low) / 255;
      result.uncertainty = prepared.on_guide(plus::expected_error(prepared, smoothed.image)) * unit;
    }
  }

  const double reach = view.is_registered() && input.keep_holes ? 0 : options.max_fill;
  if (std::isfinite(reach) && !result.sample_confidence.empty())
    keep_only(within_reach(measured_pixels(view, confidence, guide.size()), reach),
              hole_mark(depth_map, input), result);
  if (options.temporal) {
    frame.weight = weights_of(view, confidence, guide.size());
    take_steadied(temporal::steady(frame, history), result);
  }
  if (options.uncertainty)
    finish_uncertainty(options.max_uncertainty, hole_mark(depth_map, input), result);
  if (options.cloud) {
    const cv::Mat points =
        options.max_uncertainty
            ? result.known
            : without_guesses(measured_pixels(view, confidence, guide.size()), result);
    result.cloud = unproject(result.image, points, guide, view.camera, view.units_per_metre);
  }
  state_->history = history;
  return result;
}

Prepared DepthStream::prepare(const cv::Mat& depth_map, const cv::Mat& guide,
                              const InputOptions& input) {
  DepthResult unused;
  const GuideView view = state_->viewer.view_of(depth_map, guide, input, state_->options, unused);
  return prepare_depth(view.depth, guide, view.input);
}

std::vector<cv::Mat> DepthStream::history() const {
  const temporal::History& history = state_->history;
  if (history.estimates.empty()) return {};
  return {history.thumbnail, history.estimates};
}

void DepthStream::set_history(const std::vector<cv::Mat>& history) {
  state_->history =
      history.size() == 2 ? temporal::History{history[0], history[1]} : temporal::History{};
}

DepthResult depth(const cv::Mat& depth_map, const cv::Mat& guide, const DepthOptions& options) {
  return DepthStream(options).run(depth_map, guide);
}

}  // namespace rgif
