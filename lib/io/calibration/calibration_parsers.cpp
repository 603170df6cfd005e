#include "io/calibration/calibration_parsers.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <opencv2/core.hpp>
#include <string_view>
#include <utility>
#include <vector>

#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr std::size_t kMaxLevels = 64;
constexpr std::size_t kMaxKeys = 1'000'000;
constexpr std::size_t kMaxPathLength = 500;
/// OpenCV's parsers recurse without a limit, so a file may hold only so much that could nest.
constexpr int kMaxOpenings = 5000;

/// Turns a parser's events into entries. Its overrides are the events of the JSON parser.
class Flattener final : public nlohmann::json::json_sax_t {
 public:
  bool null() override { return levels_.empty() || !levels_.back().is_list || scalar("null"); }
  bool boolean(bool value) override { return add({{}, {value ? 1.0 : 0.0}}); }
  bool number_integer(std::int64_t value) override { return number_float(value, {}); }
  bool number_unsigned(std::uint64_t value) override { return number_float(value, {}); }
  bool number_float(double value, const std::string&) override { return add({{}, {value}}); }
  bool string(std::string& text) override { return scalar(text); }
  bool binary(binary_t&) override { return false; }
  bool start_object(std::size_t) override { return open(false); }
  bool start_array(std::size_t) override { return open(true); }
  bool key(std::string& name) override {
    levels_.back().key = name;
    return true;
  }
  bool end_object() override {
    join_components(levels_.back());
    levels_.pop_back();
    return true;
  }
  bool end_array() override {
    CalibrationEntry list = std::move(levels_.back().own);
    levels_.pop_back();
    if (!list.word.empty()) list.numbers.clear();
    if (!levels_.empty() && levels_.back().is_list) levels_.back().own.shape = Shape::kRows;
    return add(std::move(list));
  }
  bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& e) override {
    const std::string_view message = e.what();
    reject("it is not valid JSON: {}", printable(message.substr(message.find("] ") + 2)));
  }
  bool scalar(const std::string& text) { return add(entry_of_text({}, text)); }

  Calibration entries;

 private:
  using Shape = CalibrationEntry::Shape;
  struct Level {
    CalibrationEntry own;  ///< Its path and, for a list, the items that are not maps.
    bool is_list;
    std::size_t first_entry;
    std::string key;
    int items = 0;
  };

  [[nodiscard]] std::string next_path() const {
    if (levels_.empty()) return "";
    const Level& level = levels_.back();
    if (level.key == "data") return level.own.path;  // OpenCV and ROS keep a matrix's numbers here.
    const std::string key = level.is_list ? std::to_string(level.items) : level.key;
    if (level.own.path.size() + key.size() > kMaxPathLength)
      reject("it has a key past the limit of {} characters", kMaxPathLength);
    return level.own.path.empty() ? key : level.own.path + "." + key;
  }

  bool open(bool is_list) {
    if (levels_.size() == kMaxLevels) reject("it nests past the limit of {} levels", kMaxLevels);
    std::string path = next_path();
    if (!is_list && !levels_.empty()) ++levels_.back().items;
    levels_.push_back({{std::move(path)}, is_list, entries.size()});
    return true;
  }

  bool add(CalibrationEntry value) {
    if (!levels_.empty() && levels_.back().is_list) {
      CalibrationEntry& list = levels_.back().own;
      list.numbers.insert(list.numbers.end(), value.numbers.begin(), value.numbers.end());
      if (list.word.empty()) list.word = value.word;
      ++levels_.back().items;
    } else if (!value.numbers.empty() || !value.word.empty()) {
      if (entries.size() == kMaxKeys) reject("it has more than the limit of {} keys", kMaxKeys);
      value.path = next_path();
      entries.push_back(std::move(value));
    }
    return true;
  }

  /// A map that is one matrix, vector or quaternion becomes one entry.
  void join_components(const Level& map) {
    const auto first = entries.begin() + map.first_entry;
    const std::ptrdiff_t count = entries.end() - first;
    const auto at = [&](const std::string& path) {
      return std::ranges::find(first, entries.end(), path, &CalibrationEntry::path);
    };
    constexpr int kMostComponents = 5;  // OpenCV's type_id, rows, cols, dt and data.
    if (count > kMostComponents) return;
    if (const auto data = at(map.own.path); data != entries.end()) {
      data->shape = Shape::kRows;
      const auto describes = [](const auto& e) {
        return contains({"rows", "cols", "dt", "type_id"}, e.key());
      };
      entries.erase(std::remove_if(first, entries.end(), describes), entries.end());
    } else if (count == 3 || count == 4) {
      CalibrationEntry joined{map.own.path, {}, {}, Shape::kNamed};
      for (const char axis : std::string_view("xyzw", count)) {
        const auto component = at(map.own.path + '.' + axis);
        if (component == entries.end() || component->numbers.size() != 1) return;
        joined.numbers.push_back(component->numbers[0]);
      }
      entries.resize(map.first_entry);
      entries.push_back(joined);
    }
  }

  std::vector<Level> levels_;
};

