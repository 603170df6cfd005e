#include "system/escape.hpp"

#include <fmt/format.h>

#include <cctype>
#include <map>
#include <regex>

#include "catalogue/text/words.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

std::string substituted(std::string_view text, const std::map<char, std::string_view>& replacements,
                        std::string_view backslashed = "") {
  std::string result;
  for (const char letter : text) {
    if (const auto found = replacements.find(letter); found != replacements.end()) {
      result += found->second;
      continue;
    }
    if (backslashed.find(letter) != std::string_view::npos) result += '\\';
    result += letter;
  }
  return result;
}

}  // namespace

std::string escape_html(std::string_view text) {
  return substituted(
      text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string escape_markdown(std::string_view text) {
  return substituted(text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'\n', " "}},
                     "\\`*_[]|#~$");
}

std::string escape_latex(std::string_view text) {
  std::string escaped = substituted(text,
                                    {{'\\', "\\textbackslash{}"},
                                     {'`', "\\`{}"},
                                     {'~', "\\textasciitilde{}"},
                                     {'^', "\\textasciicircum{}"},
                                     {'<', "\\textless{}"},
                                     {'>', "\\textgreater{}"},
                                     {'|', "\\textbar{}"},
                                     {'[', "{[}"},
                                     {']', "{]}"},
                                     {'*', "{*}"},
                                     {'\n', " "}},
                                    "&%$#_{}");
  // TeX joins these pairs into a dash or a quote. The second pass is for runs of three and more.
  for (const std::string sign : {"-", "-", "'", "'", ",", ","})
    escaped = replace_all(escaped, fmt::format("{0}{0}", sign), fmt::format("{0}{{}}{0}", sign));
  std::string quoted;
  for (const char letter : escaped) {
    const bool opens = quoted.empty() || quoted.back() == ' ' || quoted.back() == '(';
    quoted += letter != '"' ? std::string(1, letter) : opens ? "{``}" : "{''}";
  }
  return quoted;
}

bool may_stand_in_latex_label(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
         std::string_view("-_:.").find(letter) != std::string_view::npos;
}

std::string quote_csv(std::string_view text) {
  const bool formula = !text.empty() &&
                       std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos &&
                       !parse_number(text);
  std::string cell = (formula ? "'" : "") + std::string(text);
  return cell.find_first_of(",\"\r\n") == std::string::npos
             ? cell
             : '"' + replace_all(cell, "\"", "\"\"") + '"';
}

// Nothing is expanded inside single quotes. Gnuplot's own doubling of quotes is unreliable at the
// start of a string, so an apostrophe becomes the typographic one.
std::string quote_gnuplot(std::string_view text) {
  return '\'' + substituted(text, {{'\'', "’"}, {'\n', " "}, {'\r', " "}}) + '\'';
}

std::string quote_shell(std::string_view text) {
  return '\'' + substituted(text, {{'\'', "'\\''"}}) + '\'';
}

std::string name_for_file(std::string_view text) {
  constexpr std::size_t kLongest = 120;
  constexpr std::size_t kDigestLength = 8;
  static const std::regex unsafe("^[-.]+|[^-A-Za-z0-9_.]+");
  const std::string name = std::regex_replace(std::string(text.substr(0, kLongest)), unsafe, "_");
  return name == text && !name.empty() ? name : name + "-" + sha256(text).substr(0, kDigestLength);
}

}  // namespace rgif::experiments
