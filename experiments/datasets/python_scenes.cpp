#include "datasets/python_scenes.hpp"

#include <fmt/format.h>

#include <fstream>
#include <memory>
#include <string>

#include "config/experiment.hpp"
#include "config/file_patterns.hpp"
#include "io/decode_image.hpp"
#include "python/python_worker.hpp"
#include "rgif/error.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

constexpr double kSecondsForAllScenes = 24 * 3600;

/// An open file without a name, so that it goes with this process however that ends.
std::shared_ptr<std::fstream> nameless_file() {
  const ScratchFolder scratch;
  return std::make_shared<std::fstream>(
      scratch.path() / "scenes", std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
}

DataFile set_aside(const cv::Mat& array, const std::shared_ptr<std::fstream>& file,
                   const fs::path& script) {
  const std::string bytes = to_npy(array);
  const std::streampos start = file->tellp();
  if (!(*file << bytes << std::flush))
    throw Error("cannot hold its scenes in the temporary folder; free some space or set TMPDIR");
  const auto read = [file, start, size = std::ssize(bytes)](const ReadOptions& options) {
    std::string again(size, '\0');
    if (!file->seekg(start).read(again.data(), size))
      throw Error("cannot read a scene back from the temporary folder");
    return decode_image(again, options);
  };
  return {.path = script, .read_part = read, .part_digest = sha256(bytes)};
}

}  // namespace

Manifest scenes_of_function(const DatasetSpec& dataset) {
  const PythonFunction function = dataset.python.value_or(PythonFunction());
  const auto file = nameless_file();
  Manifest manifest;
  const auto add_scene = [&](const PythonWorker::Message& message) {
    const std::string scene = message.head.at("scene");
    if (manifest.scenes.contains(scene)) reject("it yields two scenes named '{}'", scene);
    if (static_cast<double>(manifest.scenes.size()) >= kMaxJobs)
      reject("it yields over {:.0f} scenes, which is the limit of jobs; split it", kMaxJobs);
    if (message.arrays.empty()) reject("its scene {} has no arrays", scene);
    for (std::size_t i = 0; i < message.arrays.size(); ++i) {
      const std::string role = message.head.at("roles").at(i);
      require_role(role);
      manifest.scenes[scene][role] = set_aside(message.arrays[i], file, function.file);
    }
  };
  try {
    PythonWorker worker(function, 0, kSecondsForAllScenes, true);
    worker.ask({{"parameters", dataset.python_settings}}, {}, kSecondsForAllScenes, add_scene);
  } catch (const Error& error) {
    dataset.node["python"].fail(error.what());
  }
  return manifest;
}

}  // namespace rgif::experiments
