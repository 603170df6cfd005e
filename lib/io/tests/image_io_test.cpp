#include "rgif/image_io.hpp"

#include <opencv2/imgcodecs.hpp>

#include "io/file_names.hpp"
#include "io/files.hpp"
#include "io/formats/format_table.hpp"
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
  EXPECT_THAT(write_image(folder / "a.bmp", millimetres, {.source_depth = CV_16U, .lossy = true}),
              Contains(HasSubstr("clipped")));
  EXPECT_THAT(write_image(folder / "a.jpg", cv::Mat::zeros(3, 3, CV_8UC4)),
              Contains(HasSubstr("alpha")));
}

TEST(ImageIo, TruncatedFilesAreRefusedByName) {
  const TemporaryFolder folder;
  for (const char* name :
       {"a.png", "a.jpg", "a.pfm", "a.npy", "a.tiff", "a.exr", "a.pgm", "a.webp", "a.bmp"}) {
    write_image(folder / name, noise({64, 64}, 1, 0, 255, 1), {CV_8U, 255});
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
                             "P5\n900000 900000\n255\n", "#?RADIANCE\n\n-Y 20000 +X 20000\n"}) {
    write_file(folder / "huge", header);
    EXPECT_THAT([&] { read_image(folder / "huge"); }, rejects("limit"));
  }
}

TEST(ImageIo, OpenCvAndWeReadEachOthersFilesAlike) {
  const TemporaryFolder folder;
  const std::vector<std::pair<std::string, int>> kinds{
      {"png", CV_8UC1},  {"png", CV_16UC3}, {"png", CV_8UC4},  {"jpg", CV_8UC1},
      {"jpg", CV_8UC3},  {"webp", CV_8UC3}, {"tif", CV_8UC3},  {"tif", CV_16UC4},
      {"tif", CV_64FC1}, {"tif", CV_16SC1}, {"pgm", CV_16UC1}, {"ppm", CV_8UC3},
      {"exr", CV_32FC3}, {"exr", CV_32FC1}, {"bmp", CV_8UC3},  {"hdr", CV_32FC3}};
  for (const auto& [extension, type] : kinds) {
    const std::string path = folder / ("a." + extension);
    cv::Mat whole;
    noise({24, 13}, CV_MAT_CN(type), 1, CV_MAT_DEPTH(type) == CV_8U ? 255 : 30000, type)
        .convertTo(whole, type);
    const cv::Mat image = whole.colRange(1, 22);  // Its rows are not adjacent.
    ASSERT_TRUE(cv::imwrite(path, image));
    const cv::Mat theirs = cv::imread(path, cv::IMREAD_UNCHANGED);
    EXPECT_EQ(read_image(path).type(), type) << extension;
    EXPECT_EQ(max_difference(read_image(path), theirs), 0) << extension << type;
    write_image(path, image);
    EXPECT_EQ(max_difference(cv::imread(path, cv::IMREAD_UNCHANGED), theirs), 0) << extension;
  }
}

TEST(ImageIo, StoredArraysOfAnyShapeComeBackExactly) {
  for (const cv::Size size : {cv::Size(7, 1), cv::Size(1, 7), cv::Size(7, 3)}) {
    for (const int channels : {1, 2, 3, 6}) {
      const cv::Mat image = noise(size, channels, -1, 1, channels);
      EXPECT_EQ(max_difference(from_npy(to_npy(image)), image), 0);
    }
  }
}

TEST(ImageIo, NumpyAxesAreFoundByTheirLengths) {
  const std::string zeros(4000, '\0');
  const auto layout = [&](const std::vector<std::int64_t>& shape) {
    const cv::Mat image = image_from_numpy("|u1", shape, zeros, "guide");
    return std::vector{image.rows, image.cols, image.channels()};
  };
  EXPECT_EQ(layout({1, 1, 6, 8}), (std::vector{6, 8, 1}));
  EXPECT_EQ(layout({6, 1, 8}), (std::vector{6, 8, 1}));
  EXPECT_EQ(layout({1, 6, 8, 3, 1}), (std::vector{6, 8, 3}));
  EXPECT_EQ(layout({1, 3, 6, 8}), (std::vector{6, 8, 3}));
  EXPECT_EQ(layout({1, 8, 3}), (std::vector{1, 8, 3}));
  EXPECT_EQ(layout({6, 8, 5}), (std::vector{6, 8, 5}));
  EXPECT_THAT([&] { layout({2, 3, 6, 8}); }, rejects("guide: its shape, (2, 3, 6, 8)"));
  EXPECT_THAT([&] { layout({8}); }, rejects("shape"));
  EXPECT_THAT([&] { layout({80, 80}); }, rejects("truncated"));
}

