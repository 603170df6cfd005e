#pragma once

#include <string_view>

namespace rgif {

/// OpenEXR allocates whatever a header asks for while it opens a file, and its own limits are the
/// whole process's. This steps through the attributes first, and rejects sizes past ours.
void require_modest_exr_header(std::string_view bytes);

}  // namespace rgif
