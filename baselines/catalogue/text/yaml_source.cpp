#include "catalogue/text/yaml_source.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <optional>
#include <sstream>

#include "io/text/encoding.hpp"
#include "rgif/error.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

/// Where the quote that opens at `open` closes; the text's end if it never does.
std::size_t closing_quote(const std::string& text, std::size_t open) {
  const char quote = text[open];
  for (std::size_t at = open + 1; at < text.size(); ++at) {
    const bool escape =
        quote == '"' ? text[at] == '\\' : text[at] == quote && text[at + 1] == quote;
    if (escape) {
      ++at;
    } else if (text[at] == quote) {
      return at;
    }
  }
  return text.size();
}

/// Whether the quoted text is never closed, or holds a line that is laid out as a key or an item
/// of its own: no deeper than the line on which the quote opens.
bool swallows_lines(const std::string& text, std::size_t open) {
  const std::size_t close = closing_quote(text, open);
  if (close == text.size()) return true;
  std::istringstream lines(text.substr(open, close - open));
  std::string line;
  std::getline(lines, line);
  if (lines.eof()) return false;
  const std::size_t start = text.rfind('\n', open) + 1;  // No line break: npos + 1 is 0.
  const std::size_t own_indent = text.find_first_not_of(" -", start) - start;
  while (std::getline(lines, line)) {
    const std::size_t indent = line.find_first_not_of(' ');
    if (indent > own_indent) continue;
    const std::string word = line.substr(indent, line.find_first_of(" \r", indent) - indent);
    if (word == "-" || word.ends_with(':')) return true;
  }
  return false;
}

/// Watches a document's events for its first content and its first runaway quote.
class SourceWatcher : public YAML::EventHandler {
 public:
  explicit SourceWatcher(const std::string& text) : text_(text) {}

  void OnDocumentStart(const YAML::Mark& mark) override { start = mark; }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                const std::string& /*value*/) override {
    has_content = true;
    auto at = static_cast<std::size_t>(mark.pos);
    while (at < text_.size() && (text_[at] == '&' || text_[at] == '!'))  // An anchor or a tag.
      at = text_.find_first_not_of(" \t\r\n", text_.find_first_of(" \t\r\n", at));
    if (!runaway_line && at < text_.size() && (text_[at] == '"' || text_[at] == '\'') &&
        swallows_lines(text_, at))
      runaway_line = mark.line;
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& /*mark*/, YAML::anchor_t /*anchor*/) override {}
  void OnAlias(const YAML::Mark& /*mark*/, YAML::anchor_t /*anchor*/) override {}
  void OnSequenceStart(const YAML::Mark& /*mark*/, const std::string& /*tag*/,
                       YAML::anchor_t /*anchor*/, YAML::EmitterStyle::value /*style*/) override {}
  void OnSequenceEnd() override {}
  void OnMapStart(const YAML::Mark& /*mark*/, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {}
  void OnMapEnd() override {}

  YAML::Mark start;
  bool has_content = false;
  std::optional<int> runaway_line;

 private:
  const std::string& text_;
};

/// `line` counts from 0.
[[noreturn]] void reject_line(const std::string& file, int line, const std::string& message) {
  reject("{}:{}: {}", file, std::max(line, 0) + 1, message);
}

/// Rejects a quote that runs over the keys below it, or text after the end of the first document.
/// Throws yaml-cpp's exceptions for other faults.
void reject_swallowed_text(const std::string& text, const std::string& file) {
  std::istringstream stream(text);
  YAML::Parser parser(stream);
  SourceWatcher watcher(text);
  try {
    parser.HandleNextDocument(watcher);
  } catch (const YAML::Exception&) {
    if (!watcher.runaway_line) throw;  // Otherwise the quote is the cause.
  }
  if (const auto line = watcher.runaway_line)
    reject_line(file, *line, "the quote that opens here takes in the lines below it; close it");
  watcher.has_content = false;
  const YAML::Mark& start = watcher.start;
  for (int before = start.pos; parser.HandleNextDocument(watcher); before = start.pos) {
    if (watcher.has_content)
      reject_line(file, start.line, "a second YAML document starts here; keep one in each file");
    // At a stray comma or bracket, the parser yields empty documents without moving on.
    if (start.pos == before)
      reject_line(file, start.line, "a stray comma or bracket ends the file here; remove it");
  }
}

/// What to tell the user about an error of yaml-cpp's.
std::string explained(const std::string& error, const std::string& text) {
  if (text.find("\u00a0") != std::string::npos)
    return error + "; the file has no-break spaces, as in text copied from a web page: retype them";
  if (error == YAML::ErrorMsg::BAD_FILE)
    return "lists or maps are nested past the limit; flatten them";
  return error + "; this is not valid YAML: check quotes and brackets, and indent with spaces";
}

}  // namespace

YAML::Node load_yaml(const std::string& bytes, const std::string& file_name) {
  const std::optional<std::string> text = decode_text(bytes);
  if (!text) reject_line(file_name, 0, "the file is not valid UTF-16 or UTF-32; save it as UTF-8");
  try {
    reject_swallowed_text(*text, file_name);
    return YAML::Load(*text);
  } catch (const YAML::Exception& error) {
    reject_line(file_name, error.mark.line, explained(error.msg, *text));
  }
}

}  // namespace catalogue
}  // namespace rgif
