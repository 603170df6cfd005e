#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"

/// What tables, plots and pictures have in common. Given the jobs, each parser rejects a field or
/// a value that none of them has.
namespace rgif::experiments {

struct Exhibit {
  std::string name;  ///< Of its files.
  std::string title;
  Selection where;
  bool timed = false;  ///< It shows a time.
};

/// `keys` are those that the node may have besides `name`, `title` and `where`.
Exhibit parse_exhibit(const Yaml& node, Names keys, const std::vector<Fields>& jobs);

std::string parse_field(const Yaml& node, const std::vector<Fields>& jobs);
std::string parse_label(const Yaml& node, const std::vector<Fields>& jobs);
Selection parse_where(const Yaml& node, const std::vector<Fields>& jobs);
/// The centre and the width of a detail, as fractions of the image.
cv::Vec3d parse_zoom(const Yaml& node);

/// What a job may have besides the case's "input", "guide" and "truth".
inline const Names kResultPictures{"output", "error", "bandwidth", "data_view", "base"};
inline const Names kCasePictures{"input", "guide", "truth"};

}  // namespace rgif::experiments
