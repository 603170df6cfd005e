#include "plus/uncertainty/expected_error.hpp"

#include <array>
#include <cstddef>

#include "plus/uncertainty/error_signs.hpp"
#include "plus/uncertainty/fitted_causes.hpp"

namespace rgif::plus {

cv::Mat expected_error(const Prepared& input, const cv::Mat& result) {
  const ErrorSigns signs(input, result);
  std::array<cv::Mat, kErrorCauses.size()> logs;
  std::array<double, kErrorCauses.size()> uniform_logs{};
  for (cv::Mat& log : logs) log = cv::Mat::zeros(result.size(), CV_32F);
  const auto weight_of = [&](const ErrorCause& cause) {
    return cause.of_a_matcher ? signs.matcher() : 1 - signs.matcher();
  };
  for (std::size_t sign = 0; sign < kErrorSigns.size(); ++sign) {
    cv::Mat log_sign;  // Only made if a cause needs it.
    for (std::size_t i = 0; i < logs.size(); ++i) {
      const float power = kErrorCauses[i].powers[sign];
      if (power == 0 || weight_of(kErrorCauses[i]) == 0) continue;
      if (log_sign.empty()) log_sign = signs.log_of(kErrorSigns[sign]);
      if (log_sign.total() == 1) {
        uniform_logs[i] += power * log_sign.at<float>(0);
      } else {
        cv::scaleAdd(log_sign, power, logs[i], logs[i]);
      }
    }
  }
  cv::Mat error = cv::Mat::zeros(result.size(), CV_32F);
  for (std::size_t i = 0; i < logs.size(); ++i) {
    const double factor = weight_of(kErrorCauses[i]) * kErrorCauses[i].factor;
    if (factor == 0) continue;
    logs[i] += uniform_logs[i];
    cv::exp(logs[i], logs[i]);
    cv::scaleAdd(logs[i], factor, error, error);
  }
  return error;
}

}  // namespace rgif::plus
