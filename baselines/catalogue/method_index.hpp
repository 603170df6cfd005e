#pragma once

#include <vector>

/// What cmake/IndexMethods.cmake generates.
namespace rgif {
inline namespace catalogue {

struct Method;

struct IndexedMethod {
  Method (*entry)();
  const char* code_hash;
};
std::vector<IndexedMethod> method_index();

/// Of the code outside the methods that a score or a file depends on.
struct CodeHashes {
  const char* metrics;
  const char* reading;    ///< Of image files, on which another program's result depends.
  const char* datasets;   ///< Reading, generating and degrading a case's images.
  const char* recording;  ///< Reading, settling and writing a recording's frames.
};
CodeHashes code_hashes();

}  // namespace catalogue
}  // namespace rgif
