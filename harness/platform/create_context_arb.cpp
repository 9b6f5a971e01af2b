#include "platform/create_context_arb.h"

#include "base/fmt.h"
#include "platform/common.h"

namespace glgate {

bool OffersGles(std::string_view system, const ExtensionSet& extensions) {
  return extensions.Has(fmt::format("{}_EXT_create_context_es2_profile", system)) ||
         extensions.Has(fmt::format("{}_EXT_create_context_es_profile", system));
}

std::vector<int> ArbContextAttributes(std::string_view system, const ExtensionSet& extensions,
                                      const ContextRequest& request) {
  constexpr int kMajorVersion = 0x2091;
  constexpr int kMinorVersion = 0x2092;
  constexpr int kProfileMask = 0x9126;
  constexpr int kCoreBit = 1;
  constexpr int kCompatibilityBit = 2;
  constexpr int kEsBit = 4;

  if (IsLegacy(request)) return {};
  const bool gles = request.kind == ContextKind::kGles;
  const std::string needed = fmt::format(
      "{}_{}", system, gles ? "EXT_create_context_es2_profile" : "ARB_create_context_profile");
  if (gles ? !OffersGles(system, extensions) : !extensions.Has(needed)) {
    throw Unavailable(fmt::format("{} needs {}", RequestText(request), needed));
  }
  const int desktop = request.kind == ContextKind::kGlCore ? kCoreBit : kCompatibilityBit;
  return {kMajorVersion,
          request.version.major,
          kMinorVersion,
          request.version.minor,
          kProfileMask,
          gles ? kEsBit : desktop,
          0};
}

}  // namespace glgate
