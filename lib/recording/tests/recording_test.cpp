#include "rgif/recording.hpp"

#include <atomic>
#include <future>

#include "io/files.hpp"
#include "recording/checkpoint.hpp"
#include "recording/journal.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

namespace fs = std::filesystem;
using FileNames = std::vector<std::string>;

class Folders : public testing::Test {
 protected:
  fs::path fill(const std::string& name, const FileNames& files) {
    fs::remove_all(root / name);
    fs::create_directory(root / name);
    for (const std::string& file : files) write_file(root / name / file, file);
    return root / name;
  }

  /// "input=guide" for each frame, and "name?" for each unpaired file.
  FileNames pairs(const FileNames& inputs, const FileNames& guides) {
    const Recording recording = pair_frames({fill("in", inputs), fill("guide", guides)});
    FileNames list;
    for (const Frame& frame : recording.frames)
      list.push_back(frame.input.stem().string() + "=" + frame.guide.stem().string());
    for (const FrameProblem& lone : recording.unpaired)
      list.push_back(lone.file.stem().string() + "?");
    return list;
  }

  /// Copies each frame of in/ to out/, and fails on one that says "bad".
  FrameSteps copying() {
    const auto output = [this](const fs::path& input) { return root / "out" / input.filename(); };
    return {[output](const Frame& frame) -> FrameSteps::Work {
              return [text = read_file(frame.input),
                      path = output(frame.input)]() -> FrameSteps::Write {
                if (text == "bad") reject("it is bad");
                return [text, path] { write_file(path, text); };
              };
            },
            [output](const fs::path& input) { return std::vector{output(input)}; }};
  }

  RecordingReport copy(const std::string& settings = "same") {
    return process_frames(pair_frames({root / "in"}), copying(), {settings});
  }

  TemporaryFolder root;
};

TEST_F(Folders, PairByNameOrNumberAndNeverByPosition) {
  EXPECT_EQ(pairs({"a.png", "b.png", "times.txt", ".a.png"}, {"b.jpg", "c.jpg"}),
            (FileNames{"b=b", "c?", "a?"}));
  EXPECT_EQ(pairs({"d10.png", "d9.png", "d8.png"}, {"rgb_009.jpg", "rgb_010.jpg", "rgb_012.jpg"}),
            (FileNames{"d9=rgb_009", "d10=rgb_010", "rgb_012?", "d8?"}));
  EXPECT_EQ(pairs({"depth16_1.png", "depth16_2.png"}, {"1_cam02.png", "2_cam02.png"}),
            (FileNames{"depth16_1=1_cam02", "depth16_2=2_cam02"}));
  EXPECT_EQ(pairs({"1.png", "1.npy", "2.png"}, {"1.png", "2.png"}),
            (FileNames{"2=2", "1?", "1?", "1?"}));
  EXPECT_THAT(
      [&] {
        pairs({"a1.png", "a2.png"}, {"b5.png", "b6.png"});
      },
      rejects("no frame pairs up"));
  EXPECT_THAT([&] { pairs({"notes.txt"}, {"1.png"}); }, rejects("holds no image"));
}

TEST_F(Folders, TimestampsOfAnyUnitPairByTheNearestWithinTheGap) {
  // In seconds since a start: the third depth frame's picture is missing.
  const std::vector<double> depths{0.012, 0.045, 0.079, 0.112};
  const std::vector<double> colours{0, 0.034, 0.101, 0.135};
  for (const double start : {1305031238.9, 41.9}) {
    for (const auto& [per_second, decimals] :
         {std::pair(1.0, 6), {1e3, 0}, {1e3, 2}, {1e6, 0}, {1e9, 0}}) {
      FileNames inputs;
      FileNames guides;
      for (int i = 0; i < 4; ++i) {
        inputs.push_back(
            fmt::format("cam2_{:.{}f}.png", (start + depths[i]) * per_second, decimals));
        guides.push_back(fmt::format("{:.{}f}.png", (start + colours[i]) * per_second, decimals));
      }
      const Frame folders{fill("in", inputs), fill("guide", guides)};
      const Recording recording = pair_frames(folders);
      ASSERT_EQ(recording.frames.size(), 3) << inputs[0];
      EXPECT_EQ(recording.frames[2].input.filename(), inputs[3]);
      EXPECT_EQ(recording.frames[2].guide.filename(), guides[2]);
      EXPECT_THAT(recording.remarks.notes.at(0), testing::ContainsRegex("3 of 4 .* gap is 12 ms"));
      EXPECT_THAT([&] { pair_frames(folders, 0.005); }, rejects("within 5 ms"));
    }
  }
  EXPECT_EQ(pairs({"0.png", "10.png", "20.png", "30.png"}, {"0.png", "10.png", "20.png", "40.png"}),
            (FileNames{"0=0", "10=10", "20=20", "40?", "30?"}));
  EXPECT_EQ(pairs({"0.5.png", "0.25.png"}, {"0.51.png", "0.26.png"}),
            (FileNames{"0.25=0.26", "0.5=0.51"}));
}

