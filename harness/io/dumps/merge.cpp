#include "io/dumps/merge.h"

#include <algorithm>

#include "base/text.h"
#include "base/unique_names.h"
#include "io/dumps/lines.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

bool IsPartialList(const Fact& fact) {
  const auto* list = std::get_if<SharedList>(&fact.value);
  return list != nullptr && !list->get().complete;
}

bool Contradicts(const ContextFacts& a, const ContextFacts& b) {
  return std::any_of(a.values.begin(), a.values.end(), [&b](const auto& entry) {
    const auto other = b.values.find(entry.first);
    return other != b.values.end() && other->second != entry.second &&
           !IsPartialList(entry.second) && !IsPartialList(other->second);
  });
}

bool IsSameRenderer(const RendererFacts& a, const RendererFacts& b) {
  if (a.window_system != b.window_system || a.failed_to_start != b.failed_to_start) return false;
  const std::string a_name = RendererString(a, kRendererQuery);
  const std::string b_name = RendererString(b, kRendererQuery);
  if (!a_name.empty() && !b_name.empty() && a_name != b_name) return false;
  bool is_identified = !a_name.empty() && a_name == b_name;
  for (const ContextFacts& context : a.contexts) {
    const ContextFacts* other = FindContext(b, context.kind);
    if (other == nullptr) continue;
    if (Contradicts(context, *other)) return false;
    // As where a report quotes one line above the dump.
    is_identified = is_identified || (VersionOf(context) && VersionOf(*other));
  }
  const bool have_no_strings =
      (a_name + b_name + RendererString(a, kVersionQuery) + RendererString(b, kVersionQuery))
          .empty();
  return is_identified || (have_no_strings && a.name == b.name);
}

// What is there already stays, except that a whole list replaces a partial one.
void AddMissing(const Values& from, Values& to) {
  for (const auto& [capability, fact] : from) {
    const auto [entry, is_new] = to.try_emplace(capability, fact);
    if (!is_new && IsPartialList(entry->second) && !IsPartialList(fact)) entry->second = fact;
  }
}

void AddContext(ContextFacts from, std::vector<ContextFacts>& contexts) {
  const auto to = std::find_if(contexts.begin(), contexts.end(),
                               [&from](const ContextFacts& it) { return it.kind == from.kind; });
  if (to == contexts.end()) {
    contexts.push_back(std::move(from));
  } else if (to->refused) {
    if (!from.refused) *to = std::move(from);
  } else {
    AddMissing(from.values, to->values);
  }
}

// Mesa calls these software wherever they present through memory, though they may draw on a GPU.
bool MayWrapGpu(const std::string& gl_renderer) {
  return StartsWithAny(Lower(gl_renderer), {"zink", "virgl", "d3d12"});
}

}  // namespace

void MergeRenderer(RendererFacts renderer, std::vector<RendererFacts>& renderers) {
  const auto same = std::find_if(renderers.begin(), renderers.end(), [&](const RendererFacts& it) {
    return IsSameRenderer(it, renderer);
  });
  if (same == renderers.end()) {
    renderers.push_back(std::move(renderer));
    return;
  }
  if (!same->accelerated) same->accelerated = renderer.accelerated;
  if (!same->pixel_formats) same->pixel_formats = std::move(renderer.pixel_formats);
  AddMissing(renderer.values, same->values);
  for (ContextFacts& context : renderer.contexts) AddContext(std::move(context), same->contexts);
}

void FinishRenderers(std::vector<RendererFacts>& renderers) {
  UniqueNames names;
  for (RendererFacts& renderer : renderers) {
    std::sort(renderer.contexts.begin(), renderer.contexts.end(),
              [](const ContextFacts& a, const ContextFacts& b) { return a.kind < b.kind; });
    const std::string gl_renderer = RendererString(renderer, kRendererQuery);
    renderer.name = names.Take(RendererName(gl_renderer.empty() ? renderer.name : gl_renderer));
    if (renderer.accelerated == false && MayWrapGpu(gl_renderer)) renderer.accelerated.reset();
  }
}

}  // namespace glgate
