#pragma once

#include <type_traits>
#include <utility>
#include <vector>

#include "catalogue/field_parameters.hpp"
#include "catalogue/method.hpp"

namespace rgif::methods {

/// The entry of a rival whose parameters are just the fields of its options. Its `filter` takes the
/// call, or only the prepared input, the problem or the target.
template <class Input, class RivalOptions>
Method rival(const char* name, const char* citation, std::vector<Task> tasks,
             cv::Mat (*filter)(const Input&, const RivalOptions&)) {
  const auto run = [filter](const Call& call) {
    auto options = options_from<RivalOptions>(call.values);
    options.memory_limit = call.controls.memory_limit;
    if constexpr (std::is_same_v<Input, Call>) {
      return filter(call, options);
    } else if constexpr (std::is_same_v<Input, Prepared>) {
      return filter(call.input, options);
    } else if constexpr (std::is_same_v<Input, Problem>) {
      return filter(call.input.problem, options);
    } else {
      return filter(call.input.problem.target, options);
    }
  };
  return {name, citation, std::move(tasks), parameters_of<RivalOptions>(), run};
}

inline Method approximated(Method method) {
  method.approximation = true;
  return method;
}

}  // namespace rgif::methods