TEST_F(Folders, PatternsPickFramesOutOfOneFolder) {
  const fs::path folder = fill("all", {"hall.depth.png", "hall.color.jpg", "hall.pose.txt",
                                       "yard.depth.png", "yard.color.jpg"});
  const Recording recording = pair_frames({folder / "*.depth.png", folder / "*.color.jpg"});
  ASSERT_EQ(recording.frames.size(), 2);
  EXPECT_EQ(recording.frames[1].guide, folder / "yard.color.jpg");
  EXPECT_THAT([&] { pair_frames({folder, folder}); }, rejects("quoted pattern"));
  EXPECT_THAT([&] { pair_frames({folder / "*.exr"}); }, rejects("no image or dump matches"));
  EXPECT_FALSE(names_frames(fill("take [1]", {"a[1].png"}) / "a[1].png"));
}

TEST_F(Folders, NumbersThatMayBeOffsetByOneAreRefused) {
  const FileNames from_zero{"0.png", "1.png", "2.png"};
  const FileNames from_one{"1.png", "2.png", "3.png"};
  for (const auto& [inputs, guides] : {std::pair(from_zero, from_one),
                                       {from_one, from_zero},
                                       {from_zero, {"1.png", "2.png"}},
                                       {from_one, {"2.png", "3.png", "4.png"}}}) {
    const Frame folders{fill("in", inputs), fill("guide", guides)};
    EXPECT_THAT([&] { pair_frames(folders); }, rejects("offset by one"));
    const Recording allowed = pair_frames(folders, kDefaultMaxGap, true);
    ASSERT_EQ(allowed.frames.size(), 2);
    EXPECT_EQ(allowed.frames[0].input.filename(), allowed.frames[0].guide.filename());
    EXPECT_THAT(allowed.remarks.warnings,
                testing::ElementsAre(testing::HasSubstr("offset by one")));
  }
  EXPECT_EQ(pairs(from_one, {"2.png", "3.png"}), (FileNames{"2=2", "3=3", "1?"}));
  EXPECT_EQ(pairs(from_zero, {"0.png", "1.png", "2.png", "3.png"}),
            (FileNames{"0=0", "1=1", "2=2", "3?"}));
}

TEST_F(Folders, ADateOrAStartTimeBeforeACounterIsNoClock) {
  for (const std::string start : {"20240501_000", "20240501_123058_", "1714566658_", "12-30-58_"}) {
    const auto name = [&](int frame) { return fmt::format("{}{:03}.png", start, frame); };
    const auto stem = [&](int frame) { return fs::path(name(frame)).stem().string(); };
    for (const int stride : {1, 10}) {
      // The two files that are left over are neighbours, and no pair.
      EXPECT_THAT(pairs({name(0), name(stride), name(2 * stride), name(3 * stride)},
                        {name(0), name(stride), name(2 * stride), name(4 * stride)}),
                  testing::Contains(stem(3 * stride) + "?"));
    }
    EXPECT_THAT(
        [&] {
          pairs({name(0), name(1), name(2)}, {name(1), name(2), name(3)});
        },
        rejects("offset by one"));
  }
}

