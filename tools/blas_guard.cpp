// Lets a program start under `ulimit -v` or `ulimit -d`. As it loads, OpenBLAS starts a thread for
// each core. Each maps 128 MB and retries for ever if it cannot, so the program would spin, and
// hang at its exit. Only the environment can prevent that, so this runs before any library's
// initialiser, and starts the program again with OPENBLAS_NUM_THREADS=1.
#if defined(__linux__) && __has_include(<gnu/libc-version.h>)

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstring>
#include <string_view>

namespace {

bool has_ulimit(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

void guard_blas(int /*count*/, char** arguments, char** environment) {
  if (!has_ulimit(RLIMIT_AS) && !has_ulimit(RLIMIT_DATA)) return;
  // With less than this, a library's initialiser may abort where no handler can catch it, or
  // hang, as on Debian 13, where there must be room for one such buffer.
  constexpr std::size_t kLeastBytes = 145'000'000;
  void* room =
      mmap(nullptr, kLeastBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) {
    constexpr std::string_view kMessage =
        "rgif: the ulimit leaves too little memory to start; raise it\n";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
    _exit(1);
  }
  // The heap is not ready yet, so the new environment is built in that room. The first setting of
  // a name wins.
  static char one_thread[] = "OPENBLAS_NUM_THREADS=1";
  if (environment[0] == nullptr || std::strcmp(environment[0], one_thread) != 0) {
    auto** settings = static_cast<char**>(room);
    settings[0] = one_thread;
    for (std::size_t i = 0; environment[i] != nullptr; ++i) settings[i + 1] = environment[i];
    // By its real path, which keeps the process's name.
    constexpr std::size_t kPathBytes = 4096;
    char* program = static_cast<char*>(room) + kLeastBytes - kPathBytes;
    if (readlink("/proc/self/exe", program, kPathBytes - 1) > 0)
      execve(program, arguments, settings);
  }
  munmap(room, kLeastBytes);
}

[[gnu::used, gnu::section(".preinit_array")]] void (*guard_blas_entry)(int, char**,
                                                                       char**) = guard_blas;

}  // namespace

#endif
