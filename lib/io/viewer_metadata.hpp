#pragma once

#include <filesystem>
#include <string>

#include "io/calibration/calibration_entry.hpp"
#include "io/formats/headerless.hpp"

namespace rgif {

/// What the RealSense Viewer writes beside a snapshot's image.
class ViewerMetadata {
 public:
  explicit ViewerMetadata(const std::filesystem::path& image);

  [[nodiscard]] bool exists() const { return std::filesystem::is_regular_file(path_); }
  [[nodiscard]] std::string name() const { return path_.string(); }
  [[nodiscard]] DumpLayout layout() const;
  /// The focal length over the width, which two images of one view share.
  [[nodiscard]] double zoom() const { return number("Fx") / number("Resolution x"); }

 private:
  [[nodiscard]] CalibrationEntry entry(const std::string& key) const;
  [[nodiscard]] double number(const std::string& key) const;

  std::filesystem::path path_;
};

}  // namespace rgif
