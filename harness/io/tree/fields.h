// Reads typed values from a Node. On a bad value, each function throws an InputError with the line
// and column. Call them inside InFile, which adds the file's name.
#pragma once

#include <functional>
#include <initializer_list>
#include <span>

#include "base/names.h"
#include "io/tree/node.h"

namespace glgate {

// The `format` number that glgate writes into every kind of file, and the highest that it reads.
inline constexpr int kFileFormat = 1;

// These throw an InputError that points at the node's value, or at its key.
[[noreturn]] void Refuse(const Node& node, std::string message);
[[noreturn]] void RefuseKey(const Node& member, std::string message);

// Calls `read`. If it throws an InputError, adds `file` to the errors and sorts them by line.
void InFile(const std::string& file, const std::function<void()>& read);

const std::string& TextOf(const Node& node);
// The text without the white space around it. Refuses an empty text.
std::string WordsOf(const Node& node);
bool BoolOf(const Node& node);
Number NumberOf(const Node& node);
Number WholeNumberOf(const Node& node);
// A whole number from 0 to INT_MAX.
int CountOf(const Node& node);

std::span<const Node> ItemsOf(const Node& list);
// The items of a list. Any other node is taken as a list of one item.
std::span<const Node> ListOrOne(const Node& node);
std::span<const Node> MembersOf(const Node& map);
std::vector<std::string> TextsOf(const Node& list_or_one);

// The value of a key that the map must have.
const Node& Need(const Node& map, std::string_view key);
// The text of an optional key, or "" if the map lacks it.
std::string TextAt(const Node& map, std::string_view key);

// The index of the node's text in `names`. Ignores case, and accepts `_` in place of `-`.
std::size_t ChoiceOf(const Node& node, std::span<const std::string_view> names);

template <typename Enum>
Enum EnumOf(const Node& node) {
  return static_cast<Enum>(ChoiceOf(node, EnumNames<Enum>::kNames));
}

using NodeReader = std::function<void(const Node&)>;

// Calls `read` for every node, even after an error, and then throws all the errors together.
void ReadEach(std::span<const Node> nodes, const NodeReader& read);

struct KeyReader {
  std::string_view key;
  NodeReader read;
  std::string_view advice;  // if set, the key is a common mistake, and is refused with this advice
};

// Reads a map that people write by hand. Runs the reader of each key that is present, in the order
// of `readers` and not of the file. A key that is not in `readers` is an error. Throws all the
// errors together.
void ReadKeys(const Node& map, std::span<const KeyReader> readers);
inline void ReadKeys(const Node& map, std::initializer_list<KeyReader> readers) {
  ReadKeys(map, std::span(readers.begin(), readers.size()));
}

// Refuses a file whose `format` is newer than kFileFormat. Call it before reading anything else,
// because the other errors in such a file would only mislead.
void CheckFormat(const Node& root);

}  // namespace glgate
