#include "io/dumps/profile.h"

#include "io/dumps/recording.h"

namespace glgate {

std::optional<ContextFacts> WithProfile(ContextFacts context) {
  const std::string* text = FindString(context, kVersionQuery);
  const std::optional<ApiVersion> parsed = text != nullptr ? ParseGlVersion(*text) : std::nullopt;
  if (!parsed) return std::nullopt;
  const Truth compatible = HasExtension(context, "GL_ARB_compatibility");
  if (parsed->api == Api::kGles) {
    if (parsed->version < Version{2, 0}) return std::nullopt;
    context.kind = ContextKind::kGles;
  } else if (const std::optional<ContextKind> named = ProfileNamedIn(*text)) {
    context.kind = *named;
  } else if (parsed->version < Version{3, 2} || compatible == Truth::kYes) {
    context.kind = ContextKind::kGlCompat;
  } else {
    // It may be either, but a driver with a compatibility profile has the core one too. Its
    // strings hold for that; its extensions may not.
    context.kind = ContextKind::kGlCore;
    if (compatible == Truth::kUnknown) context.values.erase(&kExtensionsQuery);
  }
  DropInvalidLimits(context);
  return context;
}

}  // namespace glgate
