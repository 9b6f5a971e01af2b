#include "io/waivers/waiver_reader.h"

#include <algorithm>
#include <chrono>

#include "base/fmt.h"
#include "base/text.h"
#include "io/text/text_file.h"
#include "io/tree/yaml.h"
#include "model/extension_name.h"
#include "model/limit.h"

namespace glgate {
namespace {

// A test's name as the gate spells it, from any spelling that an expectation may use.
std::string ReadTestKey(const Node& node) {
  std::string text = WordsOf(node);
  const std::size_t slash = text.find('/');
  const auto is_glob = [](char c) { return IsWordCharacter(c) || c == '*' || c == '/'; };
  if (!std::all_of(text.begin(), text.end(), is_glob) || text.rfind('/') != slash ||
      text.ends_with('/') || (slash == std::string::npos && !Contains(text, "*"))) {
    Refuse(node,
           "expected <kind>/<name>, such as limit/GL_MAX_SAMPLES; the renderer and the "
           "context have keys of their own");
  }
  if (Contains(text.substr(0, slash), "*")) return text;

  Node kind_node = node;
  kind_node.text.assign(text, 0, slash);
  const auto kind = static_cast<Kind>(
      ChoiceOf(kind_node, std::span(EnumNames<Kind>::kNames).first(kTestKindCount)));
  std::string name = text.substr(slash + 1);
  if (const Limit* limit = FindLimit(name);
      limit != nullptr && (kind == Kind::kLimit || kind == Kind::kProof)) {
    name = limit->name;
  } else if (kind == Kind::kLimit && !Contains(name, "*")) {
    Refuse(node, fmt::format("unknown limit '{}'{}", name, SuggestLimit(name)));
  } else if (const Format* format = FindFormat(name);
             format != nullptr && (kind == Kind::kFormat || kind == Kind::kProof)) {
    name = format->name;
  } else if (kind == Kind::kFormat && !Contains(name, "*")) {
    Refuse(node, fmt::format("unknown format '{}'{}", name, SuggestFormat(name)));
  } else if (kind == Kind::kExtension || kind == Kind::kForbid) {
    name = ResolveExtensionName(name).canonical;
  }
  return KeyText({kind, name});
}

std::string ReadRendererGlob(const Node& node) {
  std::string glob = WordsOf(node);
  // A renderer file's "my-board" is the renderer my_board.
  if (!Contains(glob, "*")) glob = Identifier(glob);
  std::replace(glob.begin(), glob.end(), '-', '_');
  if (glob.empty()) Refuse(node, "expected a renderer's name, as `glgate list` shows it");
  return glob;
}

template <typename Value>
std::vector<Value> ReadSome(const Node& node, Value (*read)(const Node&)) {
  if (node.IsList() && node.items.empty()) Refuse(node, "the list is empty");
  std::vector<Value> values;
  ReadEach(ListOrOne(node), [&](const Node& item) { values.push_back(read(item)); });
  return values;
}

Verdict ReadWaivedVerdict(const Node& node) {
  if (Lower(TextOf(node)) == "unknown") {
    Refuse(node, "unknown cannot be waived: record the value, or pass --allow-unknown");
  }
  constexpr std::string_view kNames[] = {"fail", "crash", "timeout"};
  return *FromName<Verdict>(kNames[ChoiceOf(node, kNames)]);
}

// "< 24.1", ">= 22, < 24.1", "22.3.6".
std::vector<DriverBound> ReadDriverRange(const Node& node) {
  const std::string text = WordsOf(node);
  std::vector<DriverBound> range;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view relation = rest.substr(0, rest.find_first_not_of("<>=!"));
    rest = Trim(rest.substr(relation.size()));
    const std::string_view version = rest.substr(0, rest.find_first_of(" ,<>=!"));
    rest = Trim(rest.substr(version.size()));
    if (Consume(rest, ",")) rest = Trim(rest);
    const auto is_plain = [](char c) { return IsWordCharacter(c) || c == '.'; };
    constexpr std::string_view kRelations[] = {"<", "<=", ">", ">=", "=", "==", "!="};
    const bool known = std::count(std::begin(kRelations), std::end(kRelations), relation) != 0;
    if (!(known || version == text) || std::none_of(version.begin(), version.end(), IsDigit) ||
        !std::all_of(version.begin(), version.end(), is_plain)) {
      Refuse(node, fmt::format("'{}' is not a range of driver versions such as \"< 24.1\" or "
                               "\">= 22.3, < 24.1\"",
                               text));
    }
    const bool other = relation == "!=";
    range.push_back({std::string(version), other || relation.starts_with('<'),
                     !other && (relation.empty() || relation.ends_with('=')),
                     other || relation.starts_with('>')});
  }
  return range;
}

std::string ReadDate(const Node& node) {
  std::string text = WordsOf(node);
  std::string shape = text;
  std::replace_if(shape.begin(), shape.end(), IsDigit, '0');
  if (shape != "0000-00-00") {
    Refuse(
        node,
        fmt::format("write the date '{}' as YYYY-MM-DD, since other forms can be ambiguous", text));
  }
  namespace chrono = std::chrono;
  const chrono::year_month_day date{chrono::year(std::stoi(text)),
                                    chrono::month(std::stoi(text.substr(5))),
                                    chrono::day(std::stoi(text.substr(8)))};
  if (!date.ok()) Refuse(node, fmt::format("there is no date {}", text));
  return text;
}

Numbers ReadWorstValue(const Node& node, const std::string& test) {
  // There is no key where the kind is a glob.
  const std::optional<Key> key = ParseKey(test);
  if (key && key->kind != Kind::kLimit && key->kind != Kind::kFormat && key->kind != Kind::kProof &&
      key->kind != Kind::kContract) {
    RefuseKey(node, "only limits, formats and cases have a value for no_worse_than");
  }
  const Limit* limit = FindLimit(test.substr(test.find('/') + 1));
  const bool whole = limit != nullptr && limit->getter != Getter::kFloat;
  Numbers value = ReadSome(node, whole ? WholeNumberOf : NumberOf);
  if (limit != nullptr && value.size() != 1 && value.size() != limit->size) {
    Refuse(node, fmt::format("{} has {}", limit->name, Counted(limit->size, "element")));
  }
  return value;
}

Waiver ReadWaiver(const Node& node, const std::string& file) {
  Waiver waiver{.location = LocationOf(node.place, file)};
  ErrorList errors;
  errors.Try([&] {
    ReadKeys(
        node,
        {{"test", [&](const Node& it) { waiver.test = ReadTestKey(it); }},
         {"renderer", [&](const Node& it) { waiver.renderer = ReadRendererGlob(it); }},
         {"context",
          [&](const Node& it) {
            if (Lower(it.text) != "all") waiver.contexts = ReadSome(it, EnumOf<ContextKind>);
          }},
         {"verdict", [&](const Node& it) { waiver.verdicts = ReadSome(it, ReadWaivedVerdict); }},
         {"driver", [&](const Node& it) { waiver.driver = ReadDriverRange(it); }},
         {"no_worse_than",
          [&](const Node& it) { waiver.no_worse_than = ReadWorstValue(it, waiver.test); }},
         {"expires", [&](const Node& it) { waiver.expires = ReadDate(it); }},
         {"reason", [&](const Node& it) { waiver.reason = WordsOf(it); }}});
  });
  for (const char* key : {"test", "reason"}) errors.Try([&] { Need(node, key); });
  errors.ThrowIfAny();
  return waiver;
}

}  // namespace

std::vector<Waiver> ParseWaivers(std::string_view text, const std::string& file) {
  std::vector<Waiver> waivers;
  ReadYamlList(text, file, "waivers",
               [&](const Node& item) { waivers.push_back(ReadWaiver(item, file)); });
  return waivers;
}

std::vector<Waiver> ReadWaiverFile(const std::string& path) {
  return ParseWaivers(ReadTextFile(path, kMaxYamlBytes), ShownName(path));
}

}  // namespace glgate
