#include "rivals/bilateral_solver.hpp"

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <mutex>
#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>
#include <vector>

#include "core/base/memory.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {
namespace {

/// The bilateral solver prints its progress.
class SilencedOutput {
 public:
  SilencedOutput() : lock_(mutex_), buffer_(std::cout.rdbuf(nullptr)) {}
  ~SilencedOutput() { std::cout.rdbuf(buffer_); }
  SilencedOutput(const SilencedOutput&) = delete;
  SilencedOutput& operator=(const SilencedOutput&) = delete;

 private:
  static inline std::mutex mutex_;
  std::lock_guard<std::mutex> lock_;
  std::streambuf* buffer_;
};

/// How many cells of the grid over space and colour hold a pixel; they take most of the memory.
double occupied_cells(const Problem& problem, const BilateralSolverOptions& options) {
  cv::Mat_<cv::Vec3b> colours;
  cv::cvtColor(eight_bit_guide(problem), colours, cv::COLOR_BGR2YCrCb);
  const auto cell = [](int value, double size) { return static_cast<std::int64_t>(value / size); };
  std::vector<std::int64_t> band;  // One row of cells at a time, each as column, Y, Cr and Cb.
  double count = 0;
  for (int y = 0; y < colours.rows; ++y) {
    for (int x = 0; x < colours.cols; ++x) {
      std::int64_t key = cell(x, options.sigma_space);
      for (int c = 0; c < 3; ++c)
        key =
            key * 256 + cell(colours(y, x)[c], c == 0 ? options.sigma_luma : options.sigma_chroma);
      if (band.empty() || band.back() != key) band.push_back(key);
    }
    if (y + 1 < colours.rows && cell(y + 1, options.sigma_space) == cell(y, options.sigma_space))
      continue;
    std::sort(band.begin(), band.end());
    count += static_cast<double>(std::unique(band.begin(), band.end()) - band.begin());
    band.clear();
  }
  return count;
}

}  // namespace

Fields fields_of(BilateralSolverOptions& options) {
  return {{"lambda", &options.lambda, 1e-3, 1e5, "weight of smoothness"},
          {"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_luma", &options.sigma_luma, 1, 255, "cell size in luma"},
          {"sigma_chroma", &options.sigma_chroma, 1, 255, "cell size in chroma"}};
}

void BilateralSolverOptions::validate() const { validate_fields(*this); }

cv::Mat bilateral_solver(const Problem& problem, const BilateralSolverOptions& options) {
  options.validate();
  constexpr double kBytesPerCell = 500;  // Its hash table and sparse matrices.
  const double per_pixel = opencv_bytes(problem, 8 + 2 * problem.target.channels(), 0);
  // Counting takes time, so it is done only if a cell for every pixel would not fit.
  if (per_pixel + kBytesPerCell * problem.target.size().area() >
      spare_bytes(shape_of(problem), options.memory_limit)) {
    require_memory("bilateral-solver", problem,
                   per_pixel + kBytesPerCell * occupied_cells(problem, options),
                   options.memory_limit);
  }
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    const SilencedOutput silence;
    constexpr double kLeastConfidence = 1e-3;  // None throughout a cell would give 0 / 0.
    const cv::Mat confidence = input.confidence.empty()
                                   ? cv::Mat(cv::Mat::ones(input.target.size(), CV_32F))
                                   : cv::Mat(cv::max(input.confidence, kLeastConfidence));
    cv::ximgproc::fastBilateralSolverFilter(eight_bit_guide(input), input.target, confidence,
                                            result, options.sigma_space, options.sigma_luma,
                                            options.sigma_chroma, options.lambda);
  });
}

}  // namespace rgif::baselines
