#include "config/exhibit.hpp"

#include "config/located.hpp"

namespace rgif::experiments {

std::string parse_field(const Yaml& node, const std::vector<Fields>& jobs) {
  if (!node.text().empty()) located(node, [&] { require_known(jobs, node.text()); });
  return node.text();
}

std::string parse_label(const Yaml& node, const std::vector<Fields>& jobs) {
  if (!node.text().empty()) located(node, [&] { require_known(jobs, "method", {node.text()}); });
  return node.text();
}

Selection parse_where(const Yaml& node, const std::vector<Fields>& jobs) {
  Selection where(node);
  for (const auto& rule : where.allowed)
    located(node[rule.first], [&] { require_known(jobs, rule.first, rule.second); });
  if (!jobs.empty() && !where.matches_any(jobs))
    node.fail("no job has all of these values at once");
  return where;
}

Exhibit parse_exhibit(const Yaml& node, Names keys, const std::vector<Fields>& jobs) {
  keys.insert(keys.end(), {"name", "title", "where"});
  node.allow(keys);
  if (contains({"scores", "timings"}, node["name"].plain_name()))
    node["name"].fail("this name is taken by the run's own files; choose another");
  return {node["name"].text(), node["title"].text(""), parse_where(node["where"], jobs)};
}

cv::Vec3d parse_zoom(const Yaml& node) {
  const std::vector<Yaml> numbers = node.items();
  if (numbers.size() != 3)
    node.fail("a zoom is [centre x, centre y, width], as fractions of the image");
  return {numbers[0].number(0, 1), numbers[1].number(0, 1), numbers[2].number(0.001, 1)};
}

}  // namespace rgif::experiments
