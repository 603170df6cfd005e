#include "datasets/download.hpp"

#include <fmt/format.h>

#include <cmath>

#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "system/process.hpp"

namespace rgif::experiments {
namespace {

constexpr int kRetries = 6;
constexpr int kStalledBytesPerSecond = 100;
// Retries go on for this many times the patience: by default, past a Retry-After of one minute.
constexpr int kRetryPeriods = 4;

/// Seconds to wait for a host that sends nothing.
int patience() {
  const std::string text = environment_variable("RGIF_DOWNLOAD_PATIENCE");
  const double seconds = text.empty() ? 20 : parse_number(text).value_or(0);
  if (seconds < 1 || seconds > 600)
    reject("RGIF_DOWNLOAD_PATIENCE is '{}'; use 1 to 600 seconds, or unset it", text);
  return static_cast<int>(std::ceil(seconds));
}

}  // namespace

std::string download(const DataFile& file) {
  const int seconds = patience();
  fmt::print(stderr, "Downloading {}\n", file.path.string());
  Names curl{"curl",    "--silent",    "--show-error", "--fail", "--location", "--globoff",
             "--proto", "=http,https", "--output",     "file",   "--url",      file.url};
  // curl retries after a time-out and after 408, 429 and 5xx, backs off and heeds Retry-After.
  for (const auto& [option, value] : {std::pair("--connect-timeout", seconds),
                                      {"--speed-time", seconds},
                                      {"--speed-limit", kStalledBytesPerSecond},
                                      {"--retry", kRetries},
                                      {"--retry-max-time", kRetryPeriods * seconds}})
    curl.insert(curl.end(), {option, std::to_string(value)});
  const ScratchFolder scratch;
  try {
    run_program(curl, scratch.path());
  } catch (const Error& error) {
    throw Error(
        fmt::format("cannot download {}: {}. Check the network and try again, or set "
                    "RGIF_DATA_MIRROR to a folder that holds {}",
                    file.url, error.what(), file.path.string()));
  }
  return read_file(scratch.path() / "file");
}

}  // namespace rgif::experiments
