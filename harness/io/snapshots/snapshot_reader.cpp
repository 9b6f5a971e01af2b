
#include <algorithm>

#include "base/fmt.h"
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

void ReadTexts(const Node& parent, std::string_view key,
               std::map<std::string, std::string>& texts) {
  for (const Node& member : MembersAt(parent, key)) texts[member.key] = TextOf(member);
}

// Keeps the members of `map` that are neither among `known` nor hold capabilities of `scope`.
void KeepUnknownKeys(const Node& map, std::initializer_list<std::string_view> known,
                     std::optional<Scope> scope, UnknownKeys& unknown_keys) {
  for (const Node& member : map.items) {
    if (std::find(known.begin(), known.end(), member.key) == known.end() &&
        !(scope && HoldsValues(member.key, *scope))) {
      unknown_keys[{member.key}] = JsonLine(member);
    }
  }
}

bool IsPixelFormatKey(std::string_view key) {
  return key == "id" || key == "gl" || key == "gles" || key == "double_buffer" ||
         std::any_of(std::begin(kBufferFields), std::end(kBufferFields),
                     [key](const BufferField& field) { return field.name == key; });
}

void KeepUnknownKeysOfPixelFormats(std::span<const Node> formats, UnknownKeys& unknown_keys) {
  for (std::size_t i = 0; i < formats.size(); ++i) {
    for (const Node& member : formats[i].items) {
      if (!IsPixelFormatKey(member.key))
        unknown_keys[{"pixel_formats", std::to_string(i), member.key}] = JsonLine(member);
    }
  }
}

ContextFacts ReadContext(const Node& node) {
  const Node& kind = Need(node, "context");
  ContextFacts context{.kind = EnumOf<ContextKind>(kind)};
  if (context.kind == ContextKind::kGl) Refuse(kind, "say which: gl-core or gl-compat");
  context.refused = OptionalAt(node, "refused", ReadNoAnswer);
  context.is_lower_bound = OptionalAt(node, "is_lower_bound", BoolOf).value_or(false);
  context.values = ReadValues(node, Scope::kContext, context.unknown_keys);
  KeepUnknownKeys(node, {"context", "refused", "is_lower_bound"}, Scope::kContext,
                  context.unknown_keys);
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
  renderer.draws = OptionalAt(node, "draws", BoolOf).value_or(true);
  for (const Node& api : ItemsAt(node, "apis")) renderer.apis.push_back(EnumOf<Api>(api));
  ReadTexts(node, "properties", renderer.properties);
  ReadTexts(node, "overrides", renderer.overrides);
  renderer.values = ReadValues(node, Scope::kRenderer, renderer.unknown_keys);
  // The section "properties" holds some capabilities beside its free text.
  std::erase_if(renderer.properties, [&renderer](const auto& it) {
    return renderer.values.contains(FindCapability(it.first));
  });
  std::erase_if(renderer.unknown_keys, [](const auto& it) { return it.first[0] == "properties"; });

  renderer.is_fallback = OptionalAt(node, "is_fallback", BoolOf).value_or(false);
  renderer.pixel_formats = OptionalAt(node, "pixel_formats", ReadPixelFormats);
  KeepUnknownKeysOfPixelFormats(ItemsAt(node, "pixel_formats"), renderer.unknown_keys);
  KeepUnknownKeys(node,
                  {"name", "platform", "window_system", "device", "failed_to_start", "accelerated",
                   "draws", "apis", "properties", "overrides", "lists_all_contexts", "is_fallback",
                   "pixel_formats", "contexts"},
                  Scope::kRenderer, renderer.unknown_keys);
  ReadEach(ItemsAt(node, "contexts"), [&renderer](const Node& item) {
    ContextFacts context = ReadContext(item);
    if (FindContext(renderer, context.kind) != nullptr) {
      Refuse(item, fmt::format("a second {} context in one renderer", NameOf(context.kind)));
    }
    renderer.contexts.push_back(std::move(context));
  });
  if (const std::optional<bool> lists_all = OptionalAt(node, "lists_all_contexts", BoolOf)) {
    renderer.lists_all_contexts = Known(*lists_all);
  } else if (LacksAContext(renderer)) {
    renderer.lists_all_contexts = Truth::kUnknown;
  }
  return renderer;
}

Snapshot ParseSnapshot(std::string_view text, const std::string& file) {
  const Node root = ParseJson(text, file);
  Snapshot snapshot;
  InFile(file, [&] {
    CheckFormat(root);
    KeepUnknownKeys(root, {"format", "renderers"}, std::nullopt, snapshot.unknown_keys);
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
