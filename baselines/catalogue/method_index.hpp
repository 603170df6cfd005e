#pragma once

#include <vector>

/// What cmake/IndexMethods.cmake generates.
namespace rgif::experiments {

struct Method;

struct IndexedMethod {
  Method (*entry)();
  const char* code_hash;
};
std::vector<IndexedMethod> method_index();

struct CodeHashes {
  const char* enhance;
  const char* tonemap;
  const char* metrics;
  const char* reading;  ///< Of image files, on which another program's result depends.
  const char* stream;   ///< All that a frame of a recording can reach, such as time and geometry.
};
CodeHashes code_hashes();

}  // namespace rgif::experiments
