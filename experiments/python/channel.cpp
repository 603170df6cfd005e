#include "python/channel.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <boost/endian/conversion.hpp>
#include <cerrno>
#include <cstdint>
#include <cstring>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// Calls `read` or `write` until all the bytes have passed.
template <class Transfer, class Byte>
bool pass_bytes(Transfer transfer, int descriptor, short event, Byte* bytes, std::size_t size,
                const Channel::Patience& patience) {
  constexpr int kPollMilliseconds = 20;
  for (std::size_t done = 0; done < size;) {
    pollfd waited{descriptor, event, 0};
    poll(&waited, 1, kPollMilliseconds);
    if (const ssize_t passed = transfer(descriptor, bytes + done, size - done); passed > 0) {
      done += passed;
    } else if (!patience()) {
      return false;
    }
  }
  return true;
}

}  // namespace

Channel::Channel() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw Error(fmt::format("cannot open a channel to Python: {}", std::strerror(errno)));
  own_end_ = ends[0];
  far_end_ = ends[1];
  fcntl(own_end_, F_SETFL, O_NONBLOCK);
}

Channel::~Channel() {
  close(own_end_);
  close(far_end_);
}

bool Channel::send(const Parts& parts, const Patience& patience) const {
  const auto send_number = [&](std::uint64_t number) {
    boost::endian::native_to_little_inplace(number);
    return pass_bytes(write, own_end_, POLLOUT, reinterpret_cast<const char*>(&number),
                      sizeof number, patience);
  };
  return send_number(parts.size()) && std::ranges::all_of(parts, [&](const std::string& part) {
           return send_number(part.size()) &&
                  pass_bytes(write, own_end_, POLLOUT, part.data(), part.size(), patience);
         });
}

std::optional<Channel::Parts> Channel::receive(const Patience& patience) const {
  std::uint64_t number = 0;
  const auto receive_number = [&] {
    const bool whole = pass_bytes(read, own_end_, POLLIN, reinterpret_cast<char*>(&number),
                                  sizeof number, patience);
    boost::endian::little_to_native_inplace(number);
    return whole;
  };
  if (!receive_number()) return std::nullopt;
  Parts parts(number);
  for (std::string& part : parts) {
    if (!receive_number()) return std::nullopt;
    part.resize(number);
    if (!pass_bytes(read, own_end_, POLLIN, part.data(), part.size(), patience))
      return std::nullopt;
  }
  return parts;
}

void Channel::hang_up() const { shutdown(own_end_, SHUT_WR); }

}  // namespace rgif::experiments