TEST(ImageIo, SurplusBytesAreRefusedAndAPaddedHeaderIsNot) {
  const TemporaryFolder folder;
  const std::string one("\0\0\x80\x3F", 4);
  for (const char* header : {"Pf\n1 1\n-1\n", "Pf\r\n1 1\r\n-1\r\n", "Pf\n# a\n1 1\n-1  \n"}) {
    write_file(folder / "a.pfm", header + one);
    EXPECT_EQ(read_image(folder / "a.pfm").at<float>(0), 1) << header;
  }
  write_file(folder / "a.pfm", "Pf\n1 1\n-1\n" + one + one + one);
  EXPECT_THAT([&] { read_image(folder / "a.pfm"); }, rejects("12 bytes of pixels"));
  write_file(folder / "a.pgm", "P5 2 1 255\nabcd");
  EXPECT_THAT([&] { read_image(folder / "a.pgm"); }, rejects("4 bytes of pixels"));
}

TEST(ImageIo, APictureKeepsItsTypeInATiffUnlessFloatsAreAskedFor) {
  const TemporaryFolder folder;
  const cv::Mat result(2, 2, CV_32FC3, cv::Scalar::all(100.25));
  const auto written = [&](const WriteOptions& options, std::size_t warnings) {
    EXPECT_EQ(write_image(folder / "a.tif", result, options).size(), warnings);
    return cv::imread(folder / "a.tif", cv::IMREAD_UNCHANGED).type();
  };
  EXPECT_EQ(written({CV_8U, 255, true}, 0), CV_8UC3);
  EXPECT_EQ(written({CV_16U, 65535, true}, 0), CV_16UC3);
  EXPECT_EQ(written({CV_8U, 255, true, true}, 1), CV_32FC3);
  EXPECT_EQ(written({CV_32F, 1, true}, 0), CV_32FC3);
  EXPECT_EQ(written({CV_16U, 0}, 0), CV_32FC3);
}

TEST(ImageIo, WhatAFormatCannotHoldIsRefusedBeforehand) {
  EXPECT_THAT([] { require_format_holds("a.webp", {16384, 2}, 3); }, rejects("16383"));
  EXPECT_THAT([] { require_format_holds("a.jpg", {2, 70000}, 3); }, rejects("65500"));
  EXPECT_THAT([] { require_format_holds("a.png", {2, 2}, 2); }, rejects("2 channels"));
  EXPECT_THAT([] { require_format_holds("a.pgm", {2, 2}, 3); }, rejects("3 channels"));
  EXPECT_NO_THROW(require_format_holds("a.npy", {2, 2}, 5));
}

TEST(ImageIo, AFarBackgroundIsClippedToTheTopOfAnIntegerFormat) {
  const TemporaryFolder folder;
  write_image(folder / "a.png", cv::Mat(1, 40, CV_32F, cv::Scalar(1e10)), {CV_16U});
  EXPECT_EQ(cv::countNonZero(read_image(folder / "a.png") != 65535), 0);
}

TEST(ImageIo, NamesFollowTheTableOfFormats) {
  for (const auto& [input, extension] : {std::pair("a.PNG", ".png"),
                                         {"a.tif", ".tif"},
                                         {"a.jpeg", ".png"},
                                         {"a.dcm", ".png"},
                                         {"a.npz", ".npy"},
                                         {"a.raw", ".npy"}})
    EXPECT_EQ(result_extension(input), extension);
  for (const ImageFormat& format : image_formats()) {
    for (const std::string& extension : format.extensions) {
      EXPECT_TRUE(is_image_name("a" + extension));
      EXPECT_TRUE(is_result_name("a" + result_extension("a" + extension))) << extension;
    }
  }
  EXPECT_FALSE(is_result_name("a.npz") || is_result_name("png") || is_image_name("a.txt"));
}

TEST(Files, AReplacedFileKeepsItsMode) {
  namespace fs = std::filesystem;
  const TemporaryFolder folder;
  write_file(folder / "a", "old");
  for (const int mode : {0600, 0664, 0755}) {
    fs::permissions(folder / "a", static_cast<fs::perms>(mode));
    write_file(folder / "a", "new");
    EXPECT_EQ(fs::status(folder / "a").permissions(), static_cast<fs::perms>(mode));
  }
}

}  // namespace
}  // namespace rgif::test
