#include "system/sha256.hpp"

#include <fmt/ranges.h>
#include <openssl/evp.h>
#include <openssl/sha.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <memory>
#include <system_error>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

using DigestBytes = std::array<unsigned char, SHA256_DIGEST_LENGTH>;

std::string hexadecimal(const DigestBytes& digest) {
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

}  // namespace

std::string sha256(std::string_view bytes) {
  DigestBytes digest{};
  SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digest.data());
  return hexadecimal(digest);
}

std::string file_sha256(const fs::path& path) {
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) return "";
  std::ifstream file(path, std::ios::binary);
  const std::unique_ptr<EVP_MD_CTX, void (*)(EVP_MD_CTX*)> state(EVP_MD_CTX_new(), EVP_MD_CTX_free);
  EVP_DigestInit(state.get(), EVP_sha256());
  std::string chunk(1U << 16U, '\0');
  while (file.read(chunk.data(), std::ssize(chunk)) || file.gcount() > 0)
    EVP_DigestUpdate(state.get(), chunk.data(), file.gcount());
  if (!file.eof()) reject("cannot read {}: {}", path.string(), std::strerror(errno));
  DigestBytes digest{};
  EVP_DigestFinal(state.get(), digest.data(), nullptr);
  return hexadecimal(digest);
}

const std::string& FileDigests::of(const fs::path& path) {
  const auto found = known_.find(path);
  return found != known_.end() ? found->second : known_[path] = file_sha256(path);
}

}  // namespace rgif::experiments
