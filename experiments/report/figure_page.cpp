#include "report/figure_page.hpp"

#include <fmt/format.h>

#include "catalogue/text/bundled.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {

std::string figure_page(const std::vector<ListedFigure>& figures) {
  std::string sections;
  for (const ListedFigure& figure : figures) {
    std::string links;
    for (const std::string& file : figure.files)
      links += fmt::format(R"(<a href="{0}">{0}</a> )", escape_html(file));
    sections += fmt::format(
        R"(<section id="{0}"><h2>{1}</h2><a href="{0}.pdf"><img src="{0}.png" alt="{1}"></a><p>{2}</p></section>)"
        "\n",
        escape_html(figure.name), escape_html(figure.title), links);
  }
  return fmt::format(fmt::runtime(bundled_files().at("experiments/report/assets/figures.html")),
                     fmt::arg("sections", sections));
}

}  // namespace rgif::experiments
