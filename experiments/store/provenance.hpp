#pragma once

#include <map>
#include <string>
#include <tuple>

#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

/// What a score is a score of. Both digests are empty for one from a release that kept none.
struct Provenance {
  /// Of its inputs, protocol and parameters. It needs no pixels, and no path or machine has a say.
  std::string setup;
  /// Of the code that made its inputs, its result and its metrics.
  std::string code;

  [[nodiscard]] bool known() const { return !setup.empty(); }
  bool operator==(const Provenance&) const = default;
};

/// Where a job's code is, so that a later report can tell whether it has changed.
struct CodeSources {
  std::string method;  ///< In the catalogue; empty for someone else's.
  std::string tuning;  ///< The name of bundled parameters, which are built in as code is.
  /// A Python function's file or a command's program, and then the files that its arguments name
  /// and those that it depends on.
  Names files;
  std::string initial;  ///< The method that makes its first estimate, if any.
};

/// The same with the modules that a Python function has imported, which a record names from the
/// folder of the function's file.
CodeSources with_modules(CodeSources sources, const Names& modules);

/// 64 bits of a SHA-256, which tell a folder's rows apart and keep their file small.
std::string short_digest(const Json& facts);

/// Gives `Provenance::code` for the code as it is now.
class CodeDigests {
 public:
  const std::string& of(const CodeSources& sources);

 private:
  std::map<std::tuple<std::string, std::string, std::string, Names>, std::string> known_;
  FileDigests files_;
};

}  // namespace rgif::experiments
