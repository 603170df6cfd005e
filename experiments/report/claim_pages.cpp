#include "report/claim_pages.hpp"

#include <fmt/format.h>

#include "analysis/csv.hpp"
#include "catalogue/text/words.hpp"
#include "io/files.hpp"
#include "report/claim_formats.hpp"
#include "report/gnuplot.hpp"

namespace rgif::experiments {
namespace {

std::string plot_name(std::size_t claim) { return fmt::format("{}.svg", claim + 1); }

}  // namespace

ClaimPages::ClaimPages(const fs::path& page)
    : page_(page.filename()),
      name_(page.stem()),
      comparisons_(name_ + "-comparisons.csv"),
      files_(page.has_parent_path() ? page.parent_path() : ".", ".rgif-files-" + page_),
      plots_(page.parent_path() / (name_ + "-plots")) {}

void ClaimPages::guard(OutputGuard& guard, std::size_t claims) {
  const std::string start = start_of_file(files_.path(page_));
  if (start.empty()) files_.adopt(page_);  // As mktemp leaves it.
  if (!files_.has_list()) {                // Earlier releases kept none.
    if (start.starts_with("# ") && start.find("\n\nGenerated from the ") != std::string::npos)
      files_.adopt(page_);
    if (start_of_file(files_.path(comparisons_)).starts_with("claim,reading,metric,")) {
      files_.adopt(comparisons_);
      const std::string lines = read_file(files_.path(comparisons_), kLongestRowFile);
      for (std::size_t i = 0;
           i < claims || lines.find(fmt::format("\n{},", i + 1)) != std::string::npos; ++i) {
        if (is_gnuplot_svg(plots_.path(plot_name(i)))) plots_.adopt(plot_name(i));
      }
    }
  }
  Names plots;
  for (std::size_t i = 0; i < claims; ++i) plots.push_back(plot_name(i));
  files_.guard(guard, {page_, comparisons_});
  plots_.guard(guard, plots);
}

void ClaimPages::write(const std::string& title, const std::vector<Verdict>& verdicts,
                       bool mark_origin) {
  plots_.save();
  files_.save();
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    if (!verdicts[i].plot.empty()) plots_.write(plot_name(i), verdicts[i].plot);
  }
  files_.write(comparisons_, comparisons_csv(verdicts));
  files_.write(page_, claims_markdown(verdicts, title, name_, mark_origin));
  plots_.remove_the_rest();
  files_.remove_the_rest();
}

}  // namespace rgif::experiments
