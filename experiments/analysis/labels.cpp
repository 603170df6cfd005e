#include "analysis/labels.hpp"

#include <fmt/format.h>

#include "catalogue/text/words.hpp"
#include "catalogue/tuned_for.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {

std::string value_label(const std::string& field, const std::string& value) {
  if (field == "factor") return value + "x";
  return parse_number(value) && field != "scene" ? field + " " + value : value;
}

std::string case_label(const Row& row) {
  std::string label = row.job.synthetic ? "synthetic " + row.field("scene") : row.field("scene");
  for (const char* field : {"factor", "noise", "quality"}) {
    if (!row.field(field).empty()) label += ", " + value_label(field, row.field(field));
  }
  return label;
}

std::string score_label(const Row& row, const std::string& metric) {
  const Quantity& chief = quantity(metric);
  if (!row.values.contains(chief.name)) return "";
  return chief.title() + " " + chief.text(row.values.at(chief.name)) + row.marks.suffix();
}

std::string defaults_remark(const Row& row) {
  for (const std::string_view name : kInputClassNames) {
    const std::string setting = fmt::format("{}={}", kTunedFor, name);
    if (name != name_of(InputClass::kNoisy) && row.parameters.find(setting) != std::string::npos)
      return fmt::format("on some or all cases, the defaults of {}; scores.csv says on which",
                         setting);
  }
  return "";
}

}  // namespace rgif::experiments
