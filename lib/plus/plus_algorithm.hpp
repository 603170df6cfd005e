#pragma once

#include <vector>

#include "rgif/algorithm.hpp"
#include "rgif/plus.hpp"

namespace rgif {

/// `rgif-plus`, for the pipeline. Its summaries' details are `PlusSummary`s.
class PlusAlgorithm final : public Algorithm {
 public:
  /// Throws an `InputError` for wrong options.
  explicit PlusAlgorithm(const PlusOptions& options) : options_(options), upsampler_(options) {}

  MethodResult run(const Prepared& input, int layer) override;
  [[nodiscard]] Abilities abilities() const override;
  RunSummary inspect(const Prepared& frame) override;
  NamedValues settle(const std::vector<RunSummary>& frames) override;

 private:
  [[nodiscard]] RunSummary summary_of(const PlusSummary& found) const;

  PlusOptions options_;
  PlusUpsampler upsampler_;
};

}  // namespace rgif
