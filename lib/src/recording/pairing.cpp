#include <algorithm>
#include <map>
#include <set>

#include "rgif/error.hpp"
#include "rgif/recording.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<fs::path>;
using Keys = std::vector<std::string>;

/// Recordings keep timestamps and calibration beside their frames; those are passed over.
bool is_image_name(const fs::path& path) {
  static const std::set<std::string> extensions{".bmp",  ".dcm", ".pam", ".exr", ".hdr",  ".jp2",
                                                ".jpeg", ".jpg", ".npy", ".npz", ".pfm",  ".pgm",
                                                ".png",  ".pnm", ".ppm", ".tif", ".tiff", ".webp"};
  std::string extension = path.extension().string();
  for (char& letter : extension)
    letter = static_cast<char>(std::tolower(static_cast<uchar>(letter)));
  return extensions.contains(extension) && !path.filename().string().starts_with('.');
}

/// The runs of digits in a name, each padded to one width so that 7 equals 007 and precedes 10.
Keys numbers_in(const fs::path& path) {
  constexpr const char* kDigits = "0123456789";
  const std::string name = path.stem().string();
  Keys numbers;
  for (std::size_t start = name.find_first_of(kDigits); start != std::string::npos;) {
    const std::size_t end = name.find_first_not_of(kDigits, start);
    numbers.push_back(fmt::format("{:0>24}", name.substr(start, end - start)));
    start = name.find_first_of(kDigits, end);
  }
  return numbers;
}

Paths images_in(const fs::path& folder) {
  std::vector<std::pair<Keys, fs::path>> found;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    std::error_code ignored;
    if (is_image_name(entry.path()) && !entry.is_directory(ignored))
      found.emplace_back(numbers_in(entry.path()), entry.path());
  }
  if (error) reject("cannot read the folder {}: {}", folder.string(), error.message());
  if (found.empty())
    reject("the folder {} holds no image; name the frames' own folder", folder.string());
  std::sort(found.begin(), found.end());
  Paths paths;
  for (const auto& entry : found) paths.push_back(entry.second);
  return paths;
}

enum class PairBy {
  kName,
  kNumbers,
  kChangingNumbers,  ///< Without those that all names share, as the 16 of depth16_0042 is.
};

/// A key for each file; empty for one that has none.
Keys keys_of(const Paths& paths, PairBy rule) {
  const Keys first = numbers_in(paths[0]);
  std::vector<bool> shared(first.size(), rule == PairBy::kChangingNumbers);
  for (const fs::path& path : paths) {
    const Keys numbers = numbers_in(path);
    for (std::size_t i = 0; i < std::min(first.size(), numbers.size()); ++i)
      shared[i] = shared[i] && numbers[i] == first[i];
  }
  if (paths.size() == 1 && !shared.empty()) shared.back() = false;
  Keys keys;
  for (const fs::path& path : paths) {
    std::string& key = keys.emplace_back(rule == PairBy::kName ? path.stem().string() : "");
    const Keys numbers = rule == PairBy::kName ? Keys() : numbers_in(path);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (i >= shared.size() || !shared[i]) key += numbers[i] + ' ';
    }
  }
  return keys;
}

/// Each input's partner, or an empty path. A key that two files of a folder share pairs neither.
Paths partners_by(PairBy rule, const Paths& inputs, const Paths& others) {
  const Keys input_keys = keys_of(inputs, rule);
  const Keys other_keys = keys_of(others, rule);
  const std::multiset<std::string> taken(input_keys.begin(), input_keys.end());
  std::multimap<std::string, fs::path> offered;
  for (std::size_t i = 0; i < others.size(); ++i) offered.emplace(other_keys[i], others[i]);
  Paths partners;
  for (const std::string& key : input_keys) {
    const bool unique = !key.empty() && taken.count(key) == 1 && offered.count(key) == 1;
    partners.push_back(unique ? offered.find(key)->second : fs::path());
  }
  return partners;
}

/// One rule serves the whole folder: with a mix, two leftovers could pair by chance.
Paths partners_in(const fs::path& place, const Paths& inputs, std::vector<FrameProblem>& unpaired) {
  if (!fs::is_directory(place)) {
    if (!place.empty() && !fs::exists(place))
      reject("there is no file or folder {}", place.string());
    Paths same(inputs.size(), place);
    return same;
  }
  if (fs::equivalent(place, inputs[0].parent_path()))
    reject("{} holds the inputs too; keep each kind of frame in its own folder", place.string());
  const Paths others = images_in(place);
  const auto gaps = [](const Paths& paths) {
    return std::count(paths.begin(), paths.end(), fs::path());
  };
  Paths best = partners_by(PairBy::kName, inputs, others);
  for (const PairBy rule : {PairBy::kNumbers, PairBy::kChangingNumbers}) {
    if (gaps(best) == 0) break;
    if (Paths partners = partners_by(rule, inputs, others); gaps(partners) < gaps(best))
      best = std::move(partners);
  }
  if (gaps(best) == std::ssize(best)) {
    reject("no frame pairs up: {} and {} share neither a name nor a number; rename one folder's",
           inputs[0].string(), others[0].string());
  }
  const std::set<fs::path> used(best.begin(), best.end());
  for (const fs::path& other : others) {
    if (!used.contains(other))
      unpaired.push_back({other, "no single input has its name or number"});
  }
  return best;
}

}  // namespace

Recording pair_frames(const Frame& folders) {
  Recording recording;
  const Paths inputs = images_in(folders.input);
  const Paths guides = partners_in(folders.guide, inputs, recording.unpaired);
  const Paths confidences = partners_in(folders.confidence, inputs, recording.unpaired);
  std::map<fs::path, int> names;
  for (const fs::path& input : inputs) ++names[input.stem()];
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const fs::path lacking = guides[i].empty() && !folders.guide.empty() ? folders.guide
                             : confidences[i].empty()                    ? folders.confidence
                                                                         : fs::path();
    if (names[inputs[i].stem()] > 1) {
      recording.unpaired.push_back({inputs[i], "another input has the same name"});
    } else if (!lacking.empty()) {
      recording.unpaired.push_back(
          {inputs[i],
           fmt::format("no single file in {} has its name or number", lacking.string())});
    } else {
      recording.frames.push_back({inputs[i], guides[i], confidences[i]});
    }
  }
  if (recording.frames.empty()) {
    reject("no frame is left; for one, {}: {}", recording.unpaired.back().file.string(),
           recording.unpaired.back().reason);
  }
  return recording;
}

}  // namespace rgif
