#pragma once

#include "rgif/algorithm.hpp"
#include "rgif/smoother.hpp"

namespace rgif {

/// A `Smoother` as a method that tells nothing of its runs. The function must outlive it.
class SmootherAlgorithm final : public Algorithm {
 public:
  explicit SmootherAlgorithm(const Smoother& smoother) : smoother_(smoother) {}
  MethodResult run(const Prepared& input, int layer) override { return {smoother_(input, layer)}; }

 private:
  const Smoother& smoother_;
};

}  // namespace rgif
