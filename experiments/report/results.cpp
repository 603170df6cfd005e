#include "report/results.hpp"

#include "metrics/quantities.hpp"
#include "report/job_files.hpp"
#include "rgif/runtime.hpp"
#include "system/environment.hpp"

namespace rgif::experiments {
namespace {

void add_trace_values(const Json& steps, Scores& values) {
  double lowest_error = HUGE_VAL;
  const Json* previous = nullptr;
  for (const Json& step : steps) {
    values["solver_iterations"] += step.at("solver_iterations").get<double>();
    values["final_change"] = step.at("change");
    if (step.contains("mae")) {
      lowest_error = std::min(lowest_error, step.at("mae").get<double>());
      if (lowest_error > 0)
        values["rebound"] = 100 * (step.at("mae").get<double>() / lowest_error - 1);
    }
    if (step.contains("energy") && step.at("iteration") != 1 && previous != nullptr) {
      values["energy_rise"] = std::max(
          values["energy_rise"],
          100 * (step.at("energy").get<double>() / previous->at("energy").get<double>() - 1));
    }
    previous = &step;
  }
}

Row read_row(const JobEntry& job, const Store& store) {
  const Json record = store.get(Store::Shelf::kRecords, job.key);
  const Json scores = store.get(Store::Shelf::kScores, job.score_key);
  if (record.is_null() || scores.is_null()) {
    const Json failure = store.get(Store::Shelf::kFailures, job.key);
    if (failure.contains("needed_bytes"))
      return {.job = job, .status = "needs " + format_bytes(failure.at("needed_bytes"))};
    return {.job = job, .status = failure.is_null() ? "missing" : "failed"};
  }
  Row row{job, record, scores.get<Scores>(), "ok"};
  Settings parameters = record.at("parameters");
  row.tiled = record.value("tiles", 1) > 1;
  if (row.tiled) parameters["tiles"] = record.at("tiles").dump();
  row.parameters = settings_text(parameters);
  row.machine = machine_name(record.at("environment"));
  row.threads = record.at("environment").at("threads");
  if (record.contains("seconds")) row.values["seconds"] = record.at("seconds");
  if (record.contains("peak_bytes"))
    row.values["peak_mb"] = record.at("peak_bytes").get<double>() / 1e6;
  if (record.contains("phase_seconds")) {
    row.values["set_up_seconds"] = record.at("phase_seconds").at("solver_set_up");
    row.values["solve_seconds"] = record.at("phase_seconds").at("solve");
  }
  if (record.contains("iterations")) add_trace_values(record.at("iterations"), row.values);
  return row;
}

/// Compares each row with the reference method's at the same case and grid point.
void add_distances(Results& results) {
  const std::string& reference = results.presentation.reference;
  const auto setting = [](const Row& row) {
    return std::pair(row.case_fields(), row.field("variant").substr(row.field("method").size()));
  };
  const auto output = [&](const Row& row) {
    return results.store.image(row.record.at("images").at("output"));
  };
  for (const Row* exact : results.select(Selection("method", {reference}))) {
    if (exact->record.is_null()) continue;
    const cv::Mat solution = output(*exact);
    for (Row& row : results.rows) {
      if (row.record.is_null() || setting(row) != setting(*exact)) continue;
      cv::Mat image;
      output(row).convertTo(image, solution.depth());
      if (image.type() == solution.type())
        row.values["distance"] = cv::norm(image, solution, cv::NORM_L1) /
                                 static_cast<double>(image.total() * image.channels());
    }
  }
}

}  // namespace

std::string Row::field(const std::string& name) const {
  return job.fields.contains(name) ? job.fields.at(name) : "";
}

std::string Row::shown(const std::string& name) const { return shown_value(job.fields, name); }

std::string Row::timed_on() const {
  return values.contains("seconds") ? timing_conditions(machine, threads) : "";
}

Fields Row::case_fields() const {
  Fields fields = job.fields;
  std::erase_if(fields, [](const auto& entry) {
    return !contains({"dataset", "scene", "factor", "crop", "noise", "quality", "seed"},
                     entry.first);
  });
  return fields;
}

Results Results::load(const fs::path& folder, const RunIndex& index) {
  const Yaml config = Yaml::parse(index.config, (folder / "run.config").string());
  Results results{folder,      index.name,   parse_presentation(config, index.name),
                  index.notes, index.legend, Store(index.store)};
  std::optional<SavedRows> saved;  // Read only if needed, so that a whole run mends a damaged file.
  for (const JobEntry& job : index.jobs) {
    Row& row = results.rows.emplace_back(read_row(job, results.store));
    if (!row.left_out()) continue;
    if (!saved) saved = SavedRows::load(folder);
    if (const std::optional<Row> kept = saved->find(job)) row = *kept;
  }
  if (!results.presentation.reference.empty()) add_distances(results);
  // So that a table or a plot is the same, byte for byte, from the store and from the CSV files.
  for (Row& row : results.rows) {
    for (auto& [name, value] : row.values)
      value = parse_number(fmt::format("{:.6g}", value)).value_or(value);
  }
  return results;
}

Rows Results::select(const Selection& where) const {
  Rows all;
  for (const Row& row : rows) all.push_back(&row);
  return experiments::select(all, where);
}

int Results::count(const std::string& status) const {
  return static_cast<int>(std::count_if(rows.begin(), rows.end(), [&](const Row& row) {
    return row.job.selected && row.status == status;
  }));
}

int Results::kept_rows() const {
  return static_cast<int>(std::ranges::count(rows, true, &Row::kept));
}

int Results::missing_rows() const {
  return static_cast<int>(std::ranges::count(rows, std::string("missing"), &Row::status));
}

Rows select(const Rows& rows, const Selection& where) {
  Rows chosen = rows;
  std::erase_if(chosen, [&](const Row* row) { return !where.matches(row->job.fields); });
  return chosen;
}

std::vector<std::pair<Names, Rows>> group_by(const Rows& rows, const Names& fields) {
  std::vector<std::pair<Names, Rows>> groups;
  std::map<Names, std::size_t> places;
  for (const Row* row : rows) {
    Names values;
    for (const std::string& field : fields) {
      if (row->job.fields.contains(field)) values.push_back(row->field(field));
    }
    if (values.size() < fields.size()) continue;
    const auto [place, added] = places.emplace(values, groups.size());
    if (added) groups.emplace_back(values, Rows());
    groups[place->second].second.push_back(row);
  }
  return groups;
}

std::vector<Rows> Results::stored_cases(const Selection& where) const {
  std::vector<Rows> cases;
  for (const Row* row : select(where)) {  // A plan lists each case's jobs together.
    if (row->left_out()) continue;
    if (cases.empty() || cases.back().front()->case_fields() != row->case_fields())
      cases.emplace_back();
    cases.back().push_back(row);
  }
  return cases;
}

std::optional<double> mean_of(const Rows& rows, const std::string& quantity, bool geometric) {
  std::vector<double> values;
  for (const Row* row : rows) {
    if (row->status != "ok") return std::nullopt;
    if (is_time(quantity) && row->timed_on() != rows.front()->timed_on()) return std::nullopt;
    if (row->values.contains(quantity)) values.push_back(row->values.at(quantity));
  }
  if (values.empty()) return std::nullopt;
  return experiments::quantity(quantity).pooled(values, geometric);
}

std::string commonest_timing(const Rows& rows) {
  std::map<std::string, int> counts{{"", 0}};
  for (const Row* row : rows) counts[row->timed_on()] += row->timed_on().empty() ? 0 : 1;
  return std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })
      ->first;
}

std::string value_label(const std::string& field, const std::string& value) {
  if (field == "factor") return value + "x";
  return parse_number(value) && field != "scene" ? field + " " + value : value;
}

std::string case_label(const Row& row) {
  std::string label = row.job.synthetic ? "synthetic " + row.field("scene") : row.field("scene");
  for (const char* field : {"factor", "noise", "quality"}) {
    if (!row.field(field).empty()) label += ", " + value_label(field, row.field(field));
  }
  return label;
}

std::string chief_score(const Row& row, Task task) {
  const Quantity& chief = quantity(metrics_of(task).front());
  if (!row.values.contains(chief.name)) return "";
  return chief.title + " " + chief.text(row.values.at(chief.name));
}

}  // namespace rgif::experiments
