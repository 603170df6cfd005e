#pragma once

#include <string>

namespace rgif::experiments {

/// The bytes at an HTTP or HTTPS address. Requests to a host are paced. One that limits them is
/// waited for, up to an hour, and is then asked more slowly. A reply that broke off is asked for
/// again after 1, 2, 4... seconds. Throws an `Error` if the host stays busy, refuses or stalls.
std::string download(const std::string& url);

}  // namespace rgif::experiments
