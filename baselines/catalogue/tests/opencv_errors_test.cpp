#include <opencv2/core.hpp>

#include "catalogue/catalogue.hpp"
#include "catalogue/configured_method.hpp"
#include "catalogue/wording.hpp"
#include "rgif/pipeline.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(OpenCvErrors, KeepTheirWordsForTheCommandsAndPython) {
  const cv::Exception error(cv::Error::StsBadArg, "the kernel is even", "blur", "blur.cpp", 1);
  EXPECT_THAT(opencv_failure(error), testing::HasSubstr("the kernel is even, in blur"));
}

TEST(OpenCvErrors, KeepTheirWordsInAMethodsFailure) {
  Method method = find_method("bicubic", Task::kUpsample);
  method.make = nullptr;
  method.run = [](const auto&) -> cv::Mat { CV_Error(cv::Error::StsBadArg, "the kernel is even"); };
  ConfiguredMethod failing(method, Task::kUpsample, {}, {});
  EXPECT_THAT(
      [&] {
        upsample(failing, noisy_step({8, 6}, 1, 1), noisy_step({16, 12}, 3, 1));
      },
      testing::ThrowsMessage<Error>(testing::HasSubstr("OpenCV says: the kernel is even")));
}

}  // namespace
}  // namespace rgif::test
