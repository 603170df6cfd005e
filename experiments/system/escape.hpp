#pragma once

#include <string>
#include <string_view>

/// Each of these keeps a user's text from being read as markup, a formula or a command.
namespace rgif::experiments {

std::string escape_html(std::string_view text);
std::string escape_markdown(std::string_view text);
/// For ASCII. Other letters stay as they are; see report/latex_text.hpp.
std::string escape_latex(std::string_view text);
bool may_stand_in_latex_label(char letter);
/// One cell. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string quote_csv(std::string_view text);
std::string quote_gnuplot(std::string_view text);
std::string quote_shell(std::string_view text);
/// The text itself if it is safe as a file's name on any system; else a safe one that is its alone.
std::string name_for_file(std::string_view text);

}  // namespace rgif::experiments
