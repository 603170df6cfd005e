#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace rgif {

/// Sets the threads of this library's own loops. 0 means every core within the container's CPU
/// quota. They come from OpenCV's pool, whose size is the upper bound and is left to the host.
void set_threads(int count);
/// The same for a program that owns its process: it also sizes OpenCV's pool.
void set_process_threads(int count);
int threads();

/// Calls `body(i)` for 0 <= i < count on all threads, with denormals flushed to zero.
void parallel_for(int count, const std::function<void(int)>& body);

/// The SIMD instruction sets that this build and this CPU share, best first; the last is scalar.
std::vector<std::string> instruction_sets();
/// Pins the kernels to one of `instruction_sets()`; "" returns to the best. Not thread-safe.
void use_instruction_set(const std::string& name);
std::string instruction_set();

/// Bytes this process may use: the least of physical memory, its cgroup's limit and its ulimits.
std::size_t machine_memory();
/// "1.5 GB"
std::string format_bytes(double bytes);

/// Versions of this library and of those it is built on, as (name, version).
std::vector<std::pair<std::string, std::string>> library_versions();

}  // namespace rgif
