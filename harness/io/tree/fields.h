// Typed values from a Node. Each function throws an InputError that has the line and column;
// InFile adds the file.
#pragma once

#include <functional>
#include <initializer_list>
#include <span>

#include "base/names.h"
#include "io/tree/node.h"

namespace glgate {

// The newest format of every kind of file, and the one that is written.
inline constexpr int kFormat = 1;

[[noreturn]] void Refuse(const Node& node, std::string message);
[[noreturn]] void RefuseKey(const Node& member, std::string message);

void InFile(const std::string& file, const std::function<void()>& read);

const std::string& TextOf(const Node& node);
// As a person writes it: without the space around it, and not empty.
std::string WordsOf(const Node& node);
bool BoolOf(const Node& node);
Number NumberOf(const Node& node);
Number WholeNumberOf(const Node& node);
// From 0 to INT_MAX.
int CountOf(const Node& node);

std::span<const Node> ItemsOf(const Node& list);
// The items of a list, or the node itself where it stands for a list of one.
std::span<const Node> ListOrOne(const Node& node);
std::span<const Node> MembersOf(const Node& map);
std::vector<std::string> TextsOf(const Node& list_or_one);

const Node& Need(const Node& map, std::string_view key);
// "" if the key is not there.
std::string TextAt(const Node& map, std::string_view key);

// The index of its text in `names`, without regard to case, and with `_` for `-`.
std::size_t ChoiceOf(const Node& node, std::span<const std::string_view> names);

template <typename Enum>
Enum EnumOf(const Node& node) {
  return static_cast<Enum>(ChoiceOf(node, EnumNames<Enum>::kNames));
}

using NodeReader = std::function<void(const Node&)>;

// Goes on after an error, and throws them all at the end.
void ReadEach(std::span<const Node> nodes, const NodeReader& read);

struct KeyReader {
  std::string_view key;
  NodeReader read;
};

// For maps that people write: runs the readers in their own order, whatever the file's, and
// refuses any other key. Goes on after an error.
void ReadKeys(const Node& map, std::span<const KeyReader> readers);
inline void ReadKeys(const Node& map, std::initializer_list<KeyReader> readers) {
  ReadKeys(map, std::span(readers.begin(), readers.size()));
}

// Refuses a newer `format`. Call it first: the other errors of such a file would only mislead.
void CheckFormat(const Node& root);

}  // namespace glgate
