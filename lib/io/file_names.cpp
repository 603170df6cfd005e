#include "io/file_names.hpp"

#include "io/formats/format_table.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"

namespace rgif {

std::string lower_extension(const std::filesystem::path& path) {
  return lower_case(path.extension().string());
}

bool is_image_name(const std::filesystem::path& path) {
  return format_of_extension(lower_extension(path)) != nullptr;
}

bool is_dump_name(const std::filesystem::path& path) {
  return contains({".raw", ".bin", ".dat", ".depth"}, lower_extension(path));
}

bool is_list_name(const std::filesystem::path& path) {
  return contains({".csv", ".tsv", ".txt"}, lower_extension(path));
}

bool is_result_name(const std::filesystem::path& path) {
  const ImageFormat* format = format_of_extension(lower_extension(path));
  return format != nullptr && format->encode != nullptr;
}

std::string result_extension(const std::filesystem::path& input) {
  std::string own = lower_extension(input);
  if (is_dump_name(input) || is_list_name(input)) return ".npy";
  const ImageFormat* format = format_of_extension(own);
  return format == nullptr || format->results_as.empty() ? own : std::string(format->results_as);
}

}  // namespace rgif
