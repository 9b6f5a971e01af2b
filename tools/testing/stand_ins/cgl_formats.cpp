#include <algorithm>

#include "stand_ins/cgl.h"

namespace glgate::stand_in {
namespace {

enum Attribute {
  kDoubleBuffer = 5,
  kColorSize = 8,
  kAlphaSize = 11,
  kDepthSize = 12,
  kStencilSize = 13,
  kSampleBuffers = 55,
  kSamples = 56,
  kRendererId = 70,
  kNoRecovery = 72,
  kAccelerated = 73,
  kAllowOffline = 96,
  kProfile = 99,
};

constexpr int kBooleans[] = {kDoubleBuffer, kNoRecovery, kAccelerated, kAllowOffline};
constexpr int kIntegers[] = {kColorSize,     kAlphaSize, kDepthSize,  kStencilSize,
                             kSampleBuffers, kSamples,   kRendererId, kProfile};

bool Serves(const Renderer& renderer, const Format& format) {
  const int id = format.Asked(kRendererId);
  if (id != 0 && ((id ^ renderer.id) & 0x00FE7F00) != 0) return false;
  if (renderer.displays == 0 && format.Asked(kAllowOffline) == 0) return false;
  if (!renderer.accelerated && format.Asked(kAccelerated) != 0) return false;
  return format.Asked(kProfile) <= renderer.best_profile;
}

}  // namespace

CGL_EXPORT int CGLChoosePixelFormat(const int* attributes, Format** chosen, int* screens) {
  *chosen = nullptr;
  *screens = 0;
  if (const int error = InjectedError(__func__)) return error;
  Format format;
  while (const int attribute = *attributes++) {
    const bool integer = std::ranges::count(kIntegers, attribute) > 0;
    if (!integer && std::ranges::count(kBooleans, attribute) == 0) return kBadAttribute;
    format.asked[attribute] = integer ? *attributes++ : 1;
  }
  const int profile = format.Asked(kProfile);
  if (profile != 0 && profile != 0x1000 && profile != 0x3200 && profile != 0x4100) return kBadValue;
  for (const Renderer& renderer : kRenderers) {
    if (Serves(renderer, format)) format.virtual_screens.push_back(&renderer);
  }
  if (HasFault("no_match_is_an_error") &&
      (format.virtual_screens.empty() || format.Asked(kDepthSize) > 24)) {
    return kBadPixelFormat;
  }
  if (format.virtual_screens.empty()) return kNoError;
  *screens = static_cast<int>(format.virtual_screens.size());
  *chosen = new Format(format);
  return kNoError;
}

// Reports the nearest supported sizes: a depth of 24 bits or none, and four samples or none.
CGL_EXPORT int CGLDescribePixelFormat(Format* format, int screen, int attribute, int* value) {
  if (const int error = InjectedError(__func__)) return error;
  if (format == nullptr) return kBadPixelFormat;
  if (screen < 0 || screen >= static_cast<int>(format->virtual_screens.size())) return kBadValue;
  const Renderer& renderer = *format->virtual_screens[screen];
  const bool stencil = format->Asked(kStencilSize) > 0;
  return Answer({{kDoubleBuffer, format->Asked(kDoubleBuffer)},
                 {kColorSize, 32},
                 {kAlphaSize, 8},
                 {kDepthSize, stencil || format->Asked(kDepthSize) > 0 ? 24 : 0},
                 {kStencilSize, stencil ? 8 : 0},
                 {kSamples, format->Asked(kSampleBuffers) > 0 ? renderer.max_samples : 0},
                 {kRendererId, renderer.id}},
                attribute, value, kBadAttribute);
}

CGL_EXPORT int CGLDestroyPixelFormat(Format* format) {
  delete format;
  return kNoError;
}

}  // namespace glgate::stand_in
