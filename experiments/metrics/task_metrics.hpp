#pragma once

#include "metrics/metrics.hpp"

/// The metrics that only some tasks have.
namespace rgif::experiments {

/// A result beside its truth, both as doubles that are 0 where the truth is not `known`.
struct ImagePair {
  cv::Mat result;
  cv::Mat truth;
  cv::Mat known;
};

/// The metrics that only depth has, in the files' units. `level` is 1/255 of the truth's range.
/// The reference's images have the comparison's size, or are ignored.
Scores depth_scores(const ImagePair& compared, const Reference& reference, double level);

/// For a truth of upright bands with fine texture, whose columns' means show the edges alone:
/// - halo: how far the result's profile overshoots the plateaus, 5 or more pixels from an edge;
/// - reversal: how far it runs against the edge, within 5 pixels of it;
///   both in percent of the result's step, averaged over the edges;
/// - detail_gain: the texture's size in the result over that in the truth.
/// Both images hold doubles. Empty if the truth is not such bands.
Scores edge_profile_scores(const cv::Mat& result, const cv::Mat& truth);

/// The depth map with a square at the rectangle's centre raised by 8 times the surface's roughness.
/// `holes` are the values that mark them.
cv::Mat raised_copy(const cv::Mat& depth, cv::Rect flat, const std::vector<double>& holes);

/// "roughness_left" and "height_kept", for `Frames::Kind::kFlat`: how well a method cleans a flat
/// surface of a real camera's frame. Both are taken in inverse depth, over the measured pixels.
Scores flatness_scores(const cv::Mat& result, const Reference& reference);

/// A one-channel float frame, read where `motion` says that each pixel's point was in it. NaN where
/// that is unknown or outside.
cv::Mat followed(const cv::Mat& earlier, const cv::Mat& motion);

/// "flicker" and "change_left", and "mae" and "rmse" if the depth is known, for
/// `Frames::Kind::kRecording`.
Scores recording_scores(const cv::Mat& result, const Reference& reference);

}  // namespace rgif::experiments
