#include "rgif/image_io.hpp"

#include "rgif/files.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST(ImageIo, FloatFormatsAreExact) {
  const TemporaryFolder folder;
  for (const char* name : {"a.pfm", "a.exr", "a b é.TIFF", "a.npy"}) {
    for (const int channels : {1, 3}) {
      const cv::Mat image = noise({7, 5}, channels, -1e5, 1e5, 1);
      EXPECT_TRUE(write_image(folder / name, image).empty());
      EXPECT_EQ(max_difference(read_image(folder / name), image), 0) << name;
    }
  }
}

TEST(ImageIo, PfmScaleGivesOnlyTheByteOrder) {
  const TemporaryFolder folder;
  write_file(folder / "big.pfm", std::string("Pf\n1 2\n0.0039\n\x3F\x80\0\0\x40\0\0\0", 22));
  EXPECT_EQ(max_difference(read_image(folder / "big.pfm"), cv::Mat_<float>({2, 1}, {2, 1})), 0);
}

TEST(ImageIo, LossesAreWarnedOf) {
  const TemporaryFolder folder;
  const cv::Mat millimetres(3, 3, CV_32F, cv::Scalar(1234.4));
  EXPECT_TRUE(write_image(folder / "a.png", millimetres, {CV_16U}).empty());
  EXPECT_EQ(read_image(folder / "a.png").at<ushort>(0), 1234);
  EXPECT_THAT(write_image(folder / "a.png", millimetres), Contains(HasSubstr("precision")));
  EXPECT_THAT(write_image(folder / "a.bmp", millimetres, {CV_16U}), Contains(HasSubstr("clipped")));
  EXPECT_THAT(write_image(folder / "a.jpg", cv::Mat::zeros(3, 3, CV_8UC4)),
              Contains(HasSubstr("alpha")));
}

TEST(ImageIo, TruncatedFilesAreRefusedByName) {
  const TemporaryFolder folder;
  for (const char* name : {"a.png", "a.jpg", "a.pfm", "a.npy", "a.tiff", "a.exr", "a.pgm"}) {
    write_image(folder / name, noise({64, 64}, 1, 0, 255, 1), {CV_8U});
    const std::string bytes = read_file(folder / name);
    for (const std::size_t length : {std::size_t{0}, std::size_t{9}, bytes.size() / 2}) {
      write_file(folder / name, bytes.substr(0, length));
      EXPECT_THAT([&] { read_image(folder / name); }, rejects(name)) << length;
    }
  }
}

TEST(ImageIo, TooManyPixelsAreRefusedFromTheHeader) {
  const TemporaryFolder folder;
  for (const char* header : {"P5\n20000 20000\n255\n", "Pf\n99999999999 99999999999\n-1\n ",
                             "P5\n900000 900000\n255\n"}) {
    write_file(folder / "huge", header);
    EXPECT_THAT([&] { read_image(folder / "huge"); }, rejects("limit"));
  }
}

}  // namespace
}  // namespace rgif::test
