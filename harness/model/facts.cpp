#include "model/facts.h"

namespace glgate {
namespace {

std::optional<Version> VersionIn(const ContextFacts& context, std::string_view query,
                                 std::optional<ApiVersion> (*parse)(std::string_view)) {
  const std::string* text = FindString(context, query);
  const std::optional<ApiVersion> parsed = text != nullptr ? parse(*text) : std::nullopt;
  if (!parsed) return std::nullopt;
  return parsed->version;
}

const ContextFacts* HigherDesktopContext(const RendererFacts& renderer) {
  const ContextFacts* core = FindContext(renderer, ContextKind::kGlCore);
  const ContextFacts* compat = FindContext(renderer, ContextKind::kGlCompat);
  if (core == nullptr || compat == nullptr) return core != nullptr ? core : compat;
  // A context that crashed may have been the higher one; choosing the other would hide the crash.
  for (const ContextFacts* context : {compat, core}) {
    if (context->refused && context->refused->verdict != Verdict::kFail) return context;
  }
  if (core->refused) return compat;
  return compat->refused || VersionOf(*core) > VersionOf(*compat) ? core : compat;
}

}  // namespace

const std::string* FindString(const ContextFacts& context, std::string_view query) {
  const auto found = context.strings.find(query);
  return found == context.strings.end() ? nullptr : &found->second;
}

const NoAnswer* FindNoAnswer(const ContextFacts& context, std::string_view query) {
  const auto found = context.failed.find(query);
  return found == context.failed.end() ? nullptr : &found->second;
}

const ContextFacts* FindContext(const RendererFacts& renderer, ContextKind kind) {
  if (kind == ContextKind::kGl) return HigherDesktopContext(renderer);
  for (const ContextFacts& context : renderer.contexts) {
    if (context.kind == kind) return &context;
  }
  return nullptr;
}

std::string RendererString(const RendererFacts& renderer, std::string_view query) {
  for (const ContextFacts& context : renderer.contexts) {
    if (const std::string* text = FindString(context, query)) return *text;
  }
  return {};
}

std::optional<Version> VersionOf(const ContextFacts& context) {
  return VersionIn(context, kVersionQuery, ParseGlVersion);
}

std::optional<Version> GlslOf(const ContextFacts& context) {
  return VersionIn(context, kGlslQuery, ParseGlslVersion);
}

Truth HasExtension(const std::optional<ExtensionList>& list, std::string_view name) {
  if (!list) return Truth::kUnknown;
  if (list->names.Has(name)) return Truth::kYes;
  return list->complete ? Truth::kNo : Truth::kUnknown;
}

Truth HasLimit(const ContextFacts& context, const Limit& limit) {
  const std::optional<Version> version = VersionOf(context);
  Truth valid = Truth::kNo;
  for (const Route& route : limit.routes) {
    if (route.api != ApiOf(context.kind)) continue;
    Truth open = route.since == Version{} ? Truth::kYes
                 : version                ? Known(*version >= route.since)
                                          : Truth::kUnknown;
    for (const std::string_view extension : route.extensions) {
      if (!extension.empty()) open = Both(open, HasExtension(context.extensions, extension));
    }
    valid = Either(valid, open);
  }
  if (!limit.compatibility_only || context.kind == ContextKind::kGles) return valid;
  if (context.kind == ContextKind::kGlCore) return Truth::kNo;
  // 3.1 has no profiles: it dropped the old state and offers it back as an extension.
  if (version != Version{3, 1}) return valid;
  return Both(valid, HasExtension(context.extensions, "GL_ARB_compatibility"));
}

}  // namespace glgate
