#include "datasets/fetch.hpp"

#include <fmt/format.h>

#include <set>
#include <string>

#include "datasets/download.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"
#include "system/owned_files.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

std::string download_data(const DataFile& file) {
  fmt::print(stderr, "Downloading {}\n", file.path.string());
  try {
    return download(file.url);
  } catch (const InputError&) {
    throw;
  } catch (const Error& error) {
    throw Error(fmt::format(
        "{}, or set RGIF_DATA_MIRROR to a folder that holds {}. The files fetched so far are kept, "
        "and the same command goes on from there",
        error.what(), file.path.string()));
  }
}

}  // namespace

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
  if (file_sha256(local) == file.sha256) return local;

  const std::string mirror = environment_variable("RGIF_DATA_MIRROR");
  if (!mirror.empty() && !fs::is_directory(mirror))
    reject("RGIF_DATA_MIRROR is {}, which is not a folder; correct or unset it", mirror);
  const fs::path mirrored = fs::path(mirror) / file.path;
  const bool from_mirror = !mirror.empty() && fs::exists(mirrored);
  prepare_folder(local.parent_path());
  const std::string bytes = from_mirror ? read_file(mirrored) : download_data(file);
  if (sha256(bytes) != file.sha256) {
    throw Error(fmt::format(
        "{} has SHA-256 {} but the manifest pins {}, so it was not kept; replace that copy",
        from_mirror ? mirrored.string() : file.url, sha256(bytes), file.sha256));
  }
  if (file.bundled) {
    write_file(local, bytes);
  } else {
    OwnedFiles(local.parent_path()).write(local.filename(), bytes);
  }
  return local;
}

void guard_fetching(OutputGuard& guard, const std::vector<DataFile>& files) {
  std::set<fs::path> seen;
  for (const DataFile& file : files) {
    if (file.sha256.empty() || !seen.insert(file.path).second) continue;
    const fs::path local = data_folder() / file.path;
    if (!fs::exists(local) || file_sha256(local) == file.sha256) {
      guard.add_input(local);
    } else {
      guard.add_result(local,
                       file.bundled || OwnedFiles(local.parent_path()).lists(local.filename()));
    }
  }
}

}  // namespace rgif::experiments
