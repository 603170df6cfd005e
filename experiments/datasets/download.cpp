#include "datasets/download.hpp"

#include <curl/curl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <string_view>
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
// These are in times the patience; the comments give them at its usual value.
constexpr double kLongestFailing = 2;     // 40 s of broken replies.
constexpr double kFirstPause = 1.0 / 80;  // A quarter of a second between two requests.
constexpr double kLongestPause = 0.2;     // 4 s, for a host that has limited us again and again.
constexpr double kFirstLockOut = 3;       // A minute, if the host names no wait.
constexpr double kLongestLockOut = 190;   // Just over an hour; GitHub's lasts half of one.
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

/// Whether the host says that it has had too many requests.
bool is_limited(const Response& response) {
  return response.status == 429 || (response.status >= 400 && response.retry_after > 0);
}

/// Whether asking again may help: after a host's own fault, or a connection that broke or stalled.
bool may_pass(const Response& response) {
  if (response.status >= 400) return response.status >= 500 || response.status == 408;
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

void wait_seconds(double seconds) {
  std::this_thread::sleep_for(std::chrono::duration<double>(seconds));
}

/// The requests to one host, which are made one at a time and with a pause between them.
class Host {
 public:
  std::string get(const std::string& url);

 private:
  Response paced_request(const std::string& url);
  /// Waits for the host, and returns for how long. Throws if the waits would come to too much.
  double sit_out_limit(const Response& response, double waited);

  int patience_ = patience();
  double pause_ = kFirstPause * patience_;
  std::optional<Stopwatch> since_reply_;
  std::string lock_out_;  ///< Why we gave up. Further requests would only prolong it.
};

Response Host::paced_request(const std::string& url) {
  if (since_reply_) wait_seconds(pause_ - since_reply_->seconds());
  Response response = request_once(url, patience_);
  since_reply_.emplace();
  return response;
}

double Host::sit_out_limit(const Response& response, double waited) {
  const double longest = kLongestLockOut * patience_;
  const auto named = static_cast<double>(response.retry_after);
  // Each wait is at least as long as all before it, so that even a long lock-out costs few
  // requests.
  const double wait =
      std::max(named > 0 ? named : kFirstLockOut * patience_, std::min(waited, longest / 4));
  if (waited + wait > longest) {
    lock_out_ =
        named > 0
            ? fmt::format("the host limits requests, and asks for a wait of {} s. Try again then",
                          named)
            : fmt::format("the host still limits requests after {:.0f} s. Try again later", waited);
    throw Error(lock_out_);
  }
  pause_ = std::min(2 * pause_, kLongestPause * patience_);
  fmt::print(
      stderr,
      "The host limits requests; going on in {:.0f} s, more slowly. The files fetched so far "
      "are kept, so you may also stop now and run this again later\n",
      wait);
  wait_seconds(wait);
  return wait;
}

std::string Host::get(const std::string& url) {
  if (!lock_out_.empty()) throw Error(lock_out_);
  Stopwatch failing;
  int retries = 0;
  for (double waited = 0;;) {
    Response response = paced_request(url);
    if (response.code == CURLE_OK) return std::move(response.body);
    if (is_limited(response)) {
      waited += sit_out_limit(response, waited);
      retries = 0;
      continue;
    }
    if (retries == 0) failing.lap();
    if (!may_pass(response) || retries == kRetries ||
        failing.seconds() > kLongestFailing * patience_)
      throw Error(response.fault + ". Check the network and try again");
    const double wait = std::ldexp(patience_ / kUsualPatience, retries++);
    fmt::print(stderr, "{}; trying again in {:.3g} s\n", response.fault, wait);
    wait_seconds(wait);
  }
}

}  // namespace

std::string download(const std::string& url) {
  static std::mutex one_at_a_time;
  static std::map<std::string, Host> hosts;
  const std::lock_guard lock(one_at_a_time);
  Host& host = hosts[url.substr(0, url.find('/', std::string_view("https://").size()))];
  try {
    return host.get(url);
  } catch (const Error& error) {
    throw Error(fmt::format("cannot download {}: {}", url, error.what()));
  }
}

}  // namespace rgif::experiments
