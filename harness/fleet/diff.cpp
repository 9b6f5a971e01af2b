#include "fleet/diff.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "base/unique_names.h"
#include "fleet/value_diff.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

using Changes = std::vector<Change>;
using NamedTexts = std::map<std::string, std::string>;

void Append(Changes& all, Changes more) {
  all.insert(all.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

const NoAnswer* AsPointer(const std::optional<NoAnswer>& no_answer) {
  return no_answer ? &*no_answer : nullptr;
}

// A renderer or a context: it works, it is missing for a reason, or it was not recorded.
struct Availability {
  bool works = false;
  const NoAnswer* no_answer = nullptr;
};

Changes DiffAvailability(const Key& key, Availability before, Availability after) {
  if (before.works == after.works) return {};
  if (before.works) return {LostOrUnknown(key, "available", after.no_answer)};
  const bool was_missing = before.no_answer != nullptr && IsFailure(before.no_answer->verdict);
  return {{.effect = was_missing ? Effect::kGained : Effect::kChanged,
           .key = key,
           .before = was_missing ? NoAnswerText(*before.no_answer) : kNotRecorded,
           .after = "available"}};
}

Changes DiffProperties(Kind kind, const NamedTexts& before, const NamedTexts& after) {
  std::map<std::string, Change> by_name;
  for (const auto& [name, value] : before) by_name[name].before = value;
  for (const auto& [name, value] : after) by_name[name].after = value;
  Changes changes;
  for (auto& [name, change] : by_name) {
    change.key = {kind, name};
    if (change.before != change.after) changes.push_back(std::move(change));
  }
  return changes;
}

NamedTexts WhereFound(const RendererFacts& renderer) {
  return {{"platform", renderer.platform}, {"device", renderer.device}};
}

Changes DiffAcceleration(const RendererFacts& before, const RendererFacts& after) {
  const Key key = AccelerationKey();
  const Truth was = IsAccelerated(before);
  const Truth is = IsAccelerated(after);
  if (was == Truth::kYes && is == Truth::kUnknown) return {LostOrUnknown(key, "a GPU", nullptr)};
  if (was == Truth::kYes && is == Truth::kNo)
    return {{Effect::kLost, {}, {}, key, "a GPU", "a CPU"}};
  if (was == Truth::kNo && is == Truth::kYes) {
    return {{Effect::kGained, {}, {}, key, "a CPU", "a GPU"}};
  }
  return {};
}

// The formats that serve `api` and that no format in `others` can replace. Of those, it leaves out
// each that a larger one covers.
std::set<std::string> UnmatchedFormats(std::vector<PixelFormat> formats,
                                       const std::vector<PixelFormat>& others, Api api) {
  const auto covers = [](const PixelFormat& offered, const PixelFormat& wanted) {
    return Shortfalls(offered.buffers, wanted.buffers) == 0;
  };
  std::erase_if(formats, [&](const PixelFormat& format) {
    return !format.Serves(api) ||
           std::any_of(others.begin(), others.end(), [&](const PixelFormat& other) {
             return other.Serves(api) && covers(other, format);
           });
  });
  std::set<std::string> richest;
  for (const PixelFormat& format : formats) {
    const bool has_richer = std::any_of(formats.begin(), formats.end(), [&](const auto& other) {
      return covers(other, format) && !covers(format, other);
    });
    if (!has_richer) richest.insert(BuffersText(format.buffers));
  }
  return richest;
}

// As above, for both APIs. A format's text names the API if only one of the two is affected.
std::set<std::string> UnmatchedFormats(const std::vector<PixelFormat>& formats,
                                       const std::vector<PixelFormat>& others) {
  const std::set<std::string> for_gl = UnmatchedFormats(formats, others, Api::kGl);
  const std::set<std::string> for_gles = UnmatchedFormats(formats, others, Api::kGles);
  std::set<std::string> texts;
  for (const std::string& text : for_gl)
    texts.insert(for_gles.contains(text) ? text : text + ", for OpenGL");
  for (const std::string& text : for_gles)
    texts.insert(for_gl.contains(text) ? text : text + ", for OpenGL ES");
  return texts;
}

Changes DiffPixelFormats(const RendererFacts& before, const RendererFacts& after) {
  const Key key = FramebufferKey();
  if (!before.pixel_formats || before.pixel_formats == after.pixel_formats) return {};
  if (!after.pixel_formats) {
    return {LostOrUnknown(key, Counted(before.pixel_formats->size(), "pixel format"), nullptr)};
  }
  Changes changes;
  for (const std::string& text : UnmatchedFormats(*before.pixel_formats, *after.pixel_formats)) {
    changes.push_back({Effect::kLost, {}, {}, key, text, "absent"});
  }
  for (const std::string& text : UnmatchedFormats(*after.pixel_formats, *before.pixel_formats)) {
    changes.push_back({Effect::kGained, {}, {}, key, "absent", text});
  }
  return changes;
}

Changes DiffContext(ContextKind kind, const RendererFacts& before, const RendererFacts& after) {
  const auto availability = [](const ContextFacts* context) {
    return context == nullptr ? Availability{}
                              : Availability{!context->refused, AsPointer(context->refused)};
  };
  const ContextFacts* was = FindContext(before, kind);
  const ContextFacts* is = FindContext(after, kind);
  Changes changes = availability(was).works && availability(is).works
                        ? DiffValues(Scope::kContext, {before, *was}, {after, *is})
                        : DiffAvailability(ContextKey(), availability(was), availability(is));
  for (Change& change : changes) change.context = kind;
  return changes;
}

Changes DiffWorkingRenderers(const RendererFacts& before, const RendererFacts& after) {
  Changes changes = DiffAcceleration(before, after);
  // Another window system's extensions and pixel formats say nothing about the driver.
  if (IsOnWindowSystem(before, after.window_system) ||
      (!before.window_system.empty() && IsOnWindowSystem(after, before.window_system))) {
    const ContextFacts no_context;
    Append(changes, DiffValues(Scope::kRenderer, {before, no_context}, {after, no_context}));
    Append(changes, DiffPixelFormats(before, after));
  }
  Append(changes, DiffProperties(Kind::kRenderer, WhereFound(before), WhereFound(after)));
  Append(changes, DiffProperties(Kind::kProperty, before.properties, after.properties));
  Append(changes, DiffProperties(Kind::kOverride, before.overrides, after.overrides));
  for (const ContextKind kind : kContextKinds) Append(changes, DiffContext(kind, before, after));
  return changes;
}

// Either renderer may be null, but not both.
Changes DiffRenderers(const RendererFacts* before, const RendererFacts* after) {
  // A snapshot may omit a context, but it lists every renderer. So a missing renderer is lost.
  const NoAnswer absent{Verdict::kFail, "absent"};
  const auto availability = [&absent](const RendererFacts* renderer) {
    return renderer == nullptr
               ? Availability{false, &absent}
               : Availability{!renderer->failed_to_start, AsPointer(renderer->failed_to_start)};
  };
  Changes changes = availability(before).works && availability(after).works
                        ? DiffWorkingRenderers(*before, *after)
                        : DiffAvailability({Kind::kRenderer, "available"}, availability(before),
                                           availability(after));
  for (Change& change : changes) change.renderer = (after != nullptr ? after : before)->name;
  std::stable_sort(changes.begin(), changes.end(), [](const Change& a, const Change& b) {
    return std::pair(a.context, a.effect) < std::pair(b.context, b.effect);
  });
  return changes;
}

// Whether some context has, in both renderers, a value for a capability that can get worse.
bool CanCompare(const RendererFacts& before, const RendererFacts& after) {
  const auto has_value = [](const Fact& fact) {
    return !std::holds_alternative<std::monostate>(fact.value);
  };
  for (const ContextFacts& was : before.contexts) {
    const ContextFacts* is = FindContext(after, was.kind);
    if (is == nullptr) continue;
    for (const auto& [capability, fact] : was.values) {
      const auto other = is->values.find(capability);
      if (capability->direction != Direction::kNone && other != is->values.end() &&
          has_value(fact) && has_value(other->second))
        return true;
    }
  }
  return false;
}

void CompareRenderers(const RendererFacts* before, const RendererFacts* after,
                      Difference& difference) {
  Append(difference.changes, DiffRenderers(before, after));
  const bool both_started =
      before != nullptr && after != nullptr && !before->failed_to_start && !after->failed_to_start;
  if (both_started && !CanCompare(*before, *after))
    difference.renderers_not_compared.push_back(after->name);
}

void AddUnknownKeys(const Snapshot& snapshot, std::set<std::string>& names) {
  const auto add = [&names](const UnknownKeys& keys) {
    for (const auto& [path, json] : keys) {
      // Leave out list indices, or one key would be named once for each item of the list.
      names.insert(path.size() > 2 ? path.front() + '.' + path.back() : Join(path, "."));
    }
  };
  add(snapshot.unknown_keys);
  for (const RendererFacts& renderer : snapshot.renderers) {
    add(renderer.unknown_keys);
    for (const ContextFacts& context : renderer.contexts) add(context.unknown_keys);
  }
}

}  // namespace

Difference Diff(const Snapshot& before, const Snapshot& after) {
  Difference difference{.incomplete = GapsOf(after)};
  // A part that was only not recorded is reported as an unknown change instead.
  std::erase_if(difference.incomplete, [](const Gap& gap) { return gap.is_only_unrecorded; });
  AddUnknownKeys(before, difference.unknown_keys);
  AddUnknownKeys(after, difference.unknown_keys);
  if (before.renderers.size() == 1 && after.renderers.size() == 1) {
    CompareRenderers(before.renderers.data(), after.renderers.data(), difference);
    return difference;
  }
  // Renderers of one name are paired in the order in which they come.
  std::map<std::string, std::pair<const RendererFacts*, const RendererFacts*>> pairs;
  UniqueNames old_names;
  UniqueNames new_names;
  for (const RendererFacts& it : before.renderers) pairs[old_names.Take(it.name)].first = &it;
  for (const RendererFacts& it : after.renderers) pairs[new_names.Take(it.name)].second = &it;
  for (const auto& [name, pair] : pairs) CompareRenderers(pair.first, pair.second, difference);
  return difference;
}

ExitCode ExitCodeOf(const Difference& difference, bool allow_unknown) {
  ExitCode code = difference.incomplete.empty() && difference.renderers_not_compared.empty()
                      ? ExitCode::kOk
                      : ExitCode::kUndecided;
  for (const Change& change : difference.changes) {
    if (change.effect == Effect::kLost) return ExitCode::kFailed;
    if (change.effect == Effect::kUnknown && !allow_unknown) code = ExitCode::kUndecided;
  }
  return code;
}

}  // namespace glgate
