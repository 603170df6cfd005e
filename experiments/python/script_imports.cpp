#include "python/script_imports.hpp"

#include <algorithm>
#include <fstream>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "io/text/strings.hpp"

namespace rgif::experiments {
namespace {

/// Every word of the statement may name a module, or one within the package before it. A false
/// guess names no file, or at worst runs a job again.
std::vector<fs::path> possible_modules(std::string_view statement, std::vector<fs::path> places) {
  std::vector<fs::path> files;
  for (const std::string_view word : split_words(statement, " \t\r\n.,;:()\\")) {
    for (std::size_t i = 0, known = places.size(); i < known; ++i) {
      const fs::path module = places[i] / word;
      files.insert(files.end(), {module.string() + ".py", module / "__init__.py"});
      if (std::error_code no_path;
          word.find('/') == std::string::npos && fs::is_directory(module, no_path))
        places.push_back(module);
    }
  }
  return files;
}

void add_imports(const fs::path& file, const fs::path& root, std::set<fs::path>& found) {
  std::ifstream lines(file);
  for (std::string line; std::getline(lines, line);) {
    if (std::ranges::count(split_words(line, " \t;:"), "import") == 0) continue;
    // A list of names may go on in brackets.
    for (std::string more; line.find("import (") != std::string::npos &&
                           line.find(')') == std::string::npos && std::getline(lines, more);)
      line += " " + more;
    const fs::path own = file.parent_path();
    for (const fs::path& module :
         possible_modules(line, {root, own, own == root ? own : own.parent_path()})) {
      if (std::error_code no_path;
          fs::is_regular_file(module, no_path) && found.insert(module).second)
        add_imports(module, root, found);
    }
  }
}

}  // namespace

std::set<fs::path> modules_imported_by(const fs::path& script) {
  std::set<fs::path> found;
  add_imports(script, script.parent_path(), found);
  return found;
}

}  // namespace rgif::experiments
