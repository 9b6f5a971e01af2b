#include "platform/platforms.h"
#include "stand_ins/cgl.h"

namespace glgate::stand_in {

struct CglContext {
  Format format;
  int virtual_screen = 0;
  std::unique_ptr<Context> mesa;
};

namespace {

CglContext* current_context = nullptr;

int ProfileOf(const CglContext& context) { return context.format.Asked(/*OpenGLProfile*/ 99); }

// Real CGL may fall back to software unless the pixel format has kCGLPFANoRecovery and
// kCGLPFAAccelerated. The stand-in always does, so that leaving either out fails a test.
const Renderer& RendererOf(const CglContext& context) {
  const bool pinned =
      context.format.Asked(/*NoRecovery*/ 72) != 0 && context.format.Asked(/*Accelerated*/ 73) != 0;
  if (!pinned || HasFault("wrong_renderer")) return kSoftware;
  return *context.format.virtual_screens[context.virtual_screen];
}

// The context has no depth or stencil buffer, because a new CGL context has no drawable.
std::unique_ptr<Context> CreateMesaContext(bool core) {
  static Platform* const platform = OpenPlatform("egl-surfaceless", "").release();
  static Device* const device = platform->Start("surfaceless").release();
  const PixelFormat plain = NearestFormats(*device->Describe().pixel_formats, Api::kGl, {}).at(0);
  return device->CreateContext(core ? ContextRequest{ContextKind::kGlCore, {3, 2}, plain}
                                    : ContextRequest{ContextKind::kGlCompat, {1, 0}, plain});
}

}  // namespace

CGL_EXPORT int CGLCreateContext(Format* format, CglContext* /*share*/, CglContext** context) {
  *context = nullptr;
  if (const int error = InjectedError(__func__)) return error;
  if (format == nullptr) return kBadPixelFormat;
  *context = new CglContext{*format};
  (*context)->mesa = CreateMesaContext(ProfileOf(**context) > 0x1000);
  return kNoError;
}

CGL_EXPORT int CGLDestroyContext(CglContext* context) {
  if (context == current_context) current_context = nullptr;
  delete context;
  return kNoError;
}

CGL_EXPORT int CGLSetCurrentContext(CglContext* context) {
  if (const int error = InjectedError(__func__)) return error;
  if (context != nullptr) context->mesa->MakeCurrent();
  current_context = context;
  return kNoError;
}

CGL_EXPORT int CGLSetVirtualScreen(CglContext* context, int screen) {
  if (const int error = InjectedError(__func__)) return error;
  if (context == nullptr) return kBadContext;
  if (screen < 0 || screen >= static_cast<int>(context->format.virtual_screens.size())) {
    return kBadValue;
  }
  context->virtual_screen = screen;
  return kNoError;
}

CGL_EXPORT int CGLGetParameter(CglContext* context, int parameter, int* value) {
  if (const int error = InjectedError(__func__)) return error;
  if (context == nullptr) return kBadContext;
  const Renderer& renderer = RendererOf(*context);
  return Answer(
      {{/*CurrentRendererID*/ 309, renderer.id},
       {/*GPUVertexProcessing*/ 310, renderer.accelerated && !HasFault("vertices_on_cpu")},
       {/*GPUFragmentProcessing*/ 311, renderer.accelerated && !HasFault("fragments_on_cpu")}},
      parameter, value, kBadEnumeration);
}

CGL_EXPORT const char* glGetString(unsigned name) {
  if (current_context == nullptr) return nullptr;
  const Renderer& renderer = RendererOf(*current_context);
  const bool legacy = ProfileOf(*current_context) <= 0x1000;
  const bool gl4 = renderer.best_profile == 0x4100;
  switch (name) {
    case /*GL_RENDERER*/ 0x1F01:
      return renderer.name;
    case /*GL_VERSION*/ 0x1F02:
      return legacy ? "2.1 ACME-1.0" : gl4 ? "4.1 ACME-1.0" : "3.3 ACME-1.0";
    case /*GL_SHADING_LANGUAGE_VERSION*/ 0x8B8C:
      return legacy ? "1.20" : gl4 ? "4.10" : "3.30";
    default:
      return reinterpret_cast<decltype(&glGetString)>(
          current_context->mesa->FindFunction("glGetString"))(name);
  }
}

}  // namespace glgate::stand_in
