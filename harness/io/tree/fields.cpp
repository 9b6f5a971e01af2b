#include "io/tree/fields.h"

#include <algorithm>
#include <limits>

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "base/written_number.h"

namespace glgate {
namespace {

[[noreturn]] void RefuseKind(const Node& node, std::string_view expected) {
  if (node.kind == Node::Kind::kNull) {
    Refuse(node, node.key.empty() ? fmt::format("expected {}, found no value", expected)
                                  : fmt::format("'{}' has no value", node.key));
  }
  const std::string found = node.IsList()  ? "a list"
                            : node.IsMap() ? "keys with values"
                                           : '\'' + node.text.substr(0, 80) + '\'';
  Refuse(node, fmt::format("expected {}, found {}", expected, found));
}

Number ParsedNumber(const Node& node, Number (*parse)(std::string_view)) {
  if (!node.IsScalar()) RefuseKind(node, "a number");
  try {
    return parse(Trim(node.text));
  } catch (const std::invalid_argument& error) {
    Refuse(node, error.what());
  }
}

std::string SuggestionOrChoices(std::string_view name, std::span<const std::string_view> names) {
  std::string_view meant = CorrectedSpelling(name, names);
  // People leave out the start that the choices share, and write `es` or `core`.
  for (const std::string_view prefix : {"gl", "gl-"}) {
    const auto found = std::find(names.begin(), names.end(), std::string(prefix) + Lower(name));
    if (!name.empty() && found != names.end()) meant = *found;
  }
  if (!meant.empty()) return fmt::format("; did you mean {}?", meant);
  return "; expected one of " + Join(std::vector<std::string>(names.begin(), names.end()), ", ");
}

}  // namespace

void Refuse(const Node& node, std::string message) {
  throw InputError(LocationOf(node.place), std::move(message));
}

void RefuseKey(const Node& member, std::string message) {
  throw InputError(LocationOf(member.key_place), std::move(message));
}

void InFile(const std::string& file, const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    std::vector<Diagnostic> diagnostics = error.diagnostics();
    for (Diagnostic& diagnostic : diagnostics) {
      Location& location = diagnostic.location;
      if (location.file.empty() && location.line != 0) location.file = file;
    }
    // Sort this file's errors by line, and put the errors of the files that it includes last.
    const auto rank = [&file](const Diagnostic& it) {
      return it.location.file == file ? it.location.line : std::numeric_limits<int>::max();
    };
    std::stable_sort(diagnostics.begin(), diagnostics.end(),
                     [&rank](const auto& a, const auto& b) { return rank(a) < rank(b); });
    throw InputError(std::move(diagnostics));
  }
}

const std::string& TextOf(const Node& node) {
  if (!node.IsScalar()) RefuseKind(node, "text");
  return node.text;
}

std::string WordsOf(const Node& node) {
  const std::string_view words = Trim(TextOf(node));
  if (words.empty()) Refuse(node, "the value is empty");
  return std::string(words);
}

bool BoolOf(const Node& node) {
  const std::string word = node.IsScalar() ? Lower(Trim(node.text)) : "";
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off") return false;
  RefuseKind(node, "true or false");
}

Number NumberOf(const Node& node) { return ParsedNumber(node, ParseWrittenNumber); }

Number WholeNumberOf(const Node& node) { return ParsedNumber(node, ParseWrittenWholeNumber); }

int CountOf(const Node& node) {
  const Number number = WholeNumberOf(node);
  if (number < 0 || number > std::numeric_limits<int>::max()) {
    RefuseKind(node, "a number from 0 to 2147483647");
  }
  return static_cast<int>(number.AsInt64());
}

std::span<const Node> ItemsOf(const Node& list) {
  if (!list.IsList()) RefuseKind(list, "a list");
  return list.items;
}

std::span<const Node> ListOrOne(const Node& node) {
  return node.IsList() ? std::span(node.items) : std::span(&node, 1);
}

std::span<const Node> MembersOf(const Node& map) {
  if (!map.IsMap()) RefuseKind(map, "keys with values");
  return map.items;
}

std::vector<std::string> TextsOf(const Node& list_or_one) {
  std::vector<std::string> texts;
  for (const Node& item : ListOrOne(list_or_one)) texts.push_back(TextOf(item));
  return texts;
}

const Node& Need(const Node& map, std::string_view key) {
  MembersOf(map);  // throws unless it is a map
  const Node* member = map.Find(key);
  if (member == nullptr) Refuse(map, fmt::format("'{}' is missing", key));
  return *member;
}

std::string TextAt(const Node& map, std::string_view key) {
  const Node* member = map.Find(key);
  return member != nullptr ? TextOf(*member) : "";
}

std::size_t ChoiceOf(const Node& node, std::span<const std::string_view> names) {
  auto found = std::find(names.begin(), names.end(), TextOf(node));
  if (found == names.end()) {
    std::string word = Lower(Trim(node.text));
    std::replace(word.begin(), word.end(), '_', '-');
    found = std::find(names.begin(), names.end(), word);
  }
  if (found == names.end()) {
    Refuse(node,
           fmt::format("'{}' is not known{}", node.text, SuggestionOrChoices(node.text, names)));
  }
  return found - names.begin();
}

void ReadEach(std::span<const Node> nodes, const NodeReader& read) {
  ErrorList errors;
  for (const Node& node : nodes) {
    if (!errors.IsFull()) errors.Try([&] { read(node); });
  }
  errors.ThrowIfAny();
}

void ReadKeys(const Node& map, std::span<const KeyReader> readers) {
  std::vector<std::string_view> keys;
  for (const KeyReader& reader : readers) {
    if (reader.advice.empty()) keys.push_back(reader.key);
  }
  ErrorList errors;
  for (const Node& member : MembersOf(map)) {
    if (errors.IsFull() || std::find(keys.begin(), keys.end(), member.key) != keys.end()) continue;
    const auto mistaken =
        std::find_if(readers.begin(), readers.end(),
                     [&member](const KeyReader& it) { return it.key == member.key; });
    errors.Add({LocationOf(member.key_place),
                fmt::format("unknown key '{}'{}", member.key,
                            mistaken != readers.end() ? "; " + std::string(mistaken->advice)
                                                      : SuggestionOrChoices(member.key, keys))});
  }
  for (const KeyReader& reader : readers) {
    const Node* member = map.Find(reader.key);
    if (member != nullptr && reader.read) errors.Try([&] { reader.read(*member); });
  }
  errors.ThrowIfAny();
}

void CheckFormat(const Node& root) {
  const Node* format = root.Find("format");
  if (format == nullptr || CountOf(*format) == kFileFormat) return;
  Refuse(*format, CountOf(*format) > kFileFormat
                      ? fmt::format("format {} is newer than this glgate, which reads format {}; "
                                    "upgrade glgate",
                                    format->text, kFileFormat)
                      : "'format' must be at least 1");
}

}  // namespace glgate
