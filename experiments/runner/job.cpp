#include "runner/job.hpp"

#include <fmt/format.h>

#include "config/job_fields.hpp"

namespace rgif::experiments {

std::string Job::title() const {
  const Fields& fields = entry.fields;
  std::string text = fields.at("dataset") + " " + fields.at("scene");
  if (fields.contains("factor")) text += " " + fields.at("factor") + "x";
  for (const char* field : {"crop", "noise", "quality", "seed"}) {
    if (fields.contains(field)) text += fmt::format(" {} {}", field, fields.at(field));
  }
  return text + ": " + shown_value(fields, "variant");
}

}  // namespace rgif::experiments
