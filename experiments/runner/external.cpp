#include "runner/external.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "catalogue/task.hpp"
#include "config/job_fields.hpp"
#include "config/method_spec.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "metrics/frames.hpp"
#include "metrics/metrics.hpp"
#include "metrics/unit_check.hpp"
#include "rgif/error.hpp"
#include "runner/command_method.hpp"
#include "runner/placeholders.hpp"

namespace rgif::experiments {
namespace {

/// Rejects a result of another size, or on another scale than the truth's.
void require_fitting_result(const cv::Mat& result, const std::string& name, Task task,
                            const Scene& frame) {
  if (const auto slip = task == Task::kUpsample
                            ? unit_mismatch(result, "result", reference_for(frame))
                            : brightness_mismatch(result, frame.truth))
    reject("{}: {}", name, *slip);
  // A scene without a truth is not scored, so nothing later would notice a result of another size.
  const cv::Size size = (task == Task::kUpsample ? frame.guide : frame.input).size();
  if (result.size() != size)
    reject("{} is {} x {} and the scene is {} x {}; give a result of the scene's size", name,
           result.cols, result.rows, size.width, size.height);
}

Scene frame_of(const Scene& scene, int index) {
  const Frames& frames = scene.conventions.frames;
  if (frames.count == 1) return scene;
  Scene frame{frames.at(scene.input, index), frames.at(scene.guide, index), {}, scene.conventions};
  if (frames.kind == Frames::Kind::kRecording)
    cv::extractChannel(frames.at(scene.truth, index), frame.truth, kTrueDepth);
  return frame;
}

/// Scores the steps that a method reports. Nothing flows back to it.
class ReportedSteps {
 public:
  ReportedSteps(Task task, const Scene& scene) : task_(task), scene_(scene) {}

  void add(const cv::Mat& estimate, Json step) {
    step["iteration"] = steps_.size() + 1;
    cv::Mat values;
    estimate.convertTo(values, CV_32F);
    // An early step may be coarse, or still have holes.
    if (!scene_.truth.empty() && all_finite(values)) {
      if (values.size() != scene_.truth.size())
        values = resize_bicubic(values, scene_.truth.size());
      step["mae"] = score(task_, values, reference_for(scene_), {"mae"}).at("mae");
    }
    if (values.size() == before_.size() && values.type() == before_.type()) {
      const double change = cv::norm(values, before_, cv::NORM_L1) /
                            static_cast<double>(values.total() * values.channels());
      if (std::isfinite(change)) step["change"] = change;
    }
    before_ = values;
    steps_.push_back(step);
  }

  [[nodiscard]] const Json& all() const { return steps_; }

 private:
  Task task_;
  const Scene& scene_;
  cv::Mat before_;
  Json steps_ = Json::array();
};

/// Times add up over the frames, and the peak of memory is the highest.
void add_frame(const ExternalResult& frame, ExternalResult& whole) {
  if (whole.image.empty()) {
    whole = frame;
    return;
  }
  cv::Mat image;
  frame.image.convertTo(image, CV_32F);
  whole.image.convertTo(whole.image, CV_32F);
  if (image.type() != whole.image.type()) reject("its frames differ in their channels");
  whole.image.push_back(image);
  const Json before = whole.record;
  whole.record = frame.record;
  if (before.contains("seconds"))
    whole.record["seconds"] = before.value("seconds", 0.0) + frame.record.value("seconds", 0.0);
  if (before.contains("peak_bytes"))
    whole.record["peak_bytes"] = std::max(before.at("peak_bytes"), frame.record.at("peak_bytes"));
}

}  // namespace

std::vector<DataFile> stored_results_of(const Job& job,
                                        std::map<std::string, Manifest>& manifests) {
  const External& external = job.spec->external;
  if (external.manifest.empty()) {
    std::vector<DataFile> files(job.conventions.frames.count);
    for (int frame = 0; frame < std::ssize(files); ++frame)
      files[frame].path = external.folder / filled(external.pattern, placeholders_of(job, frame));
    return files;
  }
  if (!manifests.contains(external.manifest))
    manifests[external.manifest] = load_manifest(external.manifest);
  const Fields& fields = job.entry.fields;
  const SceneFiles& files = manifests[external.manifest].scenes[fields.at("scene")];
  const std::string role = fields.contains("factor") ? "x" + fields.at("factor") : "result";
  // The path that does not exist makes the job fail with a message that names what is lacking.
  return {files.contains(role) ? files.at(role)
                               : DataFile{fs::path(external.manifest) / fields.at("scene") / role}};
}

ExternalResult run_external(const Job& job, const Experiment& experiment, const Scene& scene,
                            PythonMethods& python, int threads) {
  const External& external = job.spec->external;
  const int count = scene.conventions.frames.count;
  const bool traces = !job.spec->record.empty() && count == 1;
  ReportedSteps steps(experiment.task, scene);
  ExternalResult whole;
  for (int index = 0; index < count; ++index) {
    const Scene frame = frame_of(scene, index);
    ExternalCall call{frame.input, frame.guide, index};
    if (traces) call.watch = std::bind_front(&ReportedSteps::add, &steps);
    ExternalResult result;
    std::string name;
    if (external.python) {
      result = python.call(job, threads, call);
      name = "the result of " + external.python->title();
    } else if (!external.command.empty()) {
      result = run_command(job, experiment, call);
      name = "the result of " + command_of(job).front();
    } else {
      result.image = read_result(job.result_files.at(index), job);
      name = job.result_files.at(index).path;
    }
    require_fitting_result(result.image, name, experiment.task, frame);
    add_frame(result, whole);
  }
  whole.record["parameters"] = job.settings;
  if (!traces) return whole;
  if (steps.all().empty())
    reject("it is to 'record' its steps and reported none; {}",
           external.python ? "give the function a parameter 'report', and call report(estimate)"
                           : "save each step's image in the folder {steps}");
  whole.record["iterations"] = steps.all();
  return whole;
}

}  // namespace rgif::experiments
