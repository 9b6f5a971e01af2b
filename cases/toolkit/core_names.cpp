#include "cases/toolkit/core_names.h"

#include "cases/toolkit/needs.h"

namespace glgate {
namespace {

bool HasModernFramebuffers(const LiveContext& context) {
  return context.AtLeast({3, 0}, {3, 0}) || context.Has("GL_ARB_framebuffer_object");
}

void UseExtFramebuffers(Gl& gl) {
  gl.GenFramebuffers = gl.GenFramebuffersEXT;
  gl.DeleteFramebuffers = gl.DeleteFramebuffersEXT;
  gl.BindFramebuffer = gl.BindFramebufferEXT;
  gl.CheckFramebufferStatus = gl.CheckFramebufferStatusEXT;
  gl.FramebufferTexture2D = gl.FramebufferTexture2DEXT;
  gl.FramebufferRenderbuffer = gl.FramebufferRenderbufferEXT;
  gl.BlitFramebuffer = gl.BlitFramebufferEXT;
  gl.GenRenderbuffers = gl.GenRenderbuffersEXT;
  gl.DeleteRenderbuffers = gl.DeleteRenderbuffersEXT;
  gl.BindRenderbuffer = gl.BindRenderbufferEXT;
  gl.RenderbufferStorage = gl.RenderbufferStorageEXT;
  gl.RenderbufferStorageMultisample = gl.RenderbufferStorageMultisampleEXT;
  gl.GetRenderbufferParameteriv = gl.GetRenderbufferParameterivEXT;
}

}  // namespace

LiveContext WithCoreNames(LiveContext context) {
  Gl& gl = context.gl;
  if (!context.IsGles()) {
    if (!HasModernFramebuffers(context)) UseExtFramebuffers(gl);
  } else if (context.version < Version{3, 0}) {
    gl.DrawBuffers = context.Has("GL_EXT_draw_buffers") ? gl.DrawBuffersEXT : gl.DrawBuffersNV;
    // The two signatures differ only in the signedness of the internal format.
    static_cast<GlEntryPoint&>(gl.TexImage3D) = gl.TexImage3DOES;
    gl.TexSubImage3D = gl.TexSubImage3DOES;
  }
  return context;
}

bool HasFramebufferObjects(const LiveContext& context) {
  return Meets(context, need::FramebufferObjects());
}

}  // namespace glgate
