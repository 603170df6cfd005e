#include "methods_command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/tuned.hpp"
#include "rgif/error.hpp"

namespace rgif::tools {

void print_methods(const std::string& name, bool all) {
  Names known;
  for (const Method& method : all_methods()) {
    known.push_back(method.name);
    if (!name.empty() && name != method.name) continue;
    Names tasks;
    for (const Task task : method.tasks) tasks.push_back(name_of(task));
    fmt::print("{}\n  {}\n  For: {}\n", honest_label(method, method.name), method.citation,
               fmt::join(tasks, ", "));
    int hidden = 0;
    for (const Parameter& parameter : method.parameters) {
      if (parameter.dropped) continue;
      if (parameter.advanced && !all) {
        ++hidden;
        continue;
      }
      fmt::print("    {:<20} {}; {}{}\n", parameter.name, parameter.help, parameter.allowed(),
                 parameter.initial.empty() ? "" : "; default " + parameter.initial);
    }
    if (hidden > 0) fmt::print("    and {} advanced ones, which --all shows\n", hidden);
    for (const TunedEntry& entry : bundled_tuning(method.name)) {
      fmt::print("  Defaults for {}{}: {}{}\n", name_of(entry.task),
                 entry.factor ? fmt::format(" at {}x", *entry.factor) : "",
                 settings_text(entry.settings),
                 entry.origin.empty() ? "" : " (" + entry.origin + ")");
    }
    fmt::print("\n");
  }
  if (!name.empty() && !contains(known, name))
    reject("there is no method '{}'; {}", name, suggestion(name, known));
}

}  // namespace rgif::tools
