#include <strings.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <sstream>
#include <thread>

#include "core/base/stopwatch.hpp"
#include "datasets/manifest.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "system/process.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr int kRetries = 6;
constexpr int kStalledBytesPerSecond = 100;
// In times the patience. By default a Retry-After of two minutes is heeded.
constexpr int kLongestWait = 7;
constexpr int kLongestFailing = 2;
constexpr double kUsualPatience = 20;

/// Seconds to wait for a host that sends nothing.
int patience() {
  const std::string text = environment_variable("RGIF_DOWNLOAD_PATIENCE");
  const double seconds = text.empty() ? kUsualPatience : parse_number(text).value_or(0);
  if (seconds < 1 || seconds > 600)
    reject("RGIF_DOWNLOAD_PATIENCE is '{}'; use 1 to 600 seconds, or unset it", text);
  return static_cast<int>(std::ceil(seconds));
}

/// What curl's last response said. Its status is 0 if none came.
struct Response {
  int status = 0;
  double retry_after = 0;  ///< In seconds.
};

Response last_response(const fs::path& headers) {
  Response response;
  std::ifstream lines(headers);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string name;
    words >> name >> std::ws;
    if (name.starts_with("HTTP/")) {
      response = {};
      words >> response.status;
    } else if (strcasecmp(name.c_str(), "Retry-After:") == 0) {
      std::tm date{};
      if (std::isdigit(words.peek()) != 0) {
        words >> response.retry_after;
      } else if (words >> std::get_time(&date, "%a, %d %b %Y %H:%M:%S")) {
        response.retry_after = std::difftime(timegm(&date), std::time(nullptr));
      }
    }
  }
  return response;
}

/// Whether asking again may help: after a busy host, or a connection that broke or stalled.
bool may_pass(const Response& response, std::string_view curl_error) {
  if (response.status >= 400)
    return response.status >= 500 || response.status == 408 || response.status == 429;
  // curl's codes: HTTP/2 faults, a cut body, a time-out, a cut handshake, no reply, and resets.
  const std::array codes{16, 92, 18, 28, 35, 52, 55, 56};
  return std::ranges::any_of(codes, [&](int code) {
    return curl_error.find(fmt::format("curl: ({})", code)) != std::string_view::npos;
  });
}

/// The bytes at the file's URL. A busy host, or one whose reply broke off, is asked again, after
/// the wait that it names or after 1, 2, 4... seconds. Throws an `Error` if it stays busy, refuses
/// or stalls.
std::string download(const DataFile& file) {
  const int seconds = patience();
  fmt::print(stderr, "Downloading {}\n", file.path.string());
  Names curl{"curl",          "--silent", "--show-error", "--fail",   "--location",
             "--globoff",     "--proto",  "=http,https",  "--output", "file",
             "--dump-header", "headers",  "--url",        file.url};
  for (const auto& [option, value] : {std::pair("--connect-timeout", seconds),
                                      {"--speed-time", seconds},
                                      {"--speed-limit", kStalledBytesPerSecond}})
    curl.insert(curl.end(), {option, std::to_string(value)});
  // curl's own --retry passes over most broken transfers, or else repeats a refusal too.
  std::optional<Stopwatch> failing;
  for (int retries = 0;; ++retries) {
    const ScratchFolder scratch;
    std::string fault;
    try {
      run_program(curl, scratch.path());
      return read_file(scratch.path() / "file");
    } catch (const Error& error) {
      fault = error.what();
    }
    if (!failing) failing.emplace();
    const Response response = last_response(scratch.path() / "headers");
    const double wait =
        std::max(response.retry_after, std::ldexp(seconds / kUsualPatience, retries));
    const bool too_long =
        wait > kLongestWait * seconds || failing->seconds() > kLongestFailing * seconds;
    if (!may_pass(response, fault) || retries == kRetries || too_long) {
      const std::string cure =
          response.retry_after > 0
              ? fmt::format("The host asks for a wait of {:.0f} s; try again then",
                            response.retry_after)
              : "Check the network and try again";
      throw Error(fmt::format(
          "cannot download {}: {}. {}, or set RGIF_DATA_MIRROR to a folder that holds {}", file.url,
          fault, cure, file.path.string()));
    }
    fmt::print(stderr, "{}; trying again in {:.3g} s\n", fault, wait);
    std::this_thread::sleep_for(std::chrono::duration<double>(wait));
  }
}

}  // namespace

fs::path data_folder() {
  if (const std::string chosen = environment_variable("RGIF_DATA_DIR"); !chosen.empty())
    return chosen;
  if (fs::exists("datasets/middlebury-tof.yaml")) return "datasets";
  const std::string cache = environment_variable("XDG_CACHE_HOME");
  return (cache.empty() ? fs::path(environment_variable("HOME")) / ".cache" : fs::path(cache)) /
         "rgif/datasets";
}

fs::path fetch(const DataFile& file) {
  if (file.sha256.empty()) return file.path;
  fs::path local = data_folder() / file.path;
  if (fs::exists(local) && sha256(read_file(local)) == file.sha256) return local;

  const std::string mirror = environment_variable("RGIF_DATA_MIRROR");
  if (!mirror.empty() && !fs::is_directory(mirror))
    reject("RGIF_DATA_MIRROR is {}, which is not a folder; correct or unset it", mirror);
  const fs::path mirrored = fs::path(mirror) / file.path;
  const bool from_mirror = !mirror.empty() && fs::exists(mirrored);
  prepare_folder(local.parent_path());
  const std::string bytes = from_mirror ? read_file(mirrored) : download(file);
  if (sha256(bytes) != file.sha256) {
    throw Error(fmt::format(
        "{} has SHA-256 {} but the manifest pins {}, so it was not kept; replace that copy",
        from_mirror ? mirrored.string() : file.url, sha256(bytes), file.sha256));
  }
  write_file(local, bytes);
  return local;
}

}  // namespace rgif::experiments
