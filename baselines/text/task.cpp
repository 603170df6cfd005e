#include "text/task.hpp"

#include <algorithm>

#include "rgif/error.hpp"

namespace rgif::experiments {

Task task_named(const std::string& name) {
  const auto found = std::find(task_names().begin(), task_names().end(), name);
  if (found == task_names().end())
    reject("there is no task '{}'; {}", name, suggestion(name, task_names()));
  return static_cast<Task>(found - task_names().begin());
}

}  // namespace rgif::experiments
