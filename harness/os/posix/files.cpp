#include "os/files.h"

#include <dlfcn.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>

#ifdef __GLIBC__
#include <link.h>
#endif

#include "os/posix/descriptor.h"

namespace glgate::os {
namespace {

namespace fs = std::filesystem;

// Devices and pipes cannot be replaced, only written to.
bool IsSpecialFile(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

// Follows symbolic links, so that the target is replaced and the link stays a link.
fs::path FileToReplace(const std::string& path) { return fs::weakly_canonical(fs::absolute(path)); }

// Writes `content` to `temporary`, with the permissions of `original`. With O_TMPFILE the file gets
// its name only once it is complete, so that killing the process leaves nothing behind.
bool WriteTemporary(const fs::path& temporary, std::string_view content, const fs::path& original) {
  const auto fill = [&](const Descriptor& file) {
    struct stat status {};
    if (stat(original.c_str(), &status) == 0) fchmod(file.get(), status.st_mode & 07777);
    return WriteAll(file.get(), content) && fsync(file.get()) == 0;
  };
  unlink(temporary.c_str());
#ifdef O_TMPFILE
  const Descriptor unnamed(
      open(temporary.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  if (unnamed) {
    if (!fill(unnamed)) return false;
    const std::string self = "/proc/self/fd/" + std::to_string(unnamed.get());
    if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, temporary.c_str(), AT_SYMLINK_FOLLOW) == 0) {
      return true;
    }
  }
#endif
  const Descriptor file(open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  return file && fill(file);
}

}  // namespace

std::string ReadFile(const std::string& path, std::size_t max_bytes) {
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) ThrowErrno("cannot read it");
  std::string content;
  char buffer[1 << 16];
  while (content.size() <= max_bytes) {
    const ssize_t count =
        read(file.get(), buffer, std::min(sizeof buffer, max_bytes + 1 - content.size()));
    if (count == 0) break;
    if (count < 0 && errno != EINTR) ThrowErrno("cannot read it");
    if (count > 0) content.append(buffer, static_cast<std::size_t>(count));
  }
  return content;
}

void WriteFileWhole(const std::string& path, std::string_view content) {
  if (path == "-" || path == "/dev/stdout") {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0 || !WriteAll(STDOUT_FILENO, content)) {
      ThrowErrno("cannot write to stdout");
    }
    return;
  }
  if (IsSpecialFile(path)) {
    const Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file || !WriteAll(file.get(), content)) ThrowErrno("cannot write " + path);
    return;
  }
  const fs::path target = FileToReplace(path);
  const fs::path temporary = target.parent_path() / (".glgate-" + std::to_string(getpid()));
  if (!WriteTemporary(temporary, content, target) ||
      rename(temporary.c_str(), target.c_str()) != 0) {
    const int error = errno;
    unlink(temporary.c_str());
    errno = error;
    ThrowErrno("cannot write " + path);
  }
}

void CheckWritable(const std::string& path) {
  if (path == "-") return;
  if (fs::is_directory(path)) {
    errno = EISDIR;
    ThrowErrno("cannot write " + path);
  }
  const fs::path place = IsSpecialFile(path) ? fs::path(path) : FileToReplace(path).parent_path();
  if (access(place.c_str(), W_OK) != 0) ThrowErrno("cannot write " + path);
}

std::string ModuleFolder() {
  Dl_info module{};
  void* const address = reinterpret_cast<void*>(&ModuleFolder);
#ifdef __GLIBC__
  // For the program itself dladdr gives argv[0], which need not be a path. Its link map has no
  // name.
  link_map* map = nullptr;
  dladdr1(address, &module, reinterpret_cast<void**>(&map), RTLD_DL_LINKMAP);
  if ((map == nullptr || *map->l_name == '\0') && fs::exists("/proc/self/exe")) {
    module.dli_fname = "/proc/self/exe";
  }
#else
  dladdr(address, &module);
#endif
  return fs::canonical(module.dli_fname != nullptr ? module.dli_fname : "").parent_path();
}

TemporaryFile::TemporaryFile() : path_(fs::temp_directory_path() / "glgate-XXXXXX") {
  descriptor_ = mkostemp(path_.data(), O_CLOEXEC);
  if (descriptor_ < 0) ThrowErrno("cannot make a temporary file");
  const std::string self = "/proc/self/fd/" + std::to_string(descriptor_);
  if (access(self.c_str(), W_OK) == 0) unlink(std::exchange(path_, self).c_str());
}

TemporaryFile::~TemporaryFile() {
  if (!path_.starts_with("/proc/")) unlink(path_.c_str());
  close(descriptor_);
}

}  // namespace glgate::os
