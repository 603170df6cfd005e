#include "textbook.hpp"

#include "support.hpp"

namespace rgif::test {
namespace {

// With the very options that the benchmark times.
TEST(Textbook, GivesTheLibrarysImageStepForStep) {
  const Problem problem = small_problem({20, 16});
  const Options options = tools::textbook_options();
  const cv::Mat textbook = tools::textbook_steps(problem, options);
  EXPECT_LT(max_difference(minimise(problem, options).image, textbook), 0.02);
  Options shorter = options;
  shorter.iterations = 2;
  EXPECT_GT(max_difference(minimise(problem, shorter).image, textbook), 0.1);
}

}  // namespace
}  // namespace rgif::test
