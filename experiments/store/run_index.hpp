#pragma once

#include <map>
#include <string>
#include <vector>

#include "catalogue/parameters.hpp"
#include "config/job_fields.hpp"
#include "io/output_guard.hpp"
#include "store/provenance.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// One job of a run: what it is, and where its results are, or will be, in the store.
struct JobEntry {
  Fields fields;
  std::string key;        ///< Of its record: parameters, input bytes and the method's code.
  std::string score_key;  ///< That, the truth and the metrics' code.
  std::string input;      ///< Digests of the case's images; empty where there is none.
  std::string guide;
  std::string truth;
  bool synthetic = false;
  /// False if the run left it out. Then it may have no keys.
  bool selected = true;
  Settings parameters;     ///< With the defaults and the tuned values.
  std::string grid_point;  ///< "radius=2"; empty without a grid.
  Provenance provenance;   ///< As of the run.
  CodeSources code;
  std::string mask;  ///< As `truth`.
};

/// DIR/run.json: all that ties a run's folder to the store, so that later stages need nothing else.
struct RunIndex {
  std::string name;
  std::string config;
  fs::path store;
  std::map<std::string, std::string> notes;  ///< By dataset.
  std::vector<JobEntry> jobs;
  std::map<std::string, std::string> legend;  ///< By label: which RGIF it is.
  bool tiny = false;                          ///< A trial run, on stand-ins.

  /// Writes run.json, and the config as run.config.
  void save(const fs::path& folder) const;
  /// Opens that of any release. Throws an `InputError` if there is none, or a damaged one.
  static RunIndex load(const fs::path& folder);
  /// Checks that `save` would replace nothing but an earlier index.
  void guard(OutputGuard& guard, const fs::path& folder) const;
};

}  // namespace rgif::experiments
