#pragma once

#include <string>
#include <vector>

#include "catalogue/text/words.hpp"

namespace rgif::experiments {

struct ListedFigure {
  std::string name;
  std::string title;
  Names files;  ///< They lie beside the page.
};

/// An HTML page that shows each figure's PNG, and links to its other files.
std::string figure_page(const std::vector<ListedFigure>& figures);

}  // namespace rgif::experiments
