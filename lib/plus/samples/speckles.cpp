#include "plus/samples/speckles.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>
#include <vector>

namespace rgif::plus {
namespace {

/// Connected pixels that follow each other in a row, as a node of a union-find forest.
struct Run {
  int begin;
  int end;
  /// The parent's index; at a root, minus the component's area. One field for both saves memory
  /// where each pixel is a run, as in strong noise.
  int link;
};

int root_of(const std::vector<Run>& runs, int run) {
  while (runs[run].link >= 0) run = runs[run].link;
  return run;
}

/// Union by size, which keeps the trees flat.
void unite(std::vector<Run>& runs, int first, int second) {
  int larger = root_of(runs, first);
  int smaller = root_of(runs, second);
  if (larger == smaller) return;
  if (runs[larger].link > runs[smaller].link) std::swap(larger, smaller);
  runs[larger].link += std::exchange(runs[smaller].link, larger);
}

/// `known` is null if all are.
void append_runs(const float* row, const float* known, int width, float tolerance,
                 std::vector<Run>& runs) {
  const auto is_hole = [known](int x) { return known != nullptr && known[x] == 0; };
  for (int x = 0; x < width;) {
    const int begin = x++;
    if (is_hole(begin)) continue;
    while (x < width && !is_hole(x) && std::abs(row[x] - row[x - 1]) <= tolerance) ++x;
    runs.push_back({begin, x, begin - x});
  }
}

/// Whether a run of the row `above` is connected to one of the row `below`.
bool touches(const float* above, const Run& upper, const float* below, const Run& lower,
             float tolerance) {
  for (int x = std::max(upper.begin, lower.begin); x < std::min(upper.end, lower.end); ++x) {
    if (std::abs(above[x] - below[x]) <= tolerance) return true;
  }
  return false;
}

struct SpeckleRun {
  int root;
  int row;
  int run;
};

}  // namespace

void for_each_speckle(const cv::Mat& samples, const cv::Mat& confidence, int largest,
                      float tolerance, const std::function<void(Speckle)>& visit) {
  std::vector<Run> runs;
  std::vector<int> first_run(samples.rows + 1);
  for (int y = 0; y < samples.rows; ++y) {
    const auto* row = samples.ptr<float>(y);
    append_runs(row, confidence.empty() ? nullptr : confidence.ptr<float>(y), samples.cols,
                tolerance, runs);
    first_run[y + 1] = static_cast<int>(runs.size());
    if (y == 0) continue;
    // Both rows' runs are in order, so one merge meets every pair that overlaps.
    for (int upper = first_run[y - 1], lower = first_run[y];
         upper < first_run[y] && lower < first_run[y + 1];) {
      if (touches(samples.ptr<float>(y - 1), runs[upper], row, runs[lower], tolerance))
        unite(runs, upper, lower);
      const int end = std::min(runs[upper].end, runs[lower].end);
      upper += int{runs[upper].end == end};
      lower += int{runs[lower].end == end};
    }
  }
  std::vector<SpeckleRun> small;
  for (int y = 0; y < samples.rows; ++y) {
    for (int run = first_run[y]; run < first_run[y + 1]; ++run) {
      if (const int root = root_of(runs, run); - runs[root].link <= largest)
        small.push_back({root, y, run});
    }
  }
  std::ranges::stable_sort(small, {}, &SpeckleRun::root);
  std::vector<cv::Point> pixels;
  for (const auto& [root, row, run] : small) {
    for (int x = runs[run].begin; x < runs[run].end; ++x) pixels.emplace_back(x, row);
    if (std::ssize(pixels) < -runs[root].link) continue;
    visit(pixels);
    pixels.clear();
  }
}

}  // namespace rgif::plus
