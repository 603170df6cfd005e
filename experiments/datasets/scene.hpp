#pragma once

#include <opencv2/core.hpp>

#include "catalogue/apply.hpp"
#include "catalogue/task.hpp"
#include "config/conventions.hpp"
#include "datasets/manifest.hpp"
#include "metrics/metrics.hpp"
#include "rgif/image_io.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The images of one case. Any of them may be empty.
struct Scene {
  cv::Mat input;
  cv::Mat guide;
  cv::Mat truth;
  Conventions conventions;
  cv::Mat mask;  ///< 255 where the truth is scored, and 0 elsewhere.
};

/// What a method gets of the scene: never the truth.
Request request_for(Task task, const Scene& scene);

/// What its result is judged against.
Reference reference_for(const Scene& scene);

/// Fetches the file first, if it is a manifest's.
ImageFile read_data(const DataFile& file, const ReadOptions& options);

/// Reads an input, a truth or a result by the dataset's conventions.
ImageFile read_values(const DataFile& source, Task task, const Conventions& conventions);

}  // namespace rgif::experiments
