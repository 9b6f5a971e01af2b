// A preloaded library that puts the folder named by RENDER_NODES in place of /dev/dri. A file that
// its owner may not write is refused, even to root.

// With this, <fcntl.h> would define an inline open() of its own.
#undef _FORTIFY_SOURCE

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdarg>
#include <cstdlib>
#include <string>
#include <string_view>

namespace {

std::string Redirected(std::string_view path) {
  constexpr std::string_view kRealFolder = "/dev/dri";
  const char* folder = std::getenv("RENDER_NODES");
  if (folder == nullptr || !path.starts_with(kRealFolder)) return std::string(path);
  return std::string(folder).append(path.substr(kRealFolder.size()));
}

bool IsReadOnly(const std::string& path) {
  struct stat status = {};
  return stat(path.c_str(), &status) == 0 && (status.st_mode & S_IWUSR) == 0;
}

}  // namespace

extern "C" [[gnu::visibility("default")]] DIR* opendir(const char* name) {
  return reinterpret_cast<DIR* (*)(const char*)>(dlsym(RTLD_NEXT, "opendir"))(
      Redirected(name).c_str());
}

extern "C" [[gnu::visibility("default")]] int open(const char* file, int oflag, ...) {
  va_list more;
  va_start(more, oflag);
  const bool creates = (oflag & O_CREAT) != 0 || (oflag & O_TMPFILE) == O_TMPFILE;
  const mode_t mode = creates ? va_arg(more, mode_t) : 0;
  va_end(more);
  const std::string path = Redirected(file);
  if (path != file && IsReadOnly(path)) {
    errno = EACCES;
    return -1;
  }
  return openat(AT_FDCWD, path.c_str(), oflag, mode);
}
