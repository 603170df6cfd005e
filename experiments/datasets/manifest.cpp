#include "datasets/manifest.hpp"

#include <fmt/format.h>

#include "config/dataset_spec.hpp"
#include "datasets/download.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "system/sha256.hpp"
#include "text/yaml.hpp"

namespace rgif::experiments {
namespace {

DataFile parse_data_file(const Yaml& node) {
  node.allow({"file", "sha256", "url"});
  DataFile file{fs::path(node["file"].text()).lexically_normal(), node["sha256"].text(),
                node["url"].text()};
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

cv::Rect parse_rectangle(const Yaml& node) {
  const cv::Vec4i sides = four_numbers(node, "left, top, right and bottom");
  return {cv::Point(sides[0], sides[1]), cv::Point(sides[2], sides[3])};
}

RecordingCamera parse_recording_camera(const Yaml& node) {
  node.allow({"intrinsics", "units_per_metre"});
  const cv::Vec4d lens = four_numbers(node["intrinsics"], "fx, fy, cx and cy");
  return {{lens[0], 0, lens[2], 0, lens[1], lens[3], 0, 0, 1},
          node["units_per_metre"].number(1e-9, 1e9)};
}

}  // namespace

Manifest load_manifest(const std::string& source) {
  const bool bundled = contains(manifest_names(), source);
  if (!bundled && !fs::exists(source))
    reject("there is no dataset or manifest '{}'; {}", source,
           suggestion(source, manifest_names()));
  const Yaml root = bundled ? Yaml::bundled("datasets/" + source + ".yaml") : Yaml::load(source);
  root.allow(with_convention_keys(
      {"credit", "degradation", "caveat", "tuning_scenes", "scenes", "flat", "camera"}));
  Manifest manifest{root["credit"].text(),
                    root["degradation"].text(""),
                    root["tuning_scenes"].texts(),
                    {},
                    parse_conventions(root, {})};
  for (const auto& [scene, roles] : root["scenes"].entries()) {
    for (const auto& [role, file] : roles.entries())
      manifest.scenes[scene][role] = parse_data_file(file);
  }
  for (const Yaml& scene : root["tuning_scenes"].items())
    static_cast<void>(scene.choice(keys_of(manifest.scenes)));
  manifest.caveat = root["caveat"].text("");
  for (const auto& [scene, rectangles] : root["flat"].entries()) {
    if (!manifest.scenes.contains(scene))
      rectangles.fail(fmt::format("there is no scene '{}'; {}", scene,
                                  suggestion(scene, keys_of(manifest.scenes))));
    for (const auto& [name, sides] : rectangles.entries())
      manifest.flat[scene][name] = parse_rectangle(sides);
  }
  if (root["camera"]) manifest.camera = parse_recording_camera(root["camera"]);
  return manifest;
}

fs::path data_folder() {
  if (const std::string chosen = environment_variable("RGIF_DATA_DIR"); !chosen.empty())
    return chosen;
  if (fs::exists("datasets/middlebury-tof.yaml")) return "datasets";
  const std::string cache = environment_variable("XDG_CACHE_HOME");
  return (cache.empty() ? fs::path(environment_variable("HOME")) / ".cache" : fs::path(cache)) /
         "rgif/datasets";
}

fs::path fetch(const DataFile& file) {
  if (file.sha256.empty()) return file.path;
  fs::path local = data_folder() / file.path;
  if (fs::exists(local) && sha256(read_file(local)) == file.sha256) return local;

  const std::string mirror = environment_variable("RGIF_DATA_MIRROR");
  if (!mirror.empty() && !fs::is_directory(mirror))
    reject("RGIF_DATA_MIRROR is {}, which is not a folder; correct or unset it", mirror);
  const fs::path mirrored = fs::path(mirror) / file.path;
  const bool from_mirror = !mirror.empty() && fs::exists(mirrored);
  prepare_folder(local.parent_path());
  const std::string bytes = from_mirror ? read_file(mirrored) : download(file);
  if (sha256(bytes) != file.sha256) {
    throw Error(fmt::format(
        "{} has SHA-256 {} but the manifest pins {}, so it was not kept; replace that copy",
        from_mirror ? mirrored.string() : file.url, sha256(bytes), file.sha256));
  }
  write_file(local, bytes);
  return local;
}

}  // namespace rgif::experiments
