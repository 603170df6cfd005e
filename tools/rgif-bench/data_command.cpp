#include "data_command.hpp"

#include <fmt/format.h>

#include <string>
#include <utility>
#include <vector>

#include "config/sources.hpp"
#include "datasets/fetch.hpp"
#include "datasets/manifest.hpp"
#include "system/folders.hpp"

namespace rgif::tools {

using namespace experiments;

void fetch_datasets(const Names& sources, Overwrite overwrite) {
  OutputGuard guard(overwrite);
  std::vector<std::pair<std::string, Manifest>> manifests;
  std::vector<DataFile> files;
  for (const std::string& source : sources.empty() ? manifest_names() : sources) {
    guard.add_input(source);
    for (const auto& scene : manifests.emplace_back(source, load_manifest(source)).second.scenes) {
      for (const auto& file : scene.second) files.push_back(file.second);
    }
  }
  guard_fetching(guard, files);
  for (const auto& [source, manifest] : manifests) {
    int count = 0;
    for (const auto& scene : manifest.scenes) {
      for (const auto& file : scene.second) count += fs::exists(fetch(file.second)) ? 1 : 0;
    }
    fmt::print("{}: {} files verified in {}. {}\n", source, count, data_folder().string(),
               manifest.credit);
  }
}

}  // namespace rgif::tools
