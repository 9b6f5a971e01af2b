#include "io/snapshots/values_json.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "base/written_number.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

constexpr char kFailedSection[] = "failed";
// A partial set has a key of its own, so that no reader can take it for the whole.
constexpr std::string_view kPartialPrefix = "partial_";
// The key with this prefix lists the names that a partial set is known to lack.
constexpr std::string_view kAbsentPrefix = "absent_";

bool IsPrefixed(std::string_view key, std::string_view prefix, const Capability& set) {
  return key.starts_with(prefix) && key.substr(prefix.size()) == set.section;
}

Node NamesNode(const ExtensionSet& set) {
  const std::vector<std::string_view> names = set.Names();
  return Node::TextList({names.begin(), names.end()});
}

bool HasSectionToItself(const Capability& capability) {
  return capability.shape == Shape::kSet || capability.shape == Shape::kFlag;
}

// The first row of the catalogue that is stored under this key, or null.
const Capability* FirstInSection(std::string_view key, Scope scope) {
  for (const Capability* first : {AllLimits().data(), AllFormats().data()}) {
    if (first->scope == scope && key == first->section) return first;
  }
  for (const Capability& it : OtherCapabilities()) {
    if (it.scope != scope) continue;
    if (key == it.section || (it.shape == Shape::kSet && (IsPrefixed(key, kPartialPrefix, it) ||
                                                          IsPrefixed(key, kAbsentPrefix, it))))
      return &it;
  }
  return nullptr;
}

Node ListNode(const Numbers& numbers) {
  Node list{.kind = Node::Kind::kList, .one_line = true};
  for (const Number element : numbers) list.Append(Node::Literal(element));
  return list;
}

// The names of its abilities, and then its sample counts.
Node SupportNode(const FormatSupport& support) {
  Node list{.kind = Node::Kind::kList, .one_line = true};
  for (std::string& name : support.abilities.Names()) {
    if (name != NameOf(Ability::kSamples)) list.Append(Node::Text(std::move(name)));
  }
  for (const int count : support.sample_counts) list.Append(Node::Literal(count));
  return list;
}

FormatSupport SupportIn(const Node& list) {
  FormatSupport support;
  std::vector<int> counts;
  for (const Node& item : ListOrOne(list)) {
    if (LooksLikeNumber(TextOf(item))) {
      counts.push_back(CountOf(item));
    } else if (const auto ability = EnumOf<Ability>(item); ability != Ability::kSamples) {
      support.abilities.Set(ability);
    } else {
      Refuse(item, "write the sample counts themselves, as numbers");
    }
  }
  support.SetSampleCounts(std::move(counts));
  return support;
}

Node NodeOf(const Capability& capability, const Value& value) {
  switch (capability.shape) {
    case Shape::kNumber:
    case Shape::kTuple:
    case Shape::kRange:
      return ValueNode(std::get<Numbers>(value));
    case Shape::kList:
      return ListNode(std::get<Numbers>(value));
    case Shape::kFlag:
      return Node::Flag(std::get<bool>(value));
    case Shape::kText:
    case Shape::kVersion:
    case Shape::kGlslVersion:
      return Node::Text(std::get<std::string>(value));
    case Shape::kFormat:
      return SupportNode(std::get<FormatSupport>(value));
    case Shape::kSet:
      break;
  }
  return NamesNode(std::get<SharedList>(value).get().names);
}

// A list that was pasted from glxinfo has commas, which are no part of the names.
ExtensionSet NamesIn(const Node& node) {
  std::vector<std::string> names = TextsOf(node);
  if (node.IsList() && std::none_of(names.begin(), names.end(),
                                    [](const std::string& it) { return Contains(it, ","); })) {
    return ExtensionSet::Of(names);
  }
  std::string all = Join(names, " ");
  std::replace(all.begin(), all.end(), ',', ' ');
  return ExtensionSet::Parse(all);
}

Value ValueIn(const Node& node, const Capability& capability) {
  switch (capability.shape) {
    case Shape::kNumber:
    case Shape::kTuple:
    case Shape::kRange: {
      Numbers numbers = ReadValue(node);
      if (numbers.size() == capability.size) return numbers;
      Refuse(node, fmt::format("{} has {} numbers here, and {} in GL", node.key, numbers.size(),
                               capability.size));
    }
    case Shape::kList:
      return ReadValue(node);
    case Shape::kFlag:
      return BoolOf(node);
    case Shape::kText:
    case Shape::kVersion:
    case Shape::kGlslVersion:
      return TextOf(node);
    case Shape::kFormat:
      return SupportIn(node);
    case Shape::kSet:
      break;
  }
  return ExtensionList{NamesIn(node), node.key == capability.section};
}

ExtensionList PartialListIn(const Node& owner, const Capability& set) {
  const auto names_under = [&](std::string_view prefix) {
    const Node* node = owner.Find(std::string(prefix).append(set.section));
    return node != nullptr ? NamesIn(*node) : ExtensionSet();
  };
  return {names_under(kPartialPrefix), false, names_under(kAbsentPrefix)};
}

// Keeps the members sorted, so that a snapshot does not depend on the catalogue's order.
void AddToSection(Node& owner, std::string_view section, std::string_view name, Node value) {
  const auto is_section = [section](const Node& it) { return it.key == section; };
  if (std::none_of(owner.items.begin(), owner.items.end(), is_section))
    owner.Add(std::string(section), Node::Map());
  std::vector<Node>& members =
      std::find_if(owner.items.begin(), owner.items.end(), is_section)->items;
  value.key = name;
  members.insert(std::partition_point(members.begin(), members.end(),
                                      [name](const Node& it) { return it.key < name; }),
                 std::move(value));
}

