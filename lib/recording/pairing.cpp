#include "recording/pairing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

namespace fs = std::filesystem;
using Keys = std::vector<std::string>;

enum class PairBy {
  kName,
  kNumbers,
  kChangingNumbers,  ///< Without those that all names share, as the 16 of depth16_0042 is.
};

/// A key for each file; empty for one that has none.
Keys keys_of(const Side& side, PairBy rule) {
  const Paths& paths = side.paths;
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
    std::string& key = keys.emplace_back(rule == PairBy::kName ? own_name(path, side.place) : "");
    const Keys numbers = rule == PairBy::kName ? Keys() : numbers_in(path);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (i >= shared.size() || !shared[i]) key += numbers[i] + ' ';
    }
  }
  return keys;
}

/// Each input's partner, or an empty path. A key that two files of a folder share pairs neither.
Paths partners_by(PairBy rule, const Side& inputs, const Side& others) {
  const Keys input_keys = keys_of(inputs, rule);
  const Keys other_keys = keys_of(others, rule);
  const std::multiset<std::string> taken(input_keys.begin(), input_keys.end());
  std::multimap<std::string, fs::path> offered;
  for (std::size_t i = 0; i < other_keys.size(); ++i)
    offered.emplace(other_keys[i], others.paths[i]);
  Paths partners;
  for (const std::string& key : input_keys) {
    const bool unique = !key.empty() && taken.count(key) == 1 && offered.count(key) == 1;
    partners.push_back(unique ? offered.find(key)->second : fs::path());
  }
  return partners;
}

std::ptrdiff_t paired_in(const Paths& partners) {
  return std::ssize(partners) - std::count(partners.begin(), partners.end(), fs::path());
}

/// Each file's index, under its time in seconds.
std::map<double, std::size_t> frames_by_time(const Side& side) {
  std::map<double, std::size_t> frames;
  for (std::size_t i = 0; i < side.paths.size(); ++i) {
    const auto [entry, is_new] = frames.emplace(side.clock.values[i] / side.clock.per_second, i);
    if (is_new) continue;
    reject(
        "{} and {} have the same time, so the frames cannot pair by it; remove one, or pick one "
        "kind of frame with a quoted pattern",
        side.paths[entry->second].string(), side.paths[i].string());
  }
  return frames;
}

/// What is added to the inputs' times to give the others'. Names with no date leave the day open.
double days_between(const Clock& inputs, const Clock& others) {
  if (inputs.origin != TimeOrigin::kMidnight && others.origin != TimeOrigin::kMidnight) return 0;
  const double apart = others.values[0] / others.per_second - inputs.values[0] / inputs.per_second;
  return kSecondsInDay * std::round(apart / kSecondsInDay);
}

/// The closest pairs come first, and no file is used twice, as in the TUM benchmark's own tool.
Partners partners_by_time(const Side& inputs, const Side& others, double max_gap,
                          Remarks& remarks) {
  const std::map<double, std::size_t> times = frames_by_time(others);
  const double days = days_between(inputs.clock, others.clock);
  std::vector<std::tuple<double, std::size_t, std::size_t>> candidates;
  for (const auto& [own_time, input] : frames_by_time(inputs)) {
    constexpr int kOnEachSide = 2;
    constexpr double kRounding = 1e-6;  // Of seconds since 1970, in a double.
    const double time = own_time + days;
    auto other = times.lower_bound(time);
    for (int back = 0; back < kOnEachSide && other != times.begin(); ++back) --other;
    for (int tried = 0; tried < 2 * kOnEachSide && other != times.end(); ++tried, ++other) {
      const double gap = std::abs(other->first - time);
      if (gap <= max_gap + kRounding) candidates.emplace_back(gap, input, other->second);
    }
  }
  std::sort(candidates.begin(), candidates.end());
  Paths partners(inputs.paths.size());
  double greatest_gap = 0;
  std::vector<bool> used(others.paths.size());
  for (const auto& [gap, input, other] : candidates) {
    if (used[other] || !partners[input].empty()) continue;
    used[other] = true;
    partners[input] = others.paths[other];
    greatest_gap = gap;
  }
  const std::string limit =
      fmt::format("{:g} ms; to change that, {}", 1000 * max_gap, advice::kMaxGap);
  if (paired_in(partners) == 0)
    reject("no frame pairs up: no timestamps like those of {} and {} are within {}",
           inputs.paths[0].string(), others.paths[0].string(), limit);
  remarks.notes.push_back(fmt::format(
      "{} of {} frames pair with {} by the nearest timestamp. The greatest gap is {:.3g} ms, and "
      "the limit {}",
      paired_in(partners), inputs.paths.size(), others.place.string(), 1000 * greatest_gap, limit));
  return {partners, fmt::format("is left within {:g} ms of it", 1000 * max_gap)};
}

