#include "runner/placeholders.hpp"

#include <fmt/format.h>

#include <cstddef>

#include "catalogue/parameters.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {

std::string case_name(const Fields& fields, int frame) {
  std::string name = name_for_file(fields.at("dataset")) + "+" + name_for_file(fields.at("scene"));
  if (fields.contains("factor")) name += "+x" + fields.at("factor");
  for (const char* field : {"crop", "noise", "quality", "seed"}) {
    if (fields.contains(field)) name += fmt::format("+{}{}", field, fields.at(field));
  }
  return fields.contains("frames") ? fmt::format("{}+frame{:03}", name, frame) : name;
}

Fields placeholders_of(const Job& job, int frame) {
  Fields values = overlay(overlay(job.settings, job.entry.fields), job.source->parts);
  values.emplace("case", case_name(job.source->fields, frame));
  return values;
}

std::string filled(std::string text, const Fields& values) {
  for (std::size_t open = text.find('{'); open != std::string::npos; open = text.find('{', open)) {
    const std::size_t close = text.find('}', open);
    const auto found = close == std::string::npos
                           ? values.end()
                           : values.find(text.substr(open + 1, close - open - 1));
    if (found != values.end()) text.replace(open, close - open + 1, found->second);
    open += found != values.end() ? found->second.size() : 1;
  }
  return text;
}

}  // namespace rgif::experiments