void ReadSection(const Node& section, Scope scope, Values& values, UnknownKeys& unknown_keys) {
  for (const Node& member : MembersOf(section)) {
    const Capability* capability = FindCapability(member.key);
    if (capability == nullptr || capability->section != section.key || capability->scope != scope) {
      unknown_keys[{section.key, member.key}] = JsonLine(member);
      continue;
    }
    Value value = ValueIn(member, *capability);
    Fact& fact = values[capability];
    if (const auto* earlier = std::get_if<Numbers>(&fact.value);
        earlier != nullptr && fact.value != value) {
      Refuse(member, fmt::format("{} is another name of {}, which is {} above", member.key,
                                 capability->name, ValueText(*earlier)));
    }
    if (std::holds_alternative<FormatSupport>(fact.value) && fact.value != value) {
      Refuse(member, fmt::format("{} is another name of {}, which has other abilities above",
                                 member.key, capability->name));
    }
    fact.value = std::move(value);
  }
}

void ReadFailures(const Node& section, Scope scope, Values& values, UnknownKeys& unknown_keys) {
  for (const Node& member : MembersOf(section)) {
    NoAnswer no_answer = ReadNoAnswer(member);
    const Capability* capability = FindCapability(member.key);
    if (capability == nullptr || capability->scope != scope) {
      unknown_keys[{section.key, member.key}] = JsonLine(member);
    } else if (FindValue<Numbers>(values, *capability) != nullptr ||
               FindValue<FormatSupport>(values, *capability) != nullptr) {
      RefuseKey(member, member.key + " also has a value");
    } else {
      values[capability].no_answer = std::move(no_answer);
    }
  }
}

}  // namespace

void AddValues(const Values& values, Node& owner) {
  for (const auto& [capability, fact] : values) {
    if (std::holds_alternative<std::monostate>(fact.value)) continue;
    Node node = NodeOf(*capability, fact.value);
    if (!HasSectionToItself(*capability)) {
      AddToSection(owner, capability->section, capability->name, std::move(node));
      continue;
    }
    const auto* list = std::get_if<SharedList>(&fact.value);
    const bool is_partial = list != nullptr && !list->get().complete;
    owner.Add(fmt::format("{}{}", is_partial ? kPartialPrefix : "", capability->section),
              std::move(node));
    if (is_partial && list->get().absent != ExtensionSet()) {
      owner.Add(fmt::format("{}{}", kAbsentPrefix, capability->section),
                NamesNode(list->get().absent));
    }
  }
  for (const auto& [capability, fact] : values) {
    if (fact.no_answer)
      AddToSection(owner, kFailedSection, capability->name, NoAnswerNode(*fact.no_answer));
  }
}

Values ReadValues(const Node& owner, Scope scope, UnknownKeys& unknown_keys) {
  Values values;
  for (const Node& member : MembersOf(owner)) {
    const Capability* first = FirstInSection(member.key, scope);
    if (first == nullptr) continue;
    if (!HasSectionToItself(*first)) {
      ReadSection(member, scope, values, unknown_keys);
    } else if (member.key == first->section) {
      Record(values, *first, ValueIn(member, *first));
    } else if (owner.Find(first->section) == nullptr) {
      Record(values, *first, PartialListIn(owner, *first));
    }
  }
  if (const Node* failed = owner.Find(kFailedSection))
    ReadFailures(*failed, scope, values, unknown_keys);
  return values;
}

bool HoldsValues(std::string_view key, Scope scope) {
  return key == kFailedSection || FirstInSection(key, scope) != nullptr;
}

Node NoAnswerNode(const NoAnswer& no_answer) {
  Node node{.kind = Node::Kind::kMap, .one_line = true};
  node.Add("verdict", Node::Text(std::string(NameOf(no_answer.verdict))));
  node.Add("reason", Node::Text(no_answer.reason));
  if (no_answer.cause != NoAnswer::Cause::kOther)
    node.Add("cause", Node::Text(std::string(NameOf(no_answer.cause))));
  return node;
}

NoAnswer ReadNoAnswer(const Node& node) {
  const Node& verdict = Need(node, "verdict");
  NoAnswer no_answer{EnumOf<Verdict>(verdict), TextAt(node, "reason")};
  if (!IsFailure(no_answer.verdict) && no_answer.verdict != Verdict::kUnknown) {
    Refuse(verdict, "expected fail, crash, timeout or unknown");
  }
  if (node.Find("cause") != nullptr) {
    no_answer.cause =
        FromName<NoAnswer::Cause>(TextAt(node, "cause")).value_or(NoAnswer::Cause::kOther);
  } else if (no_answer.reason.ends_with("GL_CONTEXT_LOST")) {
    // Release 0.1 wrote no causes, so a lost context shows only in the text of the reason.
    no_answer.cause = NoAnswer::Cause::kContextLost;
  }
  return no_answer;
}

Node ValueNode(const Numbers& value) {
  return value.size() == 1 ? Node::Literal(value[0]) : ListNode(value);
}

Numbers ReadValue(const Node& node) {
  Numbers value;
  for (const Node& element : ListOrOne(node)) value.push_back(NumberOf(element));
  return value;
}

}  // namespace glgate
