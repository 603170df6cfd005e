#include "report/run_folder.hpp"

#include <map>

#include "analysis/row.hpp"
#include "analysis/saved_rows.hpp"
#include "analysis/table.hpp"
#include "config/presentation.hpp"
#include "io/files.hpp"
#include "report/environment_json.hpp"
#include "report/job_csv.hpp"
#include "report/latex_table.hpp"
#include "report/table_formats.hpp"
#include "rgif/error.hpp"
#include "system/owned_files.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

RunFolder::RunFolder(const fs::path& folder, const RunIndex& index, OutputGuard& guard,
                     bool overwrite)
    : saved_(SavedRows::load(folder, index, overwrite)), files_(folder) {
  if (index.tiny && saved_.has_real_scores())
    reject("{} holds real scores, which --tiny would replace with stand-ins; choose another --out",
           folder.string());
  files_.recognise(index, saved_, overwrite);
  guard.add_result(folder / SavedRows::kFile, SavedRows::recognises(folder / SavedRows::kFile));

  const Presentation presentation = presentation_of(index, folder);
  Names names{"scores.csv", "timings.csv", "environment.json"};
  for (const TableSpec& table : presentation.tables) {
    for (const char* extension : {".csv", ".md", ".tex"}) names.push_back(table.name + extension);
  }
  files_.top.guard(guard, names);
  std::map<std::string, Names> by_folder;
  for (const Figure& figure : figures_of(presentation, index.jobs)) {
    for (const std::string& extension : figure.extensions) {
      by_folder[figure.folder].push_back(figure.file(extension));
      by_folder[figure.folder].push_back(figure.outdated_file(extension));
    }
  }
  files_.figures.guard(guard, by_folder["figures"]);
  files_.pictures.guard(guard, by_folder["pictures"]);
}

void RunFolder::take_over() const {
  // The top list goes last: until it is there, the folder is recognised again.
  files_.figures.save();
  files_.pictures.save();
  files_.top.save();
  const fs::path file = files_.top.path(SavedRows::kFile);
  if (!saved_.empty() && !fs::exists(file)) write_file(file, saved_.text());
}

std::string RunFolder::write_tables(const Results& results) {
  take_over();
  OwnedFiles& top = files_.top;
  saved_.update(results.rows);
  const std::string rows = saved_.text();
  if (file_sha256(top.path(SavedRows::kFile)) != sha256(rows))
    write_file(top.path(SavedRows::kFile), rows);
  top.write("scores.csv", scores_csv(results));
  top.write("timings.csv", timings_csv(results));
  top.write("environment.json", environment_json(results));
  std::string text;
  for (const Table& table : make_tables(results)) {
    top.write(table.name + ".csv", csv_table(table));
    top.write(table.name + ".md", markdown_table(table));
    top.write(table.name + ".tex", latex_table(table));
    text += "\n" + terminal_table(table);
  }
  top.remove_the_rest();
  return text;
}

FigureNews RunFolder::write_figures(const Results& results) {
  FigureNews news;
  for (const Figure& figure : figures_of(results)) {
    // A whole plot of these same results is worth more than one of the part that the store has.
    const OwnedFiles& files = files_.of(figure);
    const std::string svg = figure.file(".svg");
    const bool has_whole = files.owns(svg) && figure.fits(files.subject_of(svg), results);
    if (figure.can_be_drawn(results) || (!has_whole && figure.can_be_drawn_in_part(results))) {
      write_figure(figure, results, news);
    } else {
      carry_figure(figure, results, news);
    }
  }
  files_.figures.remove_the_rest();
  files_.pictures.remove_the_rest();
  return news;
}

void RunFolder::write_figure(const Figure& figure, const Results& results, FigureNews& news) {
  OwnedFiles& files = files_.of(figure);
  const std::map<std::string, std::string> drawn = figure.draw(results);
  if (drawn.empty()) return;
  // A part is never carried over in place of the whole.
  const std::string subject =
      figure.can_be_drawn(results) ? figure.subject(results) : Figure::kPart;
  // The SVG holds no glyphs and no date. While it stays the same so does the figure, and another
  // Cairo or other fonts need not change the other two files. It is written last, as the map has
  // it.
  const bool same = drawn.contains(".svg") &&
                    file_sha256(files.path(figure.file(".svg"))) == sha256(drawn.at(".svg"));
  for (const auto& [extension, bytes] : drawn) {
    const std::string name = figure.file(extension);
    const bool drawn_together = files.subject_of(name) == files.subject_of(figure.file(".svg"));
    if (same && extension != ".csv" && files.owns(name) && drawn_together) {
      files.keep(name, subject);
    } else {
      files.write(name, bytes, subject);
    }
  }
  news.written.push_back(files.path(figure.file(".png")));
}

void RunFolder::carry_figure(const Figure& figure, const Results& results, FigureNews& news) {
  OwnedFiles& files = files_.of(figure);
  std::string fate;
  for (const std::string& extension : figure.extensions) {
    const std::string outdated = figure.outdated_file(extension);
    const std::string found =
        files.owns(figure.file(extension)) ? figure.file(extension) : outdated;
    if (!files.owns(found)) continue;
    const std::string subject = files.subject_of(found);
    if (!figure.fits(subject, results)) {
      fate = " (removed, as it shows other results)";
      continue;
    }
    const bool current = !subject.empty() && !marks_of(figure.rows(results)).any();
    files.write(current ? figure.file(extension) : outdated, read_file(files.path(found)), subject);
    if (!current) fate = " (kept as " + figure.outdated_file(".png") + ")";
  }
  news.not_redrawn.push_back(figure.exhibit->name + fate);
}

}  // namespace rgif::experiments
