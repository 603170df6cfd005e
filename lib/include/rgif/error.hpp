#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <utility>

namespace rgif {

/// The work could not be done: a full disk, too little memory, a failed factorisation.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The caller's file, image or option is wrong. The message names it and the cure.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The problem was refused, before allocating, because it cannot fit in memory.
class MemoryError : public Error {
 public:
  MemoryError(const std::string& message, double needed_bytes)
      : Error(message), needed_bytes_(needed_bytes) {}
  [[nodiscard]] double needed_bytes() const { return needed_bytes_; }

 private:
  double needed_bytes_;
};

/// Throws an `InputError` with the formatted message.
template <class... Args>
[[noreturn]] void reject(fmt::format_string<Args...> message, Args&&... args) {
  throw InputError(fmt::format(message, std::forward<Args>(args)...));
}

}  // namespace rgif
