#include "datasets/matcher.hpp"

#include <cmath>
#include <opencv2/calib3d.hpp>

#include "rgif/error.hpp"
#include "rgif/units.hpp"

namespace rgif::experiments {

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
