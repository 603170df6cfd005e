#include "report/gnuplot.hpp"

#include <fmt/format.h>

#include <cstddef>

#include "catalogue/text/words.hpp"
#include "io/files.hpp"
#include "system/owned_files.hpp"
#include "system/program.hpp"

namespace rgif::experiments {
namespace {

void run_gnuplot(const std::string& script, const ScratchFolder& scratch) {
  write_file(scratch.path() / "plot.gp", "set encoding utf8\n" + script + "unset output\n");
  // Without CAIRO_DEBUG_PDF, Cairo 1.18 compresses the date, and it could not be taken out.
  run_program({"env", "SOURCE_DATE_EPOCH=0", "CAIRO_DEBUG_PDF=1", "gnuplot", "--default-settings",
               "plot.gp"},
              scratch.path(), 120);
}

/// Cairo stamps a PDF with the time. Spaces in its place keep the file's offsets true.
std::string without_date(std::string pdf) {
  const std::size_t start = pdf.rfind("/CreationDate (");
  const std::size_t end = pdf.find(')', start);
  if (end != std::string::npos) pdf.replace(start, end + 1 - start, end + 1 - start, ' ');
  return pdf;
}

}  // namespace

std::string svg_from_script(const std::string& script) {
  const ScratchFolder scratch;
  // Gnuplot takes "&#x" for the start of a character's number, and does not escape it.
  run_gnuplot(replace_all(script, "&#x", "&#x26;#x"), scratch);
  return read_file(scratch.path() / "plot.svg");
}

// Each terminal has its own measures of letters, markers and lines. The factors make them alike.

std::string chart_svg(const Chart& chart, const PlotSpec& spec, const Page& page) {
  const double pixels = 14 / page.letters;  // To a point.
  return svg_from_script(fmt::format(
      "set terminal svg size {:.0f},{:.0f} dynamic background 'white' font 'DejaVu Sans,14' "
      "noenhanced\n"
      "set output 'plot.svg'\nmarker = 0.8\npen = 2\n{}",
      pixels * page.size.width, pixels * page.size.height, chart_script(chart, spec, page)));
}

std::map<std::string, std::string> draw_chart(const Chart& chart, const PlotSpec& spec) {
  constexpr double kDotsPerPoint = 160.0 / 72;
  const Page page = own_page(chart, spec);
  const auto [width, height] = page.size;
  const ScratchFolder scratch;
  run_gnuplot(
      fmt::format(
          "set terminal pdfcairo size {:.2f}in,{:.2f}in font 'DejaVu Sans,{:.1f}' noenhanced\n"
          "set output 'plot.pdf'\nmarker = 0.55\npen = 2\n{}"
          "set terminal pngcairo size {:.0f},{:.0f} font 'DejaVu Sans,{:.1f}' noenhanced\n"
          "set output 'plot.png'\nmarker = 1.5\npen = 2\nreplot\n",
          width / 72, height / 72, 1.5 * page.letters, chart_script(chart, spec, page),
          kDotsPerPoint * width, kDotsPerPoint * height, 0.75 * kDotsPerPoint * page.letters),
      scratch);
  return {{".pdf", without_date(read_file(scratch.path() / "plot.pdf"))},
          {".png", read_file(scratch.path() / "plot.png")},
          {".svg", chart_svg(chart, spec, page)}};
}

bool is_gnuplot_svg(const fs::path& file) {
  return start_of_file(file).find("<desc>Produced by GNUPLOT") != std::string::npos;
}

}  // namespace rgif::experiments
