#pragma once

#include <CLI/App.hpp>
#include <string>

#include "image_command.hpp"

namespace rgif::tools {

/// Adds a command that makes an image, with the flags that its task takes.
CLI::App* add_image_command(CLI::App& app, const std::string& name, Task task,
                            ImageArguments& arguments, const std::string& description,
                            const std::string& examples);

}  // namespace rgif::tools
