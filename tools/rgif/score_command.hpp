#pragma once

#include <string>

namespace rgif::tools {

struct ScoreArguments {
  std::string result;
  std::string truth;
  std::string invalid;
  std::string kind;  ///< "depth" or "picture"; empty: depth unless the truth has colour.
  bool json = false;
  int border = 0;
  std::string channel;  ///< Of both files; see `ReadOptions`.
  bool ignore_rotation = false;
};

void print_scores(const ScoreArguments& arguments);

}  // namespace rgif::tools
