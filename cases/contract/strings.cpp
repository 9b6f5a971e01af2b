// The vendor, renderer, version and GLSL version strings.

#include <fmt/core.h>

#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/findings.h"

namespace glgate::contract {
namespace {

struct StringName {
  const char* query;
  GLenum name;
};

std::vector<StringName> StringsOf(const LiveContext& context) {
  std::vector<StringName> strings = {
      {kVendorQuery, GL_VENDOR}, {kRendererQuery, GL_RENDERER}, {kVersionQuery, GL_VERSION}};
  if (context.HasGlsl()) strings.push_back({kGlslQuery, GL_SHADING_LANGUAGE_VERSION});
  return strings;
}

}  // namespace

Outcome StringsExist(const LiveContext& context) {
  Findings findings("a string and no error for each name");
  const std::vector<StringName> strings = StringsOf(context);
  for (const auto& [query, name] : strings) {
    const std::optional<std::string> text = CopyString(context.gl.GetString(name));
    const GLenum error = TakeError(context.gl);
    if (!text || error != GL_NO_ERROR) {
      findings.Fail(fmt::format("{} for {}, with {}", Quoted(text), query, ErrorName(error)));
    }
  }
  return findings.Conclude(Counted(strings.size(), "string"));
}

// The strings are static: a program may keep the pointers.
Outcome StringsAreStable(const LiveContext& context) {
  Findings findings("strings that never change");
  const std::vector<StringName> strings = StringsOf(context);
  std::vector<const GLubyte*> kept;
  kept.reserve(strings.size());
  for (const StringName& string : strings) kept.push_back(context.gl.GetString(string.name));

  std::size_t compared = 0;
  for (std::size_t i = 0; i < strings.size(); ++i) {
    const std::string* first = FindString(context.facts, strings[i].query);
    if (first == nullptr && kept[i] == nullptr) continue;
    ++compared;
    const auto before = first != nullptr ? std::optional(*first) : std::nullopt;
    if (const std::optional<std::string> now = CopyString(kept[i]); now != before) {
      findings.Fail(
          fmt::format("{} going from {} to {}", strings[i].query, Quoted(before), Quoted(now)));
    }
  }
  if (compared == 0) return Undecided("the driver gives no string");
  return findings.Conclude(Counted(compared, "stable string"));
}

}  // namespace glgate::contract
