#include "datasets/loading.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <string>

#include "catalogue/task.hpp"
#include "core/prepare/depth_channels.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "datasets/picture_scenes.hpp"
#include "datasets/recordings.hpp"
#include "io/guide_turn.hpp"
#include "metrics/flatness.hpp"
#include "metrics/frames.hpp"
#include "metrics/metrics.hpp"
#include "metrics/unit_check.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "rivals/interpolation.hpp"
#include "system/folders.hpp"
#include "system/messages.hpp"

namespace rgif::experiments {
namespace {

/// The part of the guide that shows the truth's view, at the truth's size.
cv::Mat guide_for_truth(const cv::Mat& guide, cv::Size truth, const std::string& align) {
  // A sensor's colour camera often outresolves its depth. A few pixels more are a margin instead.
  constexpr double kLeastFinerResolution = 1.2;
  constexpr double kAspectTolerance = 0.01;
  if (guide.empty() || guide.size() == truth || guide.cols < truth.width ||
      guide.rows < truth.height)
    return guide;
  const bool finer =
      guide.cols >= kLeastFinerResolution * truth.width &&
      std::abs(guide.size().aspectRatio() / truth.aspectRatio() - 1) < kAspectTolerance;
  const std::optional<Alignment> given = alignment_named(align, {});
  if (!given && !finer)
    reject(
        "the guide is {} x {} and the truth is {} x {}; say how the truth lies on it, with 'align: "
        "centre' or 'align: top-left' if the guide has a margin, or 'align: stretch' if both show "
        "the same view",
        guide.cols, guide.rows, truth.width, truth.height);
  const cv::Rect part = covered_part(given.value_or(Alignment()).fit, truth, guide.size());
  cv::Mat fitted;
  cv::resize(part_of(guide, part), fitted, truth, 0, 0, cv::INTER_AREA);
  return fitted;
}

/// 0 where the file is black or transparent, and 255 elsewhere.
cv::Mat read_mask(const DataFile& source, const cv::Mat& truth) {
  const ImageFile file = read_data(source, {});
  if (truth.empty()) reject("it has a mask and no truth to score");
  if (file.quantisation) reject("its mask is a JPEG, whose zeros are not exact; save it as a PNG");
  require_same_size(file.image, "mask", truth, "truth");
  const cv::Mat colours = without_alpha(file.image);
  cv::Mat left_out;
  cv::inRange(colours, cv::Scalar::all(0), cv::Scalar::all(0), left_out);
  left_out |= ~finite_mask(colours);
  if (const cv::Mat clear = transparent_pixels(file.image); !clear.empty()) left_out |= clear;
  const cv::Mat first = cv::repeat(colours(cv::Rect(0, 0, 1, 1)), colours.rows, colours.cols);
  if (cv::countNonZero(left_out) == 0 && cv::norm(colours, first, cv::NORM_INF) > 0)
    reject("its mask has several values and none is 0; make it 0 where nothing is to be scored");
  return ~left_out;
}

/// Errors in a unit mean nothing once each image has a scale of its own.
void require_unnormalised(const cv::Mat& truth, const Conventions& conventions) {
  double least = 0;
  double greatest = 0;
  cv::minMaxIdx(truth, &least, &greatest);
  if (conventions.metres() && truth.depth() >= CV_32F && least == 0 && greatest == 1)
    reject(
        "its truth spans exactly 0 to 1, so it seems to be normalised for each image, and is not "
        "in a unit of length; undo that in a dataset that is a 'python' function");
}

Scene read_scene(const Recipe& recipe) {
  if (recipe.files.empty()) {
    if (recipe.task == Task::kUpsample)
      return generate_depth_scene(recipe.size, seed_from(recipe.scene));
    return generate_picture_scene(recipe.task, recipe.size, seed_from(recipe.scene), recipe.shadows,
                                  recipe.scene.starts_with("varied"));
  }
  const auto read = [&](const std::string& role) {
    if (!recipe.files.contains(role)) return ImageFile();
    const DataFile& file = recipe.files.at(role);
    return role == "guide" || role == "right"
               ? read_data(file, {.content = Content::kPicture, .drop_alpha = true})
               : read_values(file, recipe.task, recipe.conventions);
  };
  if (recipe.photographs)
    return photograph_scene(recipe.task, read("guide").image, seed_from(recipe.scene),
                            recipe.shadows);
  ImageFile input = recipe.damage || recipe.matcher ? ImageFile() : read(recipe.input_role());
  ImageFile guide = read("guide");
  ImageFile truth = read("truth");
  // The finer of the two tells best how it lies, and then goes for the other.
  std::optional<Turn> turn;
  const ImageFile shown_guide = guide;
  for (ImageFile* file : {&truth, &input}) {
    if (only_one_is_turned(*file, shown_guide)) {
      guide = shown_guide;
      if (!turn) turn = matching_turn(*file, guide, false);
      Remarks unheard;
      line_up(*file, guide, turn, unheard);
    } else if (const auto warning = rotation_warning(*file, shown_guide)) {
      warn(*warning);
    }
  }
  Scene scene{input.image, guide.image, truth.image};
  if (recipe.task == Task::kUpsample && !scene.truth.empty()) {
    scene.truth = single_channel_depth(scene.truth);
    require_unnormalised(scene.truth, recipe.conventions);
    scene.guide = guide_for_truth(scene.guide, scene.truth.size(), recipe.conventions.align);
  }
  if (recipe.files.contains("mask")) scene.mask = read_mask(recipe.files.at("mask"), scene.truth);
  if (!scene.truth.empty() && !scene.guide.empty())
    require_same_size(scene.truth, "truth", scene.guide, "guide");
  if (recipe.task != Task::kUpsample && !scene.input.empty()) {
    if (!scene.guide.empty()) require_same_size(scene.input, "input", scene.guide, "guide");
    if (!scene.truth.empty()) require_same_size(scene.input, "input", scene.truth, "truth");
  }
  if (recipe.matcher) {
    double greatest = 0;
    cv::minMaxIdx(scene.truth, nullptr, &greatest, nullptr, nullptr, finite_mask(scene.truth));
    scene.input = match_views(scene.guide, read("right").image, greatest);
  }
  return scene;
}

/// A ready-made input must be as much smaller as its factor says, and in the truth's units.
void require_fitting_input(const Scene& scene, const Recipe& recipe) {
  const std::string file = recipe.files.at(recipe.input_role()).path;
  require_enlargeable(scene.input.size(), scene.guide.size());
  // A side may have been rounded either way, and a fractional factor written with few digits.
  const auto fits = [&](int small, int large) {
    return std::abs(small - large / recipe.factor) < 1 + 0.01 * small;
  };
  if (!fits(scene.input.cols, scene.guide.cols) || !fits(scene.input.rows, scene.guide.rows))
    reject(
        "{} is {} x {} and the guide {} x {}, which is a factor of {:.3g}, not {}; correct the "
        "file or 'factors'",
        file, scene.input.cols, scene.input.rows, scene.guide.cols, scene.guide.rows,
        1.0 * scene.guide.cols / scene.input.cols, recipe.factor);
  if (const auto slip = unit_mismatch(scene.input, "input", reference_for(scene)))
    reject("{}: {}", file, *slip);
}

/// The truth is subsampled, since a mean across an edge would be a depth that is nowhere.
void shrink_scene(Scene& scene, int times) {
  const cv::Size size(scene.truth.cols / times, scene.truth.rows / times);
  if (size.empty()) reject("it is too small to shrink {} times", times);
  const cv::Rect whole_cells({}, size * times);
  scene.truth = resize_nearest(scene.truth(whole_cells), size);
  if (!scene.mask.empty()) scene.mask = resize_nearest(scene.mask(whole_cells), size);
  cv::resize(scene.guide(whole_cells), scene.guide, size, 0, 0, cv::INTER_AREA);
}

/// Cuts all images to a region of the full-size ones.
void cut_to(Scene& scene, cv::Size full, const cv::Rect& region) {
  for (cv::Mat* image : {&scene.input, &scene.guide, &scene.truth, &scene.mask}) {
    if (image->empty()) continue;
    const auto scaled = [&](cv::Point point) {
      return cv::Point(cvRound(1.0 * point.x * image->cols / full.width),
                       cvRound(1.0 * point.y * image->rows / full.height));
    };
    *image = (*image)(cv::Rect(scaled(region.tl()), scaled(region.br()))).clone();
  }
}

/// Makes a raw truth like the benchmarks': whole cells at every factor, and values up to 255. Its
/// holes become NaN. Returns it filled from the nearest known pixels, to take samples from.
cv::Mat standardise_scene(Scene& scene) {
  constexpr int kGreatestFactor = 16;
  const cv::Size full = scene.truth.size();
  const cv::Rect cells(0, 0, full.width - full.width % kGreatestFactor,
                       full.height - full.height % kGreatestFactor);
  const cv::Mat holes = ~known_mask(scene.truth, hole_marks(scene.truth, reference_for(scene)));
  if (cells.empty() || cv::countNonZero(~holes(cells)) == 0)
    reject("its truth has no known pixel in a whole square of {} pixels", kGreatestFactor);
  scene.truth.convertTo(scene.truth, CV_32F);
  cv::Mat filled = baselines::filled_by_nearest(scene.truth, holes)(cells);
  filled *= 255 / cv::norm(filled, cv::NORM_INF);
  scene.truth = filled.clone().setTo(std::nan(""), holes(cells));
  scene.guide = scene.guide(cells).clone();
  if (!scene.mask.empty()) scene.mask = scene.mask(cells).clone();
  return filled;
}

/// By BT.601, from 16 to 235.
cv::Mat luma_of(const cv::Mat& picture) {
  if (picture.type() != CV_8UC3) reject("'luma' needs 8-bit colour pictures; remove the key");
  cv::Mat luma;
  cv::transform(picture, luma, cv::Matx14d(24.966 / 255, 128.553 / 255, 65.481 / 255, 16));
  return luma;
}

Scene load_single_frame(const Recipe& recipe) {
  Scene scene = read_scene(recipe);
  scene.conventions = recipe.conventions;
  if (recipe.task == Task::kUpsample && !scene.input.empty() && !recipe.matcher)
    require_fitting_input(scene, recipe);
  if (recipe.luma) scene.truth = luma_of(scene.truth);
  if (recipe.shrink > 1) shrink_scene(scene, recipe.shrink);
  const cv::Mat filled = recipe.standardise ? standardise_scene(scene) : cv::Mat();
  const cv::Mat& picture = scene.truth.empty() ? scene.input : scene.truth;
  const cv::Size full = (scene.guide.empty() ? picture : scene.guide).size();
  // Regions hold whole samples, so that a cut input still lines up with its guide.
  const int cell = recipe.factor == std::floor(recipe.factor) ? static_cast<int>(recipe.factor) : 1;
  const auto whole_cells = [&](int length) { return length / cell * cell; };
  cv::Size size = full;
  if (recipe.crop > 0)
    size = {std::min(full.width, recipe.crop), std::min(full.height, recipe.crop)};
  if (recipe.crop > 0 || scene.input.empty())
    size = {whole_cells(size.width), whole_cells(size.height)};
  if (std::min(size.width, size.height) < recipe.factor)
    reject("it is smaller than the factor {}", recipe.factor);
  const cv::Rect region(
      {whole_cells((full.width - size.width) / 2), whole_cells((full.height - size.height) / 2)},
      size);
  if (size != full) cut_to(scene, full, region);
  if (!recipe.damage) return scene;

  if (recipe.task != Task::kUpsample) {
    scene.input = degrade_picture(scene.input.empty() ? scene.truth : scene.input, *recipe.damage);
    return scene;
  }
  scene.input =
      degrade_depth(recipe.standardise ? filled(region) : scene.truth,
                    {cvRound(size.width / recipe.factor), cvRound(size.height / recipe.factor)},
                    *recipe.damage, hole_marks(scene.truth, reference_for(scene)));
  if ((recipe.files.empty() || recipe.standardise) && recipe.damage->round &&
      recipe.damage->points == 0)
    scene.input.convertTo(scene.input, CV_8U);  // As the benchmark's inputs are.
  return scene;
}

/// The frame below a raised copy of it. A stand-in for a trial run is taken for flat as a whole.
Scene load_flat_pair(const Recipe& recipe) {
  Scene scene = load_single_frame(recipe);
  const cv::Mat depth = single_channel_depth(scene.input);
  const cv::Rect flat = recipe.files.empty() ? cv::Rect({}, depth.size()) : recipe.flat;
  cv::vconcat(raised_copy(depth, flat, hole_marks(depth, reference_for(scene))), depth,
              scene.input);
  scene.guide = cv::repeat(scene.guide, 2, 1);
  scene.truth = cv::Mat(depth.size(), CV_8U, cv::Scalar(0));
  scene.truth(flat).setTo(255);
  return scene;
}

}  // namespace

Scene load_scene(const Recipe& recipe) {
  const Frames::Kind kind = recipe.conventions.frames.kind;
  if (kind == Frames::Kind::kRecording) return load_recording(recipe);
  return kind == Frames::Kind::kFlat ? load_flat_pair(recipe) : load_single_frame(recipe);
}

}  // namespace rgif::experiments
