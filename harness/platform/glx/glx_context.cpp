#include "platform/common.h"
#include "platform/create_context_arb.h"
#include "platform/glx/glx_screen.h"

namespace glgate {
namespace {

constexpr int kGlxRgbaType = 0x8014;
constexpr int kGlxPbufferHeight = 0x8040;
constexpr int kGlxPbufferWidth = 0x8041;
constexpr int kGlxDirect = 1;

class GlxContext : public Context {
 public:
  GlxContext(const GlxScreen& screen, void* config, const ContextRequest& request)
      : screen_(screen) {
    context_ = Create(config, ArbContextAttributes("GLX", screen.extensions, request));
    if (context_ == nullptr) throw Unavailable("GLX refused " + RequestText(request));
    cleanup_.Add([this] { screen_.Call<void>("glXDestroyContext", context_); });
    CreateDrawable(config);
    cleanup_.Add([this] {
      if (screen_.glx.Call<void*>("glXGetCurrentContext") == context_) Bind(0, nullptr);
    });
  }

  void MakeCurrent() override {
    if (!Bind(drawable_, context_)) throw Unavailable("glXMakeContextCurrent failed");
  }

  void* FindFunction(const char* name) override { return screen_.FindFunction(name).value; }

 private:
  void* Create(void* config, const std::vector<int>& attributes) const {
    if (attributes.empty()) {
      return screen_.Call<void*>("glXCreateNewContext", config, kGlxRgbaType, nullptr, kGlxDirect);
    }
    void* (*create)(void*, void*, void*, int, const int*) =
        screen_.FindFunction("glXCreateContextAttribsARB");
    if (create == nullptr) throw Unavailable("GLX lacks glXCreateContextAttribsARB");
    return create(screen_.x11.handle(), config, nullptr, kGlxDirect, attributes.data());
  }

  void CreateDrawable(void* config) {
    const bool windowed = screen_.HasWindows(config);
    if (windowed) {
      const XId window =
          screen_.x11.MakeWindow(screen_.number, screen_.Attribute(config, kGlxVisualId), cleanup_);
      drawable_ = screen_.Call<XId>("glXCreateWindow", config, window, nullptr);
    } else {
      const int size[] = {kGlxPbufferWidth, kSurfaceSize, kGlxPbufferHeight, kSurfaceSize, 0};
      drawable_ = screen_.Call<XId>("glXCreatePbuffer", config, size);
    }
    if (drawable_ == 0) throw Unavailable("GLX cannot create a drawable of this pixel format");
    cleanup_.Add([this, windowed] {
      screen_.Call<void>(windowed ? "glXDestroyWindow" : "glXDestroyPbuffer", drawable_);
    });
  }

  bool Bind(XId drawable, void* context) const {
    return screen_.Call<int>("glXMakeContextCurrent", drawable, drawable, context) != 0;
  }

  const GlxScreen& screen_;
  void* context_ = nullptr;
  XId drawable_ = 0;
  Cleanup cleanup_;
};

}  // namespace

std::unique_ptr<Context> CreateGlxContext(const GlxScreen& screen, void* config,
                                          const ContextRequest& request) {
  return MadeCurrent(std::make_unique<GlxContext>(screen, config, request));
}

}  // namespace glgate
