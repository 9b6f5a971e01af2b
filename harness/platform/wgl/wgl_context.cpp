#include "platform/wgl/wgl_context.h"

#include "base/fmt.h"
#include "platform/common.h"
#include "platform/wgl/wgl_address.h"

namespace glgate {
namespace {

[[noreturn]] void ThrowWglFailure(std::string_view call) {
  const DWORD error = GetLastError();
  throw Unavailable(fmt::format("{} failed with error {:#x}", call, error));
}

}  // namespace

WglContext::WglContext(const WglLibrary& wgl, int format, const std::function<HGLRC(HDC)>& create,
                       const std::string& request_text)
    : wgl_(wgl) {
  MakeWindow(format);
  context_ = create(dc_);
  if (context_ == nullptr) ThrowWglFailure("creating " + request_text);
  cleanup_.Add([this] {
    if (wgl_.GetCurrentContext() == context_) wgl_.MakeCurrent(nullptr, nullptr);
    wgl_.DeleteContext(context_);
  });
}

void WglContext::MakeWindow(int format) {
  // Registering it a second time fails, and does no harm.
  const WNDCLASSW window_class{.style = CS_OWNDC,
                               .lpfnWndProc = DefWindowProcW,
                               .hInstance = GetModuleHandleW(nullptr),
                               .lpszClassName = L"glgate"};
  RegisterClassW(&window_class);
  HWND window = CreateWindowExW(0, window_class.lpszClassName, L"glgate",
                                WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, kSurfaceSize,
                                kSurfaceSize, nullptr, nullptr, window_class.hInstance, nullptr);
  if (window == nullptr) ThrowWglFailure("CreateWindow");
  cleanup_.Add([window] { DestroyWindow(window); });
  dc_ = GetDC(window);  // CS_OWNDC: it is released with the window

  PIXELFORMATDESCRIPTOR descriptor{
      .nSize = sizeof descriptor,
      .nVersion = 1,
      .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
      .iPixelType = PFD_TYPE_RGBA,
      .cColorBits = 24};
  if (format == 0) format = ChoosePixelFormat(dc_, &descriptor);
  if (format == 0) ThrowWglFailure("ChoosePixelFormat");
  DescribePixelFormat(dc_, format, sizeof descriptor, &descriptor);
  if (SetPixelFormat(dc_, format, &descriptor) == FALSE) ThrowWglFailure("SetPixelFormat");
}

void WglContext::MakeCurrent() {
  if (wgl_.MakeCurrent(dc_, context_) == FALSE) ThrowWglFailure("wglMakeCurrent");
}

void* WglContext::FindFunction(const char* name) {
  return WglAddress(wgl_.GetDriverFunction(name), wgl_.opengl32.Find(name).value);
}

}  // namespace glgate
