#include "python/python_worker.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <map>

#include "core/base/stopwatch.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/json_text.hpp"

namespace rgif::experiments {
namespace {

constexpr double kSecondsToLeave = 5;
constexpr std::uintmax_t kMostEchoed = 20'000;
/// Or a user's random.py would stand in for the one that the worker imports.
constexpr const char* kWithoutWorkingFolder =
    "import sys; sys.path = list(filter(None, sys.path)); ";

std::map<std::string, std::string> worker_environment(const fs::path& temporary, int threads) {
  // Code that a library generates lands in TMPDIR, and so is not taken for the user's.
  std::map<std::string, std::string> environment{{"TMPDIR", temporary}, {"PYTHONUNBUFFERED", "1"}};
  if (threads == 0) return environment;
  for (const char* name : {"OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS",
                           "OPENCV_FOR_THREADS_NUM", "NUMBA_NUM_THREADS"})
    environment[name] = std::to_string(threads);
  return environment;
}

PythonWorker::Message decoded_message(const Channel::Parts& parts) {
  PythonWorker::Message message{Json::parse(parts.at(0))};
  const Json& kinds = message.head.at("arrays");
  const Names roles = message.head.value("roles", Names(kinds.size(), "result"));
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    message.arrays.push_back(image_from_numpy(kinds[i][0].get<std::string>(), kinds[i][1],
                                              parts.at(i + 1), roles.at(i)));
  }
  return message;
}

}  // namespace

PythonWorker::PythonWorker(const PythonFunction& function, int threads, double time_limit,
                           bool echo)
    : name_(function.title()),
      echo_(echo),
      program_(
          {function.interpreter, "-c", std::string(kWithoutWorkingFolder) + python_worker_source(),
           std::to_string(Program::kChannel), function.file, function.name, function.folder},
          ".", worker_environment(temporary_.path(), threads), channel_.far_end()),
      loading_(exchange({}, time_limit, {}).head) {}

PythonWorker::~PythonWorker() {
  channel_.hang_up();
  try {
    if (!busy_) program_.finish(kSecondsToLeave);  // So that it can flush the files that it writes.
  } catch (const Error&) {
    // The program's own destructor ends it.
  }
}

PythonWorker::Message PythonWorker::ask(const Json& request, const std::vector<cv::Mat>& arrays,
                                        double time_limit, const Listener& listener) {
  Channel::Parts parts{json_text(request)};
  for (const cv::Mat& array : arrays) parts.push_back(array.empty() ? "" : to_npy(array));
  return exchange(parts, time_limit, listener);
}

PythonWorker::Message PythonWorker::exchange(const Channel::Parts& request, double time_limit,
                                             const Listener& listener) {
  const Stopwatch watch;
  double listening = 0;
  const auto patience = [&] {
    return program_.is_running() && watch.seconds() - listening <= time_limit;
  };
  busy_ = true;
  for (bool sent = request.empty() || channel_.send(request, patience); sent;) {
    const std::optional<Channel::Parts> parts = channel_.receive(patience);
    if (!parts) break;
    const Stopwatch own;
    Message message = decoded_message(*parts);
    if (message.head.contains("done") || message.head.contains("error")) {
      busy_ = false;
      if (const std::string printed = program_.take_output(kMostEchoed); echo_ && !printed.empty())
        fmt::print(stderr, "{}\n", printed);
      if (!message.head.contains("error")) return message;
      throw Error(fmt::format("{}: {}", name_, message.head.at("error").get<std::string>()));
    }
    listener(message);
    listening += own.seconds();
    sent = patience() && channel_.send({"{}"}, patience);
  }
  const bool late = program_.is_running();
  const std::string ending = program_.finish(0);
  const std::string printed = program_.take_output();
  throw Error(fmt::format("{}: its Python {}{}{}", name_,
                          late ? fmt::format("outlasted its time limit of {} s", time_limit)
                          : ending.empty() ? "ended without an answer"
                                           : ending,
                          printed.empty() ? "" : ": ", printed));
}

}  // namespace rgif::experiments
