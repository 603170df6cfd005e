#include "io/file_names.hpp"

#include "io/formats/pixels.hpp"

namespace rgif {

std::string lower_extension(const std::filesystem::path& path) {
  return lower_case(path.extension().string());
}

bool is_dump_name(const std::filesystem::path& path) {
  return is_one_of(lower_extension(path), ".raw .bin .dat .depth");
}

}  // namespace rgif
