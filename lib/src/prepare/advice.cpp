#include "rgif/advice.hpp"

#include <atomic>

namespace rgif {
namespace {

std::atomic<Caller> present_caller = Caller::kLibrary;

}  // namespace

void set_caller(Caller caller) { present_caller = caller; }

Caller caller() { return present_caller; }

std::string advise(const Advice& advice) {
  const Caller reader = caller();
  if (reader == Caller::kLibrary) return std::string(advice.field);
  if (reader == Caller::kPython) return std::string(advice.keyword);
  return std::string(reader == Caller::kConfig && !advice.key.empty() ? advice.key : advice.flag);
}

}  // namespace rgif
