// How a fault gets between a program and the real driver. A driver is one per process and is
// called through bare function pointers, so this folder, unlike all others, has global state.
#pragma once

#include <EGL/egl.h>

#include <functional>
#include <type_traits>

#include "probe/gl.h"

namespace glgate::faulty {

struct Egl {
  PFNEGLINITIALIZEPROC Initialize;
  PFNEGLCREATECONTEXTPROC CreateContext;
  PFNEGLMAKECURRENTPROC MakeCurrent;
  PFNEGLQUERYAPIPROC QueryAPI;
  PFNEGLQUERYSTRINGPROC QueryString;
  PFNEGLTERMINATEPROC Terminate;
};

struct Driver : Gl, Egl {};

// The real driver's functions. No fault touches a call made through these.
const Driver& Real();
void* FindReal(const char* name);

// Hands out `replacement` in place of `real`, under each of its names.
void Replace(void* real, void* replacement);

template <auto Member, typename Function = std::remove_cvref_t<decltype(Real().*Member)>>
struct Interceptor;

template <auto Member, typename Result, typename... Parameters>
struct Interceptor<Member, Result (*)(Parameters...)> {
  static inline std::function<Result(Parameters...)> chain;

  static Result Entry(Parameters... arguments) { return chain(arguments...); }

  template <typename Hook>
  static void Add(Hook hook) {
    if (!chain) chain = Real().*Member;
    chain = [real = chain, hook](Parameters... arguments) mutable -> Result {
      return hook(real, arguments...);
    };
    Replace(reinterpret_cast<void*>(Real().*Member), reinterpret_cast<void*>(&Entry));
  }
};

// Sends calls of these functions to `hook`, with the function that it stands for first:
//
//   Intercept<&Gl::LineWidth>([](auto real, GLfloat width) { real(width / 2); });
template <auto... Members, typename Hook>
void Intercept(const Hook& hook) {
  (Interceptor<Members>::Add(hook), ...);
}

// Acts on the real driver's error queue.
inline void RaiseInvalidEnum() { Real().Enable(GL_NONE); }

}  // namespace glgate::faulty
