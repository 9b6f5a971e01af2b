#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

template <typename Map, typename Convert>
void AddMap(Node& parent, const char* key, const Map& entries, Convert convert) {
  if (entries.empty()) return;
  Node map = Node::Map();
  for (const auto& [name, value] : entries) map.Add(name, convert(value));
  parent.Add(key, std::move(map));
}

// A partial list has a key of its own, so that no reader can take it for the whole.
void AddExtensions(Node& parent, const std::string& key, const std::optional<ExtensionList>& list) {
  if (!list) return;
  Node names = Node::List();
  for (const std::string_view name : list->names.Names())
    names.Append(Node::Text(std::string(name)));
  parent.Add(list->complete ? key : "partial_" + key, std::move(names));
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
  AddMap(node, "strings", context.strings, Node::Text);
  if (context.draws_on_gpu) node.Add("draws_on_gpu", Node::Flag(*context.draws_on_gpu));
  AddExtensions(node, "extensions", context.extensions);
  Node limits = Node::Map();
  for (const auto& [limit, value] : context.limits) {
    limits.Add(std::string(limit->name), ValueNode(value));
  }
  if (!context.limits.empty()) node.Add("limits", std::move(limits));
  AddMap(node, "failed", context.failed, NoAnswerNode);
  return node;
}

}  // namespace

Node NoAnswerNode(const NoAnswer& no_answer) {
  Node node{.kind = Node::Kind::kMap, .one_line = true};
  node.Add("verdict", Node::Text(std::string(NameOf(no_answer.verdict))));
  node.Add("reason", Node::Text(no_answer.reason));
  return node;
}

Node ValueNode(const Numbers& value) {
  if (value.size() == 1) return Node::Literal(value[0]);
  Node list{.kind = Node::Kind::kList, .one_line = true};
  for (const Number element : value) list.Append(Node::Literal(element));
  return list;
}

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
  if (!renderer.apis.empty()) node.Add("apis", ApisNode(renderer.apis));
  AddMap(node, "properties", renderer.properties, Node::Text);
  AddMap(node, "overrides", renderer.overrides, Node::Text);
  Node contexts = Node::List();
  for (const ContextFacts& context : renderer.contexts) contexts.Append(ContextNode(context));
  node.Add("contexts", std::move(contexts));
  AddExtensions(node, "platform_extensions", renderer.platform_extensions);
  if (renderer.pixel_formats) {
    Node formats = Node::List();
    for (const PixelFormat& format : *renderer.pixel_formats)
      formats.Append(PixelFormatNode(format));
    node.Add("pixel_formats", std::move(formats));
  }
  return node;
}

std::string SnapshotText(const Snapshot& snapshot) {
  Node renderers = Node::List();
  for (const RendererFacts& renderer : snapshot.renderers) renderers.Append(RendererNode(renderer));
  Node root = Node::Map();
  root.Add("format", Node::Literal(kFormat));
  root.Add("renderers", std::move(renderers));
  return JsonText(root);
}

}  // namespace glgate
