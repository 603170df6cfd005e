#pragma once

#include <array>
#include <string_view>

namespace rgif {

/// The jobs that a method can be given. Each is a command of `rgif`.
enum class Task { kFilter, kUpsample, kDenoise, kEnhance, kTonemap, kDetexture, kDejpeg, kRefine };

enum class GuideUse { kNone, kOptional, kRequired };

/// What a task's input holds.
enum class InputKind {
  kValues,    ///< Any numbers.
  kDepth,     ///< Measurements, with holes.
  kPicture,   ///< Colours for a viewer.
  kRadiance,  ///< Linear light, of any range.
};

struct TaskFacts {
  Task task;
  std::string_view name;
  InputKind input;
  GuideUse guide;
};

/// In the order of the enumerators.
inline constexpr std::array<TaskFacts, 8> kTasks{{
    {Task::kFilter, "filter", InputKind::kValues, GuideUse::kOptional},
    {Task::kUpsample, "upsample", InputKind::kDepth, GuideUse::kRequired},
    {Task::kDenoise, "denoise", InputKind::kPicture, GuideUse::kRequired},
    {Task::kEnhance, "enhance", InputKind::kPicture, GuideUse::kNone},
    {Task::kTonemap, "tonemap", InputKind::kRadiance, GuideUse::kNone},
    {Task::kDetexture, "detexture", InputKind::kPicture, GuideUse::kNone},
    {Task::kDejpeg, "dejpeg", InputKind::kPicture, GuideUse::kNone},
    {Task::kRefine, "refine", InputKind::kValues, GuideUse::kRequired},
}};

constexpr const TaskFacts& facts_of(Task task) { return kTasks.at(static_cast<std::size_t>(task)); }

}  // namespace rgif
