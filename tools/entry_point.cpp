#include "entry_point.hpp"

#include <unistd.h>

#include <csignal>
#include <cstring>
#include <iostream>
#include <opencv2/core.hpp>
#include <opencv2/core/utils/logger.hpp>

#include "rgif/error.hpp"

namespace rgif::tools {

int run_command_line(CLI::App& app, int argc, char** argv, Spelling spelling,
                     const char* on_interrupt) {
  static const char* farewell = on_interrupt;
  for (const int signal : {SIGINT, SIGTERM}) {
    std::signal(signal, [](int received) {
      [[maybe_unused]] const auto written = write(STDERR_FILENO, farewell, std::strlen(farewell));
      std::signal(received, SIG_DFL);
      std::raise(received);
    });
  }
  std::signal(SIGXFSZ, SIG_IGN);  // A quota then fails the write, as a full disk does.
  cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_ERROR);
  // OpenCV prints a decoder's failed assertion there, and our own message says it better.
  std::cerr.setstate(std::ios::failbit);
  app.set_version_flag("--version", app.get_name() + " " RGIF_VERSION);
  app.require_subcommand(1);

  constexpr const char* kOutOfMemory =
      "out of memory; pass a lower --memory-limit, or use a smaller image";
  const auto report = [&](const char* message, int status) {
    std::fflush(stdout);
    fmt::print(stderr, "{}: {}\n", app.get_name(), spelled(message, spelling));
    return status;
  };
  try {
    app.parse(argc, argv);
    return std::fflush(stdout) == 0 ? 0 : report("cannot write to standard output", 1);
  } catch (const CLI::ParseError& error) {
    std::cerr.clear();
    return app.exit(error) == 0 ? 0 : 2;
  } catch (const InputError& error) {
    return report(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return report(kOutOfMemory, 1);
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) return report(kOutOfMemory, 1);
    return report(opencv_failure(error).c_str(), 1);
  } catch (const std::exception& error) {
    return report(error.what(), 1);
  }
}

}  // namespace rgif::tools
