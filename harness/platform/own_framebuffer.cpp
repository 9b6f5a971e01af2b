#include "platform/own_framebuffer.h"

#include <gl_api/types.h>

#include <vector>

#include "model/version.h"
#include "platform/common.h"
#include "platform/system_library.h"

namespace glgate {
namespace {

// The internal formats to try, best first. OpenGL ES 2.0 guarantees only the last of each list.
std::vector<GLenum> ColorFormatsFor(const Buffers& buffers) {
  if (buffers.color > 32) return {GL_RGBA16F, GL_RGBA8, GL_RGBA4};
  if (buffers.color - buffers.alpha == 30) return {GL_RGB10_A2, GL_RGBA8, GL_RGBA4};
  if (buffers.color > 16 && buffers.alpha == 0) return {GL_RGB8, GL_RGBA8, GL_RGBA4};
  if (buffers.color > 16) return {GL_RGBA8, GL_RGBA4};
  if (buffers.alpha == 0) return {GL_RGB565, GL_RGBA4};
  if (buffers.alpha == 1) return {GL_RGB5_A1, GL_RGBA4};
  return {GL_RGBA4};
}

// The formats of the two attachments; GL_NONE for none. If they are equal, one buffer serves both.
struct DepthAndStencil {
  GLenum depth = GL_NONE;
  GLenum stencil = GL_NONE;
};

std::vector<DepthAndStencil> DepthAndStencilFor(const Buffers& buffers) {
  std::vector<DepthAndStencil> choices;
  if (buffers.stencil > 0) {
    if (buffers.depth > 24) choices.push_back({GL_DEPTH32F_STENCIL8, GL_DEPTH32F_STENCIL8});
    choices.push_back({GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8});
  }
  std::vector<GLenum> depths;
  if (buffers.depth > 24) depths = {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT32};
  if (buffers.depth > 16) depths.push_back(GL_DEPTH_COMPONENT24);
  depths.push_back(buffers.depth > 0 ? GL_DEPTH_COMPONENT16 : GL_NONE);
  if (buffers.stencil > 0) {
    for (const GLenum depth : depths) choices.push_back({depth, GL_STENCIL_INDEX8});
  }
  for (const GLenum depth : depths) choices.push_back({depth, GL_NONE});
  return choices;
}

class FramebufferBuilder {
 public:
  FramebufferBuilder(Context& context, int samples) : context_(context), samples_(samples) {}

  template <typename Result = void, typename... Arguments>
  Result Call(const char* name, Arguments... arguments) const {
    Result(GLGATE_GL_CALL * function)(Arguments...) = Address{context_.FindFunction(name)};
    if (function == nullptr) {
      throw Unavailable(std::string("a context without a surface needs ") + name);
    }
    return function(arguments...);
  }

  // Replaces the attachments of the bound framebuffer, and returns whether it is then complete.
  bool Attach(GLenum color, DepthAndStencil others) {
    Call("glDeleteRenderbuffers", static_cast<GLsizei>(renderbuffers_.size()),
         renderbuffers_.data());
    renderbuffers_.clear();
    AttachTo(GL_COLOR_ATTACHMENT0, NewRenderbuffer(color));
    const GLuint depth = NewRenderbuffer(others.depth);
    AttachTo(GL_DEPTH_ATTACHMENT, depth);
    AttachTo(GL_STENCIL_ATTACHMENT,
             others.stencil == others.depth ? depth : NewRenderbuffer(others.stencil));
    const auto status = Call<GLenum>("glCheckFramebufferStatus", GLenum{GL_FRAMEBUFFER});
    // A format that the driver lacks leaves an error. A lost context's never clears.
    for (int i = 0; i < 8 && Call<GLenum>("glGetError") != GL_NO_ERROR; ++i) {
    }
    return status == GL_FRAMEBUFFER_COMPLETE;
  }

 private:
  static constexpr GLenum kTarget = GL_RENDERBUFFER;

  GLuint NewRenderbuffer(GLenum format) {
    if (format == GL_NONE) return 0;
    GLuint& name = renderbuffers_.emplace_back();
    Call("glGenRenderbuffers", 1, &name);
    Call("glBindRenderbuffer", kTarget, name);
    if (samples_ > 0) {
      Call("glRenderbufferStorageMultisample", kTarget, samples_, format, kSurfaceSize,
           kSurfaceSize);
    } else {
      Call("glRenderbufferStorage", kTarget, format, kSurfaceSize, kSurfaceSize);
    }
    Call("glBindRenderbuffer", kTarget, 0U);
    return name;
  }

  void AttachTo(GLenum attachment, GLuint renderbuffer) const {
    Call("glFramebufferRenderbuffer", GLenum{GL_FRAMEBUFFER}, attachment, kTarget, renderbuffer);
  }

  Context& context_;
  int samples_;
  std::vector<GLuint> renderbuffers_;
};

bool IsGles2(const FramebufferBuilder& gl) {
  const auto version =
      ParseGlVersion(TextOf(gl.Call<const char*>("glGetString", GLenum{GL_VERSION})));
  return version && version->api == Api::kGles && version->version < Version{3, 0};
}

}  // namespace

void BindOwnFramebuffer(Context& context, const Buffers& buffers) {
  FramebufferBuilder gl(context, buffers.samples);
  if (buffers.samples > 0 && IsGles2(gl)) {
    throw CannotTry("OpenGL ES 2.0 cannot multisample without a surface; try --platform egl-gbm");
  }
  GLuint name = 0;
  gl.Call("glGenFramebuffers", 1, &name);
  gl.Call("glBindFramebuffer", GLenum{GL_FRAMEBUFFER}, name);
  // Both start as the size of the surface, and so are empty.
  gl.Call("glViewport", 0, 0, kSurfaceSize, kSurfaceSize);
  gl.Call("glScissor", 0, 0, kSurfaceSize, kSurfaceSize);
  for (const DepthAndStencil others : DepthAndStencilFor(buffers)) {
    for (const GLenum color : ColorFormatsFor(buffers)) {
      if (gl.Attach(color, others)) return;
    }
  }
  throw Unavailable("cannot create a framebuffer object with " + BuffersText(buffers));
}

}  // namespace glgate
