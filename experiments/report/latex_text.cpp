#include "report/latex_text.hpp"

#include <fmt/format.h>
#include <glib.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string_view>

#include "catalogue/text/words.hpp"
#include "report/lettering.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

constexpr double kSpaceEms = 0.34;
constexpr std::ptrdiff_t kLongestWord = 20;  // Letters. A longer word may break after half as many.

/// Those that LaTeX builds from its default fonts.
constexpr std::string_view kLatinLetters =
    "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿßæœłšžčřńśźżğÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝÆŒŁŠŽČŘŃŚŹŻ–—‘’“”…";
constexpr std::string_view kSymbols =
    " α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa "
    "λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi "
    "ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi "
    "Ω\\Omega ∞\\infty ×\\times ±\\pm ≤\\leq ≥\\geq ≈\\approx →\\rightarrow −- °^\\circ ²^2 ";

/// Empty if there is none.
std::string symbol_for(const std::string& letter) {
  const std::size_t at = kSymbols.find(" " + letter);
  if (letter.size() == 1 || at == std::string_view::npos) return "";
  const std::string_view rest = kSymbols.substr(at + 1 + letter.size());
  return std::string(rest.substr(0, rest.find(' ')));
}

bool has_latex_font(const std::string& letter) {
  return letter.size() == 1 || kLatinLetters.find(letter) != std::string_view::npos ||
         !symbol_for(letter).empty();
}

double letter_ems(const std::string& letter) {
  const auto among = [&](std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
  };
  if (among("ijl.,:;'![]|")) return 0.31;
  if (among("frst()-I")) return 0.4;
  if (among("0123456789acegovz/*\"")) return 0.51;
  if (among("bdhknpquxy")) return 0.56;
  return among("MW∞→—…ÆŒ") ? 1.05 : 0.84;
}

/// PDF's operators that fill the letters, for a font of size 1.
std::string filled_outlines(const Lettering& lettering, double size) {
  const Canvas canvas = recording_canvas();
  lettering.outline(canvas.get());
  const std::unique_ptr<cairo_path_t, void (*)(cairo_path_t*)> path(cairo_copy_path(canvas.get()),
                                                                    cairo_path_destroy);
  std::string operators;
  for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
    for (int k = 1; k < path->data[i].header.length; ++k)
      operators += fmt::format("{:.3f} {:.3f} ", path->data[i + k].point.x / size,
                               -path->data[i + k].point.y / size);
    const cairo_path_data_type_t step = path->data[i].header.type;
    operators += step == CAIRO_PATH_MOVE_TO    ? "m "
                 : step == CAIRO_PATH_LINE_TO  ? "l "
                 : step == CAIRO_PATH_CURVE_TO ? "c "
                                               : "h\n";
  }
  return operators + "f";
}

std::string utf16_digits(const std::string& text) {
  const std::unique_ptr<gunichar2, void (*)(void*)> units(
      g_utf8_to_utf16(text.c_str(), -1, nullptr, nullptr, nullptr), g_free);
  std::string digits = "FEFF";
  for (const gunichar2* unit = units.get(); *unit != 0; ++unit)
    digits += fmt::format("{:04X}", *unit);
  return digits;
}

LatexWord drawn_word(const std::string& text) {
  constexpr double kSize = 100;
  constexpr double kScale = 0.85;  // DejaVu's letters are larger than Computer Modern's.
  const Lettering lettering(text, {.size = kScale * kSize, .family = "DejaVu Serif"});
  const double ems = lettering.size().width / kSize;
  // A reader copies the text in place of the invisible full stops, which span the word.
  return {
      fmt::format(
          R"(\ifdefined\pdfliteral\leavevmode\hbox to {0:.2f}em{{\pdfliteral{{q {1} 0 0 {1} 0 0 cm {2} Q}}%)"
          "\n"
          R"(\pdfliteral page{{/Span<</ActualText<{3}>>>BDC 3 Tr}}.\hss.\pdfliteral page{{0 Tr EMC}}}}\else{{}}{4}\fi{{}})",
          ems, R"(\csname f@size\endcsname\space)", filled_outlines(lettering, kSize),
          utf16_digits(text), escape_latex(text)),
      ems};
}

LatexWord word_of(const Names& letters) {
  std::string text;
  double ems = 0;
  for (const std::string& letter : letters) {
    text += letter;
    ems += letter_ems(letter);
  }
  if (!std::ranges::all_of(letters, has_latex_font)) return drawn_word(text);
  std::string source = escape_latex(text);
  for (const std::string& letter : letters) {
    if (const std::string symbol = symbol_for(letter); !symbol.empty())
      source = replace_all(source, letter, fmt::format("${}{{}}$", symbol));
  }
  return {source, ems};
}

}  // namespace

std::vector<LatexWord> latex_words(const std::string& text) {
  const Names letters = letters_of(text);
  std::vector<LatexWord> words;
  for (auto start = letters.begin(); start != letters.end();) {
    const auto end = std::find(start, letters.end(), " ");
    const std::ptrdiff_t piece = end - start > kLongestWord ? kLongestWord / 2 : kLongestWord;
    for (auto first = start; first != end; first += std::min(piece, end - first)) {
      words.push_back(word_of({first, first + std::min(piece, end - first)}));
      words.back().after_space = first == start;
    }
    start = end == letters.end() ? end : end + 1;
  }
  return words;
}

std::string latex_source(const std::vector<LatexWord>& words) {
  std::string source;
  for (const LatexWord& word : words)
    source += (source.empty() ? "" : word.after_space ? " " : "\\allowbreak{}") + word.source;
  return source;
}

double latex_ems(const std::vector<LatexWord>& words) {
  double ems = 0;
  for (const LatexWord& word : words)
    ems += (ems > 0 && word.after_space ? kSpaceEms : 0) + word.ems;
  return ems;
}

std::vector<std::vector<LatexWord>> latex_lines(const std::vector<LatexWord>& words, double ems) {
  std::vector<std::vector<LatexWord>> lines(1);
  for (const LatexWord& word : words) {
    lines.back().push_back(word);
    if (lines.back().size() == 1 || latex_ems(lines.back()) <= ems) continue;
    lines.back().pop_back();
    lines.push_back({word});
  }
  return lines;
}

}  // namespace rgif::experiments
