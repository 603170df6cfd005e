#include "core/prepare/guide_alignment.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/prepare/depth_jumps.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

/// In pixels, for a shift. From the factor 16 on, half a cell is more.
constexpr int kLeastReach = 8;
/// Benchmarks cut their images to a multiple of the factor, or of 16 at any factor.
constexpr int kWidestMargin = 16;

// In standard errors. Sizes that leave a remainder make a cut as likely as a stretch, while a shift
// is the best of some 300 that are tried.
constexpr double kEvidenceForCut = 2;
constexpr double kEvidenceForShift = 3.5;
constexpr double kEvidenceForAnAxis = 1;
constexpr double kEvidenceOfOneView = 5;
/// In pixels. A blurred edge, or one that point samples place, is no more exact.
constexpr double kLeastShift = 1.5;

/// For each jump, the guide's contrast across it under each small shift: less its mean over the
/// shifts, and as a share of the greatest.
class Contrasts {
 public:
  Contrasts(const std::vector<DepthJump>& jumps, cv::Size samples, const cv::Mat& guide,
            cv::Rect covered)
      : cell_(1.0 * covered.width / samples.width, 1.0 * covered.height / samples.height),
        reach_(std::max(kLeastReach, cvCeil(std::max(cell_.x, cell_.y) / 2) + 1)),
        side_(2 * reach_ + 1),
        values_(static_cast<int>(jumps.size()), side_ * side_) {
    parallel_for(values_.rows, [&](int i) { measure(jumps[i], guide, covered.tl(), values_[i]); });
  }

  [[nodiscard]] cv::Mat at(cv::Point shift) const {
    return values_.col((shift.y + reach_) * side_ + shift.x + reach_);
  }

  /// Samples that are the first pixels of their cells look like a guide with this shift. It is the
  /// method's to tell them by their sampling, since then the guide is right.
  [[nodiscard]] cv::Point of_first_pixels() const {
    return {-cvFloor(cell_.x / 2), -cvFloor(cell_.y / 2)};
  }

  /// The contrasts without a shift, or those of first pixels if they are greater.
  [[nodiscard]] cv::Mat unshifted() const {
    const cv::Mat first = at(of_first_pixels());
    return cv::sum(first)[0] > cv::sum(at({}))[0] ? first : at({});
  }

  /// None if that is at the end of the reach, where a better one may lie beyond.
  [[nodiscard]] cv::Point best_shift() const {
    cv::Mat sums;
    cv::reduce(values_, sums, 0, cv::REDUCE_SUM);
    cv::Point best;
    cv::minMaxLoc(sums.reshape(1, side_), nullptr, nullptr, nullptr, &best);
    best -= cv::Point(reach_, reach_);
    return std::max(std::abs(best.x), std::abs(best.y)) < reach_ ? best : cv::Point();
  }

 private:
  void measure(const DepthJump& jump, const cv::Mat& guide, cv::Point origin, float* out) const {
    // A jump is placed to about a quarter of a cell, so contrast is taken over as much each way.
    const int half = std::max(1, cvRound(cell_.dot(jump.across) / 4));
    const cv::Point after = origin + cv::Point(cvFloor(jump.at.x * cell_.x + 0.5 * jump.across.x),
                                               cvFloor(jump.at.y * cell_.y + 0.5 * jump.across.y));
    const cv::Point corner = after - half * jump.across - cv::Point(reach_, reach_);
    const cv::Point span = (2 * half - 1) * jump.across;
    const cv::Mat patch = part_of(guide, {corner, cv::Size(side_ + span.x, side_ + span.y)});
    const int channels = guide.channels();
    float sum = 0;
    float greatest = 0;
    for (int y = 0; y < side_; ++y) {
      const auto* near = patch.ptr<float>(y);
      const auto* far = patch.ptr<float>(y + span.y, span.x);
      for (int x = 0; x < side_; ++x) {
        float contrast = 0;
        for (int c = 0; c < channels; ++c) contrast += std::abs(*far++ - *near++);
        out[y * side_ + x] = contrast;
        sum += contrast;
        greatest = std::max(greatest, contrast);
      }
    }
    constexpr float kFaintContrast = 4;  // In levels; a guide's noise does not count in full.
    const float mean = sum / static_cast<float>(values_.cols);
    const float scale = 1 / (greatest + kFaintContrast * static_cast<float>(channels));
    for (int i = 0; i < values_.cols; ++i) out[i] = (out[i] - mean) * scale;
  }

  cv::Point2d cell_;
  int reach_;
  int side_;
  cv::Mat_<float> values_;  ///< A row for each jump, and a column for each shift.
};

/// In standard errors, that the mean of these gains is above 0. It is at most the root of their
/// number, so that a few jumps which agree prove little.
double evidence_in(const cv::Mat& gains) {
  const double spread = cv::norm(gains);
  return spread > 0 ? cv::sum(gains)[0] / spread : 0;
}

/// Besides the stretch: those of a whole factor, if that leaves the guide a narrow margin.
std::vector<Alignment::Fit> likely_cuts(cv::Size depth, cv::Size guide) {
  const cv::Size covered = covered_part(Alignment::Fit::kTopLeft, depth, guide).size();
  const int margin =
      std::max(std::abs(guide.width - covered.width), std::abs(guide.height - covered.height));
  if (margin == 0 || margin >= std::max(kWidestMargin, covered.width / depth.width)) return {};
  return {Alignment::Fit::kTopLeft, Alignment::Fit::kCentre};
}

}  // namespace

