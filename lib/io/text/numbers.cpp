#include "io/text/numbers.hpp"

#include <cerrno>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <string>

#include "io/text/names.hpp"
#include "io/text/strings.hpp"

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace rgif {

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') || contains({".inf", ".Inf", ".INF"}, text)) text.remove_prefix(1);
  // libc++ 19 has no std::from_chars for doubles. Without spaces and hexadecimals, this is the
  // same.
  static const locale_t kPlain = newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string number(text);
  if (number.empty() || number[0] == '+' ||
      number.find_first_of("xX \t\n\v\f\r") != std::string::npos)
    return std::nullopt;
  char* end = nullptr;
  errno = 0;
  const double value = strtod_l(number.c_str(), &end, kPlain);
  const bool out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  if (out_of_range || end != number.c_str() + number.size() || std::isnan(value))
    return std::nullopt;
  return value;
}

std::optional<std::int64_t> parse_integer(std::string_view text, int base) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<double> leading_number(std::string_view text) {
  text = trim(text);
  return parse_number(text.substr(0, text.find_first_not_of("0123456789.+-eE")));
}

}  // namespace rgif
