// Faults that affect a whole context, not one query or draw.

#include <memory>
#include <stdexcept>
#include <utility>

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

// The function works, but its Nth call also raises the error, which is given as a number.
void SpuriousError(Arguments& arguments) {
  const std::string function = arguments.TakeWord();
  const GLenum error = arguments.TakeEnum();
  const auto pending = std::make_shared<bool>(false);
  const auto hook = [pending, calls_left = arguments.TakeNumber().AsInt64()](
                        auto real, auto... values) mutable {
    if (--calls_left == 0) *pending = true;
    real(values...);
  };
  if (function == "glBindVertexArray") {
    Intercept<&Gl::BindVertexArray>(hook);
  } else if (function == "glLinkProgram") {
    Intercept<&Gl::LinkProgram>(hook);
  } else {
    throw std::invalid_argument(function + " is not among the functions of context_faults.cpp");
  }
  Intercept<&Gl::GetError>(
      [=](auto real) -> GLenum { return std::exchange(*pending, false) ? error : real(); });
}

}  // namespace

std::vector<FaultKind> ContextFaults() {
  return {{"no_errors", NoErrors},
          {"raises:FUNCTION:ERROR:N", SpuriousError},
          {"refuse_api:gl|gles", RefuseApi},
          {"stuck_error", StuckError}};
}

}  // namespace glgate::faulty
