#include <future>
#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "rgif/filter.hpp"
#include "rivals/adaptive_manifolds.hpp"
#include "rivals/ar.hpp"
#include "rivals/bilateral.hpp"
#include "rivals/bilateral_solver.hpp"
#include "rivals/bm3d.hpp"
#include "rivals/farbman.hpp"
#include "rivals/fgs.hpp"
#include "rivals/generalized.hpp"
#include "rivals/guided.hpp"
#include "rivals/interpolation.hpp"
#include "rivals/jbu.hpp"
#include "rivals/l0.hpp"
#include "rivals/nlm_wls.hpp"
#include "rivals/opencv_adapter.hpp"
#include "rivals/realsense.hpp"
#include "rivals/reinhard.hpp"
#include "rivals/rgdr.hpp"
#include "rivals/rolling_guidance.hpp"
#include "rivals/rtv.hpp"
#include "rivals/scale_map.hpp"
#include "rivals/usual.hpp"
#include "rivals/weighted_median.hpp"
#include "rivals/wls.hpp"
#include "support.hpp"

// Each rival does what its paper is known for, on a long strip that lies or stands, and gives the
// same result while another thread runs it on other data.
namespace rgif::test {
namespace {

using namespace baselines;

/// Longer than 255 cells of the bilateral solver's grid.
const cv::Size kStrip(2112, 32);
/// Off the grid of 4x samples, so that only the guide can tell where the step is.
const int kStepAt = kStrip.width / 2 + 2;

cv::Mat strip_of(const std::function<float(int x, int y)>& value) {
  cv::Mat_<float> image(kStrip);
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x) image(y, x) = value(x, y);
  }
  return image;
}
float step_at(int x) { return x < kStepAt ? 70 : 170; }
cv::Mat step() {
  return strip_of([](int x, int) { return step_at(x); });
}
cv::Mat checks(float height) {
  return strip_of([=](int x, int y) { return (x / 2 + y / 2) % 2 == 0 ? height : -height; });
}
cv::Mat grain(double height) { return noise(kStrip, 1, -height, height, 3); }
cv::Mat reduced(const cv::Mat& image) {
  cv::Mat small;
  cv::resize(image, small, kStrip / 4, 0, 0, cv::INTER_AREA);
  return small;
}

using Filter = std::function<cv::Mat(const Prepared&)>;

struct KnownProperty {
  std::string name;  ///< The rival, and what it is known for.
  Filter rival;
  cv::Mat input;
  cv::Mat guide;
  cv::Mat ideal;
  /// The greatest mean error that is allowed: over the strip, and in the columns beside the step.
  double error;
  double error_at_step;
};

/// They put a blurred edge where the guide has it. Bicubic is 40 levels off there.
void add_guided_upsamplers(std::vector<KnownProperty>& list) {
  const auto add = [&](const std::string& name, const Filter& rival, double error_at_step) {
    list.push_back({name + "PutsAnEdgeWhereTheGuideHasIt", rival, reduced(step()), step(), step(),
                    0.5, error_at_step});
  };
  add(
      "Jbu", [](const Prepared& in) { return jbu(in, {}); }, 25);
  add(
      "Ar", [](const Prepared& in) { return autoregressive(in, {.mu = 1e-3, .sigma_depth = 100}); },
      20);
  add(
      "NlmWls", [](const Prepared& in) { return nlm_wls(in, {.local = 30, .sigma_depth = 100}); },
      20);
  add(
      "Wls", [](const Prepared& in) { return minimise(in.problem, wls_as_rgif({})).image; }, 15);
  add(
      "Fgs", [](const Prepared& in) { return fast_global_smoother(in.problem, {}); }, 10);
  add(
      "BilateralSolver", [](const Prepared& in) { return bilateral_solver(in.problem, {}); }, 20);
}

/// Their robust weights keep an edge that the guide lacks, and copy none of its texture.
void add_robust_upsamplers(std::vector<KnownProperty>& list) {
  const auto add = [&](const std::string& name, const Filter& rival) {
    list.push_back({name + "FollowsTheDepthAndNotAMisleadingGuide", rival, step() + grain(4),
                    checks(6) + 120, step(), 0.6, 1});
  };
  add("Rgdr", [](const Prepared& in) { return rgdr(in.problem, {.sweeps = 4}); });
  add("Generalized",
      [](const Prepared& in) { return generalized_smoothing(in.problem, {.iterations = 3}); });
}

