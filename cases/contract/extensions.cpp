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

Outcome CheckNames(const std::vector<std::string>& names, FaultList& faults) {
  FindDuplicates(names, faults);
  for (const std::string& name : names) {
    if (name.empty()) {
      faults.Fail("an empty name");
    } else if (std::any_of(name.begin(), name.end(), IsSpace)) {
      faults.Fail("white space in " + Quoted(name));
    } else if (!name.starts_with("GL_")) {
      // Private names and those of WGL are legal. A misspelt one hides its extension from programs.
      const ExtensionName known = ResolveExtensionName(name);
      if (known.canonical != name) faults.Warn(Quoted(name) + " for " + known.canonical);
    }
  }
  return faults.Conclude(Counted(names.size(), "extension"));
}

void FindAbsent(const ExtensionSet& from, const ExtensionSet& other, std::string_view where,
                FaultList& faults) {
  for (const std::string_view name : from.Names()) {
    // WGL_EXT_extensions_string keeps some WGL names in glGetString, for old programs.
    if (other.Has(name) || !WindowSystemOfExtension(name).empty()) continue;
    faults.Fail(fmt::format("{} only {}", Quoted(std::string(name)), where));
  }
}

}  // namespace

Outcome ExtensionsByIndex(const LiveContext& context) {
  FaultList faults(kDistinctNames);
  return CheckNames(ReadList(context.gl, kExtensionStrings, faults), faults);
}

Outcome ExtensionString(const LiveContext& context) {
  FaultList faults(kDistinctNames);
  const std::optional<std::string> list = CopyString(context.gl.GetString(GL_EXTENSIONS));
  if (const GLenum error = TakeError(context.gl); !list || error != GL_NO_ERROR) {
    faults.Fail(fmt::format("{} with {}", Quoted(list), ErrorName(error)));
  } else if (CopyString(context.gl.GetString(GL_EXTENSIONS)) != list) {
    faults.Fail("another string at the second call");
  }
  return CheckNames(NamesIn(list.value_or("")), faults);
}

Outcome ExtensionListsAgree(const LiveContext& context) {
  const std::optional<std::string> list = CopyString(context.gl.GetString(GL_EXTENSIONS));
  if (!list) return Undecided("the driver gives no single extension string");
  FaultList faults("the same GL extensions by index and in the single string");
  const ExtensionSet in_string = ExtensionSet::Parse(*list);
  const ExtensionList* indexed = ExtensionsOf(context.facts);
  const ExtensionSet by_index = indexed != nullptr ? indexed->names : ExtensionSet();
  FindAbsent(in_string, by_index, "in the string", faults);
  FindAbsent(by_index, in_string, "by index", faults);
  return faults.Conclude(Counted(by_index.Names().size(), "extension") + " in both");
}

}  // namespace glgate::contract
