#include "prepare/measure_depth.hpp"

#include "prepare/depth_channels.hpp"
#include "prepare/hole_marks.hpp"
#include "prepare/known_pixels.hpp"
#include "prepare/lone_outliers.hpp"
#include "prepare/statistics.hpp"

namespace rgif {

Prepared measure_depth(const cv::Mat& depth, const InputOptions& input, const cv::Mat& guide) {
  require_image(depth, "depth map");
  Prepared prepared;
  prepared.original = single_channel_depth(depth);
  const HoleMarks marks =
      input.invalid ? HoleMarks{*input.invalid} : find_hole_marks(prepared.original);
  KnownPixels known(depth.size(), "depth map");
  known.remove_declared(input.holes);
  known.remove(transparent_pixels(depth), "transparent");
  known.remove_marked(prepared.original, marks.values);
  if (input.keep_holes) prepared.kept_holes = ~known.mask();
  known.weigh(input.confidence);

  prepared.range_given = input.range && !input.range_is_measured;
  const bool own_range = !prepared.range_given && depth.depth() != CV_8U;
  const Spread spread = own_range ? spread_of(prepared.original, known.mask()) : Spread{};
  prepared.range = input.range.value_or(spread.robust);
  prepared.samples = prepared.range.normalise(prepared.original);
  if (own_range && (spread.all.low < prepared.range.low || spread.all.high > prepared.range.high))
    known.remove(lone_outliers(prepared.samples, known.mask(), guide), "lone wild values");
  prepared.sample_confidence = known.confidence();
  prepared.holes = known.shares();
  prepared.notes.push_back(known.note(!input.invalid));
  if (!marks.doubt.empty()) prepared.notes.push_back(marks.doubt);
  return prepared;
}

}  // namespace rgif
