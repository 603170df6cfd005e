#include "rgif/advice.hpp"

namespace rgif {
namespace {

constexpr std::string_view kValueMark = "{}";

}  // namespace

std::string advise(std::string_view clause, std::string_view value) {
  std::string text(clause);
  if (const std::size_t mark = text.find(kValueMark); mark != std::string::npos)
    text.replace(mark, kValueMark.size(), value);
  return text;
}

std::string reword(std::string message, std::string_view clause, std::string_view words) {
  const std::size_t mark = clause.find(kValueMark);
  const std::string_view head = clause.substr(0, mark);
  const std::string_view tail =
      mark == std::string_view::npos ? "" : clause.substr(mark + kValueMark.size());
  std::size_t start = message.find(head);
  while (start != std::string::npos) {
    const std::size_t value = start + head.size();
    const std::size_t end = message.find(tail, value);
    if (end == std::string::npos) break;
    const std::string own = advise(words, std::string_view(message).substr(value, end - value));
    message.replace(start, end + tail.size() - start, own);
    start = message.find(head, start + own.size());
  }
  return message;
}

}  // namespace rgif
