#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "catalogue/text/words.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// Another program, which runs without a shell. If this object or this process ends first,
/// so does the program, with all that it has started.
class Program {
 public:
  /// The descriptor under which it finds its `channel`.
  static constexpr int kChannel = 3;

  Program(const Names& arguments, const fs::path& folder,
          const std::map<std::string, std::string>& environment = {}, int channel = -1);
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  [[nodiscard]] bool is_running();
  /// Waits for its end, and forces that after `time_limit` seconds. Returns how it ended badly, or
  /// an empty text.
  std::string finish(double time_limit);
  /// The end of what it has printed since the last call.
  std::string take_output(std::uintmax_t most_bytes = 1000);
  /// The greatest resident memory of any of its processes, once it has ended.
  [[nodiscard]] double peak_bytes() const { return peak_bytes_; }

 private:
  ScratchFolder scratch_;
  int leader_ = 0;
  bool running_ = true;
  int status_ = 0;
  double peak_bytes_ = 0;
};

struct ProgramRun {
  std::string output;  ///< Its last words.
  double peak_bytes = 0;
};

/// Runs a program to its end. Throws an `Error` that quotes its last words if it cannot start,
/// fails or outlasts `time_limit` seconds.
ProgramRun run_program(const Names& arguments, const fs::path& folder = ".",
                       double time_limit = 3600);

/// Where the search path has this program; empty if nowhere.
fs::path find_program(const std::string& name);

/// The file of the running program, given its `argv[0]`.
fs::path own_program(const std::string& called_as);

}  // namespace rgif::experiments
