#include "store/provenance.hpp"

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "catalogue/method.hpp"
#include "catalogue/method_index.hpp"
#include "catalogue/tuned.hpp"
#include "system/json_text.hpp"

namespace rgif::experiments {

CodeSources with_modules(CodeSources sources, const Names& modules) {
  if (sources.files.empty()) return sources;
  const fs::path folder = fs::path(sources.files.front()).parent_path();
  for (const std::string& module : modules) sources.files.push_back(folder / module);
  return sources;
}

std::string short_digest(const Json& facts) { return sha256(json_text(facts)).substr(0, 16); }

const std::string& CodeDigests::of(const CodeSources& sources) {
  std::string& digest = known_[{sources.method, sources.tuning, sources.initial, sources.files}];
  if (!digest.empty()) return digest;
  const CodeHashes shared = code_hashes();
  Names parts{shared.metrics, shared.datasets, shared.reading};
  for (const Method& method : all_methods()) {
    if (method.name == sources.method || method.name == sources.initial)
      parts.push_back(method.code_hash);
  }
  for (const std::string& name : {sources.method, sources.tuning, sources.initial})
    parts.push_back(tuning_text(bundled_tuning(name)));
  for (const std::string& file : sources.files) parts.push_back(files_.of(file));
  return digest = short_digest(parts);
}

}  // namespace rgif::experiments
