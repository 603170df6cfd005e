#include <functional>
#include <mutex>
#include <opencv2/core/utils/logger.hpp>

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"
#include "catalogue/summary_json.hpp"
#include "catalogue/wording.hpp"
#include "conversions.hpp"
#include "io/output_guard.hpp"
#include "jobs/job.hpp"
#include "jobs/job_summary.hpp"
#include "metrics/metrics.hpp"
#include "rgif/advice.hpp"
#include "rgif/dumps.hpp"
#include "rgif/limits.hpp"
#include "rgif/preview.hpp"
#include "rgif/runtime.hpp"

// The private half of the Python module; the files in rgif/ give it its signatures.
namespace rgif::tools {
namespace {

using namespace experiments;

/// A `Stream` with its options. Two Python threads that share one take turns.
class ArrayStream {
 public:
  ArrayStream(const std::string& task, const std::string& method, const Settings& settings,
              const py::dict& options)
      : options_(to_task_options(task, options)),
        rig_files_(rig_files(options)),
        callback_(options.attr("get")("callback")),
        method_(configure(method, settings, options)),
        runner_(method_, options_) {}

  /// `wanted` may ask for the "summary", the "base", the "preview", the "uncertainty" and the
  /// "points", and name a "cloud_file" and a "preview_file".
  py::dict apply(const py::object& image, const py::object& guide, const py::object& confidence,
                 const py::object& holes, const py::dict& wanted) {
    const cv::Mat pixels = to_mat(image, "image");
    const cv::Mat guide_pixels = to_mat(guide, "guide");
    InputOptions input = options_.depth.input;
    input.confidence = to_mat(confidence, "confidence map");
    input.holes = to_mask(holes);
    const auto cloud_file = item_of<std::string>(wanted, "cloud_file");
    const auto preview_file = item_of<std::string>(wanted, "preview_file");
    OutputGuard guard;
    for (const std::filesystem::path& file : rig_files_) guard.add_input(file);
    for (const std::optional<std::string>& file : {cloud_file, preview_file}) {
      if (file) guard.add_named(*file);
    }
    if (preview_file) require_image_writable(*preview_file);
    const bool draws = preview_file || wanted.contains("preview");

    TaskResult outcome;
    cv::Mat drawing;
    {
      const py::gil_scoped_release unlocked;
      const std::lock_guard turn(mutex_);
      outcome = runner_.run(pixels, guide_pixels, input);
      if (outcome.depth && draws) drawing = preview(*outcome.depth);
      if (outcome.depth && cloud_file) write_ply(*cloud_file, outcome.depth->cloud);
      if (preview_file) write_image(*preview_file, drawing, {CV_8U, 255, true});
    }
    py::dict results(py::arg("image") = from_mat(outcome.image),
                     py::arg("remarks") = from_remarks(outcome.summary.remarks));
    if (wanted.contains("summary"))
      results["summary"] = summary_text(frame_summary(method_, outcome));
    if (wanted.contains("base")) results["base"] = from_mat(outcome.summary.images.at("base"));
    if (wanted.contains("preview")) results["preview"] = from_mat(drawing);
    if (outcome.depth && wanted.contains("uncertainty"))
      results["uncertainty"] = from_mat(outcome.depth->uncertainty);
    if (outcome.depth && wanted.contains("points")) {
      const PointCloud& cloud = outcome.depth->cloud;
      results["points"] = from_mat(cv::Mat(cloud.points).reshape(1));
      results["colours"] = from_mat(cv::Mat(cloud.colours).reshape(1));
    }
    return results;
  }

  void restart() {
    const py::gil_scoped_release unlocked;
    const std::lock_guard turn(mutex_);
    runner_.depth_stream().restart();
  }

 private:
  ConfiguredMethod configure(const std::string& named, const Settings& settings,
                             const py::dict& options) {
    const Controls controls = controls_from(options);
    const bool for_engine = controls.energy || controls.watch || !controls.initial.empty();
    const std::string method =
        named.empty() ? default_method(options_.task, settings, for_engine) : named;
    return {find_method(method, options_.task), options_.task, settings, controls};
  }

  Controls controls_from(const py::dict& options) {
    Controls controls{.energy = item_of<bool>(options, "energy").value_or(false),
                      .initial = to_mat(options.attr("get")("initial"), "first estimate")};
    // It holds no Python object, since it is copied without the GIL.
    if (!callback_.is_none()) controls.watch = std::bind_front(&ArrayStream::call_back, this);
    return controls_for(options_, controls);
  }

  bool call_back(const Iteration& step, const cv::Mat& estimate) const {
    const py::gil_scoped_acquire locked;
    const py::object image = estimate.empty() ? py::object(py::none()) : from_mat(estimate);
    return callback_(step_json(step).dump(), image).cast<bool>();
  }

