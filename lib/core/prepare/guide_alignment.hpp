#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rgif/algorithm.hpp"
#include "rgif/prepare.hpp"

/// How a guide lies on its depth map, told by where the map's jumps meet the guide's edges.
namespace rgif {

struct FoundAlignment {
  Alignment alignment;
  bool confirmed = false;  ///< Under it, the jumps lie on edges far more often than by chance.
};

/// The map is stretched over an unshifted guide unless the jumps speak clearly for something else.
/// `samples` and `guide` are floats on 0..255.
FoundAlignment find_alignment(const cv::Mat& samples, const cv::Mat& confidence,
                              const cv::Mat& guide);

/// The guide's pixels that the map covers. They may reach past its border.
cv::Rect covered_part(Alignment::Fit fit, cv::Size depth, cv::Size guide);

/// That part of an image, whose border pixels repeat beyond it. It may share the image's pixels.
cv::Mat part_of(const cv::Mat& image, cv::Rect part);

/// For the user; empty for a map that is stretched over an unshifted guide.
std::string note_on(const Alignment& alignment, cv::Rect covered);

/// "align", "shift_x" and "shift_y", for a summary.
NamedValues values_of(const Alignment& alignment);

/// From a front end's two options. Nothing if the name is empty or "auto" and there is no shift.
/// Throws an `InputError`.
std::optional<Alignment> alignment_named(std::string_view fit, const std::vector<double>& shift);

/// For a whole recording: the fit and the shift that most of these frames have, or else none.
Alignment typical_alignment(const std::vector<Alignment>& frames);

}  // namespace rgif
