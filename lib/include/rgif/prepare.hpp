#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rgif/problem.hpp"
#include "rgif/quantisation.hpp"
#include "rgif/units.hpp"

/// Takes images as users have them to the finite 0..255 floats that every method works on.
namespace rgif {

/// How a guide lies on its depth map.
struct Alignment {
  enum class Fit {
    kStretch,  ///< The map spans the whole guide.
    kTopLeft,  ///< Each sample has a whole number of pixels, from the guide's top left corner on.
    kCentre,   ///< The same, around the guide's centre.
  };
  static constexpr std::array<std::string_view, 3> kFitNames{"stretch", "top-left", "centre"};

  Fit fit = Fit::kStretch;
  /// By so many pixels do the guide's edges lie to the right of the map's, and below them. The
  /// guide is moved back, and the depth stays where it is.
  cv::Point shift;

  bool operator==(const Alignment&) const = default;
};

/// How to read a target's values.
struct InputOptions {
  /// The values that map to 0 and 255. Default: 8-bit data as it is, 16-bit photographs by the
  /// bits that they use (8, 10, 12, 14 or 16), and everything else by its `robust_range`.
  std::optional<Range> range;
  /// Values that mark a hole, besides NaN and infinity. Default: `default_invalid` in depth, none
  /// in pictures.
  std::optional<std::vector<double>> invalid;
  /// Optional, of the target's size; see `normalised_confidence`.
  cv::Mat confidence;
  /// Holes get back the value that marked them, instead of being filled.
  bool keep_holes = false;
  /// The depth map shows the guide's view at another aspect ratio, as a network's output may.
  bool stretch = false;
  /// Optional 8-bit mask of the target's size: nonzero pixels are holes, whatever they hold.
  cv::Mat holes;
  /// `range` was measured, as over a recording, and not chosen: lone outliers are still holes.
  bool range_is_measured = false;
  /// For depth. Default: found from the edges of both, and a map of another view is refused.
  std::optional<Alignment> alignment;
  /// Of the JPEG that a picture was decoded from; see `ImageFile::quantisation`.
  std::optional<Quantisation> quantisation;
};

/// The pixels that were taken for holes for one reason.
struct HoleShare {
  std::string reason;  ///< Follows "they are": "0", "NaN or infinite", "transparent".
  double share = 0;    ///< Of all pixels, 0..1.
};

struct Prepared {
  /// At the size of the guide, or of its `covered` part. The target is the input with its holes
  /// filled, enlarged bicubically.
  Problem problem;
  /// The input at its own size, holes filled, and its confidence (empty: all 1).
  cv::Mat samples;
  cv::Mat sample_confidence;
  Range range;

  /// How many times larger the guide is than the input.
  [[nodiscard]] double factor() const;
  /// A result as floats in the input's units and at the guide's size, with its alpha channel and
  /// any kept holes.
  [[nodiscard]] cv::Mat restore(const cv::Mat& result) const;
  /// A map of the samples' or the problem's size, at the guide's. Its border fills any margin.
  [[nodiscard]] cv::Mat on_guide(const cv::Mat& map) const;

  cv::Mat original;    ///< The input, without alpha.
  cv::Mat alpha;       ///< Empty if it has none.
  cv::Mat kept_holes;  ///< Mask at the input's size, or empty.

  bool range_given = false;  ///< Whether `range` is the caller's, and not taken from the values.
  std::optional<Quantisation> quantisation;  ///< As in `InputOptions`.
  std::vector<HoleShare> holes;
  /// What the user should be told, in sentences. For depth the first says what share was taken for
  /// holes, and why.
  std::vector<std::string> notes;

  Alignment alignment;
  /// The guide's pixels that a depth map covers, and its size. Empty if that is all of them.
  cv::Rect covered;
  cv::Size guide_size;
};

/// A depth or disparity map, no larger than its guide and of the same aspect ratio unless it is
/// to be stretched. It may be stored as equal colour channels; a colour-mapped picture is refused.
/// Transparent pixels and lone outliers become holes, and the guide is aligned.
Prepared prepare_depth(const cv::Mat& depth, const cv::Mat& guide, const InputOptions& input = {});

/// A picture with any number of channels; of four, the last is alpha. An empty guide means the
/// picture guides itself.
Prepared prepare_picture(const cv::Mat& picture, const cv::Mat& guide,
                         const InputOptions& input = {});

/// Any number of bands, of which none is alpha, no larger than the guide and of its aspect ratio.
/// 0 is a value.
Prepared prepare_field(const cv::Mat& field, const cv::Mat& guide, const InputOptions& input = {});

/// Rejects a depth map that is larger than its guide, or of another aspect ratio.
void require_enlargeable(cv::Size depth, cv::Size guide);

/// The values that mark holes in a one-channel depth map if the caller names none: 0 and, where
/// they stand apart from the other values, the type's greatest and a stereo matcher's constant.
std::vector<double> default_invalid(const cv::Mat& depth);

/// Whether it has one channel, or three equal ones with or without alpha.
bool is_grey(const cv::Mat& image);

/// The one channel of a depth map that may be stored as equal colour channels.
cv::Mat single_channel_depth(const cv::Mat& depth);

}  // namespace rgif
