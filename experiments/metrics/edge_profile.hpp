#pragma once

#include <opencv2/core.hpp>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// For a truth of upright bands with fine texture, whose columns' means show the edges alone:
/// - halo: how far the result's profile overshoots the plateaus, 5 or more pixels from an edge;
/// - reversal: how far it runs against the edge, within 5 pixels of it;
///   both in percent of the result's step, averaged over the edges;
/// - detail_gain: the texture's size in the result over that in the truth.
/// Both images hold doubles. Empty if the truth is not such bands.
Scores edge_profile_scores(const cv::Mat& result, const cv::Mat& truth);

}  // namespace rgif::experiments
