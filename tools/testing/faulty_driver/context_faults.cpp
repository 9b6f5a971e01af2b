// Faults that affect a whole context, not one query or draw.

#include <stdexcept>

#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"

namespace glgate::faulty {
namespace {

// Makes context creation fail for one API, which EGL still advertises.
void RefuseApi(Arguments& arguments) {
  const std::optional<Api> api = FromName<Api>(arguments.TakeWord());
  if (!api) throw std::invalid_argument("no such API");
  const EGLenum refused = *api == Api::kGl ? EGL_OPENGL_API : EGL_OPENGL_ES_API;
  Intercept<&Egl::CreateContext>([refused](auto real, EGLDisplay display, EGLConfig config,
                                           EGLContext share, const EGLint* attributes) {
    // Ask Mesa for a version that does not exist, so that it sets the EGL error of a real refusal.
    const EGLint impossible[] = {EGL_CONTEXT_MAJOR_VERSION, 99, EGL_NONE};
    return real(display, config, share, Real().QueryAPI() == refused ? impossible : attributes);
  });
}

void StuckError(Arguments& /*arguments*/) {
  Intercept<&Gl::GetError>([](auto /*real*/) { return GL_CONTEXT_LOST; });
}

void NoErrors(Arguments& /*arguments*/) {
  Intercept<&Gl::GetError>([](auto /*real*/) { return GL_NO_ERROR; });
}

}  // namespace

std::vector<FaultKind> ContextFaults() {
  return {{"no_errors", NoErrors}, {"refuse_api:gl|gles", RefuseApi}, {"stuck_error", StuckError}};
}

}  // namespace glgate::faulty
