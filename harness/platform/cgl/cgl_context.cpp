#include "platform/cgl/cgl_context.h"

#include "base/fmt.h"
#include "platform/cgl/cgl_formats.h"
#include "platform/common.h"
#include "platform/own_framebuffer.h"

namespace glgate {
namespace {

constexpr int kCglCpCurrentRendererId = 309;
constexpr int kCglCpGpuVertexProcessing = 310;
constexpr int kCglCpGpuFragmentProcessing = 311;

CglProfile CglProfileFor(const ContextRequest& request) {
  if (IsLegacy(request)) return kCglLegacy;
  if (request.kind == ContextKind::kGles) throw Unavailable("CGL has no OpenGL ES");
  if (request.kind != ContextKind::kGlCore || request.version > Version{4, 1}) {
    throw Unavailable("CGL has no profile for " + RequestText(request));
  }
  return request.version > Version{3, 2} ? kCglCore4 : kCglCore3;
}

class CglContext : public Context {
 public:
  CglContext(const CglLibrary& cgl, const CglRenderer& renderer, const ContextRequest& request)
      : cgl_(cgl) {
    const CglProfile profile = CglProfileFor(request);
    const auto format =
        ChooseCglFormat(cgl, renderer, profile, FormatOf(request).buffers, cleanup_);
    if (!format) throw Unavailable("the renderer has no pixel format for " + RequestText(request));
    cgl.Check("CGLCreateContext", format->handle, nullptr, &context_);
    cleanup_.Add([this] { cgl_.Call<int>("CGLDestroyContext", context_); });
    cgl.Check("CGLSetVirtualScreen", context_, format->virtual_screen);
    CglContext::MakeCurrent();

    const int found = Parameter(kCglCpCurrentRendererId);
    if (!renderer.Is(found)) {
      throw Unavailable(
          fmt::format("CGL gave renderer {:#010x} in place of {:#010x}", found, renderer.id));
    }
    // Only Cocoa can give a context a window, and core profiles have no pbuffers.
    BindOwnFramebuffer(*this, format->buffers);
  }

  void MakeCurrent() override { cgl_.Check("CGLSetCurrentContext", context_); }

  void* FindFunction(const char* name) override { return cgl_.Find(name).value; }

  std::optional<bool> ProcessesVerticesOnGpu() override {
    return Parameter(kCglCpGpuVertexProcessing) != 0;
  }

  std::optional<bool> ProcessesFragmentsOnGpu() override {
    return Parameter(kCglCpGpuFragmentProcessing) != 0;
  }

 private:
  int Parameter(int name) const {
    int value = 0;
    cgl_.Check("CGLGetParameter", context_, name, &value);
    return value;
  }

  const CglLibrary& cgl_;
  void* context_ = nullptr;
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<Context> CreateCglContext(const CglLibrary& cgl, const CglRenderer& renderer,
                                          const ContextRequest& request) {
  return std::make_unique<CglContext>(cgl, renderer, request);
}

}  // namespace glgate
