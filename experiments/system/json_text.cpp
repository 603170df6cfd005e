#include "system/json_text.hpp"

namespace rgif::experiments {

std::string json_text(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace rgif::experiments
