#include "plus/surfaces/plane_evidence.hpp"

#include <algorithm>

#include "plus/cells.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {

PlaneEvidence gather_evidence(const Observation& seen, const Constants& constants,
                              Workspace& workspace) {
  const cv::Size size = workspace.grid.size;
  Plane& unit = workspace.graph.noise;
  const float floor = constants.plane_noise * constants.plane_noise;
  const cv::Mat pilot = workspace.estimate.view();
  map_rows(unit.view(), unit.view(), unit.view(),
           [floor](float noise, float) { return 0.2F * std::sqrt(noise * noise + floor); });
  map_rows(pilot, pilot, workspace.step.view(), std::multiplies());

  // Scattered samples are pooled in cells of half their spacing, and blurred to close the gaps.
  const cv::Mat confidence = workspace.data().confidence().view();
  cv::Mat misfit = workspace.data().sampler().sample(pilot);
  map_rows(seen.samples, misfit, misfit, std::minus());
  map_rows(confidence, misfit, misfit, std::multiplies());
  const cv::Size cells = cells_of(seen.samples.size(), std::max(1.0F, seen.scatter / 2));
  const auto pooled = [&](const cv::Mat& samples) {
    cv::Mat means = cell_means(samples, cells) * (seen.scatter * seen.scatter);
    if (seen.scatter > kScattered) cv::GaussianBlur(means, means, {}, 0.7);
    return means;
  };
  const cv::Mat weight = pooled(confidence);
  enlarge(pooled(misfit), workspace.previous);
  enlarge(weight, workspace.force);
  map_rows(workspace.previous.view(), workspace.force.view(), workspace.previous.view(),
           [](float sum, float total) { return sum / (total + 1e-6F); });
  map_rows(pilot, workspace.previous.view(), workspace.previous.view(), std::plus());

  cv::Mat mixing = cell_means(workspace.step.view(), cells);
  map_rows(mixing, cell_means(pilot, cells), mixing,
           [](float square, float mean) { return std::max(square - mean * mean, 0.0F); });
  map_rows(mixing, cell_means(unit.view(), cells), mixing,
           [half = constants.plane_mixing](float variance, float scale) {
             return variance / (half * scale * scale);
           });
  map_rows(weight, mixing, mixing, [](float own, float mixed) { return own / (1 + mixed); });
  enlarge(mixing, workspace.step);
  for (int y = 0; y < size.height; ++y)
    std::fill(workspace.step.row(y) + size.width,
              workspace.step.row(y) + workspace.grid.padded_width(), 0.0F);
  return {workspace.estimate, workspace.previous, workspace.step, unit,
          1 / (seen.spacing * seen.spacing)};
}

}  // namespace rgif::plus
