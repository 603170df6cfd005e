#pragma once

namespace rgif {

/// While one of these lives, the library keeps its large buffers from one call to the next, in
/// place of returning them to the system. That pays for a run of large images of one size: new
/// pages can cost as much as the filtering. A call that needs other sizes frees what was kept, so
/// the peak memory stays that of one call. It holds for all threads, and changes no result.
class KeptBuffers {
 public:
  KeptBuffers();
  ~KeptBuffers();
  KeptBuffers(const KeptBuffers&) = delete;
  KeptBuffers& operator=(const KeptBuffers&) = delete;
};

}  // namespace rgif
