#pragma once

#include <memory>

#include "core/base/fields.hpp"
#include "core/pipeline/task.hpp"
#include "rgif/algorithm.hpp"
#include "rgif/pictures.hpp"

namespace rgif {

Fields fields_of(PictureOptions& options);

/// Our own method for a task on pictures, for the pipeline.
std::unique_ptr<Algorithm> make_picture_algorithm(Task task, const PictureOptions& options);

}  // namespace rgif
