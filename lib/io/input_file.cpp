#include "io/input_file.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "rgif/error.hpp"

namespace rgif {

InputFile::InputFile(const std::filesystem::path& path) : stream_(path, std::ios::binary) {
  if (!stream_) reject("{}", std::generic_category().message(errno));
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) reject("it is a folder; name a file");
  if (const auto size = std::filesystem::file_size(path, error); !error) size_ = size;
}

std::string_view InputFile::first(std::size_t count) {
  constexpr std::size_t kChunk = 1U << 16U;  // A pipe's buffer.
  bytes_.reserve(std::min<std::uintmax_t>(count, size_.value_or(0) + kChunk));
  while (stream_ && bytes_.size() < count) {
    const std::size_t held = bytes_.size();
    bytes_.resize(std::min(held + kChunk, count));
    stream_.read(&bytes_[held], static_cast<std::streamsize>(bytes_.size() - held));
    bytes_.resize(held + stream_.gcount());
  }
  if (stream_.bad()) reject("{}", std::generic_category().message(errno));
  return std::string_view(bytes_).substr(0, count);
}

std::optional<std::string_view> InputFile::whole(std::size_t limit) {
  if (size_.value_or(0) > limit || first(limit + 1).size() > limit) return std::nullopt;
  return bytes_;
}

std::string InputFile::last(std::size_t count) {
  if (size_.value_or(0) < count) return {};
  std::string end(count, '\0');
  stream_.clear();
  stream_.seekg(-std::ssize(end), std::ios::end).read(end.data(), std::ssize(end));
  return end;
}

}  // namespace rgif
