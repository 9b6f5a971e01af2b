#include <fmt/core.h>

#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"
#include "model/renderer_identity.h"

namespace glgate {
namespace {

std::span<const Node> MembersAt(const Node& map, std::string_view key) {
  const Node* member = map.Find(key);
  return member != nullptr ? MembersOf(*member) : std::span<const Node>();
}

std::span<const Node> ItemsAt(const Node& map, std::string_view key) {
  const Node* member = map.Find(key);
  return member != nullptr ? ListOrOne(*member) : std::span<const Node>();
}

template <typename Read>
auto OptionalAt(const Node& map, std::string_view key, Read read) {
  const Node* member = map.Find(key);
  return member != nullptr ? std::optional(read(*member)) : std::nullopt;
}

template <typename Map>
void ReadTexts(const Node& parent, std::string_view key, Map& texts) {
  for (const Node& member : MembersAt(parent, key)) texts[member.key] = TextOf(member);
}

std::optional<ExtensionList> ReadExtensionList(const Node& parent, const std::string& key) {
  const Node* whole = parent.Find(key);
  const Node* names = whole != nullptr ? whole : parent.Find("partial_" + key);
  if (names == nullptr) return std::nullopt;
  return ExtensionList{
      names->IsList() ? ExtensionSet::Of(TextsOf(*names)) : ExtensionSet::Parse(TextOf(*names)),
      whole != nullptr};
}

void ReadLimits(const Node& parent, ContextFacts& context) {
  for (const Node& member : MembersAt(parent, "limits")) {
    const Limit* limit = FindLimit(member.key);
    if (limit == nullptr) continue;
    Numbers value = ReadValue(member);
    if (value.size() != limit->size) {
      Refuse(member, fmt::format("{} has {} numbers here, and {} in GL", member.key, value.size(),
                                 limit->size));
    }
    const auto [entry, is_new] = context.limits.try_emplace(limit);
    if (!is_new && entry->second != value) {
      Refuse(member, fmt::format("{} is another name of {}, which is {} above", member.key,
                                 limit->name, ValueText(entry->second)));
    }
    entry->second = std::move(value);
  }
  for (const Node& member : MembersAt(parent, "failed")) {
    const Limit* limit = FindLimit(member.key);
    if (context.limits.contains(limit)) RefuseKey(member, member.key + " also has a value");
    context.failed[limit != nullptr ? std::string(limit->name) : member.key] = ReadNoAnswer(member);
  }
}

ContextFacts ReadContext(const Node& node) {
  const Node& kind = Need(node, "context");
  ContextFacts context{.kind = EnumOf<ContextKind>(kind)};
  if (context.kind == ContextKind::kGl) Refuse(kind, "say which: gl-core or gl-compat");
  context.refused = OptionalAt(node, "refused", ReadNoAnswer);
  ReadTexts(node, "strings", context.strings);
  context.draws_on_gpu = OptionalAt(node, "draws_on_gpu", BoolOf);
  context.extensions = ReadExtensionList(node, "extensions");
  ReadLimits(node, context);
  return context;
}

std::vector<PixelFormat> ReadPixelFormats(const Node& list) {
  std::vector<PixelFormat> formats;
  for (const Node& node : ItemsOf(list)) {
    formats.push_back(
        {static_cast<int>(OptionalAt(node, "id", WholeNumberOf).value_or(0).AsInt64()),
         ReadBuffers(node), OptionalAt(node, "gl", BoolOf).value_or(true),
         OptionalAt(node, "gles", BoolOf).value_or(true)});
  }
  return formats;
}

}  // namespace

NoAnswer ReadNoAnswer(const Node& node) {
  const Node& verdict = Need(node, "verdict");
  NoAnswer no_answer{EnumOf<Verdict>(verdict), TextAt(node, "reason")};
  if (!IsFailure(no_answer.verdict) && no_answer.verdict != Verdict::kUnknown) {
    Refuse(verdict, "expected fail, crash, timeout or unknown");
  }
  return no_answer;
}

Numbers ReadValue(const Node& node) {
  Numbers value;
  for (const Node& element : ListOrOne(node)) value.push_back(NumberOf(element));
  return value;
}

Buffers ReadBuffers(const Node& node) {
  MembersOf(node);
  Buffers buffers{.double_buffer = OptionalAt(node, "double_buffer", BoolOf).value_or(false)};
  for (const BufferField& field : kBufferFields) {
    buffers.*field.member = OptionalAt(node, field.name, CountOf).value_or(0);
  }
  return buffers;
}

RendererFacts ReadRenderer(const Node& node) {
  MembersOf(node);
  RendererFacts renderer{.name = TextAt(node, "name"),
                         .platform = TextAt(node, "platform"),
                         .window_system = TextAt(node, "window_system"),
                         .device = TextAt(node, "device")};
  renderer.failed_to_start = OptionalAt(node, "failed_to_start", ReadNoAnswer);
  renderer.accelerated = OptionalAt(node, "accelerated", BoolOf);
  for (const Node& api : ItemsAt(node, "apis")) renderer.apis.push_back(EnumOf<Api>(api));
  ReadTexts(node, "properties", renderer.properties);
  ReadTexts(node, "overrides", renderer.overrides);
  renderer.platform_extensions = ReadExtensionList(node, "platform_extensions");
  renderer.pixel_formats = OptionalAt(node, "pixel_formats", ReadPixelFormats);
  ReadEach(ItemsAt(node, "contexts"), [&renderer](const Node& item) {
    ContextFacts context = ReadContext(item);
    if (FindContext(renderer, context.kind) != nullptr) {
      Refuse(item, fmt::format("a second {} context in one renderer", NameOf(context.kind)));
    }
    renderer.contexts.push_back(std::move(context));
  });
  return renderer;
}

Snapshot ParseSnapshot(std::string_view text, const std::string& file) {
  const Node root = ParseJson(text, file);
  Snapshot snapshot;
  InFile(file, [&] {
    CheckFormat(root);
    ReadEach(ItemsOf(Need(root, "renderers")), [&snapshot](const Node& item) {
      RendererFacts& renderer = snapshot.renderers.emplace_back(ReadRenderer(item));
      if (renderer.name.empty()) {
        renderer.name = RendererName(RendererString(renderer, kRendererQuery));
      }
    });
  });
  return snapshot;
}

}  // namespace glgate
