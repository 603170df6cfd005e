#pragma once

#include <yaml-cpp/node/node.h>

#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/text/words.hpp"
#include "io/text/names.hpp"

namespace rgif {
inline namespace catalogue {

/// A YAML node that knows where it stands. Every accessor checks, and its `InputError` gives the
/// file, the line and the cure.
class Yaml {
 public:
  static constexpr std::size_t kMaxBytes = 1'000'000;
  static constexpr std::size_t kMaxItems = 10'000;
  static constexpr std::size_t kMaxTextLength = 4096;
  static constexpr int kMaxMerges = 100;
  using Entries = std::vector<std::pair<std::string, Yaml>>;

  /// UTF-8 or UTF-16, with or without a byte-order mark.
  static Yaml parse(const std::string& bytes, const std::string& file_name);
  static Yaml load(const std::filesystem::path& path);
  static Yaml bundled(const std::string& name);

  /// False for a key that is absent.
  explicit operator bool() const { return node_ != nullptr; }
  [[nodiscard]] bool is_map() const;

  /// Requires a map whose keys are all among these.
  void allow(const Names& keys) const;
  [[nodiscard]] Yaml operator[](const std::string& key) const;
  /// A map's own entries, then those that it merges in with `<<` and does not have itself.
  [[nodiscard]] Entries entries() const;
  /// A list's items. A single value is a list of one, and an absent key a list of none.
  [[nodiscard]] std::vector<Yaml> items() const;
  /// The same, but there must be at least one.
  [[nodiscard]] std::vector<Yaml> some_items() const;

  /// Without a fallback, the value is required.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string text(const std::string& fallback) const {
    return *this ? text() : fallback;
  }
  [[nodiscard]] Names texts() const;
  [[nodiscard]] std::string choice(const Names& choices) const;
  [[nodiscard]] std::string choice(const Names& choices, const std::string& fallback) const {
    return *this ? choice(choices) : fallback;
  }
  /// Letters, digits, '-' and '_' only: safe as a file's name.
  [[nodiscard]] std::string plain_name() const;
  [[nodiscard]] double number(double low, double high) const;
  [[nodiscard]] double number(double low, double high, double fallback) const {
    return *this ? number(low, high) : fallback;
  }
  [[nodiscard]] int integer(int low, int high) const;
  [[nodiscard]] int integer(int low, int high, int fallback) const {
    return *this ? integer(low, high) : fallback;
  }
  [[nodiscard]] bool flag(bool fallback = false) const;

  /// Throws an `InputError` of "file:line: message".
  [[noreturn]] void fail(const std::string& message) const;

 private:
  [[nodiscard]] Yaml child(const YAML::Node& node, const std::string& key, int line) const;
  void collect(Entries& list, int& merges_left) const;

  std::shared_ptr<const YAML::Node> node_;
  std::string file_;
  std::string key_;
  int line_ = 0;
};

}  // namespace catalogue
}  // namespace rgif
