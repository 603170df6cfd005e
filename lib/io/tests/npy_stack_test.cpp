#include "io/npy_stack.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/files.hpp"
#include "io/formats/pixels.hpp"
#include "rgif/error.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

class Stack : public testing::Test {
 protected:
  NpyStack stack_of(std::string_view type, std::string_view shape, std::string_view numbers,
                    std::string_view fortran = "False") {
    std::string header = fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': ({}), }}",
                                     type, fortran, shape);
    header.resize(118, ' ');
    write_file(folder_ / "a.npy",
               (std::string("\x93NUMPY\x01\x00\x76\x00", 10) + header).append(numbers));
    return NpyStack(folder_ / "a.npy");
  }

  std::string refusal(std::string_view shape, std::string_view numbers,
                      std::string_view fortran = "False") {
    try {
      stack_of("|u1", shape, numbers, fortran);
    } catch (const InputError& error) {
      return error.what();
    }
    return {};
  }

 private:
  TemporaryFolder folder_;
};

TEST_F(Stack, FramesOfEveryLayout) {
  std::string counting(2 * 3 * 5 * 6UL, '\0');
  for (std::size_t i = 0; i < counting.size(); ++i) counting[i] = static_cast<char>(i);
  EXPECT_EQ(stack_of("|u1", "6, 5, 6", counting).frame(2).image.at<uchar>(1, 3), 69);
  EXPECT_EQ(stack_of("|u1", "6, 1, 5, 6", counting).frame(2).image.at<uchar>(1, 3), 69);
  EXPECT_EQ(stack_of(">u2", "3, 5, 6", counting).frame(1).image.at<ushort>(0, 0), 60 * 256 + 61);
  EXPECT_EQ(stack_of("|u1", "2, 5, 6, 3", counting).frame(1).image.at<cv::Vec3b>(0, 1),
            cv::Vec3b(95, 94, 93));
  const NpyStack planar = stack_of("|u1", "2, 3, 5, 6", counting);
  EXPECT_EQ(planar.count(), 2);
  EXPECT_EQ(planar.size(), cv::Size(6, 5));
  EXPECT_EQ(planar.frame(1).image.at<cv::Vec3b>(0, 1), cv::Vec3b(151, 121, 91));
  EXPECT_THROW((void)planar.frame(2), InputError);
  EXPECT_THAT(refusal("7, 5, 6", counting), testing::HasSubstr("6 of 7 frames"));
  EXPECT_THAT(refusal("6, 5, 6", counting, "True"), testing::HasSubstr("ascontiguousarray"));
  EXPECT_THAT(refusal("5, 6, 3, 2", counting), testing::HasSubstr("moveaxis"));
}

TEST_F(Stack, FramesAlongTheLastAxisAreKnownByTheirContent) {
  cv::Mat_<uchar> frames(20, 48 * 64);
  for (int n = 0; n < frames.rows; ++n) {
    for (int i = 0; i < frames.cols; ++i) {
      const auto [y, x] = std::div(i, 64);
      frames(n, i) = cv::saturate_cast<uchar>(128 + 100 * std::sin(n * n + 0.05 * x + 0.07 * y));
    }
  }
  EXPECT_EQ(refusal("20, 48, 64", bytes_of(frames)), "");
  EXPECT_THAT(refusal("48, 64, 20", bytes_of(frames.t())), testing::HasSubstr("moveaxis"));
}

}  // namespace
}  // namespace rgif::test
