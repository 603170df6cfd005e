#include "io/opencv_decoder.hpp"

#include <mutex>
#include <opencv2/imgcodecs.hpp>

#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {
namespace {

/// OpenCV has no way to ask for a file's size without decoding it, but every decoder allocates its
/// image first. This allocator looks at that request, on the decoding thread alone.
class PixelLimit final : public cv::MatAllocator {
 public:
  static cv::Mat read(const std::filesystem::path& path, int flags) {
    static std::mutex mutex;
    static PixelLimit limit;
    const std::lock_guard lock(mutex);
    limit.inner_ = cv::Mat::getDefaultAllocator();
    cv::Mat::setDefaultAllocator(&limit);
    decoding = true;
    const auto restore = [](PixelLimit* installed) {
      decoding = false;
      cv::Mat::setDefaultAllocator(installed->inner_);
    };
    const std::unique_ptr<PixelLimit, decltype(restore)> guard(&limit, restore);
    return cv::imread(path.string(), flags);
  }

  cv::UMatData* allocate(int dims, const int* sizes, int type, void* data, size_t* step,
                         cv::AccessFlag flags, cv::UMatUsageFlags usage) const override {
    if (decoding && dims == 2 && std::int64_t{sizes[0]} * sizes[1] > kMaxPixels)
      reject("it has {} x {} pixels and the limit is {}", sizes[1], sizes[0], kMaxPixels);
    return inner_->allocate(dims, sizes, type, data, step, flags, usage);
  }
  bool allocate(cv::UMatData* data, cv::AccessFlag flags, cv::UMatUsageFlags usage) const override {
    return inner_->allocate(data, flags, usage);
  }
  void deallocate(cv::UMatData* data) const override { inner_->deallocate(data); }

 private:
  static inline thread_local bool decoding = false;
  cv::MatAllocator* inner_ = nullptr;
};

/// Steps over the header's segments, which may hold a whole thumbnail, and looks for an end marker
/// after the first scan.
bool jpeg_is_complete(std::string_view bytes) {
  const auto byte = [&](std::size_t at) -> std::size_t {
    return static_cast<unsigned char>(bytes[at]);
  };
  std::size_t at = 2;
  while (at + 4 <= bytes.size() && byte(at) == 0xFF && byte(at + 1) != 0xDA) {
    at += byte(at + 1) == 0xFF ? 1 : 2 + 256 * byte(at + 2) + byte(at + 3);
  }
  return bytes.find("\xFF\xD9", at) != std::string_view::npos;
}

/// One of the eight flips and quarter turns.
cv::Mat reoriented(const cv::Mat& image, unsigned orientation) {
  cv::Mat turned = (orientation & 4U) != 0 ? cv::Mat(image.t()) : image.clone();
  if ((orientation & 1U) != 0) cv::flip(turned, turned, 0);
  if ((orientation & 2U) != 0) cv::flip(turned, turned, 1);
  return turned;
}

/// OpenCV keeps alpha or applies EXIF, never both, and does not tell the orientation. Two grey
/// decodings reveal it.
cv::Mat upright(const cv::Mat& unchanged, const std::filesystem::path& path) {
  const cv::Mat stored =
      PixelLimit::read(path, cv::IMREAD_ANYDEPTH | cv::IMREAD_IGNORE_ORIENTATION);
  const cv::Mat shown = PixelLimit::read(path, cv::IMREAD_ANYDEPTH);
  for (unsigned orientation = 0; orientation < 8; ++orientation) {
    const cv::Mat candidate = reoriented(stored, orientation);
    if (candidate.size() == shown.size() && cv::norm(candidate, shown, cv::NORM_INF) == 0)
      return reoriented(unchanged, orientation);
  }
  return unchanged;
}

}  // namespace

cv::Mat decode_with_opencv(const std::filesystem::path& path, std::string_view bytes) {
  const bool jpeg = bytes.starts_with("\xFF\xD8");
  if (jpeg && !jpeg_is_complete(bytes)) reject("it is truncated; copy or export it again");
  try {
    cv::Mat image = PixelLimit::read(path, jpeg ? cv::IMREAD_ANYCOLOR : cv::IMREAD_UNCHANGED);
    if (image.empty())
      reject(
          "it is truncated, damaged or not an image; export it again as PNG, TIFF, PFM, EXR or "
          ".npy");
    const bool png_with_exif =
        bytes.starts_with("\x89PNG") && bytes.find("eXIf") != std::string_view::npos;
    return png_with_exif ? upright(image, path) : image;
  } catch (const cv::Exception& error) {
    if (error.func == "validateInputImageSize")
      reject("its size is past the limit of {} pixels", kMaxPixels);
    reject("it is damaged ({}); export it again", error.err);
  }
}

}  // namespace rgif
