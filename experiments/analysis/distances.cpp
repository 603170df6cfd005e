#include "analysis/distances.hpp"

#include <map>
#include <opencv2/core.hpp>
#include <utility>

#include "config/job_fields.hpp"
#include "config/selection.hpp"

namespace rgif::experiments {
namespace {

cv::Mat output_of(const Row& row, const Store& store) {
  return store.image(row.record.at("images").at("output"));
}

void measure_from(const Row& exact, const std::vector<Row*>& rows, const Store& store) {
  const cv::Mat solution = output_of(exact, store);
  for (Row* row : rows) {
    if (row->record.is_null()) continue;
    cv::Mat image;
    output_of(*row, store).convertTo(image, solution.depth());
    if (image.type() != solution.type()) continue;
    row->values["distance"] = cv::norm(image, solution, cv::NORM_L1) /
                              static_cast<double>(image.total() * image.channels());
    row->values["max_distance"] = cv::norm(image, solution, cv::NORM_INF);
    row->reference = exact.made;
  }
}

}  // namespace

void measure_distances(std::vector<Row>& rows, const std::string& reference, const Store& store,
                       CodeDigests& code) {
  std::map<std::pair<Fields, std::string>, std::vector<Row*>> groups;
  for (Row& row : rows) groups[{row.case_fields(), row.job.grid_point}].push_back(&row);
  const Selection is_reference("method", {reference});
  for (const auto& [setting, group] : groups) {
    const Row* exact = nullptr;
    for (const Row* row : group) {
      if (is_reference.matches(row->job.fields)) exact = row;
    }
    if (exact != nullptr && !exact->record.is_null()) measure_from(*exact, group, store);
    for (Row* row : group) {
      // A row's own mark covers what cannot be known of its reference.
      const bool holds =
          row->marks.unchecked ||
          (exact != nullptr && row->reference.setup == exact->job.provenance.setup &&
           (row->marks.older_code || row->reference.code == code.of(exact->job.code)));
      if (holds) continue;
      for (const char* name : kDistances) row->values.erase(name);
    }
  }
}

}  // namespace rgif::experiments
