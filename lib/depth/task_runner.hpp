#pragma once

#include <cstddef>
#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "core/pipeline/task.hpp"
#include "rgif/algorithm.hpp"
#include "rgif/depth.hpp"

namespace rgif {

/// All that a task takes, besides its method and its images.
struct TaskOptions {
  Task task = Task::kUpsample;
  /// Its `input` serves every task. Its `plus` is not read: the method has its own options.
  DepthOptions depth;
  bool filters_depth = false;  ///< For `Task::kFilter`: the image is depth, not a photograph.
  std::optional<double> amount;
  std::optional<double> exposure;
  std::optional<double> saturation;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.
};

/// A text that differs whenever these options would give another result.
std::string deciding_text(const TaskOptions& options);

struct TaskResult : MethodResult {
  std::optional<DepthResult> depth;  ///< If the image was read as depth.
  double seconds = 0;                ///< Without the time of recording a trace or the energy.
};

/// Hands a method to the library's own function for a task, frame after frame. The commands, Python
/// and the harness all run their methods through it.
class TaskRunner {
 public:
  /// The method must outlive it. Throws an `InputError` for what is wrong without any image.
  TaskRunner(Algorithm& method, const TaskOptions& options);

  /// Whether grey images are read as depth, and whether this one is.
  [[nodiscard]] bool is_for_depth() const;
  [[nodiscard]] bool reads_depth(const cv::Mat& image) const;

  /// `input` has this frame's own masks, and stands in place of that of the options.
  /// `fourth_is_band` is as in `ImageFile`.
  TaskResult run(const cv::Mat& image, const cv::Mat& guide, const InputOptions& input,
                 bool fourth_is_band = false);

  /// A depth frame as the method would get it.
  Prepared prepare(const cv::Mat& image, const cv::Mat& guide, const InputOptions& input);

  [[nodiscard]] const TaskOptions& options() const { return options_; }
  Algorithm& method() { return *method_; }
  DepthStream& depth_stream() { return depth_; }

 private:
  [[nodiscard]] const cv::Mat& depth_guide(const cv::Mat& image, const cv::Mat& guide) const;
  void require_room(const cv::Mat& image, const cv::Mat& guide) const;
  MethodResult run_on_picture(const cv::Mat& image, const cv::Mat& guide,
                              const InputOptions& input);
  MethodResult run_on_four_bands(const cv::Mat& image, const cv::Mat& guide,
                                 const InputOptions& input);

  Algorithm* method_;
  TaskOptions options_;
  DepthStream depth_;
};

}  // namespace rgif
