#include "report/job_files.hpp"

#include <csv.h>
#include <fmt/ranges.h>

#include <functional>
#include <set>

#include "io/files.hpp"
#include "system/environment.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

/// The cells that name a job. The column `method` holds the variant.
constexpr std::array kIdentityColumns{"dataset", "scene",   "factor", "crop",
                                      "noise",   "quality", "seed",   "method"};
/// So many of a task's metrics always have a column; a later one, only if a job has it.
constexpr std::size_t kFixedMetricColumns = 7;

std::string identity_of(CsvRecord record) {
  std::string line;
  for (const char* column : kIdentityColumns) line += quote_csv(record[column]) + ",";
  return line;
}

std::string identity_of(const JobEntry& job) {
  return identity_of(overlay(job.fields, {{"method", shown_value(job.fields, "variant")}}));
}

std::string value_cells(const Row& row, const Names& quantities) {
  std::string cells;
  for (const std::string& name : quantities)
    cells += row.values.contains(name) ? fmt::format(",{:.6g}", row.values.at(name)) : ",";
  return cells;
}

std::string job_csv(const Results& results, const std::string& header,
                    const std::function<std::string(const Row&)>& cells) {
  Names lines;
  for (const Row& row : results.rows) lines.push_back(identity_of(row.job) + cells(row) + "\n");
  std::sort(lines.begin(), lines.end());
  return fmt::format("{},{}\n{}", fmt::join(kIdentityColumns, ","), header, fmt::join(lines, ""));
}

void read_values(const CsvRecord& record, Scores& values) {
  for (const auto& [column, cell] : record) {
    const bool label = column == "threads" || column == "machine" ||
                       std::count(kIdentityColumns.begin(), kIdentityColumns.end(), column) > 0;
    if (const auto number = parse_number(cell); number && !label) values[column] = *number;
  }
}

/// The folder's environments; none if the file is absent or damaged.
Json saved_environments(const fs::path& folder) {
  const fs::path file = folder / "environment.json";
  const Json list = Json::parse(fs::exists(file) ? read_file(file) : "", nullptr, false);
  const bool sound =
      list.is_array() && std::all_of(list.begin(), list.end(), std::mem_fn(&Json::is_object));
  return sound ? list : Json::array();
}

}  // namespace

std::string scores_csv(const Results& results) {
  Names metrics;
  for (const std::string& name : metrics_of(results.presentation.task)) {
    const auto has_it = [&](const Row& row) { return row.values.contains(name); };
    if (metrics.size() < kFixedMetricColumns || std::ranges::any_of(results.rows, has_it))
      metrics.push_back(name);
  }
  return job_csv(
      results, fmt::format("parameters,status,{}", fmt::join(metrics, ",")), [&](const Row& row) {
        return quote_csv(row.parameters) + "," + quote_csv(row.status) + value_cells(row, metrics);
      });
}

std::string timings_csv(const Results& results) {
  const Names quantities{"seconds",       "peak_mb",           "set_up_seconds",
                         "solve_seconds", "solver_iterations", "distance",
                         "final_change",  "energy_rise",       "rebound"};
  return job_csv(results, fmt::format("threads,{},machine", fmt::join(quantities, ",")),
                 [&](const Row& row) {
                   return (row.threads > 0 ? std::to_string(row.threads) : "") +
                          value_cells(row, quantities) + "," + quote_csv(row.machine);
                 });
}

std::string environment_json(const Results& results) {
  std::map<Json, int> counts;
  for (const Row& row : results.rows) {
    if (!row.record.is_null()) ++counts[row.record.at("environment")];
  }
  const bool merged = results.kept_rows() > 0;
  if (merged && counts.empty()) return json_text(saved_environments(results.folder), 2) + "\n";
  for (Json environment : merged ? saved_environments(results.folder) : Json::array()) {
    environment.erase("jobs");  // Nothing tells how many of its jobs have since been run again.
    counts.emplace(environment, 0);
  }
  Json list = Json::array();
  for (const auto& [environment, count] : counts) {
    list.push_back(environment);
    if (!merged) list.back()["jobs"] = count;
  }
  return json_text(list, 2) + "\n";
}

SavedRows::SavedRows(const std::string& scores, const std::string& file_name) {
  for (CsvRecord& record : parse_csv(scores, file_name)) {
    if (!record.contains("status") || !record.contains("method"))
      reject("{} is not a scores.csv: it has no columns 'method' and 'status'", file_name);
    Row& row = rows_[identity_of(record)];
    row.status = record.at("status");
    row.parameters = record["parameters"];
    row.tiled = (" " + row.parameters).find(" tiles=") != std::string::npos;
    row.kept = true;
    read_values(record, row.values);
  }
}

SavedRows SavedRows::load(const fs::path& folder) {
  const fs::path scores = folder / "scores.csv";
  const fs::path timings = folder / "timings.csv";
  if (!fs::exists(scores)) return {};
  SavedRows saved(read_file(scores), scores.string());
  if (!fs::exists(timings)) return saved;
  // Release 1.0 named the machine in environment.json alone.
  std::set<std::string> machines;
  for (const Json& environment : saved_environments(folder))
    machines.insert(machine_name(environment));
  for (CsvRecord& record : parse_csv(read_file(timings), timings.string())) {
    const auto found = saved.rows_.find(identity_of(record));
    if (found == saved.rows_.end() || found->second.status != "ok") continue;
    Row& row = found->second;
    read_values(record, row.values);
    row.threads = cvRound(std::clamp(parse_number(record["threads"]).value_or(0), 0.0, 1e6));
    row.machine =
        !record.contains("machine") && machines.size() == 1 ? *machines.begin() : record["machine"];
    if (row.machine.empty() || row.threads == 0)
      std::erase_if(row.values, [](const auto& value) { return is_time(value.first); });
  }
  return saved;
}

std::optional<Row> SavedRows::find(const JobEntry& job) const {
  const auto found = rows_.find(identity_of(job));
  if (found == rows_.end() || found->second.status == "missing") return std::nullopt;
  Row row = found->second;
  row.job = job;
  return row;
}

std::vector<CsvRecord> parse_csv(const std::string& text, const std::string& file_name) {
  using Lines = std::vector<Names>;
  const auto on_cell = [](void* cell, std::size_t length, void* lines) {
    static_cast<Lines*>(lines)->back().push_back(
        length == 0 ? "" : std::string(static_cast<const char*>(cell), length));
  };
  const auto on_line = [](int, void* lines) { static_cast<Lines*>(lines)->emplace_back(); };
  // A spreadsheet saves a byte-order mark.
  const std::string_view body =
      std::string_view(text).substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
  Lines lines(1);
  csv_parser parser{};
  csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI);
  csv_set_space_func(&parser, [](unsigned char) { return 0; });  // Spaces belong to a label.
  const bool sound =
      csv_parse(&parser, body.data(), body.size(), on_cell, on_line, &lines) == body.size() &&
      csv_fini(&parser, on_cell, on_line, &lines) == 0;
  csv_free(&parser);

  std::vector<CsvRecord> records;
  for (std::size_t line = 1; line + 1 < lines.size(); ++line) {
    if (lines[line].size() != lines[0].size())
      reject("{}: line {} has {} cells and the first has {}; restore or remove the file", file_name,
             line + 1, lines[line].size(), lines[0].size());
    CsvRecord& record = records.emplace_back();
    for (std::size_t i = 0; i < lines[0].size(); ++i) record[lines[0][i]] = lines[line][i];
  }
  if (!sound)
    reject("{}: line {} has a stray quote; restore or remove the file", file_name, lines.size());
  return records;
}

}  // namespace rgif::experiments
