#include "analysis/traces.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "catalogue/text/json.hpp"

namespace rgif::experiments {
namespace {

/// By step. Channels that run in turn each have their own point at a step.
std::multimap<int, cv::Point2d> steps_of(const Json& record, const std::string& x,
                                         const std::string& y) {
  std::multimap<int, cv::Point2d> steps;
  const Json& iterations = record.at("iterations");
  if (x == "seconds" && !iterations.at(0).contains("elapsed")) return steps;
  const bool relative = y == "energy";
  double unit = 1;
  // The first energy is a sum over all channels and tiles, and so fits only a single run.
  const bool one_run = iterations.back().at("iteration") == iterations.size();
  const bool from_start = record.contains("initial_" + y) && (one_run || !relative);
  if (from_start) {
    const double start = record.at("initial_" + y);
    if (relative) unit = std::max(start, 1e-30);
    steps.emplace(0, cv::Point2d(0, start / unit));
  }
  double solver_iterations = 0;
  for (const Json& step : iterations) {
    const int index = step.at("iteration");
    solver_iterations = (index == 1 ? 0 : solver_iterations) + step.value("solver_iterations", 0);
    if (!step.contains(y)) continue;
    const double value = step.at(y);
    if (relative && index == 1 && !from_start) unit = std::max(value, 1e-30);
    const double along = x == "seconds"             ? step.at("elapsed").get<double>()
                         : x == "solver_iterations" ? solver_iterations
                                                    : index;
    steps.emplace(index, cv::Point2d(along, value / unit));
  }
  return steps;
}

}  // namespace

std::vector<cv::Point2d> trace_points(const Rows& rows, const std::string& x,
                                      const std::string& y) {
  std::map<int, std::pair<cv::Point2d, int>> sums;
  for (const Row* row : rows) {
    if (!row->record.contains("iterations")) continue;
    for (const auto& [index, point] : steps_of(row->record, x, y)) {
      sums[index].first += point;
      ++sums[index].second;
    }
  }
  std::vector<cv::Point2d> points;
  points.reserve(sums.size());
  for (const auto& [index, total] : sums) points.push_back(total.first / total.second);
  return points;
}

std::vector<cv::Point2d> residual_points(const Rows& rows) {
  std::vector<cv::Point2d> points;
  const Json& record = rows.front()->record;
  if (!record.contains("iterations")) return points;
  for (const Json& pair : record.at("iterations").at(0).value("residuals", Json::array()))
    points.emplace_back(pair.at(0).get<double>(), pair.at(1).get<double>());
  return points;
}

}  // namespace rgif::experiments
