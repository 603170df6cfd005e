#include "plus/plane_fit.hpp"

#include "rgif/runtime.hpp"
#include "rgif/vectorise.hpp"

namespace rgif {
namespace {

using Map = cv::Mat_<float>;

struct Evidence {
  Map pilot;
  Map measured;  ///< The pilot, corrected so that its cell means are the samples.
  Map trust;     ///< Low in cells that straddle an edge, where that correction is not noise alone.
  float samples_per_pixel;
  float noise;  ///< The thresholds' scale.
};

/// A square window's coordinates in -1..1 and its taper, along one axis.
struct Taper {
  explicit Taper(int half_width) : radius(half_width) {
    for (int i = -radius; i <= radius; ++i) {
      position.push_back(static_cast<float>(i) / static_cast<float>(radius + 1));
      weight.push_back(1 - square(position.back()));
    }
  }

  int radius;
  std::vector<float> position;
  std::vector<float> weight;
};

struct LocalPlane {
  cv::Point centre;
  cv::Vec3f coefficients;  ///< Level, and slopes in the taper's coordinates.
  float weight = 0;
};

/// One weighted least-squares step, over the pixels whose pilot lies within `width` of the plane.
RGIF_VECTORISED void refit(const Evidence& evidence, const Taper& taper, float width,
                           LocalPlane& plane) {
  const cv::Point corner = plane.centre - cv::Point(taper.radius, taper.radius);
  const cv::Rect window = cv::Rect(corner, cv::Size(2 * taper.radius + 1, 2 * taper.radius + 1)) &
                          cv::Rect({}, evidence.pilot.size());
  const int row_step = std::clamp(taper.radius / 8, 1, window.height);
  const float *position = &taper.position[window.x - corner.x],
              *tapered = &taper.weight[window.x - corner.x];
  const float rate = 0.5F / square(width);
  const float slope = plane.coefficients[1];
  const int count = window.width;
  float s = 0, sx = 0, sy = 0, sxx = 0, sxy = 0, syy = 0, d = 0, dx = 0, dy = 0, misfit = 0;
  for (int row = window.y + row_step / 2; row < window.br().y; row += row_step) {
    const float y = taper.position[row - corner.y], row_weight = taper.weight[row - corner.y];
    const float level = plane.coefficients[0] + plane.coefficients[2] * y;
    const float *pilot = &evidence.pilot(row, window.x),
                *measured = &evidence.measured(row, window.x),
                *trust = &evidence.trust(row, window.x);
#pragma omp simd reduction(+ : s, sx, sy, sxx, sxy, syy, d, dx, dy, misfit)
    for (int i = 0; i < count; ++i) {
      const float x = position[i], predicted = level + slope * x,
                  away = square(pilot[i] - predicted);
      const float w = row_weight * tapered[i] * trust[i] * decay(rate * away),
                  error = measured[i] - predicted;
      s += w;
      sx += w * x;
      sy += w * y;
      sxx += w * x * x;
      sxy += w * x * y;
      syy += w * y * y;
      d += w * error;
      dx += w * x * error;
      dy += w * y * error;
      misfit += w * away;
    }
  }
  const float samples_per_sum = static_cast<float>(row_step) * evidence.samples_per_pixel;
  const float ridge = 0.02F / samples_per_sum;  // Keeps a sliver's plane level.
  constexpr float kTiny = 1e-3F;
  const cv::Matx33d normal(s + kTiny, sx, sy, sx, sxx + ridge, sxy, sy, sxy, syy + ridge);
  plane.coefficients += cv::Vec3f(normal.solve(
      cv::Vec3d(d, dx - ridge * slope, dy - ridge * plane.coefficients[2]), cv::DECOMP_LU));
  // More samples mean less variance; a pilot that strays from the plane means bias.
  plane.weight = s * samples_per_sum *
                 std::pow(1.4F / (0.4F + misfit / (s + kTiny) / square(evidence.noise)), 2.5F);
}

RGIF_VECTORISED void add_plane(const LocalPlane& plane, const Taper& taper, const Map& pilot_map,
                               int y, float width, float* sum, float* total) {
  const int first = std::max(0, plane.centre.x - taper.radius);
  const int count = std::min(pilot_map.cols, plane.centre.x + taper.radius + 1) - first;
  const int row = y - plane.centre.y + taper.radius;
  const int column = first - plane.centre.x + taper.radius;
  const float *position = &taper.position[column], *tapered = &taper.weight[column],
              *pilot = &pilot_map(y, first);
  const float level = plane.coefficients[0] + plane.coefficients[2] * taper.position[row],
              slope = plane.coefficients[1];
  const float row_weight = plane.weight * taper.weight[row], rate = 0.5F / square(width);
#pragma omp simd
  for (int i = 0; i < count; ++i) {
    const float change = level + slope * position[i] - pilot[i];
    const float w = row_weight * tapered[i] * decay(rate * square(change));
    sum[first + i] += w * change;
    total[first + i] += w;
  }
}

/// Rows of planes, their centres half a radius apart.
std::vector<std::vector<LocalPlane>> fit_planes(const Evidence& evidence, const Taper& taper) {
  const cv::Size size = evidence.pilot.size();
  const int rows = std::max(1, 2 * size.height / taper.radius);
  const int columns = std::max(1, 2 * size.width / taper.radius);
  std::vector<std::vector<LocalPlane>> planes(rows, std::vector<LocalPlane>(columns));
  parallel_for(rows, [&](int row) {
    for (int column = 0; column < columns; ++column) {
      LocalPlane& plane = planes[row][column];
      plane.centre = {cvFloor((column + 0.5) * size.width / columns),
                      cvFloor((row + 0.5) * size.height / rows)};
      plane.coefficients = {evidence.pilot(plane.centre), 0, 0};
      // The first pass knows no slope yet, and so is more tolerant.
      for (const float width : {4.0F, 2.8F}) refit(evidence, taper, width * evidence.noise, plane);
    }
  });
  return planes;
}

}  // namespace

cv::Mat blend_planes(const Observation& observation, const cv::Mat& pilot, int scales) {
  const cv::Mat means = observation.cell_means(pilot);
  const cv::Mat variance = cv::max(observation.cell_means(pilot.mul(pilot)) - means.mul(means), 0);
  const double spacing = observation.spacing;
  const cv::Mat& weight = observation.weight;
  const cv::Mat correction =
      observation.spread(weight.mul(observation.input.samples - observation.sampled(pilot))) /
      cv::max(observation.spread(weight), 1e-6);
  const Evidence evidence{
      pilot, pilot + correction,
      observation.spread(weight / (1 + variance / (40 * std::pow(observation.noise_scale, 2)))),
      static_cast<float>(1 / (spacing * spacing)),
      static_cast<float>(std::pow(observation.noise_scale, 0.8))};
  const float width = evidence.noise * static_cast<float>(std::clamp(1 + spacing / 20, 1.3, 1.8));

  constexpr float kPilotWeight = 10;
  Map change(pilot.size(), 0);
  Map total(pilot.size(), kPilotWeight);
  for (int scale = 0; scale < scales; ++scale) {
    const Taper taper(cvRound(7 * std::pow(spacing, 0.65)) << scale);
    const auto planes = fit_planes(evidence, taper);
    parallel_for(pilot.rows, [&](int y) {
      for (const std::vector<LocalPlane>& row : planes) {
        if (std::abs(row.front().centre.y - y) > taper.radius) continue;
        for (const LocalPlane& plane : row)
          add_plane(plane, taper, evidence.pilot, y, width, change[y], total[y]);
      }
    });
  }
  return pilot + change / total;
}

}  // namespace rgif
