#include "datasets/download.hpp"

#include <curl/curl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <memory>
#include <new>
#include <optional>
#include <thread>
#include <utility>

#include "catalogue/text/words.hpp"
#include "core/base/stopwatch.hpp"
#include "rgif/error.hpp"
#include "system/folders.hpp"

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

struct Response {
  CURLcode code = CURLE_OK;
  long status = 0;             ///< 0 if no reply came.
  curl_off_t retry_after = 0;  ///< In seconds.
  std::string body;
  std::string fault;
};

std::size_t append_to_body(char* bytes, std::size_t, std::size_t count, void* body) noexcept {
  try {
    static_cast<std::string*>(body)->append(bytes, count);
    return count;
  } catch (const std::bad_alloc&) {
    return 0;  // Which libcurl reports; an exception must not pass through C.
  }
}

Response request_once(const std::string& url, long patience_seconds) {
  constexpr long kMostRedirects = 50;
  const std::unique_ptr<CURL, void (*)(CURL*)> handle(curl_easy_init(), curl_easy_cleanup);
  if (!handle) throw Error("cannot start libcurl");
  Response response;
  std::array<char, CURL_ERROR_SIZE> fault{};
  const auto set = [&](CURLoption option, auto value) {
    curl_easy_setopt(handle.get(), option, value);
  };
  set(CURLOPT_URL, url.c_str());
#if LIBCURL_VERSION_NUM >= 0x075500
  set(CURLOPT_PROTOCOLS_STR, "http,https");
#else
  set(CURLOPT_PROTOCOLS, long{CURLPROTO_HTTP | CURLPROTO_HTTPS});
#endif
  set(CURLOPT_USERAGENT, "rgif-bench");
  set(CURLOPT_FOLLOWLOCATION, 1L);
  set(CURLOPT_MAXREDIRS, kMostRedirects);
  set(CURLOPT_FAILONERROR, 1L);
  set(CURLOPT_CONNECTTIMEOUT, patience_seconds);
  set(CURLOPT_LOW_SPEED_TIME, patience_seconds);
  set(CURLOPT_LOW_SPEED_LIMIT, long{kStalledBytesPerSecond});
  set(CURLOPT_ERRORBUFFER, fault.data());
  set(CURLOPT_WRITEFUNCTION, append_to_body);
  set(CURLOPT_WRITEDATA, &response.body);
  response.code = curl_easy_perform(handle.get());
  curl_easy_getinfo(handle.get(), CURLINFO_RESPONSE_CODE, &response.status);
  curl_easy_getinfo(handle.get(), CURLINFO_RETRY_AFTER, &response.retry_after);
  response.fault = fault[0] != '\0' ? fault.data() : curl_easy_strerror(response.code);
  set(CURLOPT_ERRORBUFFER, static_cast<char*>(nullptr));  // The handle outlives the buffer.
  return response;
}

/// Whether asking again may help: after a busy host, or a connection that broke or stalled.
bool may_pass(const Response& response) {
  if (response.status >= 400)
    return response.status >= 500 || response.status == 408 || response.status == 429;
  constexpr std::array kPassing{CURLE_HTTP2,
                                CURLE_HTTP2_STREAM,
                                CURLE_PARTIAL_FILE,
                                CURLE_OPERATION_TIMEDOUT,
                                CURLE_SSL_CONNECT_ERROR,
                                CURLE_GOT_NOTHING,
                                CURLE_SEND_ERROR,
                                CURLE_RECV_ERROR};
  return std::ranges::count(kPassing, response.code) > 0;
}

}  // namespace

std::string download(const std::string& url) {
  const int seconds = patience();
  std::optional<Stopwatch> failing;
  for (int retries = 0;; ++retries) {
    Response response = request_once(url, seconds);
    if (response.code == CURLE_OK) return std::move(response.body);
    if (!failing) failing.emplace();
    const double wait = std::max(static_cast<double>(response.retry_after),
                                 std::ldexp(seconds / kUsualPatience, retries));
    const bool too_long =
        wait > kLongestWait * seconds || failing->seconds() > kLongestFailing * seconds;
    if (!may_pass(response) || retries == kRetries || too_long) {
      const std::string cure = response.retry_after > 0
                                   ? fmt::format("The host asks for a wait of {} s; try again then",
                                                 response.retry_after)
                                   : "Check the network and try again";
      throw Error(fmt::format("cannot download {}: {}. {}", url, response.fault, cure));
    }
    fmt::print(stderr, "{}; trying again in {:.3g} s\n", response.fault, wait);
    std::this_thread::sleep_for(std::chrono::duration<double>(wait));
  }
}

}  // namespace rgif::experiments
