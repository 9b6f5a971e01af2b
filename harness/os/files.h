// Paths are UTF-8 on every system. Failures throw std::system_error.
#pragma once

#include <string>
#include <string_view>

namespace glgate::os {

// Reads up to `max_bytes` + 1 bytes, so that the caller can tell that there was more.
// The path "-" is stdin.
std::string ReadFile(const std::string& path, std::size_t max_bytes);

// Afterwards `path` holds all of `content`, or what it held before. "-" is stdout.
void WriteFileWhole(const std::string& path, std::string_view content);

// Throws what WriteFileWhole would for a missing or read-only folder, without writing.
void CheckWritable(const std::string& path);

// The folder of the program or shared library that this code is linked into.
std::string ModuleFolder();

// A new empty file of our own, removed with this object.
class TemporaryFile {
 public:
  TemporaryFile();
  ~TemporaryFile();
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;

  // The path may be valid in this process only. Where the system allows it, the file is already
  // unlinked, so that killing the process leaves nothing behind.
  const std::string& path() const { return path_; }

 private:
  int descriptor_ = -1;
  std::string path_;
};

}  // namespace glgate::os
