#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace rgif {

using Names = std::vector<std::string>;

bool contains(const Names& names, std::string_view name);
/// For a list that is written out at the call, and is then not copied.
bool contains(std::initializer_list<std::string_view> names, std::string_view name);

}  // namespace rgif
