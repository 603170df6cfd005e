#pragma once

#include "catalogue/text/json.hpp"
#include "metrics/metrics.hpp"
#include "store/run_index.hpp"
#include "store/store.hpp"

/// A job's entries in the store, where its key alone does not tell whether they still hold.
namespace rgif::experiments {

/// Null if there is none, or if a module that its Python function imported has changed since.
Json record_of(const JobEntry& job, const Store& store);

/// Null if there are none, or if they are of an earlier result than this record's.
Json scores_of(const JobEntry& job, const Json& record, const Store& store);
void put_scores(const JobEntry& job, const Json& record, const Scores& scores, const Store& store);

}  // namespace rgif::experiments
