#include "io/tree/node.h"

#include <algorithm>

#include "base/fmt.h"

namespace glgate {

Node Node::Text(std::string text) { return {.kind = Kind::kText, .text = std::move(text)}; }

Node Node::Literal(Number number) { return {.kind = Kind::kLiteral, .text = NumberText(number)}; }

Node Node::Flag(bool value) { return {.kind = Kind::kLiteral, .text = value ? "true" : "false"}; }

Node Node::TextList(const std::vector<std::string>& texts) {
  Node list = List();
  for (const std::string& item : texts) list.Append(Text(item));
  return list;
}

const Node* Node::Find(std::string_view name) const {
  if (!IsMap()) return nullptr;
  for (const Node& member : items) {
    if (member.key == name) return &member;
  }
  return nullptr;
}

void Node::Append(Node item) { items.push_back(std::move(item)); }

void Node::Add(std::string name, Node value) {
  value.key = std::move(name);
  items.push_back(std::move(value));
}

void Node::AddUnlessEmpty(std::string name, const std::string& value) {
  if (!value.empty()) Add(std::move(name), Text(value));
}

void FindDuplicateKeys(const Node& map, const std::string& file, ErrorList& errors) {
  std::vector<std::pair<std::string_view, const Node*>> sorted;
  sorted.reserve(map.items.size());
  for (const Node& member : map.items) sorted.emplace_back(member.key, &member);
  if (!std::is_sorted(sorted.begin(), sorted.end())) std::sort(sorted.begin(), sorted.end());
  for (std::size_t i = 1; i < sorted.size() && !errors.IsFull(); ++i) {
    if (sorted[i].first != sorted[i - 1].first) continue;
    errors.Add({LocationOf(sorted[i].second->key_place, file),
                fmt::format("duplicate key '{}': it is also on line {}", sorted[i].first,
                            sorted[i - 1].second->key_place.line)});
  }
}

}  // namespace glgate
