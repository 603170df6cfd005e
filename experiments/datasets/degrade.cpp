#include "datasets/degrade.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>
#include <string>

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "datasets/painting.hpp"
#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {
namespace {

/// Keys's cubic with a = -0.5.
double cubic_weight(double distance) {
  const double x = std::abs(distance);
  if (x <= 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

/// As Pillow reduces: the kernel widens with the factor, and is cut at the border and renormalised.
cv::Mat pillow_rows(const cv::Mat& image, int rows) {
  const double step = static_cast<double>(image.rows) / rows;
  cv::Mat reduced(rows, image.cols, CV_64F, cv::Scalar(0));
  for (int y = 0; y < rows; ++y) {
    const double centre = (y + 0.5) * step - 0.5;
    const int last = std::min(cvFloor(centre + 2 * step), image.rows - 1);
    cv::Mat sum = reduced.row(y);
    double total = 0;
    for (int source = std::max(cvCeil(centre - 2 * step), 0); source <= last; ++source) {
      const double weight = cubic_weight((source - centre) / step);
      cv::scaleAdd(image.row(source), weight, sum, sum);
      total += weight;
    }
    sum /= total;
  }
  return reduced;
}

/// The first or the last row of each cell.
cv::Mat end_rows(const cv::Mat& image, int rows, bool last) {
  const auto start = [&](int cell) { return static_cast<int>(1L * cell * image.rows / rows); };
  cv::Mat reduced(rows, image.cols, image.type());
  for (int y = 0; y < rows; ++y)
    image.row(last ? start(y + 1) - 1 : start(y)).copyTo(reduced.row(y));
  return reduced;
}

cv::Mat downsample(const cv::Mat& image, cv::Size size, const std::string& kernel) {
  if (kernel == "nearest") return resize_nearest(image, size);
  if (kernel == "bicubic") return resize_bicubic(image, size);
  cv::Mat small;
  if (kernel == "area" || kernel == "opencv-bicubic") {
    cv::resize(image, small, size, 0, 0, kernel == "area" ? cv::INTER_AREA : cv::INTER_CUBIC);
    return small;
  }
  const auto reduce = [&](const cv::Mat& tall, int rows) {
    return kernel == "pillow-bicubic" ? pillow_rows(tall, rows)
                                      : end_rows(tall, rows, kernel == "last");
  };
  image.convertTo(small, CV_64F);
  reduce(reduce(small.t(), size.width).t(), size.height).convertTo(small, CV_32F);
  return small;
}

/// A mask of `count` of the pixels of `mask`, or of all if it has fewer.
cv::Mat random_points(const cv::Mat& mask, int count, cv::RNG& random) {
  std::vector<cv::Point> places;
  cv::findNonZero(mask, places);
  const int total = static_cast<int>(places.size());
  cv::Mat_<uchar> chosen(mask.size(), 0);
  for (int i = 0; i < std::min(count, total); ++i) {
    std::swap(places[i], places[random.uniform(i, total)]);
    chosen(places[i]) = 255;
  }
  return chosen;
}

}  // namespace

cv::Mat degrade_depth(const cv::Mat& truth, cv::Size size, const Damage& damage,
                      const std::vector<double>& holes) {
  const cv::Mat known = known_mask(truth, holes);
  const double centre = cv::mean(truth, known)[0];  // So that floats hold a large offset's detail.
  cv::Mat values;
  cv::Mat weights;
  truth.convertTo(values, CV_32F, 1, -centre);
  known.convertTo(weights, CV_32F, 1.0 / 255);
  const cv::Mat share = downsample(weights, size, damage.kernel);
  const cv::Mat clean =
      downsample(values.setTo(0, ~known), size, damage.kernel) / cv::max(share, 0.5);
  cv::RNG random(damage.seed);
  cv::Mat noise = gaussian_noise(random, size, 1, damage.noise);
  if (damage.noise_length > 0 && damage.noise > 0) {
    cv::GaussianBlur(noise, noise, {}, damage.noise_length);
    noise *= damage.noise * std::sqrt(size.area()) / cv::norm(noise);
  }
  if (damage.noise_power != 0) {
    cv::Mat growth;
    cv::pow(cv::abs(clean + centre), damage.noise_power, growth);
    noise = noise.mul(growth);
  }
  const bool needs_nan = damage.points > 0 && holes.empty();
  const bool whole = damage.round && truth.depth() < CV_32F && !needs_nan;
  cv::Mat input;
  cv::Mat(clean + noise)
      .convertTo(input, whole || truth.depth() == CV_64F ? truth.depth() : CV_32F, 1, centre);
  // A sample that noise has taken to a hole's mark moves one unit back.
  for (const double mark : whole ? holes : std::vector<double>())
    input.setTo(mark < centre || mark == 0 ? mark + 1 : mark - 1, input == mark);
  const cv::Mat measured = share >= 0.5;
  const cv::Mat kept =
      damage.points > 0 ? random_points(measured, damage.points, random) : measured;
  return input.setTo(holes.empty() ? std::nan("") : holes.front(), ~kept);
}

cv::Mat degrade_picture(const cv::Mat& truth, const Damage& damage) {
  cv::RNG random(damage.seed);
  cv::Mat input;
  cv::add(truth, gaussian_noise(random, truth.size(), truth.channels(), damage.noise), input, {},
          truth.depth());
  if (damage.quality == 0) return input;
  if (truth.type() != CV_8UC1 && truth.type() != CV_8UC3)
    reject("'quality' needs an 8-bit truth without alpha");
  std::vector<uchar> jpeg;
  cv::imencode(".jpg", input, jpeg, {cv::IMWRITE_JPEG_QUALITY, damage.quality});
  return cv::imdecode(jpeg, cv::IMREAD_UNCHANGED);
}

cv::Mat match_views(const cv::Mat& left, const cv::Mat& right, double greatest) {
  require_same_size(left, "guide", right, "right view");
  if (left.type() != right.type() || (left.type() != CV_8UC3 && left.type() != CV_8UC1))
    reject("'matcher' needs two 8-bit views, both grey or both colour");
  if (!(greatest > 0 && greatest < left.cols))
    reject("its truth reaches {}, but 'matcher' needs disparities in pixels", greatest);
  const int disparities = 16 * cvCeil(greatest / 16 + 0.5);
  const auto matcher =
      cv::StereoSGBM::create(0, disparities, /*blockSize=*/5, /*P1=*/600, /*P2=*/2400);
  matcher->setDisp12MaxDiff(1);
  matcher->setUniquenessRatio(10);
  matcher->setMode(cv::StereoSGBM::MODE_SGBM_3WAY);
  // Without this, the matcher leaves that many columns empty.
  const auto padded = [&](const cv::Mat& view) {
    cv::Mat wider;
    cv::copyMakeBorder(view, wider, 0, 0, disparities, 0, cv::BORDER_REPLICATE);
    return wider;
  };
  cv::Mat sixteenths;
  matcher->compute(padded(left), padded(right), sixteenths);
  cv::Mat disparity;
  sixteenths.colRange(disparities, sixteenths.cols).convertTo(disparity, CV_32F, 1.0 / 16);
  return disparity.setTo(std::nan(""), disparity <= 0);
}

}  // namespace rgif::experiments
