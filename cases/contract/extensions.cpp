// The two forms of the extension list: by index, and as a single string.

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/indexed_strings.h"
#include "model/extension_name.h"

namespace glgate::contract {
namespace {

constexpr char kDistinctNames[] = "distinct names, none NULL or empty";

// A space at the end, or several in a row, is common and harmless.
std::vector<std::string> NamesIn(const std::string& list) {
  const std::vector<std::string_view> names = Split(list, " ");
  return {names.begin(), names.end()};
}

Outcome CheckNames(const std::vector<std::string>& names, Findings& findings) {
  FindDuplicates(names, findings);
  for (const std::string& name : names) {
    if (name.empty()) {
      findings.Fail("an empty name");
    } else if (std::any_of(name.begin(), name.end(), IsSpace)) {
      findings.Fail("white space in " + Quoted(name));
    } else if (!name.starts_with("GL_")) {
      // Private names and those of WGL are legal. A misspelt one hides its extension from programs.
      const ExtensionName known = ResolveExtensionName(name);
      if (known.canonical != name) findings.Warn(Quoted(name) + " for " + known.canonical);
    }
  }
  return findings.Conclude(Counted(names.size(), "extension"));
}

void FindAbsent(const ExtensionSet& from, const ExtensionSet& other, std::string_view where,
                Findings& findings) {
  for (const std::string_view name : from.Names()) {
    // WGL_EXT_extensions_string keeps some WGL names in glGetString, for old programs.
    if (other.Has(name) || !WindowSystemOfExtension(name).empty()) continue;
    findings.Fail(fmt::format("{} only {}", Quoted(std::string(name)), where));
  }
}

}  // namespace

Outcome ExtensionsByIndex(const LiveContext& context) {
  Findings findings(kDistinctNames);
  return CheckNames(ReadList(context.gl, kExtensionStrings, findings), findings);
}

Outcome ExtensionString(const LiveContext& context) {
  Findings findings(kDistinctNames);
  const std::optional<std::string> list = CopyString(context.gl.GetString(GL_EXTENSIONS));
  if (const GLenum error = TakeError(context.gl); !list || error != GL_NO_ERROR) {
    findings.Fail(fmt::format("{} with {}", Quoted(list), ErrorName(error)));
  } else if (CopyString(context.gl.GetString(GL_EXTENSIONS)) != list) {
    findings.Fail("another string at the second call");
  }
  return CheckNames(NamesIn(list.value_or("")), findings);
}

Outcome ExtensionListsAgree(const LiveContext& context) {
  const std::optional<std::string> list = CopyString(context.gl.GetString(GL_EXTENSIONS));
  if (!list) return Undecided("the driver gives no single extension string");
  Findings findings("the same GL extensions by index and in the single string");
  const ExtensionSet in_string = ExtensionSet::Parse(*list);
  const ExtensionList* indexed = ExtensionsOf(context.facts);
  const ExtensionSet by_index = indexed != nullptr ? indexed->names : ExtensionSet();
  FindAbsent(in_string, by_index, "in the string", findings);
  FindAbsent(by_index, in_string, "by index", findings);
  return findings.Conclude(Counted(by_index.Names().size(), "extension") + " in both");
}

}  // namespace glgate::contract
