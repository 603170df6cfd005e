#include "metrics/calibration.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace rgif::experiments {
namespace {

constexpr double kCertainShare = 0.8;

struct Errors {
  double expected = 0;
  double found = 0;

  void add(const Errors& other, double weight) {
    expected += weight * other.expected;
    found += weight * other.found;
  }
};

std::vector<Errors> errors_of_pixels(const ImagePair& compared,
                                     const cv::Mat_<float>& uncertainty) {
  const cv::Mat_<double> found = cv::abs(compared.result - compared.truth);
  std::vector<Errors> pixels;
  for (int y = 0; y < found.rows; ++y) {
    for (int x = 0; x < found.cols; ++x) {
      if (compared.known.at<uchar>(y, x) != 0 && std::isfinite(uncertainty(y, x)))
        pixels.push_back({uncertainty(y, x), found(y, x)});
    }
  }
  return pixels;
}

}  // namespace

Scores calibration_scores(const ImagePair& compared, const cv::Mat& uncertainty) {
  std::vector<Errors> pixels = errors_of_pixels(compared, uncertainty);
  if (pixels.empty()) return {};
  const auto count = static_cast<double>(pixels.size());
  const auto last_certain = pixels.begin() + static_cast<std::ptrdiff_t>(kCertainShare * count);
  std::ranges::nth_element(pixels, last_certain, {}, &Errors::expected);
  const double bound = last_certain->expected;
  // Pixels that tie at the bound count on both sides, so that their order decides nothing.
  const auto below =
      std::ranges::count_if(pixels, [&](const Errors& pixel) { return pixel.expected < bound; });
  const auto ties = std::ranges::count(pixels, bound, &Errors::expected);
  const double of_ties =
      (kCertainShare * count - static_cast<double>(below)) / static_cast<double>(ties);
  Errors certain;
  Errors doubtful;
  for (const Errors& pixel : pixels) {
    const double share = pixel.expected < bound ? 1 : pixel.expected == bound ? of_ties : 0;
    certain.add(pixel, share);
    doubtful.add(pixel, 1 - share);
  }
  Scores scores{{"expected_mae", (certain.expected + doubtful.expected) / count}};
  const auto add_ratio = [&](const char* name, double above, double under) {
    if (under > 0) scores[name] = above / under;
  };
  add_ratio("certain_mae_ratio", certain.found / kCertainShare, certain.found + doubtful.found);
  add_ratio("certain_calibration", certain.found, certain.expected);
  add_ratio("doubtful_calibration", doubtful.found, doubtful.expected);
  return scores;
}

}  // namespace rgif::experiments
