#include "platform/cgl/cgl_library.h"

#include <algorithm>

#include "base/cleanup.h"
#include "base/fmt.h"
#include "platform/common.h"

namespace glgate {
namespace {

constexpr int kCglBadDisplay = 10006;

constexpr int kCglRpRendererId = 70;
constexpr int kCglRpAccelerated = 73;
constexpr int kCglRpDisplayMask = 84;
constexpr int kCglRpMaxSamples = 109;
constexpr int kCglRpOnline = 129;
constexpr int kCglRpVideoMemoryMegabytes = 131;

CglRenderer DescribeCglRenderer(const CglLibrary& cgl, void* list, int index) {
  const auto needed = [&](int property) {
    int value = 0;
    cgl.Check("CGLDescribeRenderer", list, index, property, &value);
    return value;
  };
  // Older systems lack some properties.
  const auto optional = [&](int property) -> std::optional<int> {
    int value = 0;
    if (cgl.Call<int>("CGLDescribeRenderer", list, index, property, &value) != 0) return {};
    return value;
  };
  return {.id = needed(kCglRpRendererId),
          .display_mask = needed(kCglRpDisplayMask),
          .accelerated = needed(kCglRpAccelerated) != 0,
          .online = optional(kCglRpOnline) != 0,
          .max_samples = optional(kCglRpMaxSamples).value_or(0),
          .video_memory_mib = optional(kCglRpVideoMemoryMegabytes)};
}

}  // namespace

void CglLibrary::ThrowIfError(const char* function, int error) const {
  if (error == 0) return;
  throw Unavailable(fmt::format("{} failed with error {}: {}", function, error,
                                TextOf(Call<const char*>("CGLErrorString", error))));
}

std::vector<CglRenderer> CglLibrary::RenderersOf(unsigned display_mask) const {
  void* list = nullptr;
  int count = 0;
  const int error = Call<int>("CGLQueryRendererInfo", display_mask, &list, &count);
  if (error != kCglBadDisplay) ThrowIfError("CGLQueryRendererInfo", error);
  if (error != 0 || list == nullptr) return {};
  Cleanup cleanup;
  cleanup.Add([&] { Call<int>("CGLDestroyRendererInfo", list); });
  std::vector<CglRenderer> renderers(std::max(count, 0));
  for (int i = 0; i < count; ++i) renderers[i] = DescribeCglRenderer(*this, list, i);
  return renderers;
}

std::vector<CglRenderer> CglLibrary::Renderers() const {
  // Apple's CGL reference asks for one query per display. Offline renderers drive none, so only the
  // mask of all displays finds them.
  std::vector<unsigned> masks = {~0U};
  for (unsigned bit = 1; bit != 0; bit <<= 1) masks.push_back(bit);

  std::vector<CglRenderer> all;
  for (const unsigned mask : masks) {
    for (const CglRenderer& renderer : RenderersOf(mask)) {
      const auto same = [&](const CglRenderer& known) { return known.id == renderer.id; };
      if (std::none_of(all.begin(), all.end(), same)) all.push_back(renderer);
    }
  }
  std::sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.id < b.id; });
  for (CglRenderer& renderer : all) {
    const auto alike = [&](const CglRenderer& other) { return renderer.IsModel(other.id); };
    renderer.has_twin = std::count_if(all.begin(), all.end(), alike) > 1;
  }
  return all;
}

}  // namespace glgate
