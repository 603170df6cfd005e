#include "datasets/manifest.hpp"

#include <fmt/format.h>

#include <vector>

#include "catalogue/text/yaml.hpp"
#include "config/sources.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

DataFile parse_data_file(const Yaml& node, bool bundled) {
  node.allow({"file", "sha256", "url"});
  DataFile file{fs::path(node["file"].text()).lexically_normal(), node["sha256"].text(),
                node["url"].text(), bundled};
  if (file.path.empty() || file.path.is_absolute() || *file.path.begin() == "..")
    node["file"].fail("'file' must be a relative path that stays inside the data folder");
  if (file.sha256.size() != 64)
    node["sha256"].fail("'sha256' needs the 64 digits that sha256sum prints");
  if (!file.url.starts_with("https://") && !file.url.starts_with("http://"))
    node["url"].fail("'url' must start with https:// or http://");
  return file;
}

cv::Vec4d four_numbers(const Yaml& node, const char* meaning) {
  const std::vector<Yaml> items = node.items();
  if (items.size() != 4) node.fail(fmt::format("this must be a list of {}", meaning));
  cv::Vec4d numbers;
  for (int i = 0; i < 4; ++i) numbers[i] = items[i].number(0, 1e6);
  return numbers;
}

RecordingCamera parse_recording_camera(const Yaml& node) {
  node.allow({"intrinsics", "units_per_metre"});
  const cv::Vec4d lens = four_numbers(node["intrinsics"], "fx, fy, cx and cy");
  return {{lens[0], 0, lens[2], 0, lens[1], lens[3], 0, 0, 1},
          node["units_per_metre"].number(1e-9, 1e9)};
}

}  // namespace

std::string DataFile::digest(FileDigests& digests) const {
  if (read_part) return part_digest;
  return sha256.empty() ? digests.of(path) : sha256;
}

Manifest load_manifest(const std::string& source) {
  const bool bundled = contains(manifest_names(), source);
  if (!bundled && !fs::exists(source))
    reject("there is no dataset or manifest '{}'; {}", source,
           suggestion(source, manifest_names()));
  const Yaml root = bundled ? Yaml::bundled("datasets/" + source + ".yaml") : Yaml::load(source);
  root.allow(with_convention_keys(
      {"credit", "degradation", "caveat", "tuning_scenes", "scenes", "flat", "camera"}));
  Manifest manifest{root["credit"].text(), root["degradation"].text(""),
                    root["tuning_scenes"].texts()};
  manifest.conventions = parse_conventions(root, {});
  for (const auto& [scene, roles] : root["scenes"].entries()) {
    for (const auto& [role, file] : roles.entries())
      manifest.scenes[scene][role] = parse_data_file(file, bundled);
  }
  for (const Yaml& scene : root["tuning_scenes"].items())
    static_cast<void>(scene.choice(keys_of(manifest.scenes)));
  manifest.caveat = root["caveat"].text("");
  for (const auto& [scene, rectangles] : root["flat"].entries()) {
    if (!manifest.scenes.contains(scene))
      rectangles.fail(fmt::format("there is no scene '{}'; {}", scene,
                                  suggestion(scene, keys_of(manifest.scenes))));
    for (const auto& [name, sides] : rectangles.entries()) {
      const cv::Vec4i at = four_numbers(sides, "left, top, right and bottom");
      manifest.flat[scene][name] = {cv::Point(at[0], at[1]), cv::Point(at[2], at[3])};
    }
  }
  if (root["camera"]) manifest.camera = parse_recording_camera(root["camera"]);
  return manifest;
}

}  // namespace rgif::experiments
