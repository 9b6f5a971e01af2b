// The functions that the registry lists for each version and extension.

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"

namespace glgate::contract {
namespace {

// Functions that are required under the same conditions.
struct FunctionGroup {
  const char* owner;  // a version or an extension, as the registry names it
  std::span<const Route> routes;
  bool deprecated;        // required only where the context has the deprecated features
  const char* functions;  // separated by spaces
};

#include "contract/entry_points.inc"

bool IsRequired(const LiveContext& context, const FunctionGroup& group) {
  const auto is_met = [&context](const Route& route) {
    return route.api == ApiOf(context.facts.kind) && context.version >= route.since &&
           std::all_of(route.extensions.begin(), route.extensions.end(),
                       [&](std::string_view name) { return name.empty() || context.Has(name); });
  };
  return std::any_of(group.routes.begin(), group.routes.end(), is_met) &&
         (!group.deprecated || context.HasDeprecated());
}

Outcome CheckFunctions(const LiveContext& context, std::span<const FunctionGroup> groups,
                       bool of_extensions) {
  if (context.load("glGlgateNoSuchFunction") != nullptr) {
    return Skipped("the loader returns a pointer for any name");
  }
  FaultList faults(of_extensions ? "the functions of each advertised extension"
                                 : "the functions of the advertised version");
  std::size_t count = 0;
  for (const FunctionGroup& group : groups) {
    if ((of_extensions && !context.Has(group.owner)) || !IsRequired(context, group)) continue;
    for (const std::string_view function : Split(group.functions, " ")) {
      ++count;
      if (context.load(std::string(function).c_str()) != nullptr) continue;
      faults.Fail(fmt::format("no {} for {}", function, group.owner));
    }
  }
  if (count == 0) return Skipped("nothing that is advertised has functions");
  return faults.Conclude(Counted(count, "function"));
}

}  // namespace

Outcome VersionEntryPoints(const LiveContext& context) {
  return CheckFunctions(context, kVersionFunctions, false);
}

Outcome ExtensionEntryPoints(const LiveContext& context) {
  return CheckFunctions(context, kExtensionFunctions, true);
}

}  // namespace glgate::contract
