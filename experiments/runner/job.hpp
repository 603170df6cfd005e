#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "catalogue/parameters.hpp"
#include "config/conventions.hpp"
#include "config/method_spec.hpp"
#include "config/run_settings.hpp"
#include "datasets/cases.hpp"
#include "datasets/manifest.hpp"
#include "store/run_index.hpp"

namespace rgif::experiments {

/// One method, with one set of parameters, on one case.
struct Job {
  JobEntry entry;
  const MethodSpec* spec = nullptr;
  Settings settings;
  std::size_t case_index = 0;
  std::vector<DataFile> result_files;  ///< Of a folder or manifest of results; one a frame.
  Conventions conventions;
  RunSettings run;
  bool time_shown = false;  ///< By one of the config's tables or plots.
  const Case* source = nullptr;

  /// "middlebury-tof art 8x rgif"
  [[nodiscard]] std::string title() const;
};

}  // namespace rgif::experiments
