#include "catalogue/text/words.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include "rgif/error.hpp"

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace rgif::inline catalogue {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const unsigned char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t replaced =
          diagonal +
          (std::tolower(letter) == std::tolower(static_cast<unsigned char>(b[j])) ? 0 : 1);
      diagonal = std::exchange(row[j + 1], std::min({replaced, row[j] + 1, row[j + 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

bool contains(const Names& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::string suggestion(std::string_view given, const Names& known) {
  if (known.empty()) return "there are none here";
  const auto closest =
      std::min_element(known.begin(), known.end(), [&](const auto& a, const auto& b) {
        return edit_distance(given, a) < edit_distance(given, b);
      });
  const bool close = edit_distance(given, *closest) <= std::max<std::size_t>(2, given.size() / 3);
  if (!close) return fmt::format("the choices are {}", fmt::join(known, ", "));
  return fmt::format("did you mean '{}'? The choices are {}", *closest, fmt::join(known, ", "));
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') || text == ".inf" || text == ".Inf" || text == ".INF")
    text.remove_prefix(1);
  // libc++ has no std::from_chars for doubles. This is as strict, and as deaf to the host's locale.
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

std::optional<bool> parse_flag(std::string text) {
  std::transform(text.begin(), text.end(), text.begin(),
                 [](unsigned char letter) { return std::tolower(letter); });
  if (contains({"true", "yes", "on", "1"}, text)) return true;
  if (contains({"false", "no", "off", "0"}, text)) return false;
  return std::nullopt;
}

std::size_t parse_bytes(const std::string& text) {
  const std::size_t split = std::min(text.find_first_not_of("0123456789."), text.size());
  std::string unit = replace_all(text.substr(split), " ", "");
  std::transform(unit.begin(), unit.end(), unit.begin(),
                 [](unsigned char letter) { return std::toupper(letter); });
  if (unit.ends_with('B')) unit.pop_back();
  const bool binary = unit.size() == 2 && unit[1] == 'I';
  const std::size_t power =
      unit.empty() ? 0 : std::string_view(" KMGT").find(binary ? unit.substr(0, 1) : unit);
  const double amount = parse_number(text.substr(0, split)).value_or(0);
  const double bytes = amount * std::pow(binary ? 1024 : 1000, power);
  if (power == std::string_view::npos || (unit.size() > 1 && !binary) ||
      !(bytes >= 1 && bytes < 1e18))
    reject("'{}' is not an amount of memory; write it like 2GB or 800MB", text);
  return static_cast<std::size_t>(bytes);
}

std::string number_text(double value) { return fmt::format("{}", value); }

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

}  // namespace rgif::inline catalogue
