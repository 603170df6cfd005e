#include "datasets/recordings.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <opencv2/core/affine.hpp>
#include <opencv2/core/quaternion.hpp>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/text/words.hpp"
#include "config/dataset_spec.hpp"
#include "core/prepare/holes.hpp"
#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "datasets/fetch.hpp"
#include "io/files.hpp"
#include "metrics/frames.hpp"
#include "metrics/steadiness.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {
namespace {

/// A point whose depth is off the earlier frame's by more than this share was hidden there.
constexpr double kHiddenShare = 0.05;

/// By time: the camera's position in metres, and its rotation.
using Trajectory = std::map<double, std::pair<cv::Vec3d, cv::Quatd>>;

/// TUM's lines of "time tx ty tz qx qy qz qw". Others, such as comments, are passed over.
Trajectory read_trajectory(const fs::path& file) {
  Trajectory trajectory;
  std::istringstream lines(read_file(file));
  for (std::string line; std::getline(lines, line);) {
    std::vector<double> row;
    std::istringstream words(line);
    for (std::string word; words >> word;) {
      const std::optional<double> number = parse_number(word);
      if (!number) break;
      row.push_back(*number);
    }
    if (row.size() >= 8)
      trajectory[row[0]] = {{row[1], row[2], row[3]}, {row[7], row[4], row[5], row[6]}};
  }
  return trajectory;
}

/// From the camera's frame to the world's, at the time that the file is named by.
cv::Affine3d pose_at(const Trajectory& trajectory, const fs::path& file, double units_per_metre) {
  const double time = parse_number(file.stem().string()).value_or(-HUGE_VAL);
  const auto after = trajectory.upper_bound(time);
  if (after == trajectory.begin() || after == trajectory.end())
    reject("the name of {} is no time within the poses", file.string());
  const auto& [start, from] = *std::prev(after);
  const auto& [end, to] = *after;
  const double share = (time - start) / (end - start);
  return {cv::Quatd::slerp(from.second, to.second, share).toRotMat3x3(),
          units_per_metre * (from.first + share * (to.first - from.first))};
}

/// `back` takes a point to the earlier camera's frame. Holes are NaN in both maps.
cv::Mat motion_between(const cv::Mat& earlier, const cv::Mat_<float>& depth,
                       const cv::Affine3d& back, const cv::Matx33d& intrinsics) {
  const cv::Matx33d to_ray = intrinsics.inv();
  cv::Mat_<cv::Vec4f> motion(depth.size());
  for (int y = 0; y < depth.rows; ++y) {
    for (int x = 0; x < depth.cols; ++x) {
      const cv::Vec3d seen = intrinsics * (back * (to_ray * cv::Vec3d(x, y, 1) * depth(y, x)));
      motion(y, x) = cv::Vec4d(NAN, seen[0] / seen[2], seen[1] / seen[2], depth(y, x) - seen[2]);
    }
  }
  cv::Mat growth;
  cv::extractChannel(motion, growth, kDepthGrowth);
  const cv::Mat visible =
      cv::abs(depth - growth - followed(earlier, motion)) < kHiddenShare * depth;
  return motion.setTo(cv::Scalar::all(NAN), ~visible);
}

std::vector<Scene> read_frames(const Recipe& recipe) {
  if (!recipe.camera) reject("a recording needs a 'camera' in its manifest");
  const auto file = [&](const std::string& role) {
    if (!recipe.files.contains(role)) reject("it has no {} file; add one", role);
    return fetch(recipe.files.at(role));
  };
  const Trajectory trajectory = read_trajectory(file("poses"));
  std::vector<Scene> frames;
  cv::Mat earlier;
  cv::Affine3d earlier_pose;
  for (int i = 0; i < recipe.conventions.frames.count; ++i) {
    const fs::path input = file(fmt::format("input-{:02}", i));
    Scene& frame = frames.emplace_back();
    frame.input = single_channel_depth(read_values({input}, recipe.task, recipe.conventions).image);
    frame.guide = read_image_file(file(fmt::format("guide-{:02}", i)), {Content::kPicture}).image;
    require_same_size(frame.input, "input", frame.guide, "guide");
    if (frame.input.size != frames[0].input.size || frame.input.type() != frames[0].input.type() ||
        frame.guide.type() != frames[0].guide.type())
      reject("frame {} differs from the first in its size or type", i);
    cv::Mat depth;
    frame.input.convertTo(depth, CV_32F);
    depth.setTo(NAN, ~known_mask(depth, recipe.conventions.holes.value_or(std::vector{0.0})));
    const cv::Affine3d pose = pose_at(trajectory, input, recipe.camera->units_per_metre);
    frame.truth = i == 0 ? cv::Mat(depth.size(), CV_32FC4, cv::Scalar::all(NAN))
                         : motion_between(earlier, depth, earlier_pose.inv() * pose,
                                          recipe.camera->intrinsics);
    earlier = depth;
    earlier_pose = pose;
  }
  return frames;
}

std::vector<Scene> generate_frames(const Recipe& recipe) {
  const cv::Size small(cvFloor(recipe.size.width / recipe.factor),
                       cvFloor(recipe.size.height / recipe.factor));
  if (small.empty()) reject("it is smaller than the factor {}", recipe.factor);
  std::vector<Scene> frames = generate_depth_video(
      {cvRound(small.width * recipe.factor), cvRound(small.height * recipe.factor)},
      seed_from(recipe.scene), recipe.conventions.frames.count, recipe.scene);
  Damage damage = recipe.damage.value_or(Damage());
  for (Scene& frame : frames) {
    cv::Mat depth;
    cv::extractChannel(frame.truth, depth, kTrueDepth);
    ++damage.seed;
    degrade_depth(depth, small, damage).convertTo(frame.input, damage.round ? CV_8U : CV_32F);
  }
  return frames;
}

}  // namespace

Scene load_recording(const Recipe& recipe) {
  Scene stack{.conventions = recipe.conventions};
  for (const Scene& frame : recipe.files.empty() ? generate_frames(recipe) : read_frames(recipe)) {
    stack.input.push_back(frame.input);
    stack.guide.push_back(frame.guide);
    stack.truth.push_back(frame.truth);
  }
  return stack;
}

}  // namespace rgif::experiments
