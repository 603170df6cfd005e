#include "plus/plane_evidence.hpp"

#include <algorithm>

#include "plus/cells.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {

PlaneEvidence gather_evidence(const Observation& seen, const Constants& constants, Canvas& canvas) {
  const cv::Size size = canvas.grid.size;
  Plane& unit = canvas.ties.noise;
  const float floor = constants.plane_noise * constants.plane_noise;
  const cv::Mat pilot = canvas.estimate.view();
  map_rows(unit.view(), unit.view(), unit.view(),
           [floor](float noise, float) { return 0.2F * std::sqrt(noise * noise + floor); });
  map_rows(pilot, pilot, canvas.step.view(), std::multiplies());

  // Scattered samples are pooled in cells of half their spacing, and blurred to close the gaps.
  const cv::Mat confidence = canvas.data().confidence().view();
  cv::Mat misfit = canvas.data().sampler().sample(pilot);
  map_rows(seen.samples, misfit, misfit, std::minus());
  map_rows(confidence, misfit, misfit, std::multiplies());
  const cv::Size cells = cells_of(seen.samples.size(), std::max(1.0F, seen.scatter / 2));
  const auto pooled = [&](const cv::Mat& samples) {
    cv::Mat means = cell_means(samples, cells) * (seen.scatter * seen.scatter);
    if (seen.scatter > kScattered) cv::GaussianBlur(means, means, {}, 0.7);
    return means;
  };
  const cv::Mat weight = pooled(confidence);
  enlarge(pooled(misfit), canvas.previous);
  enlarge(weight, canvas.force);
  map_rows(canvas.previous.view(), canvas.force.view(), canvas.previous.view(),
           [](float sum, float total) { return sum / (total + 1e-6F); });
  map_rows(pilot, canvas.previous.view(), canvas.previous.view(), std::plus());

  cv::Mat mixing = cell_means(canvas.step.view(), cells);
  map_rows(mixing, cell_means(pilot, cells), mixing,
           [](float square, float mean) { return std::max(square - mean * mean, 0.0F); });
  map_rows(mixing, cell_means(unit.view(), cells), mixing,
           [half = constants.plane_mixing](float variance, float scale) {
             return variance / (half * scale * scale);
           });
  map_rows(weight, mixing, mixing, [](float own, float mixed) { return own / (1 + mixed); });
  enlarge(mixing, canvas.step);
  for (int y = 0; y < size.height; ++y)
    std::fill(canvas.step.row(y) + size.width, canvas.step.row(y) + canvas.grid.padded_width(),
              0.0F);
  return {canvas.estimate, canvas.previous, canvas.step, unit, 1 / (seen.spacing * seen.spacing)};
}

}  // namespace rgif::plus
