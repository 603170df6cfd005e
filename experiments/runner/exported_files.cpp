#include "runner/exported_files.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "io/files.hpp"
#include "metrics/metrics.hpp"
#include "rgif/image_io.hpp"
#include "runner/placeholders.hpp"
#include "runner/reuse.hpp"
#include "store/job_results.hpp"
#include "system/escape.hpp"
#include "system/messages.hpp"

namespace rgif::experiments {
namespace {

const Names kExportedFields{"dataset", "scene",   "factor", "crop",
                            "noise",   "quality", "seed",   "split"};
const Names kExportedRoles{"input", "guide", "truth", "mask"};

/// Of a recording, the true depth alone. Flat rectangles have none.
cv::Mat plain_truth(const Scene& scene) {
  const Frames::Kind kind = scene.conventions.frames.kind;
  if (kind == Frames::Kind::kSingle) return scene.truth;
  cv::Mat depth;
  if (kind == Frames::Kind::kRecording) cv::extractChannel(scene.truth, depth, kTrueDepth);
  return depth;
}

std::string picture_bytes(const cv::Mat& image, const std::string& extension) {
  const ScratchFolder scratch;
  const fs::path file = scratch.path() / ("image" + extension);
  for (const std::string& warning : write_image(file, image)) warn(warning);
  return read_file(file);
}

}  // namespace

ExportedFiles::ExportedFiles(fs::path folder, const Plan& plan, Store store, bool as_pictures)
    : folder_(std::move(folder)), store_(std::move(store)), as_pictures_(as_pictures) {
  for (const Job& job : plan.jobs) {
    if (!job.entry.selected) continue;
    Item& item = items_.try_emplace(job.case_index, Item{&job}).first->second;
    if (!has_result(job, store_)) {
      ++lacking_;
      continue;
    }
    const std::string& label = job.entry.fields.at("variant");
    const std::string subfolder = "results/" + name_for_file(label);
    columns_[subfolder] = label;
    item.results[subfolder] = record_of(job.entry, store_).at("images").at("output");
  }
}

Names ExportedFiles::folders_of(const Item& item) const {
  const JobEntry& entry = item.job->entry;
  Names folders = keys_of(item.results);
  const Names digests{entry.input, entry.guide, entry.truth, entry.mask};
  for (std::size_t i = 0; i < digests.size(); ++i) {
    if (!digests[i].empty()) folders.push_back(kExportedRoles[i]);
  }
  return folders;
}

OwnedFiles& ExportedFiles::files_in(const std::string& subfolder) {
  return files_.try_emplace(subfolder, folder_ / subfolder, ".rgif-files-export").first->second;
}

void ExportedFiles::guard(OutputGuard& guard) {
  std::map<std::string, Names> names{{"", {kIndex}}};
  for (const auto& [index, item] : items_) {
    for (int frame = 0; frame < item.job->conventions.frames.count; ++frame) {
      const std::string name = case_name(item.job->source->fields, frame);
      for (const std::string& subfolder : folders_of(item)) {
        for (const std::string& extension : as_pictures_ ? Names{".png", ".tiff"} : Names{".npy"})
          names[subfolder].push_back(name + extension);
      }
    }
  }
  for (const auto& [subfolder, own] : names) files_in(subfolder).guard(guard, own);
}

std::string ExportedFiles::write_image_as(const std::string& subfolder, const std::string& name,
                                          const cv::Mat& image) {
  const bool whole_numbers = image.depth() == CV_8U || image.depth() == CV_16U;
  const std::string extension = !as_pictures_ ? ".npy" : whole_numbers ? ".png" : ".tiff";
  files_in(subfolder).write(name + extension,
                            as_pictures_ ? picture_bytes(image, extension) : to_npy(image));
  return subfolder + "/" + name + extension;
}

std::string ExportedFiles::write_case(const Item& item) {
  const Case& source = *item.job->source;
  const Scene scene = source.load();
  const Frames& frames = scene.conventions.frames;
  std::vector<std::pair<std::string, cv::Mat>> images{{"input", scene.input},
                                                      {"guide", scene.guide},
                                                      {"truth", plain_truth(scene)},
                                                      {"mask", scene.mask}};
  for (const auto& [subfolder, label] : columns_) {
    const auto found = item.results.find(subfolder);
    images.emplace_back(subfolder, store_.image(found == item.results.end() ? "" : found->second));
  }
  const std::vector<double> holes = source.recipe.task == Task::kUpsample
                                        ? hole_marks(scene.input, reference_for(scene))
                                        : std::vector<double>();
  std::string lines;
  for (int frame = 0; frame < frames.count; ++frame) {
    const std::string name = case_name(source.fields, frame);
    Names cells{name};
    for (const std::string& field : kExportedFields)
      cells.push_back(shown_value(source.fields, field));
    cells.push_back(frames.count > 1 ? std::to_string(frame) : "");
    cells.push_back(fmt::format("{}", fmt::join(holes, " ")));
    for (const auto& [subfolder, image] : images)
      cells.push_back(image.empty() ? ""
                                    : write_image_as(subfolder, name, frames.at(image, frame)));
    for (std::string& cell : cells) cell = quote_csv(cell);
    lines += fmt::format("{}\n", fmt::join(cells, ","));
  }
  return lines;
}

void ExportedFiles::write() {
  std::string index = fmt::format("case,{},frame,holes,{}", fmt::join(kExportedFields, ","),
                                  fmt::join(kExportedRoles, ","));
  for (const auto& [subfolder, label] : columns_) index += "," + quote_csv("result " + label);
  index += "\n";
  for (const auto& [place, item] : items_) index += write_case(item);
  files_in("").write(kIndex, index);
}

}  // namespace rgif::experiments
