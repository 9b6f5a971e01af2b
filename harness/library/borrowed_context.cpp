#include "library/borrowed_context.h"

#include "base/cleanup.h"
#include "probe/read_capability.h"

namespace glgate {
namespace {

// GL may keep a flag for each kind of error. The loop is bounded, since a lost context's error
// never clears.
std::vector<GLenum> TakePendingErrors(const FunctionLoader& load) {
  const auto get_error = reinterpret_cast<decltype(Gl::GetError)::Pointer>(load("glGetError"));
  std::vector<GLenum> errors;
  for (GLenum error = get_error(); error != GL_NO_ERROR && errors.size() < 8; error = get_error()) {
    errors.push_back(error);
  }
  return errors;
}

// GL has no call that sets an error, so this makes a harmless call that raises it. An error without
// such a call, such as GL_OUT_OF_MEMORY, comes back as GL_INVALID_OPERATION.
void RaiseAgain(const LiveContext& context, GLenum error) {
  const Gl& gl = context.gl;
  if (error == GL_INVALID_ENUM) {
    gl.GetString(GL_NONE);
  } else if (error == GL_INVALID_VALUE) {
    if (gl.LineWidth != nullptr) gl.LineWidth(-1);
  } else if (context.AtLeast({2, 0}, {2, 0})) {
    if (gl.Uniform1f != nullptr) gl.Uniform1f(-2, 0);
  } else if (gl.End != nullptr) {
    gl.End();
  }
}

// Real drivers refuse some valid queries, and many a debug callback aborts on any error.
void MuteDebugOutput(const LiveContext& context, Cleanup& restore) {
  const Gl& gl = context.gl;
  if (!context.AtLeast({4, 3}, {3, 2}) && !context.Has("GL_KHR_debug")) return;
  if (gl.IsEnabled == nullptr || gl.IsEnabled(GL_DEBUG_OUTPUT) == GL_FALSE) return;
  gl.Disable(GL_DEBUG_OUTPUT);
  restore.Add([&gl] { gl.Enable(GL_DEBUG_OUTPUT); });
}

// Changes only the draw binding, if the context has a separate one for reads. Returns false if
// there is no default framebuffer, as in a surfaceless context.
bool BindDefaultFramebuffer(const LiveContext& context, Cleanup& restore) {
  const Gl& gl = context.gl;
  const bool whole = context.AtLeast({3, 0}, {3, 0}) || context.Has("GL_ARB_framebuffer_object");
  const bool core_names = whole || context.IsGles();
  if (!core_names && !context.Has("GL_EXT_framebuffer_object")) return true;
  const auto bind = core_names ? gl.BindFramebuffer : gl.BindFramebufferEXT;
  const auto status = core_names ? gl.CheckFramebufferStatus : gl.CheckFramebufferStatusEXT;
  const bool two_bindings =
      whole || context.Has("GL_EXT_framebuffer_blit") || context.Has("GL_ANGLE_framebuffer_blit") ||
      context.Has("GL_NV_framebuffer_blit") || context.Has("GL_APPLE_framebuffer_multisample");
  const GLenum target = two_bindings ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER;
  GLint previous = 0;
  gl.GetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &previous);
  if (previous != 0 && bind != nullptr) {
    bind(target, 0);
    restore.Add([=] { bind(target, previous); });
  }
  return status == nullptr || status(target) != GL_FRAMEBUFFER_UNDEFINED;
}

}  // namespace

ContextFacts ReadBorrowedContext(const FunctionLoader& load, FramebufferToRead framebuffer) {
  const ContextKind kind = KindOfCurrentContext(load);
  const std::vector<GLenum> errors = TakePendingErrors(load);
  LiveContext context = AttachToContext(kind, load);
  ReadExtensions(context);

  Cleanup restore;
  MuteDebugOutput(context, restore);
  restore.Add([&] {
    TakeError(context.gl);
    for (const GLenum error : errors) RaiseAgain(context, error);
  });
  const bool has_framebuffer =
      framebuffer == FramebufferToRead::kBound || BindDefaultFramebuffer(context, restore);
  for (const Limit& limit : AllLimits()) {
    if (has_framebuffer || limit.role != Role::kFramebuffer) {
      ReadCapability(context, limit);
    } else if (context.Has(limit)) {
      RecordNoAnswer(context.facts.values, limit,
                     {Verdict::kUnknown, "the context has no default framebuffer"});
    }
  }
  for (const Format& format : AllFormats()) ReadCapability(context, format);
  return context.facts;
}

}  // namespace glgate
