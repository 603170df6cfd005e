#include "io/formats/exr_channels.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/formats/pixels.hpp"
#include "io/text/names.hpp"
#include "io/text/strings.hpp"
#include "rgif/advice.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

using Places = std::vector<int>;

/// The channels of one layer, by the last part of their names in lower case.
struct ExrLayer {
  std::map<std::string, int> channels;

  [[nodiscard]] bool has(const std::string& name) const { return channels.contains(name); }

  [[nodiscard]] Places with_alpha(Places places) const {
    if (has("a")) places.push_back(channels.at("a"));
    return places;
  }

  /// Empty if it has no colour.
  [[nodiscard]] Places colour() const {
    for (const Names& set : {Names{"r", "g", "b"}, {"red", "green", "blue"}, {"y", "ry", "by"}}) {
      if (has(set[0]) && has(set[1]) && has(set[2]))
        return with_alpha({channels.at(set[0]), channels.at(set[1]), channels.at(set[2])});
    }
    return has("y") && !has("x") ? with_alpha({channels.at("y")}) : Places{};
  }

  /// Its only channel, or else its colour.
  [[nodiscard]] Places whole() const {
    if (channels.size() == 1) return {channels.begin()->second};
    if (channels.size() == 2 && has("a")) {
      const auto other = channels.begin()->first == "a" ? *channels.rbegin() : *channels.begin();
      return with_alpha({other.second});
    }
    return colour();
  }
};

using ExrLayers = std::map<std::string, ExrLayer>;

std::string last_part(const std::string& name) { return name.substr(name.rfind('.') + 1); }

ExrLayers exr_layers(const std::vector<std::string>& names) {
  ExrLayers layers;
  for (int i = 0; i < std::ssize(names); ++i) {
    const std::size_t dot = names[i].rfind('.');
    layers[dot == std::string::npos ? "" : names[i].substr(0, dot)].channels.emplace(
        lower_case(last_part(names[i])), i);
  }
  return layers;
}

/// 2 for a name that means depth, 1 for one that hints at it ("Denoising Depth"), else 0.
int depth_likeness(const std::string& name) {
  const std::string word = lower_case(last_part(name));
  if (contains({"z", "depth", "zdepth"}, word)) return 2;
  const auto holds = [&](const char* part) { return word.find(part) != std::string::npos; };
  if (holds("conf") || holds("mask")) return 0;
  return holds("depth") || holds("disparity") || holds("distance") || word == "disp" ? 1 : 0;
}

/// The choices with the best rank above 0.
struct BestChoices {
  void offer(int offered_rank, const Places& places) {
    if (offered_rank == 0 || offered_rank < rank || places.empty()) return;
    if (offered_rank > rank) choices.clear();
    rank = offered_rank;
    choices.insert(places);
  }

  int rank = 0;
  std::set<Places> choices;
};

BestChoices depth_choices(const ExrLayers& layers) {
  BestChoices best;
  for (const auto& [layer_name, layer] : layers) {
    const int layer_rank = depth_likeness(layer_name);
    best.offer(layer_rank, layer.whole());
    for (const auto& [name, place] : layer.channels) {
      if (name == "z" && layer.has("x")) continue;  // Of a normal or a position.
      // Blender calls the channel of its mist pass Z too, so in a layer Z is only a hint.
      const bool hint = name == "z" && !layer_name.empty() && layer.colour().empty();
      // Alpha beside colour is the colour's.
      best.offer(hint ? std::max(1, layer_rank) : depth_likeness(name),
                 layer.colour().empty() ? layer.with_alpha({place}) : Places{place});
    }
  }
  return best;
}

BestChoices colour_choices(const ExrLayers& layers) {
  BestChoices best;
  for (const auto& [name, layer] : layers) {
    const bool main = contains({"combined", "beauty", "rgba", "rgb", "color", "colour"},
                               lower_case(last_part(name)));
    best.offer(name.empty() ? 3 : main ? 2 : 1, layer.colour());
  }
  return best;
}

/// A whole name counts for more than one that differs in case, and that for more than an ending.
BestChoices named_choices(const std::vector<std::string>& names, const ExrLayers& layers,
                          const std::string& wanted) {
  const auto rank = [&](const std::string& name) {
    if (name == wanted) return 3;
    const std::string lower = lower_case(name);
    return lower == lower_case(wanted) ? 2 : lower.ends_with("." + lower_case(wanted)) ? 1 : 0;
  };
  BestChoices best;
  for (int i = 0; i < std::ssize(names); ++i) best.offer(rank(names[i]), {i});
  for (const auto& [name, layer] : layers) best.offer(rank(name), layer.whole());
  return best;
}

}  // namespace

std::vector<int> choose_exr_channels(const std::vector<std::string>& names,
                                     const ReadOptions& options) {
  if (names.empty()) reject("it has no channels");
  const ExrLayers layers = exr_layers(names);
  std::vector<std::string> shown(names.size());
  std::transform(names.begin(), names.end(), shown.begin(), printable);
  if (!options.channel.empty()) {
    const BestChoices named = named_choices(names, layers, options.channel);
    if (named.choices.size() == 1) return *named.choices.begin();
    reject("it has {} channel or layer '{}'; its channels are {}",
           named.choices.empty() ? "no" : "more than one", options.channel, fmt::join(shown, ", "));
  }
  const bool depth = options.content == Content::kDepth;
  BestChoices best = depth ? depth_choices(layers) : colour_choices(layers);
  if (best.choices.empty() && !depth) best = depth_choices(layers);
  if (best.choices.empty() && layers.size() == 1) {
    // With no telling name, only a file that holds nothing else is plain.
    Places whole = layers.begin()->second.whole();
    if (whole.size() == names.size()) return whole;
  }
  if (best.choices.size() == 1) return *best.choices.begin();
  reject("it is not plain which of its channels to read: {}; {}", fmt::join(shown, ", "),
         advise(advice::kChannel, "NAME"));
}

}  // namespace rgif
