#pragma once

#include "store/store.hpp"
#include "text/job_fields.hpp"

namespace rgif::experiments {

/// Where one job's results are, or will be, in the store.
struct JobEntry {
  Fields fields;
  std::string key;        ///< Of its record: parameters, input bytes and the method's code.
  std::string score_key;  ///< That, the truth and the metrics' code.
  std::string input;      ///< Digests of the case's images; empty where there is none.
  std::string guide;
  std::string truth;
  bool synthetic = false;
  /// False if the run left it out. Then it may have no keys, and keeps its row of scores.csv.
  bool selected = true;
  /// Of a job that is left out: what the config gives it now, to tell whether that row is stale.
  std::map<std::string, std::string> parameters;
};

/// DIR/run.json: all that ties a run's folder to the store, so that later stages need nothing else.
struct RunIndex {
  std::string name;
  std::string config;
  fs::path store;
  std::map<std::string, std::string> notes;  ///< By dataset.
  std::vector<JobEntry> jobs;
  std::map<std::string, std::string> legend;  ///< By label: which RGIF it is.

  void save(const fs::path& folder) const;
  static RunIndex load(const fs::path& folder);
};

}  // namespace rgif::experiments
