#include "plus/solve/frame.hpp"

#include <opencv2/core.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "core/base/stopwatch.hpp"
#include "plus/solve/blend_readings.hpp"
#include "plus/solve/layers.hpp"
#include "plus/solve/rings.hpp"
#include "plus/solve/row_band.hpp"
#include "rgif/error.hpp"
#include "rgif/problem.hpp"

namespace rgif::plus {
namespace {

cv::Mat transposed_image(const cv::Mat& image) {
  if (image.empty()) return {};
  std::vector<cv::Mat> channels;  // OpenCV transposes only some numbers of them at once.
  cv::split(image, channels);
  for (cv::Mat& channel : channels) channel = cv::Mat(channel.t());
  cv::Mat turned;
  cv::merge(channels, turned);
  return turned;
}

/// Rows are padded to whole vectors, so a long, narrow frame is solved lying on its side.
PlusResult solve_on_its_side(Prepared input, const PlusOptions& options,
                             std::optional<Workspace>& workspace) {
  for (cv::Mat* image : {&input.problem.target, &input.problem.guide, &input.problem.confidence,
                         &input.samples, &input.sample_confidence, &input.original})
    *image = transposed_image(*image);
  PlusResult result = solve_frame(input, options, workspace);
  result.image = transposed_image(result.image);
  return result;
}

}  // namespace

PlusResult solve_frame(const Prepared& input, const PlusOptions& options,
                       std::optional<Workspace>& workspace) {
  const Stopwatch watch;
  const cv::Mat& filled = input.problem.target;
  if (filled.channels() != 1)
    reject("rgif-plus takes one channel of depth, and the input has {}", filled.channels());
  if (filled.cols < kBlock / 2 && filled.rows > kBlock * kBlock)
    return solve_on_its_side(input, options, workspace);
  const cv::Range rows = rows_to_solve(input, options);
  const bool partial = rows.size() < filled.rows;
  const Prepared part = rows_of(input, rows);
  const Problem& problem = part.problem;
  const Workspace::Shape shape{problem.target.size(),
                               (options.fit_samples ? part.samples : problem.target).size(),
                               kRings * schedule_of(options).directions, problem.guide.channels()};
  const std::optional<double> threshold = background_threshold(part);
  constexpr int kLayerImages = 16;  // Masks, doubles and three results.
  constexpr int kSharpImages = 3;   // The least and greatest depths nearby, and the penalty.
  const int images =
      (threshold ? kLayerImages : 0) + (options.edges == Edges::kSharp ? kSharpImages : 0);
  require_memory("rgif-plus", shape_of(input.problem),
                 shape.bytes() + image_bytes(shape.pixels, images) +
                     image_bytes(filled.size(), partial ? 1 : 0),
                 options.memory_limit, "use a smaller guide, or the method rgif, which needs less");
  if (!workspace || workspace->shape != shape) workspace.emplace(shape);

  workspace->phases = {};
  PlusResult result;
  const auto solve = [&](const Prepared& layer) {
    return blend_readings(layer, options, *workspace, result.summary);
  };
  result.image = threshold ? solve_in_layers(part, *threshold, solve) : solve(part);
  if (partial) result.image = with_solved_rows(filled, rows, result.image);
  result.summary.background = threshold;
  result.summary.phases = workspace->phases;
  result.summary.seconds = watch.seconds();
  return result;
}

}  // namespace rgif::plus
