#include "config/python_function.hpp"

#include <fmt/format.h>

#include <regex>

#include "config/experiment.hpp"
#include "config/sources.hpp"
#include "system/program.hpp"

namespace rgif::experiments {

PythonFunction parse_python_function(const Yaml& node, const Experiment& experiment) {
  const std::string given = node["python"].text();
  std::smatch parts;
  if (!std::regex_match(given, parts, std::regex(R"((.+\.py):([^:/. ]+))")))
    node["python"].fail(R"('python' names a file and a function in it, as in "mine.py:upsample")");
  // Links stay as they are, since a virtual environment's Python is one.
  const std::string program = node["interpreter"].text("python3");
  const fs::path interpreter =
      program.find('/') == std::string::npos ? find_program(program) : experiment.resolve(program);
  if (!fs::is_regular_file(interpreter))
    (node["interpreter"] ? node["interpreter"] : node["python"])
        .fail(fmt::format("there is no program {}; give the path of a Python under 'interpreter'",
                          program));
  return {existing_path(node["python"], parts[1], experiment), parts[2], fs::absolute(interpreter),
          experiment.resolve(".")};
}

}  // namespace rgif::experiments
