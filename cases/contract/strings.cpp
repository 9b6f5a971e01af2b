// The vendor, renderer, version and GLSL version strings.

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"

namespace glgate::contract {
namespace {

std::vector<const Capability*> StringsToAsk(const LiveContext& context, FaultList& faults) {
  std::vector<const Capability*> strings = {&kVendorQuery, &kRendererQuery, &kVersionQuery};
  const Truth has_glsl = Holds(need::ShadingLanguage().condition, context);
  if (has_glsl == Truth::kYes) strings.push_back(&kGlslQuery);
  if (has_glsl == Truth::kUnknown) {
    faults.LeaveUnchecked("it is not known whether the context has a GLSL version string");
  }
  return strings;
}

}  // namespace

Outcome StringsExist(const LiveContext& context) {
  FaultList faults("a string and no error for each name");
  const std::vector<const Capability*> strings = StringsToAsk(context, faults);
  for (const Capability* string : strings) {
    const std::optional<std::string> text = CopyString(context.gl.GetString(string->gl_enum));
    const GLenum error = TakeError(context.gl);
    if (!text || error != GL_NO_ERROR) {
      faults.Fail(fmt::format("{} for {}, with {}", Quoted(text), string->name, ErrorName(error)));
    }
  }
  return faults.Conclude(Counted(strings.size(), "string"));
}

// The strings are static: a program may keep the pointers.
Outcome StringsAreStable(const LiveContext& context) {
  FaultList faults("strings that never change");
  const std::vector<const Capability*> strings = StringsToAsk(context, faults);
  std::vector<const GLubyte*> kept;
  kept.reserve(strings.size());
  for (const Capability* string : strings) kept.push_back(context.gl.GetString(string->gl_enum));

  std::size_t compared = 0;
  for (std::size_t i = 0; i < strings.size(); ++i) {
    const std::string* first = FindString(context.facts, *strings[i]);
    if (first == nullptr && kept[i] == nullptr) {
      faults.LeaveUnchecked(fmt::format("{} is NULL", strings[i]->name));
      continue;
    }
    ++compared;
    const auto before = first != nullptr ? std::optional(*first) : std::nullopt;
    if (const std::optional<std::string> now = CopyString(kept[i]); now != before) {
      faults.Fail(
          fmt::format("{} going from {} to {}", strings[i]->name, Quoted(before), Quoted(now)));
    }
  }
  if (compared == 0) return Undecided("the driver gives no string");
  return faults.Conclude(Counted(compared, "stable string"));
}

}  // namespace glgate::contract