TEST_F(Folders, TimesThatLeaveThePairsOpenAreRefused) {
  EXPECT_THAT(
      [&] {
        pairs({"m30_s59.90.png", "m30_s59.95.png", "m31_s00.00.png", "m31_s00.05.png"},
              {"m31_s59.91.png", "m31_s59.96.png", "m32_s00.01.png", "m32_s00.06.png"});
      },
      rejects("a time of its own"));
  EXPECT_THAT(
      [&] {
        pairs({"2024-05-01_12-30-58.511.png", "2024-05-01_12-30-58.544.png"},
              {"2024-05-01_12-31-58.511.png", "2024-05-01_12-31-58.544.png"});
      },
      rejects("within 20 ms"));
  EXPECT_THAT(
      [&] {
        pairs({"0.10.png", "0.20.png", "0.30.png"},
              {"0.11.png", "0.21_left.png", "0.21_right.png", "0.31.png", "0.41.png"});
      },
      rejects("have the same time"));
}

TEST_F(Folders, MissingNumbersAreAGap) {
  std::vector<bool> gaps;
  for (const Frame& frame :
       pair_frames({fill("in", {"1.png", "2.png", "4.png", "5.png", "9.png", "10.png"})}).frames)
    gaps.push_back(frame.after_gap);
  EXPECT_THAT(gaps, testing::ElementsAre(false, false, false, false, true, false));
}

TEST_F(Folders, ATemporalRunResumesFromItsCheckpointToTheSameBytes) {
  fill("in", {});
  for (int i = 0; i < 24; ++i)
    write_image(root / fmt::format("in/{}.npy", i), noisy_step({32, 32}, 1, i + 1));
  const cv::Mat guide = noisy_step({32, 32}, 3, 1);
  DepthStream stream({.plus = {.fast = true}, .temporal = true});
  int worked = 0;
  const auto run = [&](const std::string& folder, int stop_after) {
    const auto output = [&](const fs::path& input) { return root / folder / input.filename(); };
    const auto read = [&](const Frame& frame) -> FrameSteps::Work {
      return [&, frame]() -> FrameSteps::Write {
        ++worked;
        return [image = stream.run(read_image(frame.input), guide).image,
                path = output(frame.input)] { write_image(path, image); };
      };
    };
    const auto progress = [&](const RecordingReport& report) {
      if (report.written == stop_after) reject("killed");
    };
    worked = 0;
    return process_frames(
               pair_frames({root / "in"}),
               {read, [&](const fs::path& input) { return std::vector{output(input)}; }, &stream},
               {"same", progress})
        .written;
  };
  run("whole", -1);
  for (const bool damaged : {false, true}) {
    fs::remove_all(root / "out");
    EXPECT_THROW(run("out", 19), InputError);
    if (damaged) fs::resize_file(root / "out/.rgif-history", 500);
    EXPECT_EQ(run("out", -1), 4);
    EXPECT_EQ(worked, damaged ? 24 : 8);
    EXPECT_EQ(read_file(root / "out/23.npy"), read_file(root / "whole/23.npy"));
  }
  write_image(root / "in/20.npy", noisy_step({32, 32}, 1, 99));
  EXPECT_EQ(run("out", -1), 4);
  EXPECT_NE(read_file(root / "out/23.npy"), read_file(root / "whole/23.npy"));
}

TEST_F(Folders, ASecondRunMakesOnlyWhatChanged) {
  fill("in", {"1.png", "2.png", "3.png", "4.png"});
  EXPECT_EQ(copy().written, 4);
  EXPECT_EQ(copy().up_to_date, 4);

  const auto before = fs::last_write_time(root / "in/1.png");
  write_file(root / "in/1.png", "other");  // Of the same size and, below, the same time.
  fs::last_write_time(root / "in/1.png", before);
  fs::remove(root / "out/3.png");
  EXPECT_EQ(copy().written, 2);
  EXPECT_EQ(read_file(root / "out/1.png"), "other");
  EXPECT_EQ(read_file(root / "out/2.png"), "2.png");
  EXPECT_EQ(copy("changed").written, 4);
  EXPECT_EQ(copy("").written, 4);
  EXPECT_EQ(copy("").written, 4);
}

