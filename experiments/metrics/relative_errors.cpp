#include "metrics/relative_errors.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/core.hpp>

namespace rgif::experiments {

Scores relative_scores(const ImagePair& compared, std::optional<double> metres) {
  constexpr double kDelta = 1.25;
  constexpr double kMetresInKilometre = 1000;
  double count = 0;
  double relative = 0;
  double close = 0;
  double inverse = 0;
  double inverse_squares = 0;
  bool invertible = true;
  for (int y = 0; y < compared.truth.rows; ++y) {
    for (int x = 0; x < compared.truth.cols; ++x) {
      const double truth = compared.truth.at<double>(y, x);
      const double result = compared.result.at<double>(y, x);
      if (truth <= 0) continue;  // As it is wherever it is not scored.
      ++count;
      relative += std::abs(result - truth) / truth;
      invertible = invertible && result > 0;
      if (result <= 0) continue;
      close += std::max(result / truth, truth / result) < kDelta ? 1 : 0;
      const double error = std::abs(1 / result - 1 / truth);
      inverse += error;
      inverse_squares += error * error;
    }
  }
  if (count == 0) return {};
  Scores scores{{"rel", relative / count}, {"delta1", close / count}};
  if (metres && invertible) {
    scores["imae"] = kMetresInKilometre / *metres * inverse / count;
    scores["irmse"] = kMetresInKilometre / *metres * std::sqrt(inverse_squares / count);
  }
  return scores;
}

}  // namespace rgif::experiments
