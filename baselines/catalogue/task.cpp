#include "catalogue/task.hpp"

namespace rgif {
inline namespace catalogue {

const Names& task_names() {
  static const Names names = [] {
    Names list;
    for (const TaskFacts& facts : kTasks) list.emplace_back(facts.name);
    return list;
  }();
  return names;
}

const std::string& name_of(Task task) { return task_names()[static_cast<int>(task)]; }

Task task_named(const std::string& name) {
  for (const TaskFacts& facts : kTasks) {
    if (facts.name == name) return facts.task;
  }
  reject("there is no task '{}'; {}", name, suggestion(name, task_names()));
}

}  // namespace catalogue
}  // namespace rgif
