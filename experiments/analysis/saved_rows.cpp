#include "analysis/saved_rows.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <sstream>
#include <string_view>

#include "analysis/csv.hpp"
#include "catalogue/text/words.hpp"
#include "io/files.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "system/environment.hpp"
#include "system/json_text.hpp"
#include "system/owned_files.hpp"

namespace rgif::experiments {
namespace {

constexpr std::string_view kFirstLine = R"({"format":1,"of":"rgif-bench rows"})";

Json line_of(const std::string& identity, const Row& row) {
  Json line{{"job", identity},         {"status", row.status},   {"parameters", row.parameters},
            {"machine", row.machine},  {"threads", row.threads}, {"values", row.values},
            {"setup", row.made.setup}, {"code", row.made.code}};
  if (!row.solver.empty()) line["solver"] = row.solver;
  if (!row.modules.empty()) line["modules"] = row.modules;
  if (row.tiled) line["tiled"] = true;
  if (row.tiny) line["tiny"] = true;
  if (row.reference.known()) line["reference"] = Names{row.reference.setup, row.reference.code};
  return line;
}

Row row_of(const Json& line) {
  const Json reference = line.value("reference", Json(Names(2)));
  return {.values = line.at("values").get<Scores>(),
          .status = line.at("status"),
          .parameters = line.at("parameters"),
          .machine = line.at("machine"),
          .threads = line.at("threads"),
          .tiled = line.value("tiled", false),
          .kept = true,
          .tiny = line.value("tiny", false),
          .made = {line.at("setup"), line.at("code")},
          .reference = {reference.at(0), reference.at(1)},
          .solver = line.value("solver", ""),
          .modules = line.value("modules", Names())};
}

bool was_trial_run(const fs::path& folder) {
  try {
    return RunIndex::load(folder).tiny;
  } catch (const InputError&) {
    return false;  // As in a fresh clone, which has no run.json.
  }
}

}  // namespace

SavedRows SavedRows::load(const fs::path& folder, const RunIndex& index, bool overwrite) {
  const auto attempt = [&](const std::function<void()>& step) {
    try {
      step();
    } catch (const InputError& error) {
      if (!overwrite)
        reject("{}. Mend or restore the file, choose another folder, or {}", error.what(),
               advice::kOverwrite);
    }
  };
  SavedRows saved;
  if (fs::exists(folder / kFile)) {
    attempt([&] { saved.read_record(folder / kFile); });
  } else if (fs::exists(folder / "scores.csv")) {
    attempt([&] { saved.import_scores(folder); });
    if (fs::exists(folder / "timings.csv")) attempt([&] { saved.import_timings(folder); });
    attempt([&] { saved.require_known_names(folder, index); });
  }
  return saved;
}

bool SavedRows::recognises(const fs::path& file) {
  return start_of_file(file).starts_with(kFirstLine);
}

void SavedRows::read_record(const fs::path& file) {
  if (!recognises(file)) reject("{} is not as this release of rgif-bench writes it", file.string());
  std::istringstream lines(read_file(file, 2 * kLongestRowFile));
  std::string text;
  std::getline(lines, text);
  int damaged = 0;
  for (int number = 2; std::getline(lines, text); ++number) {
    try {
      const Json line = Json::parse(text);
      rows_[line.at("job")] = row_of(line);
    } catch (const Json::exception&) {
      damaged = number;  // The lines after it are still worth having.
    }
  }
  if (damaged > 0) reject("{}: line {} is damaged", file.string(), damaged);
}

void SavedRows::import_scores(const fs::path& folder) {
  const fs::path file = folder / "scores.csv";
  rows_ = read_scores(read_file(file, kLongestRowFile), file.string()).rows;
  const bool tiny = was_trial_run(folder);
  for (auto& [identity, row] : rows_) row.tiny = tiny;
}

void SavedRows::import_timings(const fs::path& folder) {
  // Release 1.0 named the machine in environment.json alone.
  std::set<std::string> machines;
  for (const Json& environment : saved_environments(folder))
    machines.insert(machine_name(environment));
  const fs::path file = folder / "timings.csv";
  ScoreSheet timings = read_timings(read_file(file, kLongestRowFile), file.string());
  for (auto& [identity, timing] : timings.rows) {
    const auto found = rows_.find(identity);
    if (found == rows_.end())
      reject(
          "{} has a row {} and the scores.csv beside it has none; a spreadsheet may have changed a "
          "name, as from 01 to 1",
          file.string(), identity);
    Row& row = found->second;
    if (!row.ok()) continue;
    row.values.merge(timing.values);
    row.threads = timing.threads;
    row.machine =
        timing.machine.empty() && machines.size() == 1 ? *machines.begin() : timing.machine;
    if (row.machine.empty() || row.threads == 0)
      std::erase_if(row.values, [](const auto& value) { return is_time(value.first); });
  }
}

/// A row for no job, beside a job that needs a row and has none, is how a changed name shows.
void SavedRows::require_known_names(const fs::path& folder, const RunIndex& index) const {
  std::set<std::string> unclaimed;
  for (const auto& entry : rows_) unclaimed.insert(entry.first);
  std::string lacking;
  for (const JobEntry& job : index.jobs) {
    if (unclaimed.erase(identity_of(job)) == 0 && !job.selected && lacking.empty())
      lacking = identity_of(job);
  }
  if (!lacking.empty() && !unclaimed.empty()) {
    reject(
        "{} has a row {} for no job, and none for the job {}; a spreadsheet may have changed a "
        "name, as from 01 to 1",
        (folder / "scores.csv").string(), *unclaimed.begin(), lacking);
  }
}

const Row* SavedRows::find(const std::string& identity) const {
  const auto found = rows_.find(identity);
  return found == rows_.end() || found->second.status == "missing" ? nullptr : &found->second;
}

bool SavedRows::has_real_scores() const {
  return std::ranges::any_of(
      rows_, [](const auto& entry) { return entry.second.ok() && !entry.second.tiny; });
}

void SavedRows::update(const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    if (row.kept || row.status == "missing") continue;
    Row& saved = rows_[identity_of(row.job)];
    if (!saved.ok() || (row.ok() && !row.marks.any())) saved = row_of(line_of("", row));
  }
}

std::string SavedRows::text() const {
  std::string text = std::string(kFirstLine) + "\n";
  for (const auto& [identity, row] : rows_) {
    if (row.status != "missing") text += json_text(line_of(identity, row)) + "\n";
  }
  return text;
}

Json saved_environments(const fs::path& folder) {
  const fs::path file = folder / "environment.json";
  const Json list = Json::parse(fs::is_regular_file(file) ? read_file(file, kLongestRowFile) : "",
                                nullptr, false);
  const auto is_ours = [](const Json& item) {
    return item.contains("cpu") && item.contains("instruction_set");
  };
  return list.is_array() && std::all_of(list.begin(), list.end(), is_ours) ? list : Json::array();
}

}  // namespace rgif::experiments
