#include "datasets/recipe.hpp"

#include <fmt/ranges.h>

#include "catalogue/text/words.hpp"
#include "metrics/frames.hpp"

namespace rgif::experiments {

std::string Recipe::input_role() const {
  const std::string own = "x" + number_text(factor);
  return task == Task::kUpsample && files.contains(own) ? own : "input";
}

std::uint64_t seed_from(const std::string& text) {
  return std::stoull(sha256(text).substr(0, 15), nullptr, 16);
}

SceneFiles Recipe::files_read() const {
  if (conventions.frames.kind == Frames::Kind::kRecording) return files;
  Names roles{"guide"};
  if (!photographs) roles.insert(roles.end(), {"truth", "mask"});
  if (matcher) roles.emplace_back("right");
  if (!damage && !matcher) roles.push_back(input_role());
  SceneFiles read = files;
  std::erase_if(read, [&](const auto& file) { return !contains(roles, file.first); });
  return read;
}

std::string Recipe::digest(FileDigests& digests) const {
  std::string text =
      fmt::format("{} factor {} crop {} shrink {} made {:d}{:d}{:d}{:d} flat {} {} {} {}{}",
                  name_of(task), factor, crop, shrink, standardise, photographs, shadows, matcher,
                  flat.x, flat.y, flat.width, flat.height, conventions.score_key());
  if (files.empty()) text += fmt::format(" size {} {}", size.width, size.height);
  if (luma) text += " luma";
  if (damage) {
    text +=
        fmt::format(" damage {} {} {} {} {} {} {}", damage->kernel, damage->noise, damage->quality,
                    damage->seed, damage->noise_power, damage->round, damage->noise_length);
    if (damage->points > 0) text += fmt::format(" points {}", damage->points);
  }
  if (camera)
    text += fmt::format(" camera {} {}", fmt::join(camera->intrinsics.val, " "),
                        camera->units_per_metre);
  for (const auto& [role, file] : files_read())
    text += fmt::format(" {} {}", role, file.digest(digests));
  return sha256(text + " scene " + scene);  // The name seeds whatever is generated.
}

double Recipe::bytes_to_generate() const {
  // Depth, recordings and pictures peak at 73 to 82. Less, so that nothing that fits is refused.
  constexpr double kBytesPerPixel = 70;
  return files.empty() ? kBytesPerPixel * size.area() * conventions.frames.count : 0;
}

}  // namespace rgif::experiments
