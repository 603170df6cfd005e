#include "io/viewer_metadata.hpp"

#include <cmath>
#include <cstdint>
#include <vector>

#include "io/calibration/calibration_text.hpp"
#include "io/files.hpp"
#include "io/text/strings.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"
#include "rgif/limits.hpp"

namespace rgif {

ViewerMetadata::ViewerMetadata(const std::filesystem::path& image)
    : path_(image.parent_path() / (image.stem().string() + "_metadata.csv")) {}

DumpLayout ViewerMetadata::layout() const {
  const auto pixels = [&](const char* key) {
    const double value = number(key);
    if (!(value >= 1 && value <= kMaxPixels) || value != std::floor(value))
      reject("{} gives {} as its '{}'; mend it, or {}", name(), value, key, advice::kRawLayout);
    return static_cast<std::int64_t>(value);
  };
  return {pixels("Resolution x"), pixels("Resolution y"), lower_case(entry("Format").word)};
}

CalibrationEntry ViewerMetadata::entry(const std::string& key) const {
  const std::string text = read_file(path_, kMaxCalibrationBytes);
  try {
    for (const CalibrationEntry& found : parse_calibration(text)) {
      if (lower_case(found.path) == lower_case(key)) return found;
    }
  } catch (const InputError& error) {
    reject("{}: {}", name(), error.what());
  }
  reject("{} has no line '{}'; mend it, or {}", name(), key, advice::kRawLayout);
}

double ViewerMetadata::number(const std::string& key) const {
  const std::vector<double> numbers = entry(key).numbers;
  if (numbers.size() != 1) reject("{} must give one number as its '{}'; mend it", name(), key);
  return numbers[0];
}

}  // namespace rgif
