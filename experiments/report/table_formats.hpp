#pragma once

#include <string>

#include "analysis/table.hpp"

namespace rgif::experiments {

/// The best value has a star.
std::string terminal_table(const Table& table);
std::string csv_table(const Table& table);
std::string markdown_table(const Table& table);
std::string html_table(const Table& table);

}  // namespace rgif::experiments
