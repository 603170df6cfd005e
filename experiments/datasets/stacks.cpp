#include "datasets/stacks.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <memory>

#include "config/experiment.hpp"
#include "io/npy_stack.hpp"
#include "rgif/error.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

Manifest scenes_of_stacks(const std::map<std::string, fs::path>& stacks) {
  Manifest manifest;
  for (const auto& [role, path] : stacks) {
    const auto stack = std::make_shared<const NpyStack>(path);
    if (static_cast<double>(stack->count()) > kMaxJobs)
      reject("{} has {} frames and the limit is {:.0f} jobs; split it", path.string(),
             stack->count(), kMaxJobs);
    if (role != stacks.begin()->first && stack->count() != std::ssize(manifest.scenes))
      reject(
          "{} has {} frames and {} has {}; give stacks of the same scenes, along their first axis",
          path.string(), stack->count(), stacks.begin()->second.string(), manifest.scenes.size());
    const std::string digest = file_sha256(path);
    for (std::int64_t index = 0; index < stack->count(); ++index) {
      manifest.scenes[std::to_string(index)][role] = {
          .path = path,
          .read_part = [=](const ReadOptions& options) { return stack->frame(index, options); },
          .part_digest = fmt::format("{}[{}]", digest, index)};
    }
  }
  return manifest;
}

}  // namespace rgif::experiments
