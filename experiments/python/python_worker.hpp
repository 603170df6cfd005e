#pragma once

#include <functional>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "catalogue/text/json.hpp"
#include "config/python_function.hpp"
#include "python/channel.hpp"
#include "system/folders.hpp"
#include "system/program.hpp"

namespace rgif::experiments {

/// The text of python/worker.py. CMake defines it.
const char* python_worker_source();

/// A Python process that has loaded one function of the user's, and calls it on request.
class PythonWorker {
 public:
  struct Message {
    Json head;
    std::vector<cv::Mat> arrays;
  };
  /// Sees each message before the last of an answer. The time that it takes does not count.
  using Listener = std::function<void(const Message&)>;

  /// Throws an `Error` if the function cannot be loaded. With `threads` above 0, the usual
  /// libraries are told to take so many. With `echo`, what it prints goes on to standard error.
  PythonWorker(const PythonFunction& function, int threads, double time_limit, bool echo);
  ~PythonWorker();
  PythonWorker(const PythonWorker&) = delete;
  PythonWorker& operator=(const PythonWorker&) = delete;

  /// "load_seconds", "load_bytes", and the names of the function's "parameters".
  [[nodiscard]] const Json& loading() const { return loading_; }
  /// False after a crash, a time-out, or an answer that was not heard out.
  [[nodiscard]] bool is_ready() { return !busy_ && program_.is_running(); }

  /// Returns the last message of the answer. Throws an `Error` with the function's traceback, or
  /// with the last words of a worker that crashed or outlasted `time_limit` seconds.
  Message ask(const Json& request, const std::vector<cv::Mat>& arrays, double time_limit,
              const Listener& listener = {});

 private:
  Message exchange(const Channel::Parts& request, double time_limit, const Listener& listener);

  std::string name_;
  bool echo_;
  ScratchFolder temporary_;
  Channel channel_;
  Program program_;
  bool busy_ = false;
  Json loading_;
};

}  // namespace rgif::experiments
