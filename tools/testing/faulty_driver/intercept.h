// Intercepts a program's calls to the real driver. GL functions are plain function pointers, which
// cannot carry state, so this folder has to use global variables.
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

// The real driver's functions. Calls through these bypass every fault.
const Driver& Real();
void* FindReal(const char* name);

// Makes eglGetProcAddress return `replacement` in place of `real`, for every alias of the function.
void Replace(void* real, void* replacement);

// The real driver's address for a member of Gl or Egl.
template <auto Member>
auto RealAddress() {
  if constexpr (std::is_pointer_v<std::remove_cvref_t<decltype(Real().*Member)>>) {
    return Real().*Member;
  } else {
    return (Real().*Member).address();
  }
}

template <auto Member, typename Function = decltype(RealAddress<Member>())>
struct Interceptor;

template <auto Member, typename Result, typename... Parameters>
struct Interceptor<Member, Result (*)(Parameters...)> {
  static inline std::function<Result(Parameters...)> chain;

  static Result Entry(Parameters... arguments) { return chain(arguments...); }

  template <typename Hook>
  static void Add(Hook hook) {
    if (!chain) chain = RealAddress<Member>();
    chain = [real = chain, hook](Parameters... arguments) mutable -> Result {
      return hook(real, arguments...);
    };
    Replace(reinterpret_cast<void*>(RealAddress<Member>()), reinterpret_cast<void*>(&Entry));
  }
};

// Sends calls of these functions to `hook`, whose first argument is the intercepted function:
//
//   Intercept<&Gl::LineWidth>([](auto real, GLfloat width) { real(width / 2); });
template <auto... Members, typename Hook>
void Intercept(const Hook& hook) {
  (Interceptor<Members>::Add(hook), ...);
}

// Makes the real driver record GL_INVALID_ENUM for the next glGetError.
inline void RaiseInvalidEnum() { Real().Enable(GL_NONE); }

}  // namespace glgate::faulty
