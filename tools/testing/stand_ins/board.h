// A stand-in for the driver of a board or a phone: a libEGL and a libGLESv2 that are not
// libglvnd's, so the system's libGLESv2 does not see their contexts.
//
// By default it is a driver of EGL 1.4 and OpenGL ES, with a default display, pbuffers and no
// client extensions. Its eglGetProcAddress does not know the core functions that libGLESv2 exports.
// BOARD_STAND_IN lists other traits, separated by commas:
//   android          it behaves as the loader of Android 10 (AOSP's egl_platform_entries.cpp and
//                    egl_display.cpp): see kAndroidClientExtensions in board_egl.cpp
//   gbm              it has EGL_EXT_platform_base and EGL_KHR_platform_gbm
//   no_default       eglGetDisplay gives no default display
//   dead_default     it gives one, which cannot be initialised
//   no_pbuffers      its configs are for windows only, as those of a GBM display always are
//   no_surfaceless   it lacks EGL_KHR_surfaceless_context
//   no_contexts      eglCreateContext fails
//   desktop_gl       it offers OpenGL too
//   core_by_address  eglGetProcAddress knows the core functions too
//   null_vendor      GL_VENDOR is null
//
// GBM is inside libEGL, as in Arm's drivers. A render node is a file (see render_nodes.cpp) that
// holds one word:
//   gpu       the GPU, which calls itself "Acme Board 400"
//   display   a node for which GBM has no driver
//   dummy     a node that is given llvmpipe
#pragma once

#include <string_view>

#define BOARD_EXPORT extern "C" [[gnu::visibility("default")]]

namespace glgate::stand_in {

bool HasTrait(std::string_view name);

// Both return false for a pointer that did not come from board_gbm.cpp.
bool IsGbmDevice(const void* device);
bool IsGbmWindow(const void* window);

// Whether the last GBM device was created on a dummy node.
bool IsOnDummyNode();

// Any GL function of the driver. This is how libGLESv2 reaches libEGL.
BOARD_EXPORT void* BoardFunction(const char* name);

}  // namespace glgate::stand_in
