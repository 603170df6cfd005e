#include "config/external_spec.hpp"

#include <algorithm>

#include "config/experiment.hpp"
#include "config/sources.hpp"
#include "python/script_imports.hpp"

namespace rgif::experiments {
namespace {

/// A folder stands for all the files below it.
Names parse_depends(const Yaml& node, const Experiment& experiment) {
  Names files;
  for (const Yaml& item : node.items()) {
    const fs::path path = existing_path(item, item.text(), experiment);
    if (!fs::is_directory(path)) {
      files.push_back(path);
      continue;
    }
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(path, fs::directory_options::follow_directory_symlink)) {
      if (entry.is_regular_file() && entry.path().extension() != ".pyc")
        files.push_back(entry.path());
    }
  }
  std::ranges::sort(files);
  return files;
}

/// The keys of any method that is run, and `own`.
Names running_keys(Names own) {
  own.insert(own.end(), {"label", "depends", "time_limit", "set", "grid", "search", "tuned",
                         "start", "record"});
  return own;
}

void parse_command(const Yaml& node, External& external) {
  node.allow(running_keys({"command", "input_format", "output_format"}));
  external.command = node["command"].texts();
  if (external.command.size() < 2 || !external.names("{output}")) {
    node["command"].fail(
        R"('command' is a list of arguments that names its result, such as [python3, mine.py, "{input}", "{guide}", "{output}"])");
  }
  if (node["record"] && !external.names("{steps}"))
    node["record"].fail(
        R"(a command's trace is the images that it saves in a folder; add the argument "{steps}")");
  const Names formats{"png", "pfm", "tiff", "exr", "npy"};
  external.input_format = node["input_format"].choice(formats, "");
  external.output_format = node["output_format"].choice(formats, "pfm");
}

}  // namespace

bool External::names(const std::string& placeholder) const {
  return std::ranges::any_of(command, [&](const std::string& argument) {
    return argument.find(placeholder) != std::string::npos;
  });
}

External parse_external(const Yaml& node, const Experiment& experiment) {
  External external;
  if (node["python"]) {
    node.allow(running_keys({"python", "interpreter", "temporal"}));
    external.python = parse_python_function(node, experiment);
  } else if (node["command"]) {
    parse_command(node, external);
  } else if (node["manifest"]) {
    node.allow({"label", "manifest"});
    external.manifest = parse_manifest_source(node["manifest"], experiment);
  } else {
    node.allow({"label", "folder", "pattern"});
    external.folder = parse_folder(node["folder"], experiment);
    external.pattern = node["pattern"].text(
        experiment.task == Task::kUpsample ? "{scene}/x{factor}.png" : "{scene}.png");
  }
  external.time_limit = node["time_limit"].number(0.01, 1e7, external.time_limit);
  external.depends = parse_depends(node["depends"], experiment);
  for (const std::string& argument : external.command) {
    if (!argument.ends_with(".py")) continue;
    for (const fs::path& module : modules_imported_by(experiment.resolve(argument)))
      external.depends.push_back(module);
  }
  return external;
}

}  // namespace rgif::experiments
