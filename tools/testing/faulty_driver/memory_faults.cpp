// A driver that draws nothing, and whose read-backs show old memory instead. Real drivers reuse
// memory without clearing it, so on a GPU that has stopped working, that is what a program reads.

#include <algorithm>
#include <memory>
#include <vector>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

struct OldMemory {
  std::int64_t working_draws = 0;  // how many more draws and dispatches are carried out
  bool stale_only_after_draws = true;
  bool has_result = false;  // a draw was carried out since the last read-back
  bool stale = false;       // the next read-back shows `bytes`
  std::vector<GLubyte> bytes;
  std::vector<GLubyte> mapping;

  void Keep(const void* data, std::size_t size) {
    const auto* start = static_cast<const GLubyte*>(data);
    bytes.assign(start, start + size);
  }

  // Keeps a read-back if it is a real result, and overwrites it if it is to be stale.
  void ReadBack(void* data, std::size_t size) {
    if (stale) {
      std::copy_n(bytes.begin(), std::min(size, bytes.size()), static_cast<GLubyte*>(data));
    } else if (has_result) {
      Keep(data, size);
    }
    has_result = false;
    if (stale_only_after_draws) stale = false;
  }
};

// glgate reads and uploads 2D and 3D textures only as RGBA bytes.
std::size_t RgbaBytes(int width, int height, int depth = 1) {
  return std::size_t{4} * width * height * depth;
}

void StopDrawing(const std::shared_ptr<OldMemory>& memory) {
  Intercept<&Gl::DrawArrays, &Gl::DispatchCompute>([memory](auto real, auto... arguments) {
    memory->stale = memory->working_draws-- <= 0;
    memory->has_result = !memory->stale;
    if (!memory->stale) real(arguments...);
  });
  Intercept<&Gl::ReadPixels>([memory](auto real, int x, int y, int width, int height, GLenum format,
                                      GLenum type, void* pixels) {
    real(x, y, width, height, format, type, pixels);
    memory->ReadBack(pixels, RgbaBytes(width, height));
  });
  Intercept<&Gl::MapBufferRange>([memory](auto real, GLenum target, GLintptr offset,
                                          GLsizeiptr size, GLbitfield access) -> void* {
    const auto* mapped = static_cast<const GLubyte*>(real(target, offset, size, access));
    if (mapped == nullptr) return nullptr;
    memory->mapping.assign(mapped, mapped + size);
    memory->ReadBack(memory->mapping.data(), size);
    return memory->mapping.data();
  });
}

// After the first COUNT draws, the result of each draw is that of the last one that worked.
void StaleResults(Arguments& arguments) {
  StopDrawing(std::make_shared<OldMemory>(OldMemory{arguments.TakeNumber().AsInt64()}));
}

// Like StaleResults, but every later read-back is stale, also that of a clear or an upload.
void FrozenResults(Arguments& arguments) {
  StopDrawing(std::make_shared<OldMemory>(OldMemory{arguments.TakeNumber().AsInt64(), false}));
}

// No draw works, and its result is the last texture that was uploaded.
void EchoUploads(Arguments& /*arguments*/) {
  const auto memory = std::make_shared<OldMemory>();
  StopDrawing(memory);
  Intercept<&Gl::TexImage2D>([memory](auto real, GLenum target, GLint level, GLint internal,
                                      int width, int height, int border, GLenum format, GLenum type,
                                      const void* texels) {
    if (texels != nullptr) memory->Keep(texels, RgbaBytes(width, height));
    real(target, level, internal, width, height, border, format, type, texels);
  });
  Intercept<&Gl::TexImage3D>([memory](auto real, GLenum target, GLint level, GLint internal,
                                      int width, int height, int depth, int border, GLenum format,
                                      GLenum type, const void* texels) {
    if (texels != nullptr) memory->Keep(texels, RgbaBytes(width, height, depth));
    real(target, level, internal, width, height, depth, border, format, type, texels);
  });
}

}  // namespace

std::vector<FaultKind> MemoryFaults() {
  return {{"echoes_uploads", EchoUploads},
          {"frozen_results:COUNT", FrozenResults},
          {"stale_results:COUNT", StaleResults}};
}

}  // namespace glgate::faulty
