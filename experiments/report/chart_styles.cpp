#include "report/chart_styles.hpp"

#include <algorithm>
#include <cstddef>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"

namespace rgif::experiments {

std::vector<SeriesStyle> styles_for(const Chart& chart, bool ordered) {
  const Yaml file = Yaml::bundled("configs/styles.yaml");
  const auto listed = [&](const Series& series) { return file["methods"][series.name].items(); };
  const Names ramp = file["ramp"].texts();
  Names spare = file["spare"].texts();
  for (const Series& series : chart.series) {
    if (const auto own = listed(series); !own.empty() && spare.size() > 1)
      std::erase(spare, own[0].text());
  }
  std::vector<SeriesStyle> styles;
  std::size_t others = 0;
  for (const Series& series : chart.series) {
    const int point = 4 + static_cast<int>(styles.size() % 10);
    if (const auto own = listed(series); !own.empty()) {
      styles.push_back({own[0].text(), own[1].integer(1, 15)});
    } else if (ordered) {
      styles.push_back({ramp[styles.size() * (ramp.size() - 1) /
                             std::max<std::size_t>(chart.series.size() - 1, 1)],
                        point});
    } else {
      styles.push_back({spare[others++ % spare.size()], point});
    }
  }
  return styles;
}

}  // namespace rgif::experiments