TEST_F(Folders, AResultThatTheUserHasChangedIsTheirs) {
  fill("in", {"1.png", "2.png"});
  copy();
  write_file(root / "out/2.png", "retouched");
  write_file(root / "in/1.png", "new");
  EXPECT_THAT([&] { copy(); }, rejects("2.png is there already"));
  EXPECT_EQ(read_file(root / "out/1.png"), "1.png");
  EXPECT_EQ(read_file(root / "out/2.png"), "retouched");
  process_frames(pair_frames({root / "in"}), copying(), {.overwrite = true});
  EXPECT_EQ(read_file(root / "out/2.png"), "2.png");
}

TEST_F(Folders, AFileThatAKilledRunWroteButDidNotRecordIsOursOnce) {
  fill("in", {"1.png", "2.png"});
  {
    Journal journal(root / "out");
    journal.open();
    journal.claim(root / "out/1.png");
    journal.claim(root / "out/3.png");
    write_file(root / "out/1.png", "from the killed run");
  }
  EXPECT_EQ(copy().written, 2);
  write_file(root / "in/3.png", "a frame");
  write_file(root / "out/3.png", "the user's");
  EXPECT_THAT([&] { copy(); }, rejects("3.png is there already"));
}

TEST_F(Folders, AJournalThatWasCutAnywhereInItsLastLineResumes) {
  fill("in", {"1.png", "2.png"});
  copy();
  const std::string whole = read_file(root / "out/.rgif-journal");
  for (std::size_t size = whole.rfind('\n', whole.size() - 2); size < whole.size() - 1;) {
    write_file(root / "out/.rgif-journal", whole.substr(0, ++size));
    const RecordingReport report = copy();
    EXPECT_EQ(std::pair(report.up_to_date, report.written), std::pair(1, 1)) << size;
  }
}

TEST_F(Folders, TheOneJournalOfAnEarlierReleaseCoversAllItsFolders) {
  fill("in", {"1.png"});
  FrameSteps steps = copying();
  const std::vector results{root / "out/1.png", root / "look/1.png"};
  steps.outputs = [&](const fs::path&) { return std::vector(results); };
  const auto run = [&] { return process_frames(pair_frames({root / "in"}), steps).written; };
  fill("look", {"1.png"});
  EXPECT_THAT(run, rejects("1.png is there already"));
  {
    Journal journal(root / "out");
    journal.open();
    journal.record(results[1], "earlier");
  }
  EXPECT_EQ(run(), 1);
}

TEST_F(Folders, ResultsOfFramesThatAreGoneAreSetAsideAndOtherFilesStay) {
  fill("in", {"1.png", "2.png", "3.png"});
  copy();
  write_file(root / "out/notes.png", "mine");
  write_file(root / "out/3.png.stale", "mine too");
  fill("in", {"1.png"});
  EXPECT_EQ(copy().up_to_date, 1);
  EXPECT_FALSE(fs::exists(root / "out/2.png") || fs::exists(root / "out/3.png"));
  EXPECT_EQ(read_file(root / "out/2.png.stale"), "2.png");

  fill("in", {"1.png", "2.png", "3.png"});
  EXPECT_EQ(copy().written, 2);
  EXPECT_FALSE(fs::exists(root / "out/2.png.stale"));
  EXPECT_EQ(read_file(root / "out/notes.png"), "mine");
  EXPECT_EQ(read_file(root / "out/3.png.stale"), "mine too");
}

TEST(Checkpoint, OfRelease1_2OpensAndFitsAStream) {
  const Checkpoint saved =
      read_checkpoint(RGIF_SOURCE_DIR "/tools/tests/release-1.2/recording/out/.rgif-history");
  EXPECT_EQ(saved.origin.size(), 16);
  const fs::path folder = RGIF_SOURCE_DIR "/tools/tests/release-1.2/recording";
  const cv::Mat depth = read_image(folder / "depth/16.png");
  const cv::Mat guide = read_image(folder / "guide.png");
  DepthStream resumed({.temporal = true});
  resumed.set_history(saved.history);
  // The run that saved it went on to write this frame, which a stream without history cannot match.
  const cv::Mat written = read_image(folder / "out/16.png");
  const auto error = [&](const cv::Mat& image) {
    return cv::norm(cv::Mat_<float>(written), image, cv::NORM_L1);
  };
  EXPECT_LT(error(resumed.run(depth, guide).image), error(rgif::depth(depth, guide).image) / 2);
}

