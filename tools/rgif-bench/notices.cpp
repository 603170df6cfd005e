#include "notices.hpp"

#include <fmt/ranges.h>

#include "analysis/saved_rows.hpp"
#include "system/messages.hpp"

namespace rgif::tools {

using namespace experiments;

void warn_of_other_scores(const Results& results) {
  if (results.set_aside > 0)
    warn(
        fmt::format("the saved scores of {} jobs are of other inputs or parameters, and are left "
                    "out; they stay in {} until those jobs are run again",
                    results.set_aside, (results.folder / SavedRows::kFile).string()));
}

void tell_what_was_not_redrawn(const FigureNews& news) {
  if (!news.not_redrawn.empty())
    fmt::print(stderr, "Not redrawn, for want of results in the store: {}\n",
               fmt::join(news.not_redrawn, ", "));
}

}  // namespace rgif::tools
