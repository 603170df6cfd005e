#include "rivals/usual.hpp"

#include "catalogue/methods/rival_entry.hpp"

namespace rgif::methods {

Method usual_entry() {
  return rival("usual",
               "The usual clean-up of a matcher's output: speckles, holes and a weighted median",
               {Task::kUpsample}, baselines::usual_clean_up);
}

}  // namespace rgif::methods