  TaskOptions options_;
  std::vector<std::filesystem::path> rig_files_;
  py::object callback_;
  ConfiguredMethod method_;
  TaskRunner runner_;
  std::mutex mutex_;
};

py::dict process_files(const std::string& task, const std::string& method, const Settings& settings,
                       const py::dict& options, const py::dict& files,
                       const py::function& on_remarks, const py::function& on_frame) {
  const auto text = [&](const char* key) { return item_of<std::string>(files, key).value_or(""); };
  const auto flag = [&](const char* key) { return files[key].cast<bool>(); };
  Job job{.method = method,
          .settings = settings,
          .files = {.options = to_task_options(task, options),
                    .inputs = {.input = text("input"),
                               .guide = text("guide"),
                               .confidence = text("confidence")},
                    .outputs = {.image = text("output"),
                                .base = text("base"),
                                .bandwidth = text("bandwidth"),
                                .preview = text("preview"),
                                .cloud = text("cloud"),
                                .uncertainty = text("uncertainty")},
                    .channel = text("channel"),
                    .guide_channel = text("guide_channel"),
                    .rotate = flag("rotate"),
                    .follow_rotation = flag("follow_rotation"),
                    .format = text("format"),
                    .floats = flag("floats"),
                    .lossy = flag("allow_lossy"),
                    .keep_private = flag("keep_private"),
                    .run = {.max_gap = item_of<double>(files, "max_gap").value_or(kDefaultMaxGap),
                            .raw = text("raw"),
                            .overwrite = flag("overwrite"),
                            .overwrite_input = flag("overwrite_input"),
                            .allow_unpaired = flag("allow_unpaired")},
                    .other_inputs = rig_files(options)},
          .summary = text("summary"),
          .initial = text("initial")};
  job.files.run.remarks = [&](const Remarks& remarks) {
    const py::gil_scoped_acquire locked;
    on_remarks(from_remarks(remarks));
  };
  job.files.run.progress = [&](const RecordingReport& report) {
    const py::gil_scoped_acquire locked;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();  // Ctrl-C
    on_frame(from_report(report));
  };
  JobReport report;
  {
    const py::gil_scoped_release unlocked;
    report = run_job(job);
  }
  return from_report(report.frames);
}

/// (image, holes or None, remarks)
py::tuple read_array(const std::string& path, bool depth, const std::string& channel, bool rotate,
                     const std::string& raw) {
  ImageFile file;
  {
    const py::gil_scoped_release unlocked;
    file =
        read_sensor_file(path, {depth ? Content::kDepth : Content::kPicture, channel, rotate}, raw);
  }
  return py::make_tuple(from_mat(file.image),
                        file.holes.empty() ? py::object(py::none()) : from_mat(file.holes),
                        from_remarks({file.notes}));
}

/// (scores, remarks)
py::tuple score_arrays(const py::object& result, const py::object& truth,
                       const std::optional<std::vector<double>>& invalid, std::optional<bool> depth,
                       int border) {
  const cv::Mat image = to_mat(result, "result");
  const Reference reference{.truth = to_mat(truth, "truth"), .invalid = invalid, .border = border};
  Scores scores;
  Remarks remarks;
  {
    const py::gil_scoped_release unlocked;
    const bool is_depth = depth.value_or(is_grey(reference.truth));
    scores = score(is_depth ? Task::kUpsample : Task::kFilter, image, reference);
    if (const auto slip = is_depth ? unit_mismatch(image, "result", reference) : std::nullopt)
      remarks.warnings.push_back(*slip);
  }
  return py::make_tuple(scores, from_remarks(remarks));
}

py::dict describe_methods() {
  py::dict methods;
  for (const Method& method : all_methods()) {
    Names tasks;
    for (const Task task : method.tasks) tasks.push_back(name_of(task));
    std::map<std::string, std::string> parameters;
    for (const Parameter& parameter : method.parameters) {
      if (!parameter.dropped)
        parameters[parameter.name] = parameter.help + "; " + parameter.allowed();
    }
    methods[method.name.c_str()] = py::dict(
        py::arg("citation") = method.citation, py::arg("approximation") = method.approximation,
        py::arg("tasks") = tasks, py::arg("parameters") = parameters);
  }
  return methods;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11's signature.
void translate_error(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    // The translators that were registered earlier get what this one throws.
    throw InputError(spelled(error.what(), Spelling::kKeywords));
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem)
      return PyErr_SetString(PyExc_MemoryError, "out of memory");
    PyErr_SetString(PyExc_RuntimeError, opencv_failure(error).c_str());
  }
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  py::register_local_exception<InputError>(module, "InputError", PyExc_ValueError);
  py::register_local_exception<MemoryError>(module, "TooLargeError", PyExc_MemoryError);
  py::register_local_exception_translator(translate_error);
  cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_ERROR);
  module.attr("version") = RGIF_VERSION;
  module.attr("max_pixels") = kMaxPixels;
  py::class_<ArrayStream>(module, "Stream")
      .def(py::init<const std::string&, const std::string&, const Settings&, const py::dict&>())
      .def("apply", &ArrayStream::apply)
      .def("restart", &ArrayStream::restart);
  module.def("process_files", process_files);
  module.def("read", read_array);
  module.def("score", score_arrays);
  module.def("methods", describe_methods);
  module.def("set_threads", set_threads);
  module.def("round_trip",
             [](const py::object& array) { return from_mat(to_mat(array, "array")); });
}

}  // namespace rgif::tools