/// A blur fails at the step, and the identity elsewhere: the input is 5 levels off.
void add_edge_preserving_smoothers(std::vector<KnownProperty>& list) {
  const cv::Mat noisy = step() + grain(10);
  const auto add = [&](const std::string& name, const Filter& rival, double error) {
    list.push_back(
        {name + "RemovesNoiseAndKeepsAnEdge", rival, noisy, noisy, step(), error, 3 * error});
  };
  add(
      "Bilateral",
      [](const Prepared& in) { return joint_bilateral(in.problem, {.sigma_colour = 150}); }, 1.5);
  add(
      "AdaptiveManifolds", [](const Prepared& in) { return adaptive_manifolds(in.problem, {}); },
      1.5);
  add(
      "Farbman",
      [](const Prepared& in) {
        return farbman_wls(in.problem.target, log_luminance_of(in.problem.guide), {});
      },
      3);
  add(
      "L0", [](const Prepared& in) { return l0_smoothing(in.problem.target, {}); }, 1);
  add(
      "Bm3d", [](const Prepared& in) { return bm3d(in.samples, 6); }, 1);
}

std::vector<KnownProperty> known_properties() {
  std::vector<KnownProperty> list;
  add_guided_upsamplers(list);
  add_robust_upsamplers(list);
  add_edge_preserving_smoothers(list);
  const cv::Mat flat(kStrip, CV_32F, cv::Scalar(120));
  const cv::Mat textured = step() + checks(40);
  list.push_back({"RollingGuidanceRemovesSmallStructureOfAnyContrast",
                  [](const Prepared& in) {
                    return rolling_guidance(in.problem.target, {3, 10});
                  },
                  textured, textured, step(), 1.5, 30});
  list.push_back(
      {"RtvRemovesTextureAndKeepsStructure",
       [](const Prepared& in) { return relative_total_variation(in.problem.target, {}); }, textured,
       textured, step(), 3, 30});
  const cv::Mat impulses =
      strip_of([](int x, int y) { return x % 7 + y % 5 == 0 ? 250 : step_at(x); });
  list.push_back({"WeightedMedianRemovesImpulsesWithoutBlurring",
                  [](const Prepared& in) { return weighted_median(in.problem, {.radius = 3}); },
                  impulses, step(), step(), 0.1, 0.1});
  const cv::Mat detailed = step() + checks(15);
  list.push_back({"GuidedReturnsALinearFunctionOfTheGuide",
                  [](const Prepared& in) { return guided_filter(in.problem, {.epsilon = 0.1}); },
                  200 - detailed / 2 + grain(10), detailed, 200 - detailed / 2, 0.6, 1});
  list.push_back({"ScaleMapRestoresDetailThatTheGuideShowsInverted",
                  [](const Prepared& in) { return scale_map(in.problem, {.lambda = 1}); },
                  detailed + grain(10), 255 - detailed, detailed, 3.5, 5});
  const cv::Mat speckled =
      strip_of([](int x, int y) { return x % 50 < 3 && y % 16 < 3 && y > 3 ? 250 : step_at(x); });
  list.push_back({"UsualDropsSpeckles",
                  [](const Prepared& in) {
                    return usual_clean_up(in, {.radius = 1, .camera = {.baseline = 0}});
                  },
                  speckled, flat, step(), 0.1, 0.1});
  list.push_back(
      {"RealSenseSmoothsOnlySmallSteps",
       [](const Prepared& in) { return realsense_chain(in, {.camera = {.baseline = 0}}); },
       step() + grain(0.3), flat, step(), 0.07, 0.15});
  const cv::Mat ramp = strip_of([](int x, int) { return 20 + 0.1F * static_cast<float>(x); });
  list.push_back({"LinearRecoversAPlane",
                  [](const Prepared& in) { return linear_interpolation(in); }, reduced(ramp), flat,
                  ramp, 0.01, 0.01});
  list.push_back(
      {"NearestRepeatsEachSample", [](const Prepared& in) { return nearest_interpolation(in); },
       reduced(ramp), flat,
       strip_of([](int x, int) { return 20.15F + 0.1F * static_cast<float>(x - x % 4); }), 0.01,
       0.01});
  return list;
}

class KnownProperties : public testing::TestWithParam<KnownProperty> {};

