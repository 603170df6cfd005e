#include "core/solvers/sweep.hpp"

#include <algorithm>

#include "core/kernels/stencil_product.hpp"
#include "rgif/runtime.hpp"

namespace rgif {
namespace {

using kernels::kRowsTogether;

int whole_groups(int rows) { return static_cast<int>(cv::alignSize(rows, kRowsTogether)); }

}  // namespace

// Bands of rows run in parallel. Each leaves out the rows that need another band, which are more
// at every stage. These seams then run in parallel too.
void sweep(int height, const std::vector<Stage>& stages) {
  struct Seam {
    int above;
    int below;
  };
  std::vector<Seam> seams;
  int reach = 0;
  for (const Stage& stage : stages) {
    seams.push_back({reach + whole_groups(stage.reach), reach});
    reach = seams.back().above;
  }
  const int bands = std::max(1, height / std::max(kSweepBandRows, 2 * reach) / 2 * 2);
  const auto start = [&](long band) {
    return whole_groups(static_cast<int>(band * height / bands));
  };
  parallel_for(bands, [&](int band) {
    for (int front = start(band); front < start(band + 1) + reach; front += kRowsTogether) {
      for (std::size_t s = 0; s < stages.size(); ++s) {
        const int y = front - seams[s].above;
        const int first = band == 0 ? 0 : start(band) + seams[s].below;
        const int last = band == bands - 1 ? height : start(band + 1) - seams[s].above;
        if (y >= first && y < last) stages[s].run(y, std::min(y + kRowsTogether, height));
      }
    }
  });
  parallel_for(bands - 1, [&](int band) {
    const int border = start(band + 1);
    for (std::size_t s = 0; s < stages.size(); ++s) {
      for (int y = border - seams[s].above; y < border + seams[s].below; y += kRowsTogether)
        stages[s].run(y, y + kRowsTogether);
    }
  });
}

Stage product_stage(const StencilSystem& system, const Plane& x, Plane& product) {
  return {[&, taps = kernels::taps_of(system.neighbours(), system.grid())](int y, int end) {
            const bool stored = y < system.stored_rows();
            cv::Mat_<int> spare(stored ? 0 : end - y, static_cast<int>(system.row_words()));
            for (int row = 0; row < spare.rows; ++row)
              system.recompute_row(y + row, spare.ptr<std::uint32_t>(row));
            const std::uint32_t* weights = stored ? system.block(0, y) : spare.ptr<std::uint32_t>();
            kernels::multiply({system.neighbours(), taps, system.mass, y, end - y, weights}, x,
                              product);
          },
          reach(system.neighbours())};
}

}  // namespace rgif
