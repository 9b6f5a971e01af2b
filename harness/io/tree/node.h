// The tree that YAML and JSON are both read into, so that every reader can name line and column
// and none includes a parser's headers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "base/number.h"

namespace glgate {

// The deepest nesting that is read.
inline constexpr std::size_t kMaxDepth = 64;

struct Place {
  int line = 0;
  int column = 0;
};

struct Node {
  // A literal is a number or boolean of JSON. Every YAML scalar is text, so 4.10 stays 4.10.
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
  bool one_line = false;  // for writing
  Place place;
  Place key_place;
  std::string key;          // if it is a member of a map
  std::string text;         // of a scalar, as written
  std::vector<Node> items;  // of a list; the members of a map, in order
};

inline Location LocationOf(Place place, std::string file = "") {
  return {std::move(file), place.line, place.column};
}

// An error for each member of `map` whose key an earlier one has.
void FindDuplicateKeys(const Node& map, const std::string& file, ErrorList& errors);

}  // namespace glgate
