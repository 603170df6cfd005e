#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rgif {

/// `bytes` of an encoding that iconv knows, as UTF-8; nothing if they are not valid in it.
std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding);

/// A file's text, without its byte-order mark and with "\n" for line ends. UTF-16 and UTF-32 become
/// UTF-8, or nothing if they are broken. Other bytes stay, so a comment in Latin-1 does no harm.
std::optional<std::string> decode_text(std::string_view bytes);

}  // namespace rgif
