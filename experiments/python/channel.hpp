#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace rgif::experiments {

/// Messages to and from another process. python/worker.py describes their form.
class Channel {
 public:
  using Parts = std::vector<std::string>;
  /// Asked again and again during a wait, which ends when it says no.
  using Patience = std::function<bool()>;

  Channel();
  ~Channel();
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  /// The descriptor for the other process.
  [[nodiscard]] int far_end() const { return far_end_; }

  /// False, or nothing, if the patience ran out.
  [[nodiscard]] bool send(const Parts& parts, const Patience& patience) const;
  [[nodiscard]] std::optional<Parts> receive(const Patience& patience) const;
  /// Tells the other process that no more is to come.
  void hang_up() const;

 private:
  int own_end_ = -1;
  int far_end_ = -1;  ///< Held open, so that a write raises no SIGPIPE when the other is gone.
};

}  // namespace rgif::experiments
