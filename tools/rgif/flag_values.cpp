#include "flag_values.hpp"

#include <sstream>

#include "catalogue/text/words.hpp"
#include "rgif/error.hpp"

namespace rgif::tools {

std::optional<Range> parse_range(const std::string& text) {
  if (text.empty()) return std::nullopt;
  const std::size_t colon = text.find(':');
  const auto low = parse_number(text.substr(0, colon));
  const auto high =
      colon == std::string::npos ? std::nullopt : parse_number(text.substr(colon + 1));
  if (!low || !high || !(*low < *high))
    reject("--range is '{}'; write LO:HI with LO below HI, as in 500:8000", text);
  return Range{*low, *high};
}

std::optional<std::vector<double>> parse_invalid(const std::string& text) {
  if (text.empty()) return std::nullopt;
  std::vector<double> values;
  std::istringstream list(text);
  for (std::string item; std::getline(list, item, ',');) {
    if (contains({"none", "nan", "NaN"}, item)) continue;
    const auto value = parse_number(item);
    if (!value)
      reject("--invalid is '{}'; write 'none', or numbers between commas, as in 0,65535", text);
    values.push_back(*value);
  }
  return values;
}

}  // namespace rgif::tools
