#include "runner/python_methods.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/text/words.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {

void PythonMethods::load(const External& external, const PythonFunction& function, int threads) {
  if (unloadable_.contains(function)) throw Error(unloadable_.at(function));
  if (worker_ && worker_->is_ready() && loaded_ == std::pair(function, threads)) return;
  unload();
  try {
    // A short limit is meant for a call, and loading a model may take far longer.
    const double time_limit = std::max(external.time_limit, External().time_limit);
    worker_ = std::make_unique<PythonWorker>(function, threads, time_limit, echo_);
    loaded_ = {function, threads};
  } catch (const Error& error) {
    unloadable_[function] = function.title() + " could not be loaded, as shown above";
    throw;
  }
}

ExternalResult PythonMethods::call(const Job& job, int threads, const ExternalCall& call) {
  const External& external = job.spec->external;
  const PythonFunction function = external.python.value_or(PythonFunction());
  load(external, function, threads);
  const Json& loading = worker_->loading();
  if (job.spec->temporal && !contains(loading.at("parameters").get<Names>(), "state"))
    throw Error(
        fmt::format("'temporal' needs {} to take a parameter 'state', which is a dict that "
                    "lasts from frame to frame",
                    function.title()));
  const Json request{{"parameters", job.settings},
                     {"trace", static_cast<bool>(call.watch)},
                     {"continues", job.spec->temporal && call.frame > 0}};
  PythonWorker::Message answer = worker_->ask(request, {call.input, call.guide},
                                              external.time_limit, [&](PythonWorker::Message step) {
                                                step.head.erase("arrays");
                                                call.watch(step.arrays.at(0), step.head);
                                              });
  Json record{{"runs_as", "python"}};
  for (const char* name : {"seconds", "peak_bytes", "modules", "load_seconds", "load_bytes"}) {
    const Json value = answer.head.value(name, loading.value(name, Json()));
    if (!value.is_null()) record[name] = value;
  }
  return {answer.arrays.at(0), record};
}

}  // namespace rgif::experiments