/// One program may count from 0 and the other from 1, or a side may only lack its first frame.
/// The names cannot tell, and the wrong choice gives every frame its neighbour's guide.
void check_for_offset(const Side& inputs, const Side& others, bool allowed, Remarks& remarks) {
  const std::vector<double>& ours = inputs.clock.values;
  const std::vector<double>& theirs = others.clock.values;
  if (ours.empty() || theirs.empty() || !inputs.clock.could_count) return;
  const double offset = theirs.front() - ours.front();
  const bool from_zero = ours.front() == 0 || theirs.front() == 0;
  if (std::abs(offset) != 1 || (!from_zero && theirs.back() - ours.back() != offset)) return;
  const std::string doubt = fmt::format(
      "the numbers of {} run from {} to {}, and those of {} from {} to {}, so they may be offset "
      "by one. If they are, renumber one side",
      inputs.place.string(), ours.front(), ours.back(), others.place.string(), theirs.front(),
      theirs.back());
  if (!allowed) reject("{}; if equal numbers belong together, {}", doubt, advice::kUnpaired);
  remarks.warnings.push_back(doubt + "; equal numbers were paired");
}

/// One rule serves the whole folder: with a mix, two leftovers could pair by chance.
Partners partners_among(const Side& inputs, const Side& others, PairingRules rules,
                        Remarks& remarks) {
  const std::ptrdiff_t most = std::min(std::ssize(inputs.paths), std::ssize(others.paths));
  // Of two times, every number counts: also a minute that all the names of one side share.
  const bool timed = !inputs.clock.could_count && !others.clock.could_count;
  Paths best = partners_by(PairBy::kName, inputs, others);
  for (const PairBy rule : {PairBy::kNumbers, PairBy::kChangingNumbers}) {
    if (paired_in(best) == most || (timed && rule == PairBy::kChangingNumbers)) break;
    if (Paths partners = partners_by(rule, inputs, others); paired_in(partners) > paired_in(best))
      best = std::move(partners);
  }
  const bool counters = inputs.clock.could_count && 2 * paired_in(best) > most;
  if (inputs.clock.per_second == 0 || others.clock.per_second == 0 || counters ||
      paired_in(best) == most) {
    if (paired_in(best) == 0) {
      reject(
          "no frame pairs up: {} and {} share neither a name nor a number, and the names do not "
          "give each frame a time of its own; rename them, with equal numbers or with times such "
          "as 2024-05-01_12-30-58.511",
          inputs.paths[0].string(), others.paths[0].string());
    }
    check_for_offset(inputs, others, rules.allow_offset, remarks);
    return {best, "has its name or number"};
  }
  return partners_by_time(inputs, others, rules.max_gap, remarks);
}

}  // namespace

Partners partners_in(const fs::path& place, const Side& inputs, PairingRules rules,
                     Recording& recording) {
  if (!names_frames(place)) {
    if (!place.empty() && !fs::exists(place))
      reject("there is no file or folder {}", place.string());
    return {Paths(inputs.paths.size(), place)};
  }
  const Side others(place);
  if (std::ranges::any_of(others.paths, [&](const fs::path& other) {
        return other.filename() == inputs.paths[0].filename() &&
               fs::equivalent(fs::absolute(other).parent_path(),
                              fs::absolute(inputs.paths[0]).parent_path());
      })) {
    reject(
        "{} holds the inputs too; pick each kind of frame with a quoted pattern, such as "
        "'*.depth.png' and '*.color.jpg'",
        place.string());
  }
  Partners partners = partners_among(inputs, others, rules, recording.remarks);
  const std::set<fs::path> used(partners.paths.begin(), partners.paths.end());
  for (const fs::path& other : others.paths) {
    if (!used.contains(other))
      recording.unpaired.push_back({other, "no single input " + partners.rule});
  }
  return partners;
}

}  // namespace rgif
