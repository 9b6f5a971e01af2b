#include "io/dumps/single_context.h"

#include <utility>

#include "base/text.h"
#include "io/dumps/recording.h"

namespace glgate {
namespace {

std::string_view StringOrEmpty(const ContextFacts& context, const Capability& query) {
  const std::string* text = FindString(context, query);
  if (text == nullptr) return {};
  return *text;
}

ContextKind KindOf(SingleContext& context, const ApiVersion& version, PasteNotes& notes) {
  if (version.api == Api::kGles) return ContextKind::kGles;
  if (const auto named = ProfileNamedIn(StringOrEmpty(context.facts, kVersionQuery))) return *named;
  const Truth compatible = HasExtension(context.facts, "GL_ARB_compatibility");
  if (version.version < Version{3, 2} || compatible == Truth::kYes ||
      context.kind == ContextKind::kGlCompat) {
    return ContextKind::kGlCompat;
  }
  // It may be either, but a driver with a compatibility profile has the core one too. The strings
  // hold for the core profile, and the extensions may not.
  if (ExtensionsOf(context.facts) != nullptr && compatible == Truth::kUnknown) {
    RecordExtensions(context.facts, std::nullopt);
    notes.Add(context.line,
              "passed over the extensions: what is left of this output does not "
              "show which profile has them");
  }
  return ContextKind::kGlCore;
}

bool MayBeBelowHighest(const SingleContext& context, const ApiVersion& version) {
  if (version.version >= HighestVersionOf(version.api)) return false;
  if (context.creator != Creator::kToolAskingForVersion) {
    return context.creator == Creator::kApplication;
  }
  // Before OpenGL 3.0 there was no way to ask for a version.
  return (version.api == Api::kGles || version.version >= Version{3, 0}) &&
         !Contains(StringOrEmpty(context.facts, kVersionQuery), "Mesa");
}

// What the output tells of the kind where its version line is missing.
std::optional<ContextKind> KindWithoutVersion(SingleContext& context, PasteNotes& notes) {
  if (context.kind) return context.kind;
  if (ExtensionsOf(context.facts) != nullptr) {
    RecordExtensions(context.facts, std::nullopt);
    notes.Add(context.line,
              "passed over the extensions: without GL_VERSION, it is not known "
              "which API has them");
  }
  // These two always offer desktop OpenGL, so the name alone can fail `accelerated`.
  if (!StartsWithAny(StringOrEmpty(context.facts, kRendererQuery), {"llvmpipe", "softpipe"})) {
    return std::nullopt;
  }
  ContextFacts name_only;
  RecordString(name_only, kRendererQuery, StringOrEmpty(context.facts, kRendererQuery), true);
  context.facts = std::move(name_only);
  return ContextKind::kGlCompat;
}

bool IsAngleOrWebgl(const ContextFacts& context) {
  return StartsWithAny(StringOrEmpty(context, kRendererQuery), {"ANGLE (", "WebKit"}) ||
         ContainsAny(StringOrEmpty(context, kVersionQuery), {"(ANGLE ", "WebGL", "0 Chromium"}) ||
         HasExtension(context, "GL_ANGLE_request_extension") == Truth::kYes;
}

}  // namespace

void AddSingleContext(SingleContext context, Reading& reading) {
  ContextFacts& facts = context.facts;
  const std::optional<ApiVersion> version = ParseGlVersion(StringOrEmpty(facts, kVersionQuery));
  if (version && version->api == Api::kGles && version->version < Version{2, 0}) {
    return reading.notes.Add(context.line, "passed over a context of OpenGL ES 1");
  }
  Report report{PartlyRecordedRenderer(context.window_system), context.line};
  report.gl_renderer = StringOrEmpty(facts, kRendererQuery);
  if (!version && report.gl_renderer.empty()) {
    return reading.notes.Add(context.line,
                             "passed over this output, which has no GL version or renderer string");
  }
  RecordList(report.renderer.values, kPlatformExtensionsQuery,
             std::move(context.platform_extensions));
  report.renderer.pixel_formats = std::move(context.pixel_formats);
  const std::optional<ContextKind> kind = version ? KindOf(context, *version, reading.notes)
                                                  : KindWithoutVersion(context, reading.notes);
  if (kind) {
    facts.kind = *kind;
    DropInvalidLimits(facts);
    facts.is_lower_bound = version && MayBeBelowHighest(context, *version);
    std::optional<ExtensionList> list = RecordedExtensions(facts);
    if (list && context.creator == Creator::kApplication && (facts.is_lower_bound || !version)) {
      list->complete = false;
      RecordExtensions(facts, std::move(list));
    }
    report.renderer.contexts.push_back(std::move(facts));
  }
  reading.devices.Add(std::move(report));
}

void AddContextThatMayBeAngle(SingleContext context, Reading& reading) {
  if (!IsAngleOrWebgl(context.facts)) return AddSingleContext(std::move(context), reading);
  // "ANGLE (Intel, Mesa Intel(R) Xe Graphics (TGL GT2), OpenGL 4.6 (Core Profile) Mesa 23.0.4)"
  std::string_view quoted = StringOrEmpty(context.facts, kRendererQuery);
  SingleContext driver{.line = context.line};
  if (Consume(quoted, "ANGLE (") && quoted.ends_with(')') &&
      RecordStringTriple(driver.facts, quoted.substr(0, quoted.size() - 1), true)) {
    reading.notes.Add(context.line,
                      "the version and extensions here are ANGLE's; only the "
                      "driver's strings inside its renderer string were read");
    return AddSingleContext(std::move(driver), reading);
  }
  reading.notes.Add(context.line,
                    "the strings and extensions here are those of ANGLE or WebGL, "
                    "and say nothing of the machine's OpenGL driver");
  Report report{PartlyRecordedRenderer(""), context.line, Counts::kOnlyIfAlone};
  report.renderer.name = "angle";
  reading.devices.Add(std::move(report));
}

}  // namespace glgate
