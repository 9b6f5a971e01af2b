// CGL is opened at run time like the others, so this folder builds and is tested on every system.
#pragma once

#include <optional>
#include <vector>

#include "platform/system_library.h"

namespace glgate {

// Attributes of pixel formats.
enum CglAttribute {
  kCglPfaDoubleBuffer = 5,
  kCglPfaColorSize = 8,
  kCglPfaAlphaSize = 11,
  kCglPfaDepthSize = 12,
  kCglPfaStencilSize = 13,
  kCglPfaSampleBuffers = 55,
  kCglPfaSamples = 56,
  kCglPfaRendererId = 70,
  kCglPfaNoRecovery = 72,
  kCglPfaAccelerated = 73,
  kCglPfaAllowOfflineRenderers = 96,
  kCglPfaProfile = 99,
};

enum CglProfile { kCglLegacy = 0x1000, kCglCore3 = 0x3200, kCglCore4 = 0x4100 };

struct CglRenderer {
  int id = 0;
  int display_mask = 0;
  bool accelerated = false;
  bool online = true;
  bool has_twin = false;  // whether another renderer is of the same model
  int max_samples = 0;
  std::optional<int> video_memory_mib;

  // Only some bits of an ID name the model. The others matter only between two GPUs of one model.
  bool IsModel(int other_id) const { return ((id ^ other_id) & 0x00FE7F00) == 0; }
  bool Is(int other_id) const { return has_twin ? id == other_id : IsModel(other_id); }
};

class CglLibrary : public SystemLibrary {
 public:
  explicit CglLibrary(const std::string& chosen)
      : SystemLibrary({"/System/Library/Frameworks/OpenGL.framework/OpenGL"}, chosen) {}

  // Calls a function that returns a CGLError, and throws Unavailable for any but kCGLNoError.
  template <typename... Arguments>
  void Check(const char* function, Arguments... arguments) const {
    ThrowIfError(function, Call<int>(function, arguments...));
  }

  void ThrowIfError(const char* function, int error) const;

  // Lists each renderer once, sorted by ID so that plugging in a display does not reorder them.
  std::vector<CglRenderer> Renderers() const;

 private:
  std::vector<CglRenderer> RenderersOf(unsigned display_mask) const;
};

}  // namespace glgate
