// Facts as a driver gave them, whether live, from a snapshot or from a dump. Whatever is left out
// is unknown, not absent.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/truth.h"
#include "model/extension_set.h"
#include "model/limit.h"
#include "model/pixel_format.h"
#include "model/verdict.h"

namespace glgate {

// Why something was asked for and not had.
struct NoAnswer {
  // kFail: the driver said no. kCrash, kTimeout: it did not answer. kUnknown: it was never asked.
  Verdict verdict = Verdict::kFail;
  std::string reason;

  bool operator==(const NoAnswer&) const = default;
};

struct ExtensionList {
  ExtensionSet names;
  bool complete = true;  // a list that was cut short proves no absence

  bool operator==(const ExtensionList&) const = default;
};

// The names of queries in ContextFacts::strings and ContextFacts::failed, beside those of limits.
inline constexpr char kVendorQuery[] = "GL_VENDOR";
inline constexpr char kRendererQuery[] = "GL_RENDERER";
inline constexpr char kVersionQuery[] = "GL_VERSION";
inline constexpr char kGlslQuery[] = "GL_SHADING_LANGUAGE_VERSION";
inline constexpr char kExtensionsQuery[] = "GL_EXTENSIONS";
inline constexpr char kGpuQuery[] = "draws_on_gpu";

struct ContextFacts {
  ContextKind kind = ContextKind::kGlCompat;  // never kGl
  std::optional<NoAnswer> refused;            // if set, nothing below is
  std::map<std::string, std::string, std::less<>> strings;
  std::optional<ExtensionList> extensions;
  std::map<const Limit*, Numbers> limits;  // each value has the limit's size
  std::optional<bool> draws_on_gpu;        // only CGL can tell
  std::map<std::string, NoAnswer, std::less<>> failed;

  bool operator==(const ContextFacts&) const = default;
};

struct RendererFacts {
  std::string name;
  std::string platform;       // as --platform names it
  std::string window_system;  // "EGL", "GLX", "WGL", "CGL" or "OSMesa": whose extensions apply
  std::string device;         // the platform's ID for it
  std::optional<NoAnswer> failed_to_start;
  std::optional<bool> accelerated;                // the platform's own word, where it has one
  std::vector<Api> apis;                          // those that the platform advertises
  std::map<std::string, std::string> properties;  // video memory, screen size and the like
  std::map<std::string, std::string> overrides;   // variables that change what a driver reports
  std::optional<ExtensionList> platform_extensions;
  std::optional<std::vector<PixelFormat>> pixel_formats;
  std::vector<ContextFacts> contexts;  // at most one of each kind

  bool operator==(const RendererFacts&) const = default;
};

struct Snapshot {
  std::vector<RendererFacts> renderers;

  bool operator==(const Snapshot&) const = default;
};

// These three return null for what was not recorded.
const std::string* FindString(const ContextFacts& context, std::string_view query);
const NoAnswer* FindNoAnswer(const ContextFacts& context, std::string_view query);
// kGl gives the higher desktop context, compatibility on a tie.
const ContextFacts* FindContext(const RendererFacts& renderer, ContextKind kind);

// The string of the first context that has it, or "".
std::string RendererString(const RendererFacts& renderer, std::string_view query);

// Nothing if the string was not recorded or holds no version.
std::optional<Version> VersionOf(const ContextFacts& context);
std::optional<Version> GlslOf(const ContextFacts& context);

Truth HasExtension(const std::optional<ExtensionList>& list, std::string_view name);

// Whether the context's version or extensions make the query valid.
Truth HasLimit(const ContextFacts& context, const Limit& limit);

}  // namespace glgate
