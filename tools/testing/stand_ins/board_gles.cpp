// The board's libGLESv2. It exports only the core functions that board_egl.cpp withholds.

#include "stand_ins/board.h"

namespace {

using GLenum = unsigned;

template <typename Function>
Function* OfDriver(Function* /*like*/, const char* name) {
  return reinterpret_cast<Function*>(glgate::stand_in::BoardFunction(name));
}

}  // namespace

BOARD_EXPORT const char* glGetString(GLenum name) { return OfDriver(glGetString, __func__)(name); }

BOARD_EXPORT GLenum glGetError() { return OfDriver(glGetError, __func__)(); }

BOARD_EXPORT void glGetIntegerv(GLenum pname, int* data) {
  OfDriver(glGetIntegerv, __func__)(pname, data);
}

BOARD_EXPORT void glGenFramebuffers(int n, unsigned* framebuffers) {
  OfDriver(glGenFramebuffers, __func__)(n, framebuffers);
}
