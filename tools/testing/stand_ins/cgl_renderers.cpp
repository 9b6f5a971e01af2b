#include <algorithm>
#include <string>

#include "base/text.h"
#include "os/environment.h"
#include "stand_ins/cgl.h"

namespace glgate::stand_in {

using RendererInfo = std::vector<const Renderer*>;

bool HasFault(std::string_view name) {
  const std::string faults = os::Variable("CGL_STAND_IN").value_or("");
  return std::ranges::count(Split(faults, ","), name) > 0;
}

int InjectedError(std::string_view function) {
  const std::string faults = os::Variable("CGL_STAND_IN").value_or("");
  for (std::string_view fault : Split(faults, ",")) {
    if (Consume(fault, function) && Consume(fault, "=")) return std::stoi(std::string(fault));
  }
  return kNoError;
}

int Answer(const std::map<int, int>& values, int key, int* value, CglError unknown) {
  if (!values.contains(key)) return unknown;
  *value = values.at(key);
  return kNoError;
}

CGL_EXPORT const char* CGLErrorString(int error) {
  constexpr const char* kTexts[] = {
      "bad attribute",   "bad property",   "bad pixel format", "bad renderer info", "bad context",
      "bad drawable",    "bad display",    "bad state",        "bad value",         "bad match",
      "bad enumeration", "bad off-screen", "bad full-screen",  "bad window",        "bad address",
      "bad code module", "out of memory",  "bad connection"};
  return error >= 10000 && error <= 10017 ? kTexts[error - 10000] : "No such error code.";
}

// A renderer is listed only if it can drive every display in the mask, so no single query finds
// them all. A mask with every bit set also finds the offline renderers.
CGL_EXPORT int CGLQueryRendererInfo(unsigned mask, RendererInfo** info, int* count) {
  if (const int error = InjectedError(__func__)) return error;
  const unsigned displays = mask & kSoftware.displays;
  if (displays == 0) return kBadDisplay;
  *info = new RendererInfo;
  for (const Renderer& renderer : kRenderers) {
    if (renderer.displays == 0 ? mask == ~0U : (displays & ~renderer.displays) == 0) {
      (*info)->push_back(&renderer);
    }
  }
  *count = static_cast<int>((*info)->size());
  return kNoError;
}

CGL_EXPORT int CGLDescribeRenderer(RendererInfo* info, int index, int property, int* value) {
  if (const int error = InjectedError(__func__)) return error;
  if (info == nullptr) return kBadRendererInfo;
  const int count = static_cast<int>(info->size());
  if (index < 0 || index >= count) return kBadValue;
  const Renderer& renderer = *(*info)[index];
  return Answer({{/*RendererID*/ 70, renderer.id},
                 {/*Accelerated*/ 73, renderer.accelerated},
                 {/*DisplayMask*/ 84, renderer.displays},
                 {/*MaxSamples*/ 109, renderer.max_samples},
                 {/*RendererCount*/ 128, count},
                 {/*Online*/ 129, renderer.displays != 0},
                 {/*VideoMemoryMegabytes*/ 131, renderer.megabytes}},
                property, value, kBadProperty);
}

CGL_EXPORT int CGLDestroyRendererInfo(RendererInfo* info) {
  delete info;
  return kNoError;
}

}  // namespace glgate::stand_in
