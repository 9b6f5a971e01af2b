// Faults in which glGet still reports a limit, but the driver does not deliver it. With
// `loses:NAME:N`, only the first N texels, units, bits and so on of the limit NAME work. The rest
// silently give wrong results.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>

#include "base/fmt.h"
#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"
#include "faulty_driver/shader_edits.h"

namespace glgate::faulty {
namespace {

// Copies a texture upload with one byte per channel. In the copy, every texel past the first
// `working` on any axis is black.
std::vector<GLubyte> Cropped(const void* texels, GLenum format, std::array<int, 3> offset,
                             std::array<int, 3> size, int working) {
  const int channels = format == GL_RED ? 1 : 4;
  const std::size_t pitch = (size[0] * channels + 3) / 4 * 4;
  std::vector<GLubyte> copy(pitch * size[1] * size[2]);
  const int columns = std::clamp(working - offset[0], 0, size[0]);
  for (int z = 0; z < std::min(size[2], working - offset[2]); ++z) {
    for (int y = 0; y < std::min(size[1], working - offset[1]); ++y) {
      const std::size_t start = pitch * (z * size[1] + y);
      std::memcpy(&copy[start], static_cast<const GLubyte*>(texels) + start, columns * channels);
    }
  }
  return copy;
}

template <GLenum kTarget>
void LoseTexels(int working) {
  Intercept<&Gl::TexImage2D>([working](auto real, GLenum target, GLint level, GLint internal,
                                       int width, int height, int border, GLenum format,
                                       GLenum type, const void* texels) {
    const bool hit = target == kTarget && texels != nullptr;
    real(target, level, internal, width, height, border, format, type,
         hit ? Cropped(texels, format, {}, {width, height, 1}, working).data() : texels);
  });
  Intercept<&Gl::TexImage3D>([working](auto real, GLenum target, GLint level, GLint internal,
                                       int width, int height, int depth, int border, GLenum format,
                                       GLenum type, const void* texels) {
    const bool hit = target == kTarget && texels != nullptr;
    real(target, level, internal, width, height, depth, border, format, type,
         hit ? Cropped(texels, format, {}, {width, height, depth}, working).data() : texels);
  });
}

// Affects only the last face of the cube map.
void LoseCubeTexels(int working) {
  Intercept<&Gl::TexSubImage2D>([working](auto real, GLenum target, GLint level, int x, int y,
                                          int width, int height, GLenum format, GLenum type,
                                          const void* texels) {
    const bool hit = target == GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    real(target, level, x, y, width, height, format, type,
         hit ? Cropped(texels, format, {x, y, 0}, {width, height, 1}, working).data() : texels);
  });
}

void LoseRenderbufferPixels(int working) {
  Intercept<&Gl::RenderbufferStorage>(
      [working](auto real, GLenum target, GLenum format, int width, int height) {
        real(target, format, std::min(width, working), std::min(height, working));
      });
}

void LoseViewportPixels(int working) {
  Intercept<&Gl::Viewport>([working](auto real, int x, int y, int width, int height) {
    real(x, y, std::min(width, working), std::min(height, working));
  });
}

void LoseDepthBits(int working) {
  const double top = std::ldexp(1, working) - 1;
  const auto coarse = [top](auto depth) {
    return static_cast<decltype(depth)>(std::round(depth * top) / top);
  };
  Intercept<&Gl::DepthRange, &Gl::DepthRangef>(
      [=](auto real, auto nearest, auto farthest) { real(coarse(nearest), coarse(farthest)); });
}

void LoseStencilBits(int working) {
  Intercept<&Gl::ClearStencil>(
      [working](auto real, GLint value) { real(value & ((1 << working) - 1)); });
}

void LoseDrawBuffers(int working) {
  Intercept<&Gl::DrawBuffers>([working](auto real, GLsizei count, const GLenum* buffers) {
    real(std::min(count, working), buffers);
  });
}

void LoseSamples(int working) {
  Intercept<&Gl::SampleMaski>([working](auto real, GLuint word, GLbitfield mask) {
    real(word, mask == ~0U ? mask : mask & ((1U << working) - 1));
  });
}

void LoseAttributes(int working) {
  Intercept<&Gl::EnableVertexAttribArray>([working](auto real, GLuint index) {
    if (static_cast<int>(index) < working) real(index);
  });
}

// Affects every shader stage.
void LoseUniforms(int working) {
  Intercept<&Gl::Uniform4fv>(
      [working](auto real, GLint location, int count, const GLfloat* values) {
        real(location, std::min(count, working / 4), values);
      });
}

void LoseBlockBytes(int working) {
  Intercept<&Gl::BufferData>(
      [working](auto real, GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
        if (target != GL_UNIFORM_BUFFER || size <= working) return real(target, size, data, usage);
        std::vector<GLubyte> start(size);
        std::memcpy(start.data(), data, working);
        real(target, size, start.data(), usage);
      });
}

// In every shader stage, a sampler that is set to a lost unit reads unit 0 instead.
void LoseTextureUnits(int working) {
  Intercept<&Gl::Uniform1i>([working](auto real, GLint location, GLint unit) {
    real(location, unit < working ? unit : 0);
  });
}

constexpr std::pair<std::string_view, void (*)(int)> kLosses[] = {
    {"GL_DEPTH_BITS", LoseDepthBits},
    {"GL_MAX_3D_TEXTURE_SIZE", LoseTexels<GL_TEXTURE_3D>},
    {"GL_MAX_ARRAY_TEXTURE_LAYERS", LoseTexels<GL_TEXTURE_2D_ARRAY>},
    {"GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS", LoseTextureUnits},
    {"GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS", LoseInvocations},
    {"GL_MAX_COMPUTE_WORK_GROUP_SIZE", LoseInvocations},
    {"GL_MAX_CUBE_MAP_TEXTURE_SIZE", LoseCubeTexels},
    {"GL_MAX_DRAW_BUFFERS", LoseDrawBuffers},
    {"GL_MAX_FRAGMENT_UNIFORM_COMPONENTS", LoseUniforms},
    {"GL_MAX_RECTANGLE_TEXTURE_SIZE", LoseTexels<GL_TEXTURE_RECTANGLE>},
    {"GL_MAX_RENDERBUFFER_SIZE", LoseRenderbufferPixels},
    {"GL_MAX_SAMPLES", LoseSamples},
    {"GL_MAX_TEXTURE_IMAGE_UNITS", LoseTextureUnits},
    {"GL_MAX_TEXTURE_SIZE", LoseTexels<GL_TEXTURE_2D>},
    {"GL_MAX_UNIFORM_BLOCK_SIZE", LoseBlockBytes},
    {"GL_MAX_VARYING_COMPONENTS", LoseVaryings},
    {"GL_MAX_VERTEX_ATTRIBS", LoseAttributes},
    {"GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS", LoseTextureUnits},
    {"GL_MAX_VERTEX_UNIFORM_COMPONENTS", LoseUniforms},
    {"GL_MAX_VIEWPORT_DIMS", LoseViewportPixels},
    {"GL_STENCIL_BITS", LoseStencilBits}};

void LoseCapacity(Arguments& arguments) {
  const Limit& limit = arguments.TakeLimit();
  const int working = static_cast<int>(arguments.TakeNumber().AsInt64());
  for (const auto& [name, lose] : kLosses) {
    if (name == limit.name) return lose(working);
  }
  throw std::invalid_argument(fmt::format("the faulty driver cannot lose part of {}", limit.name));
}

}  // namespace

std::vector<FaultKind> CapacityFaults() { return {{"loses:NAME:COUNT", LoseCapacity}}; }

}  // namespace glgate::faulty
