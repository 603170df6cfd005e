#pragma once

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rgif/prepare.hpp"
#include "rgif/sampling.hpp"

/// `rgif-plus`: cleans, fills and enlarges depth, with no trained network. docs/rgif-plus.md
/// states its model.
namespace rgif {

enum class Edges {
  kSoft,   ///< A doubtful pixel lies between two surfaces, which gives the least squared error.
  kSharp,  ///< It takes one of them, so that a point cloud has no flying pixels.
};
inline constexpr std::array<std::string_view, 2> kEdgesNames{"soft", "sharp"};

/// What a depth map's values are.
enum class Quantity {
  kAuto,       ///< Told from how the noise grows with them.
  kDistance,   ///< Larger is farther. They are solved in inverse depth, where planes are flat.
  kDisparity,  ///< Larger is nearer. They are solved as they are.
};
inline constexpr std::array<std::string_view, 3> kQuantityNames{"auto", "distance", "disparity"};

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
  bool fast = false;       ///< `rgif-plus-fast`: the same model on a short schedule.
  bool test_guide = true;  ///< Trusts the guide as far as it predicts the samples.
  bool vary_noise = true;  ///< Lets the estimated noise be a power of the distance.
  /// Works in inverse depth where the samples are distances.
  bool inverse_depth = true;
  bool drop_occluded = true;  ///< Drops scattered samples that were seen through a nearer object.
  /// Factors on the model's fitted numbers, by the names of `plus_number_names`; for searches.
  /// A name that the model has dropped is ignored.
  std::map<std::string, double> scaling;
  Quantity quantity = Quantity::kAuto;
  // Each of these fixes the finding of its name in `PlusSummary`.
  std::optional<double> noise_power;
  std::optional<double> noise_reference;
  std::optional<double> correlated_noise;
  std::optional<double> correlation_length;
  std::optional<double> outliers;
  std::optional<double> guide_trust;
  /// `outliers` was measured, as over a recording, and not chosen: at 0, a speckle that its own
  /// surroundings refute is still mended.
  bool outliers_are_measured = false;
  static constexpr double kMaxScaling = 1000;

  /// Throws an `InputError` that names the first wrong field.
  void validate() const;
};

/// The seconds of each stage. Layers and readings add up.
struct PlusPhases {
  double reading = 0;  ///< The findings, and the guide's conversion.
  double samples = 0;  ///< Wrong samples, waves and holes.
  double edges = 0;
  double planes = 0;
};

/// What `rgif-plus` read from its input.
struct PlusSummary {
  Sampling sampling = Sampling::kArea;  ///< The likeliest; never `kAuto`.
  double noise = 0;                     ///< Its white part, on the 0..255 scale.
  double spacing = 1;                   ///< Between known samples, in pixels.
  double seconds = 0;
  double noise_power = 0;  ///< The noise grows as this power of the value.
  double guide_trust =
      0;  ///< 0 for an ordinary photograph; about -1 for a poor one, 1.5 for a drawing.
  bool inverse_depth = false;  ///< Whether planes were sought in it.
  /// Values beyond this, in the input's units, were solved apart as a background.
  std::optional<double> background;
  double noise_reference = 0;           ///< The level at which the noise has the stated size.
  double correlated_noise = 0;          ///< The part that neighbouring samples share.
  double correlation_length = 0;        ///< Over how many samples they share it.
  double outliers = 0;                  ///< How clearly it is a matcher's map, from 0 to 1.
  Quantity quantity = Quantity::kAuto;  ///< `kAuto` if the input does not tell.
  /// The weights with which the kernels were blended, by the value of `Sampling`.
  std::array<double, kSamplingNames.size()> kernel_weights{};
  PlusPhases phases;
};

/// A finding that is a number: its key, where it is given and where it is reported.
struct PlusFinding {
  const char* name;
  std::optional<double> PlusOptions::*given;
  double PlusSummary::*found;
  double low;
  double high;
  const char* help;
};
extern const std::array<PlusFinding, 7> kPlusFindings;

/// What `rgif-plus` would read from this input, without solving.
PlusSummary read_findings(const Prepared& input, const PlusOptions& options = {});

/// `options` with each finding that it leaves open fixed at what is typical of these frames, so
/// that all frames of a recording are treated alike. The frames must share one range.
PlusOptions settle_findings(PlusOptions options, const std::vector<PlusSummary>& frames);

const std::vector<std::string>& plus_number_names();
/// Of the factors that the model does not have, or has no longer. They are accepted, and ignored.
const std::vector<std::string>& dropped_plus_number_names();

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
  struct State;
  PlusOptions options_;
  std::unique_ptr<State> state_;
};

/// Like `upsample`: any depth map in, floats in its units out.
cv::Mat upsample_plus(const cv::Mat& depth, const cv::Mat& guide, const PlusOptions& options = {},
                      const InputOptions& input = {});

/// The same on a prepared input, with a result on 0..255.
cv::Mat upsample_plus(const Prepared& input, const PlusOptions& options);

}  // namespace rgif
