#include "store/store.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/files.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

/// Release 1.0 had no field for an approximation, and stored the printed label.
void upgrade_fields(Fields& fields) {
  std::string& label = fields["method"];
  if (fields.contains("approximation") || !label.ends_with(kApproximationMark)) return;
  label.resize(label.size() - kApproximationMark.size());
  fields["variant"].erase(label.size(), kApproximationMark.size());
  fields["approximation"] = "true";
}

constexpr std::array kShelfNames{"records", "scores", "failures"};

std::string content_or_nothing(const fs::path& path) {
  return fs::is_regular_file(path) ? read_file(path) : "";
}

}  // namespace

std::string json_text(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

JobLock::JobLock(const fs::path& file, bool wait)
    : descriptor_(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  // Where locks do not work, two runs may repeat a job. They write the same bytes, atomically.
  held_ = flock(descriptor_, wait ? LOCK_EX : LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

JobLock::~JobLock() { close(descriptor_); }

Store::Store(fs::path folder) : folder_(std::move(folder)) {
  const Json marker = Json::parse(content_or_nothing(folder_ / "store.json"), nullptr, false);
  if (marker.is_object() && marker.value("format", Json(kFormat)) != kFormat) {
    reject(
        "the store {} has format {}, and this program reads format {}; upgrade rgif or pass "
        "another --store",
        folder_.string(), marker["format"].dump(), kFormat);
  }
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
  if (content_or_nothing(image_path(digest)) != bytes) write_file(image_path(digest), bytes);
  return digest;
}

bool Store::has_image(const std::string& digest) const {
  return sha256(content_or_nothing(image_path(digest))) == digest;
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

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(JobEntry, fields, key, score_key, input, guide, truth, synthetic,
                                   selected, parameters)

void RunIndex::save(const fs::path& folder) const {
  // The config may be UTF-16, so its bytes are kept as they are.
  write_file(folder / "run.config", config);
  write_file(folder / "run.json", json_text({{"format", Store::kFormat},
                                             {"name", name},
                                             {"store", fs::relative(store, folder)},
                                             {"notes", notes},
                                             {"legend", legend},
                                             {"jobs", jobs}}));
}

RunIndex RunIndex::load(const fs::path& folder) {
  const fs::path file = folder / "run.json";
  if (!fs::exists(file))
    reject("{} holds no run; make one with `rgif-bench run CONFIG --out {}`", folder.string(),
           folder.string());
  try {
    const Json json = Json::parse(read_file(file));
    if (json.at("format") != Store::kFormat)
      reject("{} has format {}; upgrade rgif", file.string(), json.at("format").dump());
    RunIndex index{json.at("name"), read_file(folder / "run.config"),
                   folder / json.at("store").get<std::string>(), json.at("notes")};
    index.legend = json.value("legend", Fields());
    for (Json job : json.at("jobs")) {
      job.emplace("selected", true);  // Release 1.0 wrote neither.
      job.emplace("parameters", Fields());
      upgrade_fields(index.jobs.emplace_back(job.get<JobEntry>()).fields);
    }
    return index;
  } catch (const Json::exception&) {
    reject("{} is damaged; run the experiment again, which reuses its finished jobs",
           file.string());
  }
}

}  // namespace rgif::experiments
