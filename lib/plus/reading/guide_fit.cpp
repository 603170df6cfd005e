#include "plus/reading/guide_fit.hpp"

#include <cmath>

#include "core/prepare/sampler.hpp"
#include "plus/statistics.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {
namespace {

constexpr int kLookAround = 8;

/// The guide's contrast across the jump after `at`, less that a few pixels to either side, as a
/// share of the greatest nearby; times a weight, and that weight.
cv::Vec2d contrast_at(const Planes& guide, cv::Point at, cv::Point along) {
  std::array<float, 2 * kLookAround + 1> contrast{};
  for (int i = 0; i < std::ssize(contrast); ++i) {
    const cv::Point before = at + (i - kLookAround - 1) * along, after = before + 3 * along;
    for (const Plane& colour : guide)
      contrast[i] += std::abs(colour.row(after.y)[after.x] - colour.row(before.y)[before.x]);
  }
  constexpr float kClear = 40;  // Levels.
  const float greatest = std::ranges::max(contrast) + 1e-3F;
  const float beside = (contrast[kLookAround / 2] + contrast[3 * kLookAround / 2]) / 2;
  return cv::Vec2d((contrast[kLookAround] - beside) / greatest, 1) * fade(greatest, 4, kClear);
}

}  // namespace

GuideFit::GuideFit(const std::vector<Patch>& patches, const cv::Mat& samples, float noise)
    : edges_(patches.size()), size_(samples.size()), noise_(noise) {
  parallel_for(static_cast<int>(patches.size()), [&](int i) {
    const Patch::Column depth = patches[i].without_plane(patches[i].values(samples));
    edges_[i] = {&patches[i], depth, depth.dot(depth)};
  });
  constexpr std::size_t kFewest = 100;
  const std::size_t kept = std::min(edges_.size(), std::max(kFewest, edges_.size() / 8));
  std::partial_sort(edges_.begin(), edges_.begin() + static_cast<std::ptrdiff_t>(kept),
                    edges_.end(), [](const Edge& a, const Edge& b) { return a.energy > b.energy; });
  edges_.resize(kept);
}

float GuideFit::unexplained(const Planes& guide, Sampling sampling) const {
  const cv::Size pixels = guide.front().grid().size;
  const Sampler sampler(sampling, size_, pixels);
  std::vector<cv::Mat> colours;
  for (const Plane& plane : guide)
    colours.push_back(pixels == size_ ? plane.view() : sampler.sample(plane.view()));

  constexpr float kRidge = 6;  // Faint colours, of under a level, predict nothing.
  constexpr float kFreedom = Patch::kSize - 3;
  const float noise = noise_ * noise_;
  std::vector<cv::Vec2d> terms(edges_.size());
  parallel_for(static_cast<int>(edges_.size()), [&](int i) {
    const Edge& edge = edges_[i];
    cv::Matx<float, 3, Patch::kSize> basis;
    for (std::size_t c = 0; c < colours.size(); ++c) {
      const Patch::Column colour = edge.patch->without_plane(edge.patch->values(colours[c]));
      std::copy_n(colour.val, Patch::kSize, &basis(static_cast<int>(c), 0));
    }
    const cv::Matx33d normal = basis * basis.t() + cv::Matx33f::eye() * kRidge;
    const cv::Vec3f fit = normal.solve(cv::Vec3d(basis * edge.depth), cv::DECOMP_LU);
    const Patch::Column rest = edge.depth - basis.t() * fit;
    // Noise is neither the guide's to explain nor a reason to count a patch.
    const float signal = std::max(edge.energy - kFreedom * noise, 1e-6F);
    const float left = std::max(rest.dot(rest) - (kFreedom - 3) * noise, noise) / signal;
    const double weight = std::sqrt(std::max(edge.energy - 2 * kFreedom * noise, 0.0F));
    terms[i] = {weight * std::log(std::min(left, 1.0F) + 0.01), weight};
  });
  // Without edges, the guide is taken for an ordinary one.
  cv::Vec2d sum = cv::Vec2d(kOrdinary, 1) * 20.0;
  for (const cv::Vec2d& term : terms) sum += term;
  return static_cast<float>(sum[0] / sum[1]);
}

float stray_jumps(const cv::Mat& samples, const cv::Mat& confidence, const Planes& guide,
                  float least_jump, float expected) {
  constexpr int kBorder = kLookAround + 2;
  constexpr int kRows = 60;
  if (std::min(samples.rows, samples.cols) <= 2 * kBorder) return 0;
  std::vector<cv::Vec2d> rows(kRows);
  parallel_for(kRows, [&](int row) {
    for (cv::Point at(kBorder, kBorder + row * (samples.rows - 2 * kBorder) / kRows);
         at.x < samples.cols - kBorder; ++at.x) {
      for (const cv::Point along : {cv::Point(1, 0), cv::Point(0, 1)}) {
        if (std::abs(samples.at<float>(at + along) - samples.at<float>(at)) > least_jump &&
            is_known(confidence, at) && is_known(confidence, at + along))
          rows[row] += contrast_at(guide, at, along);
      }
    }
  });
  constexpr float kTrue = 0.4F;  // What jumps give that lie on the guide's edges, and a matcher's.
  constexpr float kStray = 0.1F;
  constexpr int kFew = 16;
  const cv::Scalar sum = cv::sum(rows) + cv::Scalar(std::lerp(kTrue, kStray, expected), 1) * kFew;
  return fade(static_cast<float>(sum[0] / sum[1]), 0.3F, 0.2F);
}

}  // namespace rgif::plus
