#pragma once

#include <map>
#include <memory>
#include <string>
#include <utility>

#include "config/python_function.hpp"
#include "python/python_worker.hpp"
#include "runner/external_call.hpp"
#include "runner/job.hpp"

namespace rgif::experiments {

/// Calls the methods that are Python functions. One is loaded at a time, since a model may fill a
/// graphics card, and it stays loaded until another is asked for.
class PythonMethods {
 public:
  /// With `echo`, what they print goes on to standard error.
  explicit PythonMethods(bool echo) : echo_(echo) {}

  ExternalResult call(const Job& job, int threads, const ExternalCall& call);
  void unload() { worker_.reset(); }

 private:
  void load(const External& external, const PythonFunction& function, int threads);

  bool echo_;
  std::unique_ptr<PythonWorker> worker_;
  std::pair<PythonFunction, int> loaded_;  ///< With its threads.
  /// Why a function could not be loaded, so that its other jobs fail at once.
  std::map<PythonFunction, std::string> unloadable_;
};

}  // namespace rgif::experiments
