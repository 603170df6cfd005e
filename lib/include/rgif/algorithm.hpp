#pragma once

#include <any>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <variant>
#include <vector>

#include "rgif/prepare.hpp"
#include "rgif/remarks.hpp"
#include "rgif/summary.hpp"

namespace rgif {

/// Switches, numbers and choices, by the names that parameters have on the command line.
using NamedValues = std::map<std::string, std::variant<bool, double, std::string>>;

/// What a method tells of a run.
struct RunSummary {
  NamedValues parameters;                 ///< All that were in force.
  NamedValues findings;                   ///< What it read from its input, such as the noise.
  std::vector<Summary> minimisations;     ///< One for each time that it ran RGIF's engine.
  std::map<std::string, cv::Mat> images;  ///< "bandwidth", "data_view", "base", "uncertainty"
  /// Of a method with phases of its own. Those of the engine are in `minimisations`.
  std::map<std::string, double> phase_seconds;
  std::any details;  ///< The method's own type of summary, such as a `PlusSummary`.
  Remarks remarks;
};

struct MethodResult {
  cv::Mat image;
  RunSummary summary;
};

/// What a method can do, besides `run`.
struct Abilities {
  bool settles = false;            ///< It has findings, which a recording should fix once.
  bool sharp_edges = false;        ///< It puts no pixel between two surfaces, so it suits a cloud.
  bool bandwidth = false;          ///< Its summary has the image "bandwidth".
  bool expects_depth = false;      ///< Its parameters are for depth, whatever the task.
  bool takes_initial = false;      ///< It starts from a given first estimate.
  bool maps_tones = false;         ///< It is a whole tone mapper, and has no layers.
  double usual_saturation = 1;     ///< Of such a tone mapper.
  bool hides_transparent = false;  ///< A picture's colours under full transparency are holes to it.
  bool works_as_displayed = false;  ///< Floats of a high dynamic range come to it gamma-encoded.
};

/// A method with its options. It may keep buffers from run to run, so use one on each thread.
class Algorithm {
 public:
  virtual ~Algorithm() = default;

  /// Returns the smoothed `input.problem.target`, on 0..255. Tone mapping asks for layers 0, 1 and
  /// 2, each smoother than the last; every other task asks for layer 0.
  virtual MethodResult run(const Prepared& input, int layer) = 0;

  [[nodiscard]] virtual Abilities abilities() const { return {}; }

  /// With `Abilities::settles`: what a run would read from this frame, without solving.
  virtual RunSummary inspect(const Prepared& /*frame*/) { return {}; }

  /// Fixes each open finding at what is typical of these inspected frames, which share one range,
  /// for all later runs. Returns the findings in force.
  virtual NamedValues settle(const std::vector<RunSummary>& /*frames*/) { return {}; }

  /// With `Abilities::maps_tones`: takes radiance to 0..1. `exposure` is in stops.
  virtual cv::Mat map_tones(const cv::Mat& /*radiance*/, double /*exposure*/,
                            double /*saturation*/) {
    return {};
  }
};

}  // namespace rgif
