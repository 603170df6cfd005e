#include "io/formats/npz.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <zip.h>

#include <algorithm>
#include <memory>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#include "io/formats/npy.hpp"
#include "io/formats/pixels.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr int kMaxArchiveEntries = 10'000;

/// The arrays of a zip archive in memory.
class NumpyArchive {
 public:
  explicit NumpyArchive(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source != nullptr) zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!zip_) {
      zip_source_free(source);
      reject_damaged("zip or .npz", "it has no list of contents");
    }
    const zip_int64_t entries = zip_get_num_entries(zip_.get(), 0);
    if (entries > kMaxArchiveEntries)
      reject("it is an archive of more than the limit of {} entries", kMaxArchiveEntries);
    for (zip_int64_t index = 0; index < entries; ++index) {
      const char* entry = zip_get_name(zip_.get(), index, 0);
      const std::string_view name = entry != nullptr ? entry : "";
      if (name.ends_with("data.pkl"))
        reject("it is a PyTorch file; save the tensor with numpy.save(name, tensor.numpy())");
      if (name.ends_with(".npy")) names.emplace_back(name.substr(0, name.size() - 4));
    }
  }

  /// The bytes of one .npy file. They grow as they come, since a declared size may be a lie.
  std::string unpack(const std::string& name) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
        zip_fopen(zip_.get(), (name + ".npy").c_str(), 0), zip_fclose);
    if (!entry)
      reject("its array '{}' is damaged, or packed in a way that NumPy does not use; save it again",
             printable(name));
    std::string bytes;
    std::string piece(1U << 16U, '\0');
    zip_int64_t count = 0;
    while ((count = zip_fread(entry.get(), piece.data(), piece.size())) > 0) {
      bytes.append(piece, 0, count);
      if (std::ssize(bytes) > kMaxImageBytes)
        reject("its array '{}' is past the limit of {} bytes", printable(name), kMaxImageBytes);
    }
    if (count < 0)  // The last read checks the CRC.
      reject_damaged(".npz", fmt::format("its array '{}' does not unpack", name));
    return bytes;
  }

  std::vector<std::string> names;

 private:
  std::unique_ptr<zip_t, void (*)(zip_t*)> zip_{nullptr, zip_discard};
};

/// The one array whose name says that it is what is wanted, or "".
std::string array_for(std::vector<std::string> names, Content content) {
  const Names words = content == Content::kPicture
                          ? Names{"image", "rgb", "img", "color", "colour", "guide", "data"}
                          : Names{"depth", "disparity", "disp", "data"};
  std::erase_if(names, [&](const auto& name) { return !contains(words, lower_case(name)); });
  return names.size() == 1 ? names[0] : "";
}

}  // namespace

Decoded decode_npz(std::string_view bytes, const ReadOptions& options) {
  NumpyArchive archive(bytes);
  const std::vector<std::string>& names = archive.names;
  if (names.empty()) reject("it is a zip archive without NumPy arrays; unpack it first");
  const std::string list = printable(fmt::format("{}", fmt::join(names, ", ")));
  const bool named = contains(names, options.channel);
  if (!named && !options.channel.empty() && names.size() > 1)
    reject("it has no array '{}'; it has {}", options.channel, list);
  const std::string name = named               ? options.channel
                           : names.size() == 1 ? names[0]
                                               : array_for(names, options.content);
  if (!contains(names, name))
    reject("it has several arrays: {}; {}", list, advise(advice::kChannel, "NAME"));
  Decoded decoded = decode_npy(archive.unpack(name), {});
  decoded.channel_chosen = named;
  // The two halves of a numpy.ma array. Beside other names, a mask as often marks the valid pixels.
  const bool masked = name == "data" && contains(names, "mask");
  if (masked) {
    const cv::Mat mask = decode_npy(archive.unpack("mask"), {}).image;
    if (mask.size() != decoded.image.size()) reject("its 'mask' has not the shape of its 'data'");
    cv::reduce(mask.reshape(1, static_cast<int>(mask.total())) != 0, decoded.holes, 1,
               cv::REDUCE_MAX);
    decoded.holes = decoded.holes.reshape(1, mask.rows);
  }
  if (!named && names.size() > (masked ? 2U : 1U))
    decoded.notes.push_back(fmt::format("of its arrays ({}) only '{}' is read", list, name));
  return decoded;
}

}  // namespace rgif
