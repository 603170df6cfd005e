#include "datasets/folder.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <cstddef>
#include <optional>
#include <regex>
#include <utility>

#include "catalogue/text/words.hpp"
#include "datasets/pattern_scan.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// What a file's path says: its scene, and the word for its role.
struct Naming {
  std::string scene;
  std::string word;
};
using FilesByWord = std::map<std::string, Names>;

std::regex any_case(const std::string& pattern) { return std::regex(pattern, std::regex::icase); }

const std::string kOwnWords = "guide|truth|input|x[0-9.]+";
const std::string kGuideWords = "rgb|colou?r|image|img";
const std::string kTruthWords = "gt|ground_?truth";
const std::string kDepthWords = "depth|disparity|disp";

bool is_among(const std::string& word, const std::string& words) {
  static std::map<std::string, std::regex> compiled;
  return std::regex_match(word, compiled.try_emplace(words, "(" + words + ")s?").first->second);
}

std::optional<Naming> recognised(const std::string& file) {
  static const std::string word =
      "((?:" + kOwnWords + ")|(?:" + kGuideWords + "|" + kTruthWords + "|" + kDepthWords + ")s?)";
  static const std::regex own_last = any_case("(.+)[/_-](" + kOwnWords + ")");
  static const std::regex last = any_case("(.+?)[/_.-]" + word);
  static const std::regex first = any_case(word + "[/_-](.+)");
  static const std::regex by_folder =
      any_case(word + "/(?:" + word + "[_-])?(.+?)(?:[_.-]" + word + ")?");
  const std::string stem = fs::path(file).replace_extension();
  std::smatch parts;
  if (std::regex_match(stem, parts, by_folder) &&
      !is_among(boost::to_lower_copy(parts.str(3)), kOwnWords))
    return Naming{parts[3], boost::to_lower_copy(parts.str(1))};
  if (std::regex_match(stem, parts, own_last) || std::regex_match(stem, parts, last))
    return Naming{parts[1], boost::to_lower_copy(parts.str(2))};
  if (std::regex_match(stem, parts, first))
    return Naming{parts[2], boost::to_lower_copy(parts.str(1))};
  return std::nullopt;
}

/// The role's own name comes before a customary word. "depth" is the truth, or beside one the
/// input.
SceneFiles assign_roles(const fs::path& folder, const std::string& scene,
                        const FilesByWord& files) {
  SceneFiles roles;
  const auto assign = [&](const std::string& role, const std::string& words) {
    if (roles.contains(role)) return;
    Names found;
    for (const auto& [word, names] : files) {
      if (word == words || is_among(word, words))
        found.insert(found.end(), names.begin(), names.end());
    }
    if (found.size() > 1)
      reject("{}: scene {} has two {} files, {} and {}; keep one, or give patterns under 'files'",
             folder.string(), scene, role, found[0], found[1]);
    if (!found.empty()) roles[role] = {folder / found[0]};
  };
  for (const auto& entry : files) {
    if (is_among(entry.first, kOwnWords)) assign(entry.first, entry.first);
  }
  assign("guide", kGuideWords);
  assign("truth", kTruthWords);
  assign(roles.contains("truth") ? "input" : "truth", kDepthWords);
  return roles;
}

/// Joins a lone guide to the scene without one that has the same numbers in its name. Lu's set
/// needs this: its pictures are spelt "ouput" and its depth maps "output".
void pair_by_number(std::map<std::string, SceneFiles>& scenes) {
  const std::regex not_digits("[^0-9]+");
  std::map<std::string, Names> by_number;
  for (const auto& [scene, files] : scenes) {
    if (files.size() == 1 || !files.contains("guide"))
      by_number[std::regex_replace(" " + scene + " ", not_digits, " ")].push_back(scene);
  }
  for (auto& [number, pair] : by_number) {
    if (number == " " || pair.size() != 2) continue;
    if (scenes[pair[0]].contains("guide")) std::swap(pair[0], pair[1]);
    if (scenes[pair[0]].contains("guide") || !scenes[pair[1]].contains("guide")) continue;
    scenes[pair[0]].merge(scenes[pair[1]]);
    scenes.erase(pair[1]);
  }
}

/// Whether a scene holds a file under a role's own name, and not only customary words.
bool has_own_word(const FilesByWord& files) {
  return std::ranges::any_of(files,
                             [](const auto& entry) { return is_among(entry.first, kOwnWords); });
}

Manifest scan_by_names(const fs::path& folder) {
  Manifest manifest;
  std::map<std::string, FilesByWord> found;
  Names unknown;
  for (const std::string& file : images_in(folder, 2)) {
    const bool too_deep = std::count(file.begin(), file.end(), '/') > 1;
    if (const auto naming = too_deep ? std::nullopt : recognised(file)) {
      found[naming->scene][naming->word].push_back(file);
    } else {
      unknown.push_back(file);
    }
  }
  for (const auto& [scene, files] : found)
    manifest.scenes[scene] = assign_roles(folder, scene, files);
  pair_by_number(manifest.scenes);
  // Beside scenes that use the roles' own names, a lone "old_depth.png" is a stray, not a scene.
  if (std::ranges::any_of(found, [](const auto& at) { return has_own_word(at.second); })) {
    std::erase_if(manifest.scenes, [&](const auto& scene) {
      const bool stray = scene.second.size() == 1 && !has_own_word(found[scene.first]);
      if (stray) unknown.push_back(scene.second.begin()->second.path.lexically_relative(folder));
      return stray;
    });
  }
  // Further pictures in a scene's own folder are no lost scene.
  for (const std::string& file : unknown) {
    if (!manifest.scenes.contains(*fs::path(file).begin())) manifest.skipped.push_back(file);
  }
  return manifest;
}

}  // namespace

Names images_in(const fs::path& folder, std::ptrdiff_t levels) {
  static const std::regex image =
      any_case(R"(\.(png|pgm|ppm|pfm|exr|hdr|tiff?|np[yz]|jpe?g|bmp|webp))");
  Names names;
  for (auto entry = fs::recursive_directory_iterator(
           folder, fs::directory_options::follow_directory_symlink);
       entry != fs::end(entry); ++entry) {
    const bool hidden = entry->path().filename().string().starts_with('.');
    if (hidden || entry.depth() >= levels) entry.disable_recursion_pending();
    if (!hidden && std::regex_match(entry->path().extension().string(), image))
      names.push_back(entry->path().lexically_relative(folder));
  }
  std::sort(names.begin(), names.end());
  return names;
}

Manifest scan_folder(const fs::path& folder, const std::map<std::string, std::string>& patterns) {
  Manifest manifest = patterns.empty() ? scan_by_names(folder) : scan_by_patterns(folder, patterns);
  if (manifest.scenes.empty() && !patterns.empty())
    reject("no image in {} matches the patterns under 'files', such as {}", folder.string(),
           patterns.begin()->second);
  if (manifest.scenes.empty())
    reject(
        "{} holds no scene; name its files SCENE/guide.png and SCENE/truth.png, rgb/SCENE.png and "
        "depth/SCENE.png, or SCENE_color.png and SCENE_depth.png, or give patterns under 'files'",
        folder.string());
  return manifest;
}

}  // namespace rgif::experiments
