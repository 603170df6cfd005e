// A program written against release 1.1. It includes each header that came with that release, and
// fills its structs by position. Only ever add to it.
#include <rgif/advice.hpp>
#include <rgif/camera.hpp>
#include <rgif/cloud.hpp>
#include <rgif/depth.hpp>
#include <rgif/fields.hpp>
#include <rgif/image_io.hpp>
#include <rgif/memory.hpp>
#include <rgif/pipeline.hpp>
#include <rgif/preview.hpp>
#include <rgif/recording.hpp>
#include <rgif/remarks.hpp>
#include <rgif/sampling.hpp>

// Reads depth/, rgb/ and the frame 1.png in each. Writes depth.npy, cloud.ply, preview.png and
// clean/.
int main() {
  rgif::set_caller(rgif::Caller::kLibrary);
  const cv::Mat depth = rgif::read_image("depth/1.png");
  const cv::Mat guide = rgif::read_image("rgb/1.png");
  const rgif::PlusOptions plus{{},
                               1,
                               true,
                               true,
                               true,
                               4,
                               0,
                               rgif::Sampling::kPoint,
                               rgif::Edges::kSharp,
                               true,
                               true,
                               true,
                               true,
                               true,
                               {{"reach.fast_point", 1.1}}};
  const rgif::Camera camera{60, 60, 31.5, 23.5, guide.size(), {}, false};
  const rgif::Rig rig{camera, rgif::read_camera("15,15,7.5,5.5"), rgif::pose_from({0, 0, 0}), 1000};
  const rgif::DepthOptions options{plus, {}, rig, 100, true};
  options.validate();

  const rgif::DepthResult result = rgif::depth(depth, guide, options);
  rgif::write_image("depth.npy", result.image);
  rgif::write_ply("cloud.ply", result.cloud);
  rgif::write_image("preview.png", rgif::preview(result));
  rgif::DepthStream stream(options);
  const bool streams = cv::norm(stream.run(depth, guide).image, result.image) == 0;

  const rgif::Smoother enlarge = [](const rgif::Prepared& input, int) {
    return input.problem.target;
  };
  const bool smooths = rgif::upsample(enlarge, depth, guide).size() == guide.size();
  const rgif::PlusSummary summary =
      rgif::PlusUpsampler(plus).run(rgif::prepare_depth(depth, guide)).summary;

  const rgif::Frame folders{"depth", "rgb", {}};
  const rgif::Recording recording = rgif::pair_frames(folders);
  const rgif::RecordingReport report = rgif::depth_recording(
      folders, "clean", ".npy", {plus}, {"mine", [](const rgif::RecordingReport&) {}});
  const bool records =
      report.written == std::ssize(recording.frames) && rgif::recording_range(recording);
  return streams && smooths && records && summary.sampling == rgif::Sampling::kPoint ? 0 : 1;
}
