#pragma once

#include "catalogue/method.hpp"

/// What the entries that run rgif-plus share.
namespace rgif::methods {

Method plus_method(const char* name, const char* citation, bool fast);

}  // namespace rgif::methods
