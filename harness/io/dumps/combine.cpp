#include "io/dumps/combine.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/recording.h"
#include "model/extension_name.h"

namespace glgate {
namespace {

bool DeniesAnyOf(const ExtensionList& list, const ExtensionList& other) {
  const std::vector<std::string_view> names = other.names.Names();
  return std::any_of(names.begin(), names.end(), [&list](std::string_view name) {
    return HasExtension(&list, name) == Truth::kNo;
  });
}

bool ListsDisagree(const ExtensionList& a, const ExtensionList& b) {
  return !(a == b) && (DeniesAnyOf(a, b) || DeniesAnyOf(b, a));
}

// What either list says and the other does not deny.
ExtensionList AgreedList(const ExtensionList& a, const ExtensionList& b) {
  if (a == b) return a;
  ExtensionList agreed{.complete = (a.complete || b.complete) && !ListsDisagree(a, b)};
  for (const auto& [list, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const std::string_view name : list->names.Names()) {
      if (HasExtension(other, name) != Truth::kNo) agreed.names.Insert(name);
    }
    for (const std::string_view name : list->absent.Names()) {
      if (!agreed.complete && !other->names.Has(name)) agreed.absent.Insert(name);
    }
  }
  return agreed;
}

// Whether `context` has another value for the limit, or an extension list that contradicts `fact`.
bool Disputes(const ContextFacts& context, const Capability& capability, const Fact& fact) {
  if (const auto* list = std::get_if<SharedList>(&fact.value)) {
    const ExtensionList* own = FindList(context.values, capability);
    return own != nullptr && ListsDisagree(*own, list->get());
  }
  const auto own = context.values.find(&capability);
  return capability.kind == Kind::kLimit && own != context.values.end() && own->second != fact;
}

void AddAgreedFacts(const ContextFacts& from, ContextFacts& to) {
  for (const auto& [capability, fact] : from.values) {
    const ExtensionList* added = FindList(from.values, *capability);
    const ExtensionList* own = FindList(to.values, *capability);
    if (added != nullptr && own != nullptr) {
      Record(to.values, *capability, AgreedList(*own, *added));
    } else if (Disputes(to, *capability, fact)) {
      to.values.erase(capability);
    } else {
      to.values.emplace(capability, fact);
    }
  }
}

// Of two contexts of one kind, the one that says more about the driver has the higher rank.
auto RankOf(const ContextFacts& context) {
  return std::pair(VersionOf(context), !context.is_lower_bound);
}

void AddContext(ContextFacts from, int line, RendererFacts& renderer, PasteNotes& notes) {
  const auto to = std::find_if(renderer.contexts.begin(), renderer.contexts.end(),
                               [&from](const ContextFacts& it) { return it.kind == from.kind; });
  if (to == renderer.contexts.end()) return renderer.contexts.push_back(std::move(from));
  if (from.refused || to->refused) {
    if (to->refused && (!from.refused || to->refused->verdict == Verdict::kUnknown)) {
      *to = std::move(from);
    }
    return;
  }
  if (RankOf(from) > RankOf(*to)) std::swap(from, *to);
  if (VersionOf(from) && VersionOf(from) != VersionOf(*to)) {
    return notes.Add(line, fmt::format("this GPU has {} contexts of versions {} and {} in the "
                                       "paste, and only the higher one counts",
                                       NameOf(from.kind), VersionText(*VersionOf(from)),
                                       VersionText(VersionOf(*to).value_or(Version{}))));
  }
  if (CapabilitiesDisagree(from, *to)) {
    notes.Add(line, fmt::format("this output and an earlier one disagree about some extensions or "
                                "limits of the {} context, so those are unknown",
                                NameOf(from.kind)));
  }
  AddAgreedFacts(from, *to);
}

// eglinfo prints a device's own extensions only under the device platform, which comes last.
void AddDeviceExtensions(const ExtensionList& from, ExtensionList& to) {
  for (const std::string_view name : from.names.Names()) {
    if (IsEglDeviceExtension(name)) to.names.Insert(name);
  }
}

// A GPU that is seen through two window systems has the extensions of both.
void AddWindowSystem(const RendererFacts& from, RendererFacts& to) {
  if (from.window_system.empty()) return;
  if (to.window_system.empty()) {
    to.platform = from.platform;
    to.window_system = from.window_system;
  }
  const std::optional<ExtensionList> added = RecordedList(from.values, kPlatformExtensionsQuery);
  std::optional<ExtensionList> list = RecordedList(to.values, kPlatformExtensionsQuery);
  const bool is_known_system = Contains(to.window_system, from.window_system);
  if (is_known_system && list && list->complete) {
    if (added && added->complete) AddDeviceExtensions(*added, *list);
    return RecordList(to.values, kPlatformExtensionsQuery, std::move(list));
  }
  if (to.window_system != from.window_system) {
    AppendExtensions(added, list);
  } else if (!list || (added && added->complete)) {
    list = added;
  }
  if (!is_known_system) to.window_system += '+' + from.window_system;
  RecordList(to.values, kPlatformExtensionsQuery, std::move(list));
}

}  // namespace

bool VersionsDisagree(const ContextFacts& a, const ContextFacts& b) {
  const auto differs = [&](const Capability& query) {
    const std::string* mine = FindString(a, query);
    const std::string* theirs = FindString(b, query);
    return mine != nullptr && theirs != nullptr && *mine != *theirs;
  };
  return differs(kVersionQuery) || differs(kGlslQuery);
}

bool CapabilitiesDisagree(const ContextFacts& a, const ContextFacts& b) {
  return std::any_of(a.values.begin(), a.values.end(),
                     [&b](const auto& entry) { return Disputes(b, *entry.first, entry.second); });
}

void Combine(Report from, Report& to, PasteNotes& notes) {
  RendererFacts& added = from.renderer;
  RendererFacts& device = to.renderer;
  if (to.gl_renderer.empty()) to.gl_renderer = from.gl_renderer;
  if (!device.accelerated) device.accelerated = added.accelerated;
  if (!device.pixel_formats) device.pixel_formats = std::move(added.pixel_formats);
  device.lists_all_contexts = Either(device.lists_all_contexts, added.lists_all_contexts);
  device.is_fallback = device.is_fallback && added.is_fallback;
  AddWindowSystem(added, device);
  for (ContextFacts& context : added.contexts) {
    AddContext(std::move(context), from.line, device, notes);
  }
}

}  // namespace glgate