TEST_F(Folders, ABadFrameStopsNoOtherAndItsOldResultIsSetAside) {
  fill("in", {"1.png", "2.png", "3.png"});
  copy();
  write_file(root / "in/2.png", "bad");
  const RecordingReport report = copy("changed");
  EXPECT_EQ(report.written, 2);
  ASSERT_EQ(report.failed.size(), 1);
  EXPECT_EQ(report.failed[0].file.filename(), "2.png");
  EXPECT_EQ(report.failed[0].reason, "it is bad");
  EXPECT_FALSE(fs::exists(root / "out/2.png"));
  EXPECT_EQ(read_file(root / "out/2.png.stale"), "2.png");
}

TEST_F(Folders, ReadsAheadByOneFrameAndWritesBehind) {
  fill("in", {"1.png", "2.png", "3.png", "4.png", "5.png"});
  std::array<std::promise<void>, 5> read;
  std::array<std::promise<void>, 5> worked;
  const auto happens = [](std::promise<void>& event) {
    return event.get_future().wait_for(std::chrono::seconds(60)) == std::future_status::ready;
  };
  std::atomic<int> frames = 0;
  std::atomic<int> written = 0;
  FrameSteps steps = copying();
  steps.read = [&](const Frame&) -> FrameSteps::Work {
    const int index = frames++;
    EXPECT_LE(index - written, 2);
    read.at(index).set_value();
    return [&, index]() -> FrameSteps::Write {
      worked.at(index).set_value();
      EXPECT_TRUE(index == 4 || happens(read.at(index + 1)));
      return [&, index] {
        EXPECT_TRUE(index == 4 || happens(worked.at(index + 1)));
        ++written;
      };
    };
  };
  EXPECT_EQ(process_frames(pair_frames({root / "in"}), steps).written, 5);
}

TEST_F(Folders, RefusesASecondRunAndTheInputsOwnFolder) {
  fill("in", {"1.png"});
  const auto second_run = [&](const RecordingReport&) { copy(); };
  EXPECT_THAT(
      [&] {
        process_frames(pair_frames({root / "in"}), copying(), {"", second_run});
      },
      rejects("another run is writing"));
  EXPECT_THAT([&] { process_frames(pair_frames({root / "out"}), copying()); },
              rejects("holds the inputs"));
}

TEST_F(Folders, ADepthRecordingHasOneRangeThatAWildFrameDoesNotSet) {
  fill("depth", {"4.npy"});
  fill("rgb", {"4.npy"});
  const cv::Mat guide = noisy_step({16, 12}, 3, 1);
  const std::array gains{10.0, 20.0, 15.0, 1e6};
  for (int i = 0; i < 4; ++i) {
    write_image(root / fmt::format("depth/{}.npy", i), noisy_step({8, 6}, 1, 1) * gains.at(i));
    write_image(root / fmt::format("rgb/{}.npy", i), guide);
  }
  const Frame folders{root / "depth", root / "rgb"};
  // What the sound frames span is widened to whole steps of an eighth of 1024.
  double low = 0;
  double high = 0;
  cv::minMaxIdx(noisy_step({8, 6}, 1, 1), &low, &high);
  const Range range{128 * std::floor(10 * low / 128), 128 * std::ceil(20 * high / 128)};
  PlusOptions plus{.sampling = Sampling::kArea, .quantity = Quantity::kDisparity};
  for (const PlusFinding& finding : kPlusFindings) plus.*finding.given = 1;
  const RecordingReport report = depth_recording(folders, root / "out", ".npy", {.plus = plus});
  EXPECT_EQ(report.written, 4);
  EXPECT_EQ(report.failed.size(), 1);
  const InputOptions input{.range = range, .range_is_measured = true};
  EXPECT_EQ(max_difference(read_image(root / "out/0.npy"),
                           depth(read_image(root / "depth/0.npy"), guide, {plus, input}).image),
            0);

  depth_recording(folders, root / "sure", ".npy", {.plus = plus, .uncertainty = true});
  EXPECT_EQ(max_difference(read_image(root / "sure/uncertainty/0.npy"),
                           depth(read_image(root / "depth/0.npy"), guide,
                                 {.plus = plus, .input = input, .uncertainty = true})
                               .uncertainty),
            0);
}

}  // namespace
}  // namespace rgif::test
