#include "plus/reading/guide_fit.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "plus/epsilon.hpp"
#include "plus/shared_sampler.hpp"
#include "rgif/runtime.hpp"

namespace rgif::plus {

GuideFit::GuideFit(const std::vector<Patch>& patches, const cv::Mat& samples, float noise)
    : edges_(patches.size()), size_(samples.size()), noise_(noise) {
  parallel_for(static_cast<int>(patches.size()), [&](int i) {
    const Patch::Column depth = patches[i].without_plane(patches[i].values(samples));
    edges_[i] = {&patches[i], depth, depth.dot(depth)};
  });
  // About one patch in eight lies on an edge.
  constexpr std::size_t kPatchesPerEdge = 8;
  constexpr std::size_t kFewest = 100;
  const std::size_t kept =
      std::min(edges_.size(), std::max(kFewest, edges_.size() / kPatchesPerEdge));
  std::partial_sort(edges_.begin(), edges_.begin() + static_cast<std::ptrdiff_t>(kept),
                    edges_.end(), [](const Edge& a, const Edge& b) { return a.energy > b.energy; });
  edges_.resize(kept);
}

float GuideFit::unexplained(const Planes& guide, Sampling sampling) const {
  const cv::Size pixels = guide.front().grid().size;
  std::vector<cv::Mat> colours;
  for (const Plane& plane : guide)
    colours.push_back(pixels == size_
                          ? plane.view()
                          : shared_sampler(sampling, size_, pixels)->sample(plane.view()));

  constexpr float kRidge = 6;                   // Faint colours, of under a level, predict nothing.
  constexpr float kFreedom = Patch::kSize - 3;  // Degrees, after a plane's three.
  constexpr double kLeastShare = 0.01;          // Bounds the log of a perfect fit.
  constexpr double kPriorWeight = 20;           // As much as one faint edge has.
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
    const float signal = std::max(edge.energy - kFreedom * noise, kEpsilon);
    const float left = std::max(rest.dot(rest) - (kFreedom - 3) * noise, noise) / signal;
    const double weight = std::sqrt(std::max(edge.energy - 2 * kFreedom * noise, 0.0F));
    terms[i] = {weight * std::log(std::min(left, 1.0F) + kLeastShare), weight};
  });
  // Without edges, the guide is taken for an ordinary one.
  cv::Vec2d sum = cv::Vec2d(kOrdinary, 1) * kPriorWeight;
  for (const cv::Vec2d& term : terms) sum += term;
  return static_cast<float>(sum[0] / sum[1]);
}

}  // namespace rgif::plus
