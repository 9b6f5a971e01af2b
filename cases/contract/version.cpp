// The grammar of the two version strings, and the other queries of the version and the profile.

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "probe/state_query.h"

namespace glgate::contract {
namespace {

// ParseGlVersion is lenient, to read what real drivers write. The specifications require the
// prefix, major.minor[.release], and then nothing or a space. A `minor_digits` of 0 allows any
// number.
Outcome CheckFormat(const std::string* string, std::string_view query, std::string_view prefix,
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
  return SingleCheck(holds, Quoted(*string),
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
  return CheckFormat(FindString(context.facts, kVersionQuery), kVersionQuery.name,
                     context.IsGles() ? "OpenGL ES " : "", 0);
}

Outcome VersionNumbers(const LiveContext& context) {
  const std::string required = VersionText(context.version) + ", as in GL_VERSION";
  const LimitAnswer major = QueryState(context.gl, {GL_MAJOR_VERSION});
  const LimitAnswer minor = QueryState(context.gl, {GL_MINOR_VERSION});
  if (major.value.empty())
    return SingleCheck(false, "no GL_MAJOR_VERSION: " + major.failure, required);
  if (minor.value.empty())
    return SingleCheck(false, "no GL_MINOR_VERSION: " + minor.failure, required);
  return SingleCheck(
      major.value[0] == context.version.major && minor.value[0] == context.version.minor,
      ValueText(major.value) + '.' + ValueText(minor.value), required);
}

Outcome ProfileMask(const LiveContext& context) {
  const GLint bit =
      context.IsCore() ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
  const std::string required = fmt::format("{}, the bit of the {} profile", bit,
                                           context.IsCore() ? "core" : "compatibility");
  const LimitAnswer mask = QueryState(context.gl, {GL_CONTEXT_PROFILE_MASK});
  if (mask.value.empty()) return SingleCheck(false, "no mask: " + mask.failure, required);
  return SingleCheck(mask.value[0] == bit, ValueText(mask.value), required);
}

Outcome GlslVersionFormat(const LiveContext& context) {
  // Older specifications do not fix the number of digits, and ES 2.0 drivers do write "1.0.17".
  return CheckFormat(FindString(context.facts, kGlslQuery), kGlslQuery.name,
                     context.IsGles() ? "OpenGL ES GLSL ES " : "",
                     context.AtLeast({3, 3}, {3, 0}) ? 2 : 0);
}

// The string names the newest GLSL that the driver has, which may be newer than the context needs.
Outcome GlslVersion(const LiveContext& context) {
  const std::optional<Version> found = GlslOf(context.facts);
  if (!found) return Undecided("GL_SHADING_LANGUAGE_VERSION holds no version");
  const Version min = GlslOfVersion(context);
  return SingleCheck(*found >= min, GlslText(*found),
                     fmt::format("at least {}, as in {} {}", GlslText(min),
                                 TitleOf(ApiOf(context.facts.kind)), VersionText(context.version)));
}

}  // namespace glgate::contract
