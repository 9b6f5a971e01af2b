// YAML and JSON are both parsed into this tree. It lets every reader report a line and column
// without including a parser's headers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "base/number.h"

namespace glgate {

// The max depth of nested lists and maps in a file.
inline constexpr std::size_t kMaxDepth = 64;

struct Place {
  int line = 0;
  int column = 0;
};

struct Node {
  // kLiteral is a JSON number or boolean. Every YAML scalar is kText, so that the version 4.10 does
  // not become the number 4.1.
  enum class Kind : unsigned char { kNull, kText, kLiteral, kList, kMap };

  static Node Text(std::string text);
  static Node Literal(Number number);
  static Node Flag(bool value);
  static Node List() { return {.kind = Kind::kList}; }
  static Node Map() { return {.kind = Kind::kMap}; }
  static Node TextList(const std::vector<std::string>& texts);

  bool IsScalar() const { return kind == Kind::kText || kind == Kind::kLiteral; }
  bool IsList() const { return kind == Kind::kList; }
  bool IsMap() const { return kind == Kind::kMap; }

  // Null if this is not a map, or lacks the key.
  const Node* Find(std::string_view name) const;

  void Append(Node item);
  // Adds a member at the end of a map.
  void Add(std::string name, Node value);
  void AddUnlessEmpty(std::string name, const std::string& value);

  Kind kind = Kind::kNull;
  bool one_line = false;  // write this list or map on one line
  Place place;
  Place key_place;
  std::string key;          // its key, if this node is a member of a map
  std::string text;         // a scalar's value, as written in the file
  std::vector<Node> items;  // a list's items or a map's members, in order
};

inline Location LocationOf(Place place, std::string file = "") {
  return {std::move(file), place.line, place.column};
}

// Adds an error for each repeated key in `map`.
void FindDuplicateKeys(const Node& map, const std::string& file, ErrorList& errors);

}  // namespace glgate
