#include "config/run_settings.hpp"

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"

namespace rgif::experiments {

std::string canonical_threads(const std::string& value) {
  constexpr int kMostThreads = 65536;
  return Parameter::integer("threads", {}, 1, kMostThreads, "").canonical(value);
}

std::string canonical_run_setting(const std::string& name, const std::string& value,
                                  const Method& method, Task task) {
  if (name == "threads") return canonical_threads(value);
  require_takes_initial(method, task, ConfiguredMethod(method, task, {}, {}).abilities());
  return find_method(value, task).name;
}

int take_threads(Settings& settings) {
  const int threads = settings.contains("threads") ? Values(settings).integer("threads") : 0;
  settings.erase("threads");
  return threads;
}

RunSettings take_run_settings(Settings& settings, Task task) {
  RunSettings run{take_threads(settings)};
  const Values values(settings);
  if (values.has("initial")) run.initial = &find_method(values.text("initial"), task);
  settings.erase("initial");
  return run;
}

}  // namespace rgif::experiments
