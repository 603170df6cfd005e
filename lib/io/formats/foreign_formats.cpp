#include "io/formats/foreign_formats.hpp"

#include <algorithm>

#include "io/formats/format_table.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

struct ForeignFormat {
  std::size_t offset;
  std::string_view signature;
  std::string_view name;
  std::string_view cure = "export it as PNG, TIFF, EXR, PFM or .npy";
};

constexpr std::string_view kSaveArray = "load the array in Python and save it with numpy.save";
constexpr std::string_view kUnpack = "unpack it first";
constexpr std::string_view kExportFrames =
    "export its frames into a folder as PNG, as `ffmpeg -i FILE frames/%06d.png` does";
constexpr std::string_view kExportTopics =
    "export its depth and colour frames into two folders, with rs-convert for a RealSense's or "
    "image_view's savers for others; timestamps as names are paired";
constexpr std::string_view kProject =
    "save its points as an N x 3 array with numpy.save, which is read as a scan";
constexpr std::string_view kDevelop = "develop it to a 16-bit TIFF";

using namespace std::string_view_literals;

/// The first match names the file.
constexpr ForeignFormat kForeignFormats[]{
    {0, "GIF8", "a GIF picture"},
    {4, "ftypavi", "an AVIF picture"},
    {4, "ftyphe", "a HEIC picture"},
    {4, "ftypmif1", "a HEIF picture"},
    {4, "ftypcrx", "a camera's raw file", kDevelop},
    {4, "ftyp", "an MP4 or QuickTime video", kExportFrames},
    {0, "\x1A\x45\xDF\xA3", "a Matroska or WebM video", kExportFrames},
    {8, "AVI ", "an AVI video", kExportFrames},
    {0, "#ROSBAG", "a ROS bag", kExportTopics},
    {0, "\x89MCAP", "an MCAP recording", kExportTopics},
    {0, "SQLite format 3", "a ROS 2 bag or another SQLite database", kExportTopics},
    {0, "\xFF\x0A", "a JPEG XL picture"},
    {4, "JXL ", "a JPEG XL picture"},
    {0, "II\xBC", "a JPEG XR picture"},
    {0, "IIRO", "a camera's raw file", kDevelop},
    {0, "IIU\0"sv, "a camera's raw file", kDevelop},
    {0, "FUJIFILM", "a camera's raw file", kDevelop},
    {0, "8BPS", "a Photoshop document"},
    {0, "gimp xcf", "a GIMP document"},
    {0, "%PDF", "a PDF document"},
    {0, "DDS ", "a DDS texture"},
    {1, "KTX ", "a KTX texture"},
    {0, "qoif", "a QOI picture"},
    {0, "SDPX", "a DPX picture"},
    {0, "XPDS", "a DPX picture"},
    {0, "\x01\xDA", "an SGI picture"},
    {0, "\0\0\1\0"sv, "a Windows icon"},
    {0, "SIMPLE  =", "a FITS image"},
    {0, "NRRD", "an NRRD volume"},
    {0, "PIEH", "a Middlebury .flo or Sintel .dpt file", kSaveArray},
    {0, "MATLAB", "a MATLAB file", kSaveArray},
    {0, "\x89HDF", "an HDF5 file", kSaveArray},
    {0, "\x80\x02", "a Python pickle", kSaveArray},
    {0, "\x80\x03", "a Python pickle", kSaveArray},
    {0, "\x80\x04\x95", "a Python pickle", kSaveArray},
    {0, "\x80\x05\x95", "a Python pickle", kSaveArray},
    {0, "%YAML", "a YAML file", kSaveArray},
    {0, "ply", "a PLY point cloud or mesh", kProject},
    {0, "# .PCD", "a PCD point cloud", kProject},
    {0, "LASF", "a LAS point cloud", kProject},
    {0, "\x1F\x8B", "a gzip archive", kUnpack},
    {0, "BZh", "a bzip2 archive", kUnpack},
    {1, "7zXZ", "an xz archive", kUnpack},
    {0, "7z\xBC\xAF", "a 7-Zip archive", kUnpack},
    {0, "\x28\xB5\x2F\xFD", "a Zstandard archive", kUnpack},
    {257, "ustar", "a tar archive", kUnpack},
    {0, "version https://git-lfs", "a Git LFS pointer", "fetch the file with `git lfs pull`"},
    {0, "<svg", "an SVG drawing"},
    {0, "<?xml", "an XML or SVG file"},
    {0, "<!DOCTYPE", "a web page", "download the file itself"},
    {0, "<!doctype", "a web page", "download the file itself"},
    {0, "<html", "a web page", "download the file itself"}};

const ForeignFormat* foreign_format_of(std::string_view bytes) {
  for (const ForeignFormat& format : kForeignFormats) {
    if (Signature{format.signature, format.offset}.is_in(bytes)) return &format;
  }
  return nullptr;
}

}  // namespace

bool is_foreign_format(std::string_view start) { return foreign_format_of(start) != nullptr; }

bool is_container(std::string_view start) {
  const ForeignFormat* format = foreign_format_of(start);
  return format != nullptr && (format->cure == kExportFrames || format->cure == kExportTopics);
}

void reject_foreign_format(std::string_view start, std::string_view end) {
  if (start.empty()) reject("it is empty; copy or export it again");
  if (const ForeignFormat* format = foreign_format_of(start))
    reject("it is {}, which is not read; {}", format->name, format->cure);
  if (end.ends_with("TRUEVISION-XFILE.\0"sv))
    reject("it is a TGA picture, which is not read; export it as PNG");
  if (std::ranges::all_of(start.substr(0, 256), [](uchar c) { return c >= '\t' && c < 0x7F; }))
    reject(
        "it is text, not an image; a list of depth points has rows of x, y and depth. If it is "
        "another table of numbers, {}",
        kSaveArray);
  reject(
      "it is not an image in a known format; export it as PNG, TIFF, EXR, PFM or .npy. A dump of "
      "raw numbers does not say its size or type: {}",
      advice::kRawLayout);
}

}  // namespace rgif
