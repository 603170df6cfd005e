#pragma once

#include <string>

namespace rgif::experiments {

/// The bytes at an HTTP or HTTPS address. A busy host, or one whose reply broke off, is asked
/// again, after the wait that it names or after 1, 2, 4... seconds. Throws an `Error` if it stays
/// busy, refuses or stalls.
std::string download(const std::string& url);

}  // namespace rgif::experiments