TEST_P(KnownProperties, HoldOnWideAndTallImagesAndOnTwoThreadsAtOnce) {
  const KnownProperty& known = GetParam();
  const auto run = [&](bool tall) {
    const auto turned = [&](const cv::Mat& image) { return tall ? cv::Mat(image.t()) : image; };
    return turned(
        known.rival(prepare_depth(turned(known.input), turned(known.guide), {.range = Range{}})));
  };
  const std::array alone{run(false), run(true)};
  std::future<cv::Mat> other = std::async(std::launch::async, run, true);
  const std::array together{run(false), other.get()};
  const cv::Rect at_step(kStepAt - 1, 0, 2, kStrip.height);
  for (const int tall : {0, 1}) {
    EXPECT_LT(mean_difference(alone[tall], known.ideal), known.error) << tall;
    EXPECT_LT(mean_difference(alone[tall](at_step), known.ideal(at_step)), known.error_at_step)
        << tall;
    EXPECT_EQ(max_difference(together[tall], alone[tall]), 0) << tall;
  }
}

INSTANTIATE_TEST_SUITE_P(EveryRival, KnownProperties, testing::ValuesIn(known_properties()),
                         [](const auto& each) { return each.param.name; });

TEST(BilateralSolver, MatchesOpenCvWhereThatTellsItsCellsApart) {
  Problem problem = small_problem({90, 70});
  problem.confidence = noise({90, 70}, 1, 0.1, 1, 7);
  cv::Mat expected;
  testing::internal::CaptureStdout();  // OpenCV prints its progress.
  cv::ximgproc::fastBilateralSolverFilter(eight_bit_guide(problem), problem.target,
                                          problem.confidence, expected, 6, 5, 7, 20);
  testing::internal::GetCapturedStdout();
  EXPECT_LT(max_difference(bilateral_solver(problem, {20, 6, 5, 7}), expected), 0.05);
}

TEST(BilateralSolver, MixesNoDistantPixelsUnderAPlainGuide) {
  for (const bool tall : {false, true}) {
    cv::Mat target(24, 3840, CV_32F, cv::Scalar(100));
    target.colRange(1920, 3840).setTo(200);
    if (tall) target = target.t();
    // A column of cells that is 255 further on is what OpenCV takes for the next luma.
    cv::Mat guide(target.size(), CV_32FC3, cv::Scalar::all(90));
    guide.setTo(cv::Scalar::all(tall ? 82 : 90), target > 150);
    cv::Mat result = bilateral_solver({target, guide, {}}, {});
    if (tall) result = result.t();
    EXPECT_LT(cv::norm(result.colRange(0, 1700) - 100, cv::NORM_INF), 0.1) << tall;
    EXPECT_LT(cv::norm(result.colRange(2140, 3840) - 200, cv::NORM_INF), 0.1) << tall;
  }
}

// Colourful guides keep OpenCV in its static tables for long enough that two calls meet there.
TEST(WeightedMedian, GivesTheSameOnTwoThreadsWithColourfulGuides) {
  const auto differences = [](const Problem& problem, const cv::Mat& alone) {
    double sum = 0;
    for (int i = 0; i < 4; ++i) sum += max_difference(weighted_median(problem, {}), alone);
    return sum;
  };
  const Problem one{noise({96, 64}, 1, 0, 255, 1), noise({96, 64}, 3, 0, 255, 2), {}};
  const Problem other{noise({64, 96}, 1, 0, 255, 3), noise({64, 96}, 3, 60, 200, 4), {}};
  const cv::Mat first = weighted_median(one, {});
  auto beside = std::async(std::launch::async, differences, other, weighted_median(other, {}));
  EXPECT_EQ(differences(one, first), 0);
  EXPECT_EQ(beside.get(), 0);
}

TEST(WeightedMedian, LeavesTheCallersRandomNumbersAlone) {
  cv::theRNG() = cv::RNG(77);
  weighted_median(small_problem(), {});
  EXPECT_EQ(cv::theRNG().state, 77);
}

TEST(Reinhard, CompressesAlikeOnWideAndTallImagesAndOnTwoThreadsAtOnce) {
  const cv::Mat radiance = strip_of([](int x, int) {
    return std::pow(10.0F, 4.0F * static_cast<float>(x) / static_cast<float>(kStrip.width));
  });
  auto tall = std::async(std::launch::async, [&] { return reinhard(radiance.t(), {}, 0, 1); });
  const cv::Mat wide = reinhard(radiance, {}, 0, 1);
  EXPECT_LT(max_difference(tall.get().t(), wide), 1e-3);
  EXPECT_GT(wide.at<float>(0, kStrip.width / 2), 0.3);  // Linear scaling leaves it at 0.01.
}

TEST(Usual, RefusesASideThatOpenCvCannotCount) {
  const cv::Mat depth(2, 40000, CV_32F, cv::Scalar(50));
  EXPECT_THAT([&] { usual_clean_up(prepare_depth(depth, depth), {}); },
              rejects("cut it into parts"));
}

}  // namespace
}  // namespace rgif::test
