#include "platform/wgl/wgl_formats.h"

namespace glgate {
namespace {

using WglGetAttributes = BOOL(WINAPI*)(HDC, int format, int layer, UINT count, const int*, int*);

constexpr int kWglSamples = 0x2042;

}  // namespace

WglFormats ReadWglFormats(WglContext& current, const ExtensionSet& extensions) {
  WglGetAttributes get = nullptr;
  if (extensions.Has("WGL_ARB_pixel_format") && extensions.Has("WGL_ARB_multisample")) {
    get = Address{current.FindFunction("wglGetPixelFormatAttribivARB")};
  }
  WglFormats driver{.accelerated = true};
  WglFormats generic;
  const int count = DescribePixelFormat(current.dc(), 1, 0, nullptr);
  for (int id = 1; id <= count; ++id) {
    constexpr DWORD kNeeded = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL;
    PIXELFORMATDESCRIPTOR format{};
    if (DescribePixelFormat(current.dc(), id, sizeof format, &format) == 0 ||
        (format.dwFlags & kNeeded) != kNeeded || format.iPixelType != PFD_TYPE_RGBA) {
      continue;
    }
    Buffers buffers{
        .color = format.cRedBits + format.cGreenBits + format.cBlueBits + format.cAlphaBits,
        .alpha = format.cAlphaBits,
        .depth = format.cDepthBits,
        .stencil = format.cStencilBits,
        .double_buffer = (format.dwFlags & PFD_DOUBLEBUFFER) != 0};
    if (get != nullptr && get(current.dc(), id, 0, 1, &kWglSamples, &buffers.samples) == FALSE) {
      buffers.samples = 0;
    }
    const bool software =
        (format.dwFlags & (PFD_GENERIC_FORMAT | PFD_GENERIC_ACCELERATED)) == PFD_GENERIC_FORMAT;
    (software ? generic : driver).formats.push_back({id, buffers});
  }
  return driver.formats.empty() ? generic : driver;
}

}  // namespace glgate
