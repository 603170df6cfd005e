#include "analysis/marks.hpp"

namespace rgif::experiments {

Marks& Marks::operator|=(const Marks& other) {
  older_code = older_code || other.older_code;
  unchecked = unchecked || other.unchecked;
  return *this;
}

std::string Marks::text() const {
  if (older_code && unchecked) return "older code and unchecked";
  return older_code ? "older code" : unchecked ? "unchecked" : "";
}

Names Marks::explanations() const {
  Names sentences;
  if (older_code)
    sentences.emplace_back("Older code: the code has changed since these scores were made.");
  if (unchecked)
    sentences.emplace_back(
        "Unchecked: these scores were saved without a record of their inputs and code.");
  return sentences;
}

}  // namespace rgif::experiments
