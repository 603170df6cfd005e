#include "io/text/encoding.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>

#include "rgif/error.hpp"

namespace rgif {
namespace {

/// The table of YAML 1.2, section 5.2: a byte-order mark, or the zero bytes of a first character in
/// ASCII. Null for single bytes.
const char* wide_encoding_of(std::string_view bytes) {
  const auto zero = [&](std::size_t at) { return at < bytes.size() && bytes[at] == 0; };
  if (zero(0) || bytes.starts_with("\xFE\xFF")) return zero(0) && zero(1) ? "UTF-32BE" : "UTF-16BE";
  if (zero(1) || bytes.starts_with("\xFF\xFE")) return zero(2) && zero(3) ? "UTF-32LE" : "UTF-16LE";
  return nullptr;
}

}  // namespace

std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding) {
  std::string text(2 * bytes.size(), '\0');  // Two bytes of UTF-16 become at most three.
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw Error(fmt::format("this system's iconv lacks {}; save the file as UTF-8", encoding));
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &in, &unread, &out, &room);
  iconv_close(converter);
  if (unread > 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

std::optional<std::string> decode_text(std::string_view bytes) {
  const char* encoding = wide_encoding_of(bytes);
  std::optional<std::string> text =
      encoding != nullptr ? to_utf8(bytes, encoding) : std::string(bytes);
  if (!text) return std::nullopt;
  if (text->starts_with("\xEF\xBB\xBF")) text->erase(0, 3);
  if (text->find('\n') != std::string::npos) std::erase(*text, '\r');
  std::ranges::replace(*text, '\r', '\n');
  return text;
}

}  // namespace rgif
