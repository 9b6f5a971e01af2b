#include "io/expectations/condition_reader.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "io/tree/fields.h"

namespace glgate {
namespace {

Version ParsedVersion(const Node& node, std::string_view text,
                      std::optional<Version> (*parse)(std::string_view), std::string_view example) {
  if (const std::optional<Version> version = parse(text)) return *version;
  RefuseComparison(node, text);
  Refuse(node, Contains(text, ",")
                   ? fmt::format("'{}' is ambiguous: a version has a point, not a comma, as in {}",
                                 text, example)
                   : fmt::format("'{}' is not a version such as {}", text, example));
}

// "gles", "gl 3.1", "gl-core 4.1". Null for anything that does not start with a context.
ConditionPtr ReadContextCondition(const Node& node) {
  const std::string text = Lower(WordsOf(node));
  std::string first = text.substr(0, text.find_first_of(" \t"));
  const std::string_view rest = Trim(std::string_view{text}.substr(first.size()));
  std::replace(first.begin(), first.end(), '_', '-');
  const std::optional<ContextKind> kind = FromName<ContextKind>(first);
  if (!kind) return nullptr;
  if (rest.empty()) return IfContext(*kind);
  return IfContext(*kind, ParsedVersion(node, rest, ParseVersionNumber, "3.3"));
}

}  // namespace

ExtensionName ConditionReader::ReadExtension(const Node& node, Typo typo) {
  const std::string written = WordsOf(node);
  ExtensionName name = ResolveExtensionName(written);
  if (name.registered || private_extensions.contains(written)) return name;
  if (!std::all_of(written.begin(), written.end(), IsWordCharacter) || !IsLetter(written[0])) {
    Refuse(node, fmt::format("'{}' is not one extension's name. Write several as [GL_a, GL_b], and "
                             "a version as `gl 3.1` or `gles 3.0`",
                             written));
  }
  // Finding a suggestion is slow, so only the first 100 warnings get one.
  const std::string unknown = fmt::format("the registry does not know {}{}", written,
                                          typo == Typo::kPasses || warnings.size() < 100
                                              ? Suggestion(written, RegisteredExtensions())
                                              : "");
  if (typo == Typo::kPasses) {
    Refuse(node, unknown + (unknown.ends_with('?') ? "" : ".") +
                     " A typo here would pass, so list it in private_extensions if it is right");
  }
  warnings.push_back({LocationOf(node.place), unknown, true});
  return name;
}

ConditionPtr ConditionReader::ReadCondition(const Node& node, Typo typo) {
  const auto read_parts = [&](const Node& list) {
    if (list.IsList() && list.items.empty()) Refuse(list, "an empty list is no condition");
    std::vector<ConditionPtr> parts;
    ReadEach(ListOrOne(list),
             [&](const Node& part) { parts.push_back(ReadCondition(part, typo)); });
    return parts;
  };
  if (node.IsList()) return IfAny(read_parts(node));
  if (!node.IsMap()) {
    ConditionPtr context = ReadContextCondition(node);
    if (!context) return IfExtension(ReadExtension(node, typo));
    const Api api = ApiOf(context->context);
    if (context->since && !IsReleasedVersion(api, *context->since)) {
      version_warnings.push_back(
          {LocationOf(node.place),
           fmt::format("there is no {} {}, so this condition does not check what it says",
                       TitleOf(api), VersionText(*context->since)),
           true});
    } else if (api == Api::kGles && context->since && *context->since < Version{2, 0}) {
      version_warnings.push_back({LocationOf(node.place),
                                  "OpenGL ES 1 is another API, which glgate does not open. This "
                                  "condition holds in every ES context",
                                  true});
    }
    return context;
  }
  ConditionPtr condition;
  ReadKeys(node,
           {{"all", [&](const Node& it) { condition = IfAll(read_parts(it)); }},
            {"any", [&](const Node& it) { condition = IfAny(read_parts(it)); }},
            {"not", [&](const Node& it) { condition = IfNot(ReadCondition(it, Typo::kPasses)); }}});
  if (node.items.size() != 1) Refuse(node, "a condition has one key: `all`, `any` or `not`");
  return condition;
}

void RefuseComparison(const Node& node, std::string_view text) {
  if (text.find_first_of("<>=") == 0 || text.starts_with("≥") || text.starts_with("≤") ||
      text.ends_with('+')) {
    Refuse(node, fmt::format("'{}': write only the figure, which already means \"at least\". For a "
                             "limit there is also {{min: a, max: b}}",
                             text));
  }
}

Version ReadVersion(const Node& node) {
  return ParsedVersion(node, WordsOf(node), ParseVersionNumber, "3.3");
}

Version ReadGlsl(const Node& node) {
  return ParsedVersion(node, WordsOf(node), ParseGlslNumber, "3.30 or 330");
}

}  // namespace glgate
