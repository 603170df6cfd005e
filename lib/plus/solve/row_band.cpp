#include "plus/solve/row_band.hpp"

#include <algorithm>

#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kMarginRows = 6;  ///< They hide the seam at the band's ends.
/// The ends move in such steps, so that most frames of a stream have one shape and share buffers.
constexpr int kRowStep = 16;

}  // namespace

cv::Range sampled_rows(const Prepared& input) {
  const cv::Mat& confidence = input.sample_confidence;
  const int height = input.problem.target.rows;
  if (confidence.size() != input.problem.target.size()) return {0, height};
  cv::Range rows(0, height);
  while (rows.size() > 1 && cv::countNonZero(confidence.row(rows.start)) == 0) ++rows.start;
  while (rows.size() > 1 && cv::countNonZero(confidence.row(rows.end - 1)) == 0) --rows.end;
  return {std::max(rows.start - kMarginRows, 0) / kRowStep * kRowStep,
          std::min(static_cast<int>(cv::alignSize(rows.end + kMarginRows, kRowStep)), height)};
}

cv::Range rows_to_solve(const Prepared& input, const PlusOptions& options) {
  return options.fast ? sampled_rows(input) : cv::Range(0, input.problem.target.rows);
}

Prepared rows_of(const Prepared& input, cv::Range rows) {
  if (rows.size() == input.problem.target.rows) return input;
  Prepared part = input;
  for (cv::Mat* image : {&part.problem.target, &part.problem.guide, &part.problem.confidence,
                         &part.samples, &part.sample_confidence, &part.original}) {
    if (!image->empty()) *image = image->rowRange(rows);
  }
  return part;
}

cv::Mat with_solved_rows(const cv::Mat& filled, cv::Range rows, const cv::Mat& solved) {
  cv::Mat result(filled.size(), CV_32F);
  parallel_for(filled.rows, [&](int y) {
    // How far inside it is, from an end that is not the image's.
    const int inside = std::min(rows.start == 0 ? kMarginRows + 1 : y + 1 - rows.start,
                                rows.end == filled.rows ? kMarginRows + 1 : rows.end - y);
    if (inside <= 0 || inside > kMarginRows) {
      const float* row = inside <= 0 ? filled.ptr<float>(y) : solved.ptr<float>(y - rows.start);
      std::copy_n(row, filled.cols, result.ptr<float>(y));
      return;
    }
    const double share = inside / (kMarginRows + 1.0);
    cv::addWeighted(solved.row(y - rows.start), share, filled.row(y), 1 - share, 0, result.row(y));
  });
  return result;
}

}  // namespace rgif::plus
