#pragma once

#include <string>
#include <vector>

/// Any text as LaTeX that pdflatex takes without a package.
namespace rgif::experiments {

/// A piece within which no line breaks.
struct LatexWord {
  std::string source;
  double ems = 0;  ///< Its width in Computer Modern, which Times does not exceed.
  bool after_space = false;
};

/// Greek letters become symbols. A script that pdflatex has no font for is drawn as outlines, from
/// which the text can still be copied; XeLaTeX and LuaLaTeX get the text itself.
std::vector<LatexWord> latex_words(const std::string& text);

std::string latex_source(const std::vector<LatexWord>& words);
double latex_ems(const std::vector<LatexWord>& words);
/// Fills each line in turn.
std::vector<std::vector<LatexWord>> latex_lines(const std::vector<LatexWord>& words, double ems);

}  // namespace rgif::experiments
