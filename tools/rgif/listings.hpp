#pragma once

#include <string>

/// The commands that print.
namespace rgif::tools {

struct ScoreArguments {
  std::string result;
  std::string truth;
  std::string invalid;
  std::string kind;  ///< "depth" or "picture"; empty: depth unless the truth has colour.
  bool json = false;
};

void print_scores(const ScoreArguments& arguments);

/// Every method with its parameters, or only the one named.
void print_methods(const std::string& name);

}  // namespace rgif::tools
