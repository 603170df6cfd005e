#include "store/store.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/json_text.hpp"
#include "system/owned_files.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr std::array kShelfNames{"records", "scores", "failures", "cases"};

std::string content_or_nothing(const fs::path& path) {
  return fs::is_regular_file(path) ? read_file(path) : "";
}

}  // namespace

Store::Store(fs::path folder) : folder_(std::move(folder)) {
  const Json marker = Json::parse(start_of_file(folder_ / "store.json"), nullptr, false);
  if (marker.is_object() && marker.value("format", Json(kFormat)) != kFormat) {
    reject(
        "the store {} has format {}, and this program reads format {}; upgrade rgif or pass "
        "another --store",
        folder_.string(), marker["format"].dump(), kFormat);
  }
}

void Store::guard(OutputGuard& guard) const {
  const fs::path file = folder_ / "store.json";
  const Json marker = Json::parse(start_of_file(file), nullptr, false);
  // A damaged marker is mended, where the shelves show that this is a store.
  guard.add_result(file, marker == Json{{"format", kFormat}} ||
                             (marker.is_discarded() && fs::is_directory(folder_ / "records") &&
                              fs::is_directory(folder_ / "locks")));
}

void Store::create() const {
  for (const char* name : {"images", "locks"}) prepare_folder(folder_ / name);
  for (const char* name : kShelfNames) prepare_folder(folder_ / name);
  const std::string marker = Json{{"format", kFormat}}.dump() + "\n";
  if (content_or_nothing(folder_ / "store.json") != marker)
    write_file(folder_ / "store.json", marker);
}

std::string Store::digest_of(const cv::Mat& image) {
  return image.empty() ? "" : sha256(to_npy(image));
}

std::string Store::put_image(const cv::Mat& image) const {
  if (image.empty()) return "";
  const std::string bytes = to_npy(image);
  std::string digest = sha256(bytes);
  if (!has_image(digest)) write_file(image_path(digest), bytes);
  return digest;
}

bool Store::has_image(const std::string& digest) const {
  return file_sha256(image_path(digest)) == digest;
}

cv::Mat Store::image(const std::string& digest) const {
  if (digest.empty()) return {};
  const std::string bytes = content_or_nothing(image_path(digest));
  if (sha256(bytes) != digest)
    throw Error(fmt::format("{} is missing or damaged; run the experiment again to restore it",
                            image_path(digest).string()));
  return from_npy(bytes);
}

fs::path Store::path_of(Shelf shelf, const std::string& key) const {
  return folder_ / kShelfNames.at(static_cast<int>(shelf)) / (key + ".json");
}

void Store::put(Shelf shelf, const std::string& key, const Json& entry) const {
  const Json stored = Json::parse(json_text(entry));
  write_file(path_of(shelf, key),
             Json{{"entry", stored}, {"sha256", sha256(key + stored.dump())}}.dump() + "\n");
}

Json Store::get(Shelf shelf, const std::string& key) const {
  Json file = Json::parse(content_or_nothing(path_of(shelf, key)), nullptr, false);
  return file.is_object() && file["sha256"] == sha256(key + file["entry"].dump()) ? file["entry"]
                                                                                  : Json();
}

void Store::remove(Shelf shelf, const std::string& key) const { fs::remove(path_of(shelf, key)); }

}  // namespace rgif::experiments
