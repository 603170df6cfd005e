#include "datasets/scene.hpp"

#include <algorithm>
#include <cmath>

#include "core/prepare/guide_alignment.hpp"
#include "core/prepare/holes.hpp"
#include "datasets/fetch.hpp"
#include "metrics/frames.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {

Request request_for(Task task, const Scene& scene) {
  Request request{task, scene.input, scene.guide};
  request.input.invalid = scene.conventions.holes;
  request.input.alignment = alignment_named(scene.conventions.align, {});
  request.frames = scene.conventions.frames.count;
  request.temporal = scene.conventions.temporal;
  request.settles = scene.conventions.frames.kind == Frames::Kind::kRecording;
  // A recording has one range, so that all its frames are smoothed alike.
  if (scene.conventions.frames.kind == Frames::Kind::kRecording && scene.input.depth() != CV_8U) {
    request.input.range = robust_range(
        scene.input, known_mask(scene.input, hole_marks(scene.input, reference_for(scene))));
    request.input.range_is_measured = true;
  }
  return request;
}

Reference reference_for(const Scene& scene) {
  const Conventions& rules = scene.conventions;
  return {scene.truth,  scene.input, scene.guide, rules.holes,     rules.border,  rules.unit_scale,
          rules.frames, {},          scene.mask,  rules.max_depth, rules.metres()};
}

ImageFile read_data(const DataFile& file, const ReadOptions& options) {
  return file.read_part ? file.read_part(options) : read_image_file(fetch(file), options);
}

ImageFile read_values(const DataFile& source, Task task, const Conventions& conventions) {
  const bool depth = task == Task::kUpsample;
  ImageFile file =
      read_data(source, {depth ? Content::kDepth : Content::kPicture, conventions.channel});
  // The holes that an integer file declares are read as 0, which this dataset may take for a value.
  const auto& marks = conventions.holes;
  if (depth && !file.holes.empty() && marks && std::count(marks->begin(), marks->end(), 0) == 0) {
    if (file.image.depth() < CV_32F)
      file.image.convertTo(file.image, file.image.depth() == CV_32S ? CV_64F : CV_32F);
    file.image.setTo(std::nan(""), file.holes);
  }
  return file;
}

}  // namespace rgif::experiments
