#include "text/job_fields.hpp"

namespace rgif::experiments {

std::string shown_value(const Fields& fields, const std::string& name) {
  if (!fields.contains(name)) return "";
  std::string value = fields.at(name);
  if ((name != "method" && name != "variant") || !fields.contains("approximation")) return value;
  // A variant is the label and then the grid point. A label may say it in its own words.
  const std::string& label = fields.at("method");
  if (label.find("approx") == std::string::npos) value.insert(label.size(), kApproximationMark);
  return value;
}

}  // namespace rgif::experiments
