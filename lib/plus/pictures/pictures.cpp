#include "rgif/pictures.hpp"

#include "plus/pictures/picture_algorithms.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/restore.hpp"
#include "rgif/tonemap.hpp"

namespace rgif {

cv::Mat denoise_plus(const cv::Mat& noisy, const cv::Mat& guide, const PictureOptions& options,
                     const InputOptions& input) {
  return denoise(*make_picture_algorithm(Task::kDenoise, options), noisy, guide, input).image;
}

cv::Mat dejpeg_plus(const cv::Mat& picture, const PictureOptions& options,
                    const InputOptions& input) {
  return filter(*make_picture_algorithm(Task::kDejpeg, options), picture, {}, input).image;
}

cv::Mat tonemap_plus(const cv::Mat& radiance, double exposure, double saturation) {
  return tonemap(*make_picture_algorithm(Task::kTonemap, {}), radiance,
                 {.exposure = exposure, .saturation = saturation})
      .image;
}

Enhanced enhance_plus(const cv::Mat& picture, double amount, const InputOptions& input) {
  const MethodResult result =
      enhance(*make_picture_algorithm(Task::kEnhance, {}), picture, amount, input);
  return {result.image, result.summary.images.at("base")};
}

cv::Mat detexture_plus(const cv::Mat& picture, const InputOptions& input) {
  return filter(*make_picture_algorithm(Task::kDetexture, {}), picture, {}, input).image;
}

cv::Mat refine(const cv::Mat& field, const cv::Mat& guide, const PictureOptions& options,
               const InputOptions& input) {
  return refine(*make_picture_algorithm(Task::kRefine, options), field, guide, input).image;
}

Result denoise(const cv::Mat& noisy, const cv::Mat& guide) { return {denoise_plus(noisy, guide)}; }
Result detexture(const cv::Mat& picture) { return {detexture_plus(picture)}; }
Result dejpeg(const cv::Mat& picture) { return {dejpeg_plus(picture)}; }
Enhanced enhance(const cv::Mat& picture) { return enhance_plus(picture); }
cv::Mat tonemap(const cv::Mat& radiance) { return tonemap_plus(radiance); }

}  // namespace rgif
