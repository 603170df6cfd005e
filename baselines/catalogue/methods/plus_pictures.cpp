#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"
#include "plus/pictures/picture_algorithms.hpp"

namespace rgif::methods {

Method plus_pictures_entry() {
  return {
      .name = "plus-pictures",
      .citation = "Our own methods for pictures, which read their strength from the input",
      .tasks = {Task::kDenoise, Task::kEnhance, Task::kTonemap, Task::kDetexture, Task::kDejpeg,
                Task::kRefine},
      .parameters = parameters_of<PictureOptions>(),
      .make =
          [](const Setup& setup) {
            auto options = options_from<PictureOptions>(setup.values);
            options.memory_limit = setup.controls.memory_limit;
            return make_picture_algorithm(setup.task, options);
          },
  };
}

}  // namespace rgif::methods
