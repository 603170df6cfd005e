#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/results.hpp"
#include "catalogue/text/words.hpp"
#include "config/figure_spec.hpp"

namespace rgif::experiments {

/// The names of a figure's files: NAME.pdf and NAME.png, a CSV file for each plot, as NAMEb.csv for
/// panel (b), and a table as CSV, Markdown and LaTeX.
Names figure_files(const std::string& name, const FigureSpec& figure);

/// Their bytes, by name. `results` are those of each of the figure's experiments. Throws an
/// `InputError` if a panel has nothing to show.
std::map<std::string, std::string> compose_figure(const std::string& name, const FigureSpec& figure,
                                                  const std::vector<Results>& results);

}  // namespace rgif::experiments
