#include <fstream>
#include <opencv2/core/parallel/parallel_backend.hpp>
#include <set>
#include <thread>

#include "core/base/blas.hpp"
#include "core/base/system_limits.hpp"
#include "dense.hpp"
#include "rgif/presets.hpp"
#include "rgif/runtime.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

/// Really runs that many threads, however few cores there are, and deals the work out backwards.
class CrowdedPool : public cv::parallel::ParallelForAPI {
 public:
  explicit CrowdedPool(int count) : count_(count) {}
  void parallel_for(int tasks, FN_parallel_for_body_cb_t body, void* data) override {
    std::vector<std::thread> workers;
    workers.reserve(count_);
    for (int worker = 0; worker < std::min(count_, tasks); ++worker) {
      workers.emplace_back([=, this] {
        for (int task = tasks - 1 - worker; task >= 0; task -= count_) body(task, task + 1, data);
      });
    }
    for (std::thread& worker : workers) worker.join();
  }
  [[nodiscard]] int getThreadNum() const override { return 0; }
  [[nodiscard]] int getNumThreads() const override { return count_; }
  int setNumThreads(int /*count*/) override { return count_; }
  [[nodiscard]] const char* getName() const override { return "crowded"; }

 private:
  int count_;
};

class Threads : public testing::Test {
 protected:
  static void use_pool(int count) {
    cv::parallel::setParallelForBackend(std::make_shared<CrowdedPool>(count), false);
    set_threads(count);
  }
  void TearDown() override {
    cv::parallel::setParallelForBackend(std::shared_ptr<cv::parallel::ParallelForAPI>(), false);
    set_process_threads(0);
  }
};

TEST_F(Threads, ResultIsBitIdenticalForAnyNumberOfThem) {
  const Problem problem = small_problem({35, 131}, 3);
  Options multilevel = presets::depth(8);
  multilevel.solver = {Solver::kPcg, Preconditioner::kMultilevel};
  Options eigen = exact_steps(1);
  eigen.solver.type = Solver::kEigenCg;
  for (Options options : {presets::depth(8), presets::denoise(), multilevel, eigen}) {
    options.warm_up = std::min(options.warm_up, 1);
    set_threads(1);
    const cv::Mat alone = minimise(problem, options).image;
    for (const int count : {2, 3, 7}) {
      use_pool(count);
      const Result result = minimise(problem, options);
      EXPECT_EQ(result.summary.threads, count);
      EXPECT_EQ(max_difference(result.image, alone), 0) << count;
    }
  }
}

TEST_F(Threads, TheLimitHoldsInALargerPool) {
  use_pool(7);
  for (const int limit : {1, 3}) {
    set_threads(limit);
    std::vector<std::thread::id> workers(100);
    parallel_for(100, [&](int i) { workers[i] = std::this_thread::get_id(); });
    EXPECT_EQ(threads(), limit);
    EXPECT_EQ(std::set(workers.begin(), workers.end()).size(), limit);
  }
  EXPECT_THAT([] { set_threads(-1); }, rejects("threads is -1"));
}

TEST_F(Threads, TheHostKeepsItsSettingsUnlessItAsks) {
  const int opencv = cv::getNumThreads();
  const int blas = blas_threads();
  set_threads(1);
  Options options = exact_steps(1);
  options.solver.type = Solver::kCholmod;
  minimise(small_problem(), options);
  EXPECT_EQ(cv::getNumThreads(), opencv);
  EXPECT_EQ(blas_threads(), blas);
  set_process_threads(1);
  EXPECT_EQ(cv::getNumThreads(), 1);
}

TEST(Cgroups, TheTightestLimitOnTheWayUpHoldsInBothVersions) {
  const TemporaryFolder folder;
  const auto write = [&](const std::string& name, const char* text) {
    std::filesystem::create_directories((folder / name).parent_path());
    std::ofstream(folder / name) << text;
  };
  EXPECT_EQ(read_cgroup_limits(folder / "absent", folder / "").cores, INT_MAX);

  write("self", "0::/job/step\n");
  write("v2/job/step/cpu.max", "max 100000\n");
  write("v2/job/step/memory.max", "max\n");
  write("v2/job/cpu.max", "250000 100000\n");
  write("v2/job/memory.max", "5000\n");
  write("v2/memory.max", "9000\n");
  const CgroupLimits second = read_cgroup_limits(folder / "self", folder / "v2");
  EXPECT_EQ(second.cores, 3);
  EXPECT_EQ(second.bytes, 5000);

  write("self", "7:memory:/job\n4:cpu,cpuacct:/job\n");
  write("v1/memory/job/memory.limit_in_bytes", "7000\n");
  write("v1/cpu,cpuacct/job/cpu.cfs_quota_us", "50000\n");
  write("v1/cpu,cpuacct/job/cpu.cfs_period_us", "100000\n");
  write("v1/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
  write("v1/cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  const CgroupLimits first = read_cgroup_limits(folder / "self", folder / "v1");
  EXPECT_EQ(first.cores, 1);
  EXPECT_EQ(first.bytes, 7000);
}

}  // namespace
}  // namespace rgif::test
