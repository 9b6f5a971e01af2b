// The grammar of the two version strings, and all else that tells the version or the profile.

#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/findings.h"
#include "probe/state_query.h"

namespace glgate::contract {
namespace {

// The model reads versions as drivers write them. This is how the specifications do: the prefix,
// major.minor[.release], and then nothing or a space. A `minor_digits` of 0 allows any number.
Outcome JudgeFormat(const std::string* string, std::string_view query, std::string_view prefix,
                    std::size_t minor_digits) {
  if (string == nullptr) return Undecided(fmt::format("the driver gives no {}", query));
  std::string_view text = *string;
  const auto digits = [&text] {
    const std::size_t count = std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin();
    text.remove_prefix(count);
    return count;
  };
  const std::size_t minor =
      Consume(text, prefix) && digits() > 0 && Consume(text, ".") ? digits() : 0;
  const bool holds = minor > 0 && (minor_digits == 0 || minor == minor_digits) &&
                     (!Consume(text, ".") || digits() > 0) && (text.empty() || text[0] == ' ');
  return Judged(holds, Quoted(*string),
                fmt::format("\"{}major.minor[.release][ text]\"{}", prefix,
                            minor_digits == 0 ? "" : " with a minor number of two digits"));
}

Version GlslOfVersion(const LiveContext& context) {
  const auto [major, minor] = context.version;
  if (context.AtLeast({3, 3}, {3, 0})) return {major, minor * 10};
  if (context.IsGles() || major < 2) return {1, 0};
  return {1, (major == 2 ? 10 : 30) + minor * 10};
}

}  // namespace

Outcome VersionFormat(const LiveContext& context) {
  return JudgeFormat(FindString(context.facts, kVersionQuery), kVersionQuery.name,
                     context.IsGles() ? "OpenGL ES " : "", 0);
}

Outcome VersionNumbers(const LiveContext& context) {
  if (!context.AtLeast({3, 0}, {3, 0})) return Skipped("needs version 3.0");
  const std::string required = VersionText(context.version) + ", as in GL_VERSION";
  const LimitAnswer major = QueryState(context.gl, {GL_MAJOR_VERSION});
  const LimitAnswer minor = QueryState(context.gl, {GL_MINOR_VERSION});
  if (major.value.empty()) return Judged(false, "no GL_MAJOR_VERSION: " + major.failure, required);
  if (minor.value.empty()) return Judged(false, "no GL_MINOR_VERSION: " + minor.failure, required);
  return Judged(major.value[0] == context.version.major && minor.value[0] == context.version.minor,
                ValueText(major.value) + '.' + ValueText(minor.value), required);
}

Outcome ProfileMask(const LiveContext& context) {
  if (!context.AtLeast({3, 2}, kNever)) return Skipped("needs OpenGL 3.2");
  const GLint bit =
      context.IsCore() ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
  const std::string required = fmt::format("{}, the bit of the {} profile", bit,
                                           context.IsCore() ? "core" : "compatibility");
  const LimitAnswer mask = QueryState(context.gl, {GL_CONTEXT_PROFILE_MASK});
  if (mask.value.empty()) return Judged(false, "no mask: " + mask.failure, required);
  return Judged(mask.value[0] == bit, ValueText(mask.value), required);
}

Outcome GlslVersionFormat(const LiveContext& context) {
  if (!context.HasGlsl()) return Skipped("the context has no shading language");
  // Older specifications do not count the digits, and ES 2.0 drivers do write "1.0.17".
  return JudgeFormat(FindString(context.facts, kGlslQuery), kGlslQuery.name,
                     context.IsGles() ? "OpenGL ES GLSL ES " : "",
                     context.AtLeast({3, 3}, {3, 0}) ? 2 : 0);
}

// The string names the latest language that the driver has, which may be later than the version's.
Outcome GlslVersion(const LiveContext& context) {
  if (!context.HasGlsl()) return Skipped("the context has no shading language");
  const std::optional<Version> found = GlslOf(context.facts);
  if (!found) return Undecided("GL_SHADING_LANGUAGE_VERSION holds no version");
  const Version least = GlslOfVersion(context);
  return Judged(*found >= least, GlslText(*found),
                fmt::format("at least {}, as in {} {}", GlslText(least),
                            TitleOf(ApiOf(context.facts.kind)), VersionText(context.version)));
}

}  // namespace glgate::contract
