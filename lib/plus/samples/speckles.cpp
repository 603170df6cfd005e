#include "plus/samples/speckles.hpp"

#include <algorithm>
#include <cstdlib>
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

void append_runs(const short* row, int width, short hole, int tolerance, std::vector<Run>& runs) {
  for (int x = 0; x < width;) {
    const int begin = x++;
    if (row[begin] == hole) continue;
    while (x < width && row[x] != hole && std::abs(row[x] - row[x - 1]) <= tolerance) ++x;
    runs.push_back({begin, x, begin - x});
  }
}

/// Whether a run of the row `above` is connected to one of the row `below`.
bool touches(const short* above, const Run& upper, const short* below, const Run& lower,
             int tolerance) {
  for (int x = std::max(upper.begin, lower.begin); x < std::min(upper.end, lower.end); ++x) {
    if (std::abs(above[x] - below[x]) <= tolerance) return true;
  }
  return false;
}

}  // namespace

void erase_speckles(cv::Mat_<short>& image, short hole, int largest, int tolerance) {
  std::vector<Run> runs;
  runs.reserve(image.total());  // Pages that stay untouched cost nothing, and growing would copy.
  std::vector<int> first_run(image.rows + 1);
  for (int y = 0; y < image.rows; ++y) {
    append_runs(image[y], image.cols, hole, tolerance, runs);
    first_run[y + 1] = static_cast<int>(runs.size());
    if (y == 0) continue;
    // Both rows' runs are in order, so one merge meets every pair that overlaps.
    for (int upper = first_run[y - 1], lower = first_run[y];
         upper < first_run[y] && lower < first_run[y + 1];) {
      if (touches(image[y - 1], runs[upper], image[y], runs[lower], tolerance))
        unite(runs, upper, lower);
      const int end = std::min(runs[upper].end, runs[lower].end);
      upper += int{runs[upper].end == end};
      lower += int{runs[lower].end == end};
    }
  }
  for (int y = 0; y < image.rows; ++y) {
    for (int run = first_run[y]; run < first_run[y + 1]; ++run) {
      if (-runs[root_of(runs, run)].link <= largest)
        std::fill(image[y] + runs[run].begin, image[y] + runs[run].end, hole);
    }
  }
}

}  // namespace rgif::plus
