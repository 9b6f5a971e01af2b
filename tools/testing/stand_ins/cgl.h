// A stand-in for Apple's OpenGL framework, written from the CGL reference. It shares no constant
// with harness/platform/cgl, so that a wrong constant there fails a test.
//
// CGL_STAND_IN lists faults, separated by commas:
//   <function>=<code>   that function fails with that CGLError
//   vertices_on_cpu, fragments_on_cpu   that stage falls back to the CPU on every GPU
//   no_match_is_an_error   a request for what no renderer has gives kCGLBadPixelFormat
//   wrong_renderer      contexts end up on the software renderer
#pragma once

#include <map>
#include <string_view>
#include <vector>

#define CGL_EXPORT extern "C" [[gnu::visibility("default")]]

namespace glgate::stand_in {

enum CglError {
  kNoError = 0,
  kBadAttribute = 10000,
  kBadProperty = 10001,
  kBadPixelFormat = 10002,
  kBadRendererInfo = 10003,
  kBadContext = 10004,
  kBadDisplay = 10006,
  kBadValue = 10008,
  kBadEnumeration = 10010,
};

struct Renderer {
  const char* name;
  int id;
  unsigned displays;  // a display mask; 0 if the renderer is offline
  bool accelerated;
  int megabytes;
  int max_samples;
  int best_profile;
};

// Two identical cards of which one is offline, an older GPU on a second display, and software.
inline constexpr Renderer kRenderers[] = {
    {"Acme Fire 700 OpenGL Engine", 0x01021C01, 0b01, true, 6144, 4, 0x4100},
    {"Acme Fire 700 OpenGL Engine", 0x02021C01, 0b00, true, 6144, 4, 0x4100},
    {"Acme Ember 3000 OpenGL Engine", 0x01024301, 0b10, true, 384, 0, 0x3200},
    {"Apple Software Renderer", 0x01020400, 0b11, false, 0, 4, 0x4100},
};
inline constexpr const Renderer& kSoftware = kRenderers[3];

struct Format {
  std::vector<const Renderer*> virtual_screens;
  std::map<int, int> asked;  // the requested attributes; a Boolean one has the value 1

  int Asked(int attribute) const { return asked.contains(attribute) ? asked.at(attribute) : 0; }
};

bool HasFault(std::string_view name);

// The code that CGL_STAND_IN gives this function, or 0.
int InjectedError(std::string_view function);

// Sets `*value` to the entry of `values` for `key`. Returns the error `unknown` if there is none.
int Answer(const std::map<int, int>& values, int key, int* value, CglError unknown);

}  // namespace glgate::stand_in
