#include "core/base/huge_pages.hpp"

#include <sys/mman.h>

namespace rgif {

void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

cv::Mat new_image(cv::Size size, int type) {
  // From this size, glibc maps each block anew, so the hint ends with the image.
  constexpr std::ptrdiff_t kAlwaysMapped = 32 << 20;
  cv::Mat image(size, type);
  if (image.dataend - image.data >= kAlwaysMapped) {
    uchar* start = cv::alignPtr(image.data, static_cast<int>(kHugePage));
    prefer_huge_pages(start, (image.dataend - start) / kHugePage * kHugePage);
  }
  return image;
}

}  // namespace rgif
