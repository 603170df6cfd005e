#include <cmath>
#include <filesystem>

#include "rgif/advice.hpp"
#include "rgif/image_io.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

const WriteOptions kFloatDepth{.source_depth = CV_32F};
const WriteOptions kIntegerDepth{.source_depth = CV_16U};

cv::Mat values_in(double low, double high, int channels = 1) {
  return noise({40, 30}, channels, low, high, 1);
}

auto checking(const char* name, const cv::Mat& image, const WriteOptions& options) {
  return [=] { require_format_keeps(name, image, options); };
}

TEST(ValueLoss, MetresAreRefusedByEveryIntegerFormatAndKeptByEveryFloatOne) {
  cv::Mat room = values_in(0.5, 4);
  room.rowRange(0, 20).setTo(NAN);
  room.rowRange(20, 29).setTo(0);
  cv::Mat under_a_sky = values_in(0.5, 4);
  under_a_sky.rowRange(0, 10).setTo(1000);
  for (const cv::Mat& metres : {room, under_a_sky, values_in(3, 40), values_in(100, 103)}) {
    for (const char* name : {"a.png", "a.pgm", "a.ppm", "a.pnm", "a.bmp", "a.webp", "a.jpg"})
      EXPECT_THAT(checking(name, metres, kFloatDepth), rejects("millimetres")) << name;
    for (const char* name : {"a.tiff", "a.pfm", "a.exr", "a.npy"})
      EXPECT_NO_THROW(require_format_keeps(name, metres, kFloatDepth)) << name;
  }
}

TEST(ValueLoss, ValuesOutsideTheTypeAreRefused) {
  EXPECT_THAT(checking("a.bmp", values_in(900, 4000), kIntegerDepth), rejects("0 to 255"));
  EXPECT_THAT(checking("a.png", values_in(5e4, 9e4), kFloatDepth), rejects("0 to 65535"));
  EXPECT_THAT(checking("a.png", values_in(-500, 900), {CV_16S}), rejects(".tiff"));
  EXPECT_THAT(checking("a.hdr", values_in(-1, 1, 3), kFloatDepth), rejects("negative"));
  EXPECT_THAT(checking("a.pfm", cv::Mat(2, 2, CV_64F, cv::Scalar(1e60)), {}), rejects("32-bit"));
}

TEST(ValueLoss, MeasurementsAreRefusedByALossyCodec) {
  EXPECT_THAT(checking("a.jpg", values_in(30, 220), {CV_8U}), rejects("JPEG is lossy"));
  EXPECT_THAT(checking("a.jpg", values_in(900, 4000), kIntegerDepth), rejects(".png"));
  EXPECT_THAT(checking("a.hdr", values_in(0.5, 4), kFloatDepth), rejects("is lossy"));
  // Filtered as a grey picture, 16-bit depth would keep a dozen levels.
  EXPECT_THAT(checking("a.jpg", values_in(900, 4000), {CV_16U, 65535}), rejects(".png"));
}

TEST(ValueLoss, OrdinaryResultsPass) {
  cv::Mat overshooting = values_in(900, 65000);
  overshooting.row(0).setTo(70000);
  cv::Mat mask;
  cv::Mat(values_in(0, 1) > 0.5).convertTo(mask, CV_32F, 1.0 / 255);
  const cv::Mat constant(3, 3, CV_32F, cv::Scalar(100.4));
  for (const cv::Mat& image : {values_in(900, 4000), values_in(998, 1002), values_in(30, 220),
                               overshooting, mask, constant, cv::Mat(3, 3, CV_32F, NAN)})
    EXPECT_NO_THROW(require_format_keeps("a.png", image, kFloatDepth));
  EXPECT_NO_THROW(require_format_keeps("a.png", values_in(-0.2, 3), {CV_8U}));
  EXPECT_NO_THROW(require_format_keeps("a.jpg", values_in(0, 255), {}));
  EXPECT_NO_THROW(require_format_keeps("a.jpg", values_in(0, 9000, 3), {CV_16U, 65535}));
  EXPECT_NO_THROW(require_format_keeps("a.jpg", values_in(0, 0.05), {CV_32F, 1, true}));
}

TEST(ValueLoss, RadianceNeedsFloatsOrAWhite) {
  cv::Mat radiance;
  cv::exp(values_in(-6, 7, 3), radiance);
  EXPECT_THAT(checking("a.png", radiance, {CV_32F, 0, true}), rejects(".exr"));
  EXPECT_NO_THROW(require_format_keeps("a.hdr", radiance, {CV_32F, 0, true}));
  EXPECT_NO_THROW(require_format_keeps("a.png", radiance, {CV_8U, 1, true}));  // To be tone mapped.
}

TEST(ValueLoss, WritingRefusesTooUnlessItIsInsistedOn) {
  const TemporaryFolder folder;
  const cv::Mat metres = values_in(0.6, 2.4);
  EXPECT_THAT([&] { write_image(folder / "a.png", metres); }, rejects(std::string(advice::kLossy)));
  EXPECT_FALSE(std::filesystem::exists(folder / "a.png"));
  EXPECT_EQ(write_image(folder / "a.png", metres, {.lossy = true}).size(), 1);
  EXPECT_EQ(cv::norm(read_image(folder / "a.png"), cv::NORM_INF), 2);
}

TEST(ValueLoss, WhatIsWrittenComesBackWithinAFewPercent) {
  const TemporaryFolder folder;
  cv::RNG random(1);
  int written = 0;
  for (int round = 0; round < 60; ++round) {
    const double low = std::pow(10, random.uniform(-2.0, 6.0));
    const cv::Mat image = values_in(low, low * random.uniform(1.05, 3.0));
    try {
      write_image(folder / "a.pgm", image, kFloatDepth);
    } catch (const InputError&) {
      EXPECT_TRUE(low < 500 || 3 * low > 65535) << low;
      continue;
    }
    ++written;
    cv::Mat back;
    read_image(folder / "a.pgm").convertTo(back, CV_32F);
    EXPECT_LT(cv::norm(back, image, cv::NORM_L1 | cv::NORM_RELATIVE), 0.02) << low;
  }
  EXPECT_GT(written, 10);
}

}  // namespace
}  // namespace rgif::test
