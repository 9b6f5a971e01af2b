#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

void AddTexts(Node& parent, const char* key, const std::map<std::string, std::string>& texts) {
  if (texts.empty()) return;
  Node map = Node::Map();
  for (const auto& [name, text] : texts) map.Add(name, Node::Text(text));
  parent.Add(key, std::move(map));
}

// The list item with this index, or the map member with this key. A missing member is added.
Node& ChildOf(Node& parent, const std::string& step) {
  if (parent.IsList()) return parent.items.at(std::stoul(step));
  for (Node& member : parent.items) {
    if (member.key == step) return member;
  }
  parent.Add(step, Node::Map());
  return parent.items.back();
}

void AddUnknownKeys(const UnknownKeys& unknown_keys, Node& owner) {
  for (const auto& [path, json] : unknown_keys) {
    Node* parent = &owner;
    for (const std::string& step : std::span(path).first(path.size() - 1))
      parent = &ChildOf(*parent, step);
    parent->Add(path.back(), ParseJson(json, ""));
  }
}

Node ApisNode(const std::vector<Api>& apis) {
  Node list{.kind = Node::Kind::kList, .one_line = true};
  for (const Api api : apis) list.Append(Node::Text(std::string(NameOf(api))));
  return list;
}

Node PixelFormatNode(const PixelFormat& format) {
  Node node = BuffersNode(format.buffers);
  node.Add("gl", Node::Flag(format.gl));
  node.Add("gles", Node::Flag(format.gles));
  node.Add("id", Node::Literal(format.id));
  return node;
}

Node ContextNode(const ContextFacts& context) {
  Node node = Node::Map();
  node.Add("context", Node::Text(std::string(NameOf(context.kind))));
  if (context.refused) node.Add("refused", NoAnswerNode(*context.refused));
  if (context.is_lower_bound) node.Add("is_lower_bound", Node::Flag(true));
  AddValues(context.values, node);
  AddUnknownKeys(context.unknown_keys, node);
  return node;
}

}  // namespace

Node BuffersNode(const Buffers& buffers) {
  Node node{.kind = Node::Kind::kMap, .one_line = true};
  for (const BufferField& field : kBufferFields) {
    node.Add(std::string(field.name), Node::Literal(buffers.*field.member));
  }
  node.Add("double_buffer", Node::Flag(buffers.double_buffer));
  return node;
}

Node RendererNode(const RendererFacts& renderer) {
  Node node = Node::Map();
  node.AddUnlessEmpty("name", renderer.name);
  node.AddUnlessEmpty("platform", renderer.platform);
  node.AddUnlessEmpty("window_system", renderer.window_system);
  node.AddUnlessEmpty("device", renderer.device);
  if (renderer.failed_to_start)
    node.Add("failed_to_start", NoAnswerNode(*renderer.failed_to_start));
  if (renderer.accelerated) node.Add("accelerated", Node::Flag(*renderer.accelerated));
  if (!renderer.draws) node.Add("draws", Node::Flag(false));
  if (!renderer.apis.empty()) node.Add("apis", ApisNode(renderer.apis));
  AddTexts(node, "properties", renderer.properties);
  AddTexts(node, "overrides", renderer.overrides);
  if (const Truth lists_all = renderer.lists_all_contexts;
      lists_all == Truth::kNo || (lists_all == Truth::kYes && LacksAContext(renderer))) {
    node.Add("lists_all_contexts", Node::Flag(lists_all == Truth::kYes));
  }
  if (renderer.is_fallback) node.Add("is_fallback", Node::Flag(true));
  Node contexts = Node::List();
  for (const ContextFacts& context : renderer.contexts) contexts.Append(ContextNode(context));
  node.Add("contexts", std::move(contexts));
  AddValues(renderer.values, node);
  if (renderer.pixel_formats) {
    Node formats = Node::List();
    for (const PixelFormat& format : *renderer.pixel_formats)
      formats.Append(PixelFormatNode(format));
    node.Add("pixel_formats", std::move(formats));
  }
  AddUnknownKeys(renderer.unknown_keys, node);
  return node;
}

std::string SnapshotText(const Snapshot& snapshot) {
  Node renderers = Node::List();
  for (const RendererFacts& renderer : snapshot.renderers) renderers.Append(RendererNode(renderer));
  Node root = Node::Map();
  root.Add("format", Node::Literal(kFileFormat));
  root.Add("renderers", std::move(renderers));
  AddUnknownKeys(snapshot.unknown_keys, root);
  return JsonText(root);
}

}  // namespace glgate
