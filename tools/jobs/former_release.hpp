#pragma once

#include <map>
#include <string>

namespace rgif::tools {

/// A journal knows a method by the hash of its code. These methods give the numbers that they gave
/// in release 1.1, so its frames stay up to date. Empty for any other: strike one whose results
/// change.
inline std::string code_hash_in_release_1_1(const std::string& method) {
  static const std::map<std::string, std::string> hashes{
      {"adaptive-manifolds", "126fb2d3aa4b4a8f53845c59818908ac2a4f498861b91d48a4f1001196c8c1d9"},
      {"ar", "358d93d2811c0525eb4942ab4d7a885d50f57b7503319fc6eb873b9579b6db90"},
      {"bicubic", "4726d895fde47c39e4de3d1757e2955a8da4f8b457cb6b03bc9114525df28180"},
      {"bilateral", "c068056b6f43bb432907680dab72021d98dcd00ba4e2dc623ba7e0692affb828"},
      {"bilateral-solver", "90798b9a5dea448aedbb2d6bfefc10c90bab69e852868640cabb26f0dbecea09"},
      {"bm3d-rgdr", "885c46b30829dd4fd398230fb92c7326e76a03e1d8a9ea7c85d1e9faae551374"},
      {"farbman", "9a55ccb8dec39938189e82bd1ee62aad4c58567b39f15c3e44aae66dd4eca62a"},
      {"fgs", "2b60414b2018b5bc9acef34a309b5c6b8e64c2ad8ea95c85da93209df8b79c71"},
      {"generalized", "a4cec0fda2e5ecd3effa112dba6404a5b18a8dbc3132fb74f1f9923ead19206e"},
      {"guided", "926e7d9e2287e1dae1fb4ec3357b85ed19ee95a0b1a90a3a8b0bd0d638ae3d9c"},
      {"jbu", "8263769fff3b1b22284a55fbf87a2856780fc9fa2f173f741c72eaf619eb1b12"},
      {"l0", "4af67ac190a0fe40df1d030cab65bcfd8f0c87858d33658b8be6fbf452a5a3cf"},
      {"linear", "bb6b56bd2c5bfc3298fb6549a7f530dc8b468422e1b6f74f4b020568f47c349a"},
      {"nearest", "bd6e69a38901813e2e5d665fbe53a5d6a597aa31ded0ca904a13d4bcb4a74914"},
      {"nlm-wls", "4268d0a721977425b23c3a7bf2e934ed343f2682edca307c92db53f145a45e8b"},
      {"reinhard", "5f64b2233a9983fb2c04dc7b77647971af285270d7af40921078e019fd63d383"},
      {"rgdr", "47dc2d4e411075d54a4d7427eafd9e881cbc56486dc229cbbd3ddc2e2612ee35"},
      {"rgif", "7bf481224ecc398b2e5a27a14e715991468cd61e8c5068d2ef2fd5ecb5f46761"},
      {"rgif-fast", "80e1acf94bcc29b727d7292aca681ef0af01559f6451325de0a784691d0f6e19"},
      {"rolling-guidance", "310334ea499c7c6fa5b19d7113d2f92e11d33d110f125b1510ade80aa0d0328d"},
      {"rtv", "c8ed68eb41d98b0154b90ec9f59cd6c9f4b662ca0f6bf37cb41c211df3fa37c4"},
      {"scale-map", "29fcecce4bf3c6e6868b4724501c6f94223d11d39dd6c79a30cbc2355f08f97c"},
      {"weighted-median", "c246eebc6d862e9d4602217a060264538b4b51fe5d9b3a9c259f16a71cb146c6"},
      {"wls", "bc0ff61e7c6c0e3b9ac39883b66139a04e3e0ca59974c5fc27060f159fc3c279"},
  };
  const auto found = hashes.find(method);
  return found == hashes.end() ? "" : found->second;
}

}  // namespace rgif::tools