FoundAlignment find_alignment(const cv::Mat& samples, const cv::Mat& confidence,
                              const cv::Mat& guide) {
  const std::vector<DepthJump> jumps = highest_jumps(samples, confidence);
  if (jumps.empty()) return {};
  const auto contrasts_under = [&](Alignment::Fit fit) {
    return Contrasts(jumps, samples.size(), guide, covered_part(fit, samples.size(), guide.size()));
  };
  Alignment found;
  Contrasts contrasts = contrasts_under(found.fit);
  const cv::Mat stretched = contrasts.at({});
  cv::Mat to_beat = contrasts.unshifted();
  for (const Alignment::Fit fit : likely_cuts(samples.size(), guide.size())) {
    Contrasts cut = contrasts_under(fit);
    // First pixels around the centre would look just like means from the top left.
    const cv::Mat own = fit == Alignment::Fit::kCentre ? cut.at({}) : cut.unshifted();
    if (evidence_in(own - stretched) < kEvidenceForCut || evidence_in(own - to_beat) <= 0) continue;
    found.fit = fit;
    to_beat = own;
    contrasts = std::move(cut);
  }

  cv::Point best = contrasts.best_shift();
  // Edges that all run one way say nothing of a shift along them.
  for (const cv::Point axis : {cv::Point(1, 0), cv::Point(0, 1)}) {
    const cv::Point without = best - best.dot(axis) * axis;
    if (evidence_in(contrasts.at(best) - contrasts.at(without)) < kEvidenceForAnAxis)
      best = without;
  }
  const auto beats = [&](cv::Point other) {
    return cv::norm(best - other) > kLeastShift &&
           evidence_in(contrasts.at(best) - contrasts.at(other)) >= kEvidenceForShift;
  };
  if (beats({}) && beats(contrasts.of_first_pixels())) found.shift = best;
  const cv::Mat aligned = found.shift == best ? contrasts.at(best) : contrasts.unshifted();
  return {found, evidence_in(aligned) >= kEvidenceOfOneView};
}

cv::Rect covered_part(Alignment::Fit fit, cv::Size depth, cv::Size guide) {
  if (fit == Alignment::Fit::kStretch) return {{}, guide};
  const double factor =
      std::min(1.0 * guide.width / depth.width, 1.0 * guide.height / depth.height);
  const cv::Size size = depth * std::max(1, cvRound(factor));
  if (fit == Alignment::Fit::kTopLeft) return {{}, size};
  return {cv::Point((guide.width - size.width) / 2, (guide.height - size.height) / 2), size};
}

cv::Mat part_of(const cv::Mat& image, cv::Rect part) {
  if ((part & cv::Rect({}, image.size())) == part) return image(part);
  // The nearest pixels inside, even of a part that lies wholly outside.
  const auto nearest = [&](cv::Point at) {
    return cv::Point(std::clamp(at.x, 0, image.cols - 1), std::clamp(at.y, 0, image.rows - 1));
  };
  const cv::Point one(1, 1);
  const cv::Rect inside(nearest(part.tl()), nearest(part.br() - one) + one);
  const int left = std::clamp(-part.x, 0, part.width - inside.width);
  const int top = std::clamp(-part.y, 0, part.height - inside.height);
  cv::Mat padded;
  cv::copyMakeBorder(image(inside), padded, top, part.height - inside.height - top, left,
                     part.width - inside.width - left, cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  return padded;
}

std::string note_on(const Alignment& alignment, cv::Rect covered) {
  std::vector<std::string> findings;
  if (alignment.fit != Alignment::Fit::kStretch) {
    findings.push_back(fmt::format(
        "the depth map covers {} x {} pixels at the guide's {}", covered.width, covered.height,
        alignment.fit == Alignment::Fit::kCentre ? "centre" : "top left"));
  }
  if (alignment.shift != cv::Point()) {
    findings.push_back(fmt::format("the guide is shifted by {},{} pixels, and is moved back",
                                   alignment.shift.x, alignment.shift.y));
  }
  if (findings.empty()) return "";
  return fmt::format("by their edges, {}; to take both as they are, {}",
                     fmt::join(findings, ", and "), advice::kAsAligned);
}

NamedValues values_of(const Alignment& alignment) {
  return {{"align", std::string(Alignment::kFitNames.at(static_cast<int>(alignment.fit)))},
          {"shift_x", 1.0 * alignment.shift.x},
          {"shift_y", 1.0 * alignment.shift.y}};
}

std::optional<Alignment> alignment_named(std::string_view fit, const std::vector<double>& shift) {
  const bool is_open = fit.empty() || fit == "auto";
  if (is_open && shift.empty()) return std::nullopt;
  Alignment alignment;
  if (!is_open) {
    const auto* const named =
        std::ranges::find(Alignment::kFitNames, fit == "center" ? "centre" : fit);
    if (named == Alignment::kFitNames.end())
      reject("the alignment cannot be '{}'; use auto, stretch, top-left or centre", fit);
    alignment.fit = static_cast<Alignment::Fit>(named - Alignment::kFitNames.begin());
  }
  if (shift.empty()) return alignment;
  const auto is_whole = [](double pixels) {
    return pixels == std::round(pixels) && std::abs(pixels) <= kMaxPixels;
  };
  if (shift.size() != 2 || !std::ranges::all_of(shift, is_whole))
    reject("a guide's shift is two whole numbers of pixels, to the right and down, as in 3,-2");
  alignment.shift = {cvRound(shift[0]), cvRound(shift[1])};
  return alignment;
}

Alignment typical_alignment(const std::vector<Alignment>& frames) {
  const auto of_most = [&](auto Alignment::*member) {
    for (const Alignment& frame : frames) {
      if (2 * std::ranges::count(frames, frame.*member, member) > std::ssize(frames))
        return frame.*member;
    }
    return Alignment().*member;
  };
  return {of_most(&Alignment::fit), of_most(&Alignment::shift)};
}

}  // namespace rgif