/// `budget` is in bytes of text: aliases could repeat a small file's values without end.
void walk_yaml(const YAML::Node& node, Flattener& out, std::ptrdiff_t& budget) {
  budget -= 1 + std::ssize(node.Scalar());
  if (budget < 0) reject("its aliases repeat values past the limit of twice its length");
  if (node.IsMap()) {
    out.start_object(0);
    for (const auto& item : node) {
      std::string key = item.first.Scalar();
      if (item.second.IsNull() && node.Style() == YAML::EmitterStyle::Flow && bare_numbers(key))
        reject("line {} has a number without a key; write decimals with a point",
               item.first.Mark().line + 1);
      out.key(key);
      walk_yaml(item.second, out, budget);
    }
    out.end_object();
  } else if (node.IsSequence()) {
    out.start_array(0);
    for (const auto& item : node) walk_yaml(item, out, budget);
    out.end_array();
  } else {
    node.IsScalar() ? out.scalar(node.Scalar()) : out.null();
  }
}

void walk_opencv(const cv::FileNode& node, Flattener& out) {
  if (node.isMap() || node.isSeq()) {
    node.isMap() ? out.start_object(0) : out.start_array(0);
    for (const cv::FileNode& child : node) {
      if (std::string key = node.isMap() ? child.name() : ""; node.isMap()) out.key(key);
      walk_opencv(child, out);
    }
    node.isMap() ? out.end_object() : out.end_array();
  } else if (node.isString()) {
    out.scalar(node.string().substr(0, node.string().find(" #")));  // OpenCV keeps the comment.
  } else {
    node.isNone() ? out.null() : out.number_float(node.real(), {});
  }
}

int openings_in(const std::string& text) {
  int count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char next = text[i + 1];
    const bool sign = text[i] == '-' && next >= '0' && next <= '9';
    const bool end_tag = text[i] == '<' && next == '/';
    if (!sign && !end_tag && std::string_view("[{<:-").find(text[i]) != std::string::npos) ++count;
  }
  return count;
}

}  // namespace

Calibration parse_json(const std::string& text) {
  Flattener out;
  nlohmann::json::sax_parse(text, &out, nlohmann::json::input_format_t::json, /*strict=*/true,
                            /*ignore_comments=*/true);
  return std::move(out.entries);
}

Calibration parse_yaml(const std::string& text) {
  // The scanner reads every open bracket before the parser sees how deep they go.
  std::ptrdiff_t open = 0;
  for (const char letter : text) {
    open += (letter == '[' || letter == '{') - (letter == ']' || letter == '}');
    if (open > kMaxOpenings) reject("it nests past the limit of {} levels", kMaxLevels);
  }
  Flattener out;
  try {
    constexpr int kShortFile = 20'000;
    std::ptrdiff_t budget = 2 * std::max<std::ptrdiff_t>(std::ssize(text), kShortFile);
    walk_yaml(YAML::Load(text), out, budget);
  } catch (const YAML::Exception& error) {
    reject("it is not valid YAML: at line {}, {}; check its brackets, and indent with spaces alone",
           error.mark.line + 1, printable(error.msg));
  }
  return std::move(out.entries);
}

Calibration parse_opencv(const std::string& text) {
  if (openings_in(text) > kMaxOpenings)
    reject("it has more than the limit of {} tags; cut it down", kMaxOpenings);
  if (text.find("!binary") != std::string::npos || text.find("\"binary\"") != std::string::npos ||
      text.find("'binary'") != std::string::npos || text.find("!^binary") != std::string::npos)
    reject("it holds Base64; save its numbers as text");
  // OpenCV's XML parser reads through a null pointer if the text ends inside a tag.
  if (text[0] == '<' && text[text.find_last_not_of(" \n")] != '>')
    reject("it is cut short; copy or export it again");
  cv::FileStorage file;
  try {
    file.open(text, cv::FileStorage::READ | cv::FileStorage::MEMORY);
  } catch (const std::exception& error) {           // Not only cv::Exception: also a length_error.
    const std::string_view message = error.what();  // A syntax error has "(LINE): WHAT".
    const std::size_t end = message.rfind("): ");
    const std::size_t start = message.rfind('(', end) + 1;
    if (end == std::string::npos || start == 0) reject("it is not a file of OpenCV's");
    reject("it is not a valid file of OpenCV's: see line {}", message.substr(start, end - start));
  }
  Flattener out;
  walk_opencv(file.root(), out);
  return std::move(out.entries);
}

}  // namespace rgif
