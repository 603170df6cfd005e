#include "datasets/manifest.hpp"

#include <regex>

#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "system/process.hpp"
#include "system/sha256.hpp"
#include "text/bundled.hpp"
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

std::string download(const DataFile& file) {
  fmt::print(stderr, "Downloading {}\n", file.path.string());
  const ScratchFolder scratch;
  try {
    run_program({"curl", "--silent", "--show-error", "--fail", "--location", "--globoff", "--proto",
                 "=http,https", "--connect-timeout", "20", "--output", "file", "--url", file.url},
                scratch.path());
  } catch (const Error& error) {
    throw Error(
        fmt::format("cannot download {}: {}. Check the network, or set RGIF_DATA_MIRROR to a "
                    "folder that holds {}",
                    file.url, error.what(), file.path.string()));
  }
  return read_file(scratch.path() / "file");
}

}  // namespace

Names manifest_names() {
  Names names;
  for (const auto& file : bundled_files()) {
    if (file.first.starts_with("datasets/")) names.push_back(fs::path(file.first).stem());
  }
  return names;
}

Manifest load_manifest(const std::string& source) {
  const bool bundled = contains(manifest_names(), source);
  if (!bundled && !fs::exists(source))
    reject("there is no dataset or manifest '{}'; {}", source,
           suggestion(source, manifest_names()));
  const Yaml root = bundled ? Yaml::bundled("datasets/" + source + ".yaml") : Yaml::load(source);
  root.allow({"credit", "degradation", "tuning_scenes", "scenes"});
  Manifest manifest{
      root["credit"].text(), root["degradation"].text(""), root["tuning_scenes"].texts(), {}};
  for (const auto& [scene, roles] : root["scenes"].entries()) {
    for (const auto& [role, file] : roles.entries())
      manifest.scenes[scene][role] = parse_data_file(file);
  }
  return manifest;
}

Manifest scan_folder(const fs::path& folder) {
  const std::regex naming(
      R"((.+)[/_-](guide|truth|input|x[0-9.]+)\.(png|pgm|ppm|pfm|exr|hdr|tiff?|npy|jpe?g|bmp|webp))",
      std::regex::icase);
  Manifest manifest;
  for (auto entry = fs::recursive_directory_iterator(
           folder, fs::directory_options::follow_directory_symlink);
       entry != fs::end(entry); ++entry) {
    if (entry.depth() >= 1) entry.disable_recursion_pending();
    const std::string name = entry->path().lexically_relative(folder);
    std::smatch parts;
    if (entry->path().filename().string().starts_with('.') ||
        !std::regex_match(name, parts, naming))
      continue;
    std::string role = parts[2];
    std::transform(role.begin(), role.end(), role.begin(),
                   [](unsigned char letter) { return std::tolower(letter); });
    if (!manifest.scenes[parts[1]].emplace(role, DataFile{entry->path()}).second)
      reject("{}: scene {} has two {} files; keep one", folder.string(), parts.str(1), role);
  }
  if (manifest.scenes.empty())
    reject(
        "{} holds no scene; name its files SCENE/guide.png and SCENE/truth.png, or SCENE_guide.png "
        "and SCENE_truth.png",
        folder.string());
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
