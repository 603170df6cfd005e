#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>

#include "io/decode_image.hpp"
#include "io/formats/exr.hpp"
#include "io/formats/exr_channels.hpp"
#include "io/formats/primaries.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using ChannelNames = std::vector<std::string>;

ChannelNames exr_choice(const ChannelNames& names, const ReadOptions& options = {Content::kDepth}) {
  ChannelNames chosen;
  for (const int place : choose_exr_channels(names, options)) chosen.push_back(names[place]);
  return chosen;
}

TEST(ExrChannels, DepthIsFoundUnderItsManyNames) {
  for (const char* name : {"Z", "depth", "depth.Z", "ViewLayer.Depth.V", "VRayZDepth", "disparity"})
    EXPECT_EQ(exr_choice({"A", "B", "G", "R", "N.X", "N.Y", "N.Z", name}), ChannelNames{name});
  EXPECT_EQ(exr_choice({"anything"}), ChannelNames{"anything"});
  EXPECT_EQ(exr_choice({"Y", "Z"}), ChannelNames{"Z"});
  EXPECT_EQ(exr_choice({"A", "Z"}), (ChannelNames{"Z", "A"}));
  EXPECT_EQ(exr_choice({"V.Denoising Depth.Z", "V.Depth.Z", "V.Mist.Z"}),
            ChannelNames{"V.Depth.Z"});
  EXPECT_EQ(exr_choice({"B", "G", "R", "WorldDepth.B", "WorldDepth.G", "WorldDepth.R"}),
            (ChannelNames{"WorldDepth.R", "WorldDepth.G", "WorldDepth.B"}));
}

TEST(ExrChannels, APictureIsTheMainLayer) {
  EXPECT_EQ(exr_choice({"V.Combined.B", "V.Combined.G", "V.Combined.R", "V.Depth.Z", "V.Emit.B",
                        "V.Emit.G", "V.Emit.R"},
                       {Content::kPicture}),
            (ChannelNames{"V.Combined.R", "V.Combined.G", "V.Combined.B"}));
}

TEST(ExrChannels, AnUnclearChoiceListsTheChannelsAndANameSettlesIt) {
  const ChannelNames stereo{"left.depth.Z", "right.depth.Z"};
  EXPECT_THAT([&] { exr_choice(stereo); }, rejects("left.depth.Z, right.depth.Z"));
  EXPECT_THAT([&] { exr_choice({"B", "G", "R", "other"}); }, rejects("B, G, R, other"));
  EXPECT_THAT([&] { exr_choice(stereo, {.channel = "Z"}); }, rejects("more than one"));
  EXPECT_THAT([&] { exr_choice(stereo, {.channel = "Q"}); }, rejects("no channel or layer 'Q'"));
  for (const char* name : {"right.depth.Z", "right.depth", "RIGHT.DEPTH"})
    EXPECT_EQ(exr_choice(stereo, {.channel = name}), ChannelNames{"right.depth.Z"});
}

/// A file of one colour, by OpenEXR's own RGBA writer, with its pixels away from the origin.
cv::Mat flat_exr(const Imf::Rgba& colour, Imf::RgbaChannels channels,
                 const Imf::Chromaticities& primaries = {}) {
  const TemporaryFolder folder;
  const Imath::Box2i window({4, -2}, {11, 3});
  Imf::Header header(window, window);
  Imf::addChromaticities(header, primaries);
  {
    Imf::RgbaOutputFile file((folder / "a.exr").c_str(), header, channels);
    const std::vector<Imf::Rgba> pixels(48, colour);
    file.setFrameBuffer(Imf::ComputeBasePointer(pixels.data(), window), 1, 8);
    file.writePixels(6);
  }
  return read_image(folder / "a.exr", {Content::kPicture});
}

TEST(Exr, LuminanceAndChromaBecomeColour) {
  const cv::Mat expected(6, 8, CV_32FC4, cv::Scalar(0.2, 0.5, 0.8, 0.25));
  EXPECT_LT(max_difference(flat_exr({0.2F, 0.125F, 0.05F, 0.25F}, Imf::WRITE_YCA), expected), 0.02);
}

TEST(Exr, OtherPrimariesBecomeThoseOfRec709) {
  const auto error = [](const cv::Mat& image, const cv::Scalar& bgr) {
    return max_difference(image, cv::Mat(image.size(), CV_32FC3, bgr));
  };
  // The first column of the sRGB standard's matrix is its red.
  const Imf::Chromaticities xyz({1, 0}, {0, 1}, {0, 0}, {1 / 3.0F, 1 / 3.0F});
  EXPECT_LT(error(flat_exr({0.4124F, 0.2126F, 0.0193F}, Imf::WRITE_RGB, xyz), {0, 0, 1}), 2e-3);
  const Imf::Chromaticities aces({0.7347F, 0.2653F}, {0, 1}, {0.0001F, -0.077F},
                                 {0.32168F, 0.33767F});
  EXPECT_LT(error(flat_exr({0.5F, 0.5F, 0.5F}, Imf::WRITE_RGB, aces), cv::Scalar::all(0.5)), 1e-4);
  EXPECT_EQ(error(flat_exr({0.5F, 0.25F, 2}, Imf::WRITE_RGB), {2, 0.25, 0.5}), 0);
}

TEST(Exr, AHeadersSizesAreCheckedBeforeAnythingIsAllocated) {
  const std::string bytes = encode_exr(cv::Mat::ones(2, 2, CV_32F), {});
  const auto with_huge = [&](const std::string& after, std::size_t skip) {
    return std::string(bytes).replace(bytes.find(after) + after.size() + skip, 4,
                                      "\xFF\xFF\xFF\x3F");
  };
  EXPECT_THAT([&] { decode_image(with_huge("box2i", 17), {}); }, rejects("limit"));
  EXPECT_THAT([&] { decode_image(with_huge("chlist", 1), {}); }, rejects("ends in its header"));
}

}  // namespace
}  // namespace rgif::test
