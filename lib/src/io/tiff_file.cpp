#include "io/tiff_file.hpp"

#include <array>
#include <cstdarg>
#include <new>

#include "io/pixels.hpp"

namespace rgif {

TiffFile::TiffFile() {
  open("w");
  if (tiff_ == nullptr) throw std::bad_alloc();
}

TiffFile::TiffFile(std::string_view bytes) : file_(bytes) {
  open("r");
  if (tiff_ == nullptr) reject_as_damaged();
}

TiffFile::~TiffFile() { TIFFClose(tiff_); }

void TiffFile::reject_as_damaged() const {
  reject_damaged("TIFF", complaint_.empty() ? "its tags or pixels are wrong" : complaint_);
}

void TiffFile::open(const char* mode) {
  const auto read = [](thandle_t file, void* out, tmsize_t count) {
    return static_cast<tmsize_t>(static_cast<MemoryFile*>(file)->read(out, count));
  };
  const auto write = [](thandle_t file, void* data, tmsize_t count) {
    static_cast<MemoryFile*>(file)->write(data, count);
    return count;
  };
  const auto seek = [](thandle_t file, toff_t offset, int origin) -> toff_t {
    return static_cast<MemoryFile*>(file)->seek(offset, origin);
  };
  const auto size = [](thandle_t file) -> toff_t {
    return static_cast<MemoryFile*>(file)->bytes().size();
  };
  const auto close = [](thandle_t) { return 0; };
#if TIFFLIB_VERSION >= 20221213  // 4.5
  const auto keep = [](TIFF*, void* complaint, const char*, const char* format, va_list values) {
    std::array<char, 200> text{};
    std::vsnprintf(text.data(), text.size(), format, values);
    if (auto* kept = static_cast<std::string*>(complaint); kept != nullptr && kept->empty())
      *kept = text.data();
    return 1;
  };
  TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
  if (options == nullptr) throw std::bad_alloc();
  TIFFOpenOptionsSetErrorHandlerExtR(options, keep, &complaint_);
  TIFFOpenOptionsSetWarningHandlerExtR(options, keep, nullptr);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options, kMaxImageBytes);
  tiff_ = TIFFClientOpenExt("TIFF", mode, &file_, read, write, seek, close, size, nullptr, nullptr,
                            options);
  TIFFOpenOptionsFree(options);
#else  // Its only handlers are the whole process's, which are not ours to change.
  tiff_ = TIFFClientOpen("TIFF", mode, &file_, read, write, seek, close, size, nullptr, nullptr);
#endif
}

}  // namespace rgif
