#include "catalogue/text/yaml.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <optional>
#include <set>
#include <string_view>

#include "catalogue/text/bundled.hpp"
#include "catalogue/text/yaml_source.hpp"
#include "io/files.hpp"
#include "io/text/encoding.hpp"
#include "io/text/numbers.hpp"
#include "rgif/error.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

constexpr std::string_view kMergeKey = "<<";

}  // namespace

Yaml Yaml::parse(const std::string& bytes, const std::string& file_name) {
  Yaml root;
  root.file_ = file_name;
  root.key_ = "the file";
  root.node_ = std::make_shared<YAML::Node>(load_yaml(bytes, file_name));
  if (root.node_->IsNull()) root.fail("the file is empty; see docs/experiments.md");
  return root;
}

Yaml Yaml::load(const std::filesystem::path& path) {
  return parse(read_file(path, kMaxBytes), path.string());
}

Yaml Yaml::bundled(const std::string& name) {
  return parse(std::string(bundled_files().at(name)), name);
}

Yaml Yaml::child(const YAML::Node& node, const std::string& key, int line) const {
  Yaml result = *this;
  result.node_ = std::make_shared<YAML::Node>(node);
  result.key_ = key;
  result.line_ = line;
  return result;
}

bool Yaml::is_map() const { return *this && node_->IsMap(); }

void Yaml::collect(Entries& list, int& merges_left) const {
  if (!is_map()) fail(key_ + " must be a map of 'key: value' entries");
  if (node_->size() + list.size() > kMaxItems)
    fail(fmt::format("{} has more than the limit of {} entries", key_, kMaxItems));
  const Names taken = keys_of(list);
  std::set<std::string> own_keys;
  std::vector<Yaml> merged;
  for (const auto& entry : *node_) {
    const Yaml key = child(entry.first, "a key", entry.first.Mark().line);
    const std::string name = key.text();
    if (!own_keys.insert(name).second) key.fail(fmt::format("'{}' is given twice; keep one", name));
    const Yaml value = child(entry.second, "'" + name + "'", key.line_);
    if (name == kMergeKey) {
      merged = value.items();
    } else if (!contains(taken, name)) {
      list.emplace_back(name, value);
    }
  }
  for (const Yaml& map : merged) {
    if (--merges_left < 0)
      fail(fmt::format("this merges itself, or more than {} maps; write some out", kMaxMerges));
    map.collect(list, merges_left);
  }
}

Yaml::Entries Yaml::entries() const {
  Entries list;
  int merges_left = kMaxMerges;
  if (*this) collect(list, merges_left);
  return list;
}

void Yaml::allow(const Names& keys) const {
  for (const auto& [key, value] : entries()) {
    if (!contains(keys, key))
      value.fail(fmt::format("unknown key '{}'; {}", key, suggestion(key, keys)));
  }
}

Yaml Yaml::operator[](const std::string& key) const {
  if (is_map()) {
    bool merges = false;
    for (const auto& entry : *node_) {
      if (!entry.first.IsScalar()) continue;
      if (entry.first.Scalar() == key)
        return child(entry.second, "'" + key + "'", entry.first.Mark().line);
      merges = merges || entry.first.Scalar() == kMergeKey;
    }
    for (const auto& [name, value] : merges ? entries() : Entries()) {
      if (name == key) return value;
    }
  }
  Yaml absent = *this;
  absent.node_ = nullptr;
  absent.key_ = "'" + key + "'";
  return absent;
}

std::vector<Yaml> Yaml::items() const {
  if (!*this) return {};
  if (!node_->IsSequence()) return {*this};
  if (node_->size() > kMaxItems)
    fail(fmt::format("{} has more than the limit of {} items", key_, kMaxItems));
  std::vector<Yaml> list;
  for (const YAML::Node& item : *node_)
    list.push_back(child(item, key_, item.IsNull() ? line_ : item.Mark().line));
  return list;
}

std::vector<Yaml> Yaml::some_items() const {
  std::vector<Yaml> list = items();
  if (list.empty()) fail(key_ + " is missing or empty; list at least one");
  return list;
}

std::string Yaml::text() const {
  if (!*this) fail(key_ + " is missing; add it");
  if (node_->IsNull()) fail(key_ + " has no value; give it one, or remove it");
  if (!node_->IsScalar())
    fail(key_ + " needs one plain value here; put text with brackets in quotes");
  const std::string& value = node_->Scalar();
  if (value.size() > kMaxTextLength)
    fail(fmt::format("{} is longer than the limit of {} characters", key_, kMaxTextLength));
  if (!to_utf8(value, "UTF-8")) fail(key_ + " is not valid UTF-8; save the file as UTF-8");
  if (std::any_of(value.begin(), value.end(),
                  [](unsigned char letter) { return letter < ' ' || letter == 127; })) {
    fail(key_ +
         " holds a line break or a control character; write it on one line, or fold it with >-");
  }
  return value;
}

Names Yaml::texts() const {
  Names list;
  for (const Yaml& item : items()) list.push_back(item.text());
  return list;
}

std::string Yaml::choice(const Names& choices) const {
  if (!contains(choices, text()))
    fail(fmt::format("{} cannot be '{}'; {}", key_, text(), suggestion(text(), choices)));
  return text();
}

std::string Yaml::plain_name() const {
  std::string name = text();
  const auto plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '-' || letter == '_';
  };
  if (name.empty() || name.size() > 100 || name[0] == '-' ||
      !std::all_of(name.begin(), name.end(), plain)) {
    fail(fmt::format("{} names a file, so '{}' will not do; use letters, digits, '-' and '_'", key_,
                     name));
  }
  return name;
}

double Yaml::number(double low, double high) const {
  const std::optional<double> value = parse_number(text());
  if (!value || *value < low || *value > high)
    fail(fmt::format("{} is '{}'; use a number from {} to {}, with a decimal point", key_, text(),
                     low, high));
  return *value;
}

int Yaml::integer(int low, int high) const {
  const std::optional<double> value = parse_number(text());
  if (!value || *value < low || *value > high || *value != std::floor(*value))
    fail(fmt::format("{} is '{}'; use a whole number from {} to {}", key_, text(), low, high));
  return static_cast<int>(*value);
}

bool Yaml::flag(bool fallback) const {
  if (!*this) return fallback;
  const std::optional<bool> value = parse_flag(text());
  if (!value) fail(fmt::format("{} is '{}'; use true or false", key_, text()));
  return *value;
}

void Yaml::fail(const std::string& message) const {
  reject("{}:{}: {}", file_, std::max(line_, 0) + 1, message);
}

}  // namespace catalogue
}  // namespace rgif
