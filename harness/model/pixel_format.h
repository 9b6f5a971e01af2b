#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/api.h"

namespace glgate {

// The buffers of a framebuffer, in bits.
struct Buffers {
  int color = 0;  // red, green, blue and alpha together
  int alpha = 0;
  int depth = 0;
  int stencil = 0;
  int samples = 0;
  bool double_buffer = false;

  bool operator==(const Buffers&) const = default;
};

// The numeric members by their names in files, so that every reader and writer loops over one list.
struct BufferField {
  std::string_view name;
  int Buffers::*member;
};
inline constexpr BufferField kBufferFields[] = {{"color", &Buffers::color},
                                                {"alpha", &Buffers::alpha},
                                                {"depth", &Buffers::depth},
                                                {"stencil", &Buffers::stencil},
                                                {"samples", &Buffers::samples}};

// An EGL config, a GLX framebuffer config, or a WGL or CGL pixel format.
struct PixelFormat {
  int id = 0;  // the platform's own, unique on one device
  Buffers buffers;
  bool gl = true;  // the APIs that can draw to it
  bool gles = true;

  bool Serves(Api api) const { return api == Api::kGl ? gl : gles; }
  bool operator==(const PixelFormat&) const = default;
};

// The number of fields in which `offered` is less than `wanted`.
int Shortfalls(const Buffers& offered, const Buffers& wanted);

// The formats that serve `api`, with the fewest shortfalls first, and then the closest sizes.
std::vector<PixelFormat> NearestFormats(std::span<const PixelFormat> formats, Api api,
                                        const Buffers& wanted);

// The format that contexts are captured with: the max stencil bits, then the max depth bits, then
// the fewest samples, then the closest to RGBA8.
std::optional<PixelFormat> DeepestFormat(std::span<const PixelFormat> formats, Api api);

// "color 32, depth 24, stencil 8, double-buffered": zeros are left out.
std::string BuffersText(const Buffers& buffers);

}  // namespace glgate
