#include "platform/cgl/cgl_formats.h"

#include <algorithm>

namespace glgate {
namespace {

constexpr int kCglBadPixelFormat = 10002;

std::vector<int> CglFormatAttributes(const CglRenderer& renderer, CglProfile profile,
                                     const Buffers& wanted) {
  std::vector<int> list;
  const auto add = [&list](std::initializer_list<int> more) { list.insert(list.end(), more); };
  add({kCglPfaRendererId, renderer.id, kCglPfaAllowOfflineRenderers});
  if (renderer.accelerated) add({kCglPfaAccelerated, kCglPfaNoRecovery});
  add({kCglPfaProfile, profile});
  add({kCglPfaColorSize, wanted.color - wanted.alpha, kCglPfaAlphaSize, wanted.alpha});
  add({kCglPfaDepthSize, wanted.depth, kCglPfaStencilSize, wanted.stencil});
  if (wanted.samples > 0) add({kCglPfaSampleBuffers, 1, kCglPfaSamples, wanted.samples});
  if (wanted.double_buffer) add({kCglPfaDoubleBuffer});
  add({0});
  return list;
}

std::vector<Buffers> CglRequests(int max_samples) {
  std::vector<Buffers> requests;
  for (const int depth : {0, 16, 24, 32}) {
    for (const int stencil : {0, 8}) {
      for (const int samples : {0, 2, 4, 8, 16}) {
        if (samples > max_samples) break;
        requests.push_back({32, 8, depth, stencil, samples, false});
        requests.push_back({32, 8, depth, stencil, samples, true});
      }
    }
  }
  return requests;
}

}  // namespace

std::optional<CglFormat> ChooseCglFormat(const CglLibrary& cgl, const CglRenderer& renderer,
                                         CglProfile profile, const Buffers& wanted,
                                         Cleanup& owner) {
  void* format = nullptr;
  int screens = 0;
  const int error =
      cgl.Call<int>("CGLChoosePixelFormat", CglFormatAttributes(renderer, profile, wanted).data(),
                    &format, &screens);
  // The reference says that no match gives a null format, but macOS also says so with this error.
  if (error == kCglBadPixelFormat) return std::nullopt;
  cgl.ThrowIfError("CGLChoosePixelFormat", error);
  if (format == nullptr) return std::nullopt;
  owner.Add([&cgl, format] { cgl.Call<int>("CGLDestroyPixelFormat", format); });

  for (int screen = 0; screen < screens; ++screen) {
    const auto get = [&](int attribute) {
      int value = 0;
      cgl.Check("CGLDescribePixelFormat", format, screen, attribute, &value);
      return value;
    };
    if (!renderer.Is(get(kCglPfaRendererId))) continue;
    return CglFormat{format,
                     screen,
                     {.color = get(kCglPfaColorSize),  // unlike a request, includes alpha
                      .alpha = get(kCglPfaAlphaSize),
                      .depth = get(kCglPfaDepthSize),
                      .stencil = get(kCglPfaStencilSize),
                      .samples = get(kCglPfaSamples),
                      .double_buffer = get(kCglPfaDoubleBuffer) != 0}};
  }
  return std::nullopt;
}

std::vector<PixelFormat> ListCglFormats(const CglLibrary& cgl, const CglRenderer& renderer) {
  std::vector<PixelFormat> formats;
  for (const Buffers& wanted : CglRequests(renderer.max_samples)) {
    Cleanup cleanup;
    const auto answer = ChooseCglFormat(cgl, renderer, kCglLegacy, wanted, cleanup);
    const auto same = [&](const PixelFormat& known) { return known.buffers == answer->buffers; };
    if (answer && std::none_of(formats.begin(), formats.end(), same)) {
      formats.push_back(
          {.id = static_cast<int>(formats.size()) + 1, .buffers = answer->buffers, .gles = false});
    }
  }
  return formats;
}

}  // namespace glgate
