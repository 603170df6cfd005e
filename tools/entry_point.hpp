#pragma once

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "catalogue/wording.hpp"

namespace rgif::tools {

/// Parses the arguments, which runs the chosen command, and turns errors into a message and an exit
/// status: 0 done, 1 the work failed, 2 wrong usage or input. `on_interrupt` is printed on Ctrl-C.
int run_command_line(CLI::App& app, int argc, char** argv, Spelling spelling,
                     const char* on_interrupt);

}  // namespace rgif::tools
