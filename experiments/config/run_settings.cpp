#include "config/run_settings.hpp"

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"

namespace rgif::experiments {

std::string canonical_run_setting(const std::string& name, const std::string& value,
                                  const Method& method, Task task) {
  constexpr int kMostThreads = 65536;
  if (name == "threads")
    return Parameter::integer("threads", {}, 1, kMostThreads, "").canonical(value);
  require_takes_initial(method, task, ConfiguredMethod(method, task, {}, {}).abilities());
  return find_method(value, task).name;
}

RunSettings take_run_settings(Settings& settings, Task task) {
  const Values values(settings);
  RunSettings run;
  if (values.has("threads")) run.threads = values.integer("threads");
  if (values.has("initial")) run.initial = &find_method(values.text("initial"), task);
  for (const std::string& name : kRunSettingNames) settings.erase(name);
  return run;
}

}  // namespace rgif::experiments
