#pragma once

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "rgif/prepare.hpp"

/// `rgif-plus`: a training-free depth upsampler. docs/rgif-plus.md states its model.
namespace rgif {

/// How each sample was made from the pixels that it covers.
enum class Sampling {
  kAuto,     ///< Told from the samples.
  kArea,     ///< The mean over its cell.
  kBicubic,  ///< Pillow's antialiased bicubic.
  kPoint,    ///< The pixel at its cell's centre.
};
inline constexpr std::array<std::string_view, 4> kSamplingNames{"auto", "area", "bicubic", "point"};

enum class Edges {
  kSoft,   ///< A doubtful pixel lies between two surfaces, which gives the least squared error.
  kSharp,  ///< It takes one of them, so that a point cloud has no flying pixels.
};
inline constexpr std::array<std::string_view, 2> kEdgesNames{"soft", "sharp"};

/// Whatever is not set here follows from the input.
struct PlusOptions {
  /// The samples' standard deviation on the 0..255 scale. Default: estimated from them.
  std::optional<double> noise;
  double smoothness = 1;  ///< A factor on the weight of the smoothness term.
  /// Compares the sampled result with the samples, not the result with their enlargement.
  bool fit_samples = true;
  /// Without it, `Sampling::kAuto` means area means.
  bool detect_points = true;
  /// Sharpens the penalty step by step, so that edges can move to the guide's before they set.
  bool anneal = true;
  int plane_scales = 4;  ///< Window sizes of the plane fit; 0 skips it.
  /// Bytes for the whole process; 0 takes the machine's. A larger problem is refused.
  std::size_t memory_limit = 0;
  Sampling sampling = Sampling::kAuto;
  Edges edges = Edges::kSoft;
  bool fast = false;  ///< `rgif-plus-fast`: the same model on a short schedule.

  /// Throws an `InputError` that names the first wrong field.
  void validate() const;
};

/// What `rgif-plus` read from its input.
struct PlusSummary {
  Sampling sampling = Sampling::kArea;  ///< The one used; never `kAuto`.
  double noise = 0;                     ///< Of a typical sample, on the 0..255 scale.
  double spacing = 1;                   ///< Between known samples, in pixels.
  double seconds = 0;
};

struct PlusResult {
  cv::Mat image;
  PlusSummary summary;
};

/// Runs `rgif-plus` on frame after frame, and keeps its buffers and operators while their size
/// stays the same. A result never depends on earlier frames. Use one object on each thread.
class PlusUpsampler {
 public:
  explicit PlusUpsampler(PlusOptions options = {});
  PlusUpsampler(PlusUpsampler&&) noexcept;
  PlusUpsampler& operator=(PlusUpsampler&&) noexcept;
  ~PlusUpsampler();

  /// The result is on 0..255; `input.restore` takes it back.
  PlusResult run(const Prepared& input);

 private:
  struct Workspace;
  PlusOptions options_;
  std::unique_ptr<Workspace> workspace_;
};

/// Like `upsample`: any depth map in, floats in its units out.
cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options = {},
                      const InputOptions& input = {});

/// The same on a prepared input, with a result on 0..255.
cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options);

}  // namespace rgif
