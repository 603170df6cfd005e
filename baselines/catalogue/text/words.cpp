#include "catalogue/text/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

/// About three lines of a terminal.
constexpr std::size_t kLongestWholeList = 30;
constexpr std::size_t kNearestShown = 5;

/// Levenshtein's, without regard to case.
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

std::string suggestion(std::string_view given, const Names& known) {
  if (known.empty()) return "there are none here";
  std::vector<std::pair<std::size_t, std::size_t>> by_distance;  // With each name's place.
  by_distance.reserve(known.size());
  for (std::size_t i = 0; i < known.size(); ++i)
    by_distance.emplace_back(edit_distance(given, known[i]), i);
  std::ranges::sort(by_distance);
  std::string choices = fmt::format("choices are {}", fmt::join(known, ", "));
  if (known.size() > kLongestWholeList) {
    Names nearest;
    for (std::size_t i = 0; i < kNearestShown; ++i) nearest.push_back(known[by_distance[i].second]);
    choices =
        fmt::format("nearest of the {} choices are {}", known.size(), fmt::join(nearest, ", "));
  }
  // Two swapped letters are two edits, and a long name may have a slip in every third letter.
  const auto [distance, closest] = by_distance[0];
  if (distance > std::max<std::size_t>(2, given.size() / 3)) return "the " + choices;
  return fmt::format("did you mean '{}'? The {}", known[closest], choices);
}

std::optional<bool> parse_flag(std::string text) {
  text = lower_case(text);
  if (contains({"true", "yes", "on", "1"}, text)) return true;
  if (contains({"false", "no", "off", "0"}, text)) return false;
  return std::nullopt;
}

std::size_t parse_bytes(const std::string& text) {
  const std::size_t split = std::min(text.find_first_not_of("0123456789."), text.size());
  std::string unit = lower_case(replace_all(text.substr(split), " ", ""));
  if (unit.ends_with('b')) unit.pop_back();
  const bool binary = unit.size() == 2 && unit[1] == 'i';
  const std::size_t power =
      unit.empty() ? 0 : std::string_view(" kmgt").find(binary ? unit.substr(0, 1) : unit);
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

}  // namespace catalogue
}  // namespace rgif
