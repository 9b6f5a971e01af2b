#include "io/expectations/requirement_reader.h"

#include <fmt/format.h>

#include "base/text.h"
#include "io/expectations/bound_reader.h"
#include "io/expectations/format_reader.h"
#include "io/tree/pattern_reader.h"

namespace glgate {
namespace {

using Typo = ConditionReader::Typo;

struct RequirementReader {
  void Add(decltype(Requirement::what) what, Place place, ConditionPtr condition = nullptr) const {
    rules.push_back({std::make_shared<const Requirement>(Requirement{
                         std::move(what), LocationOf(place, file.shown), file.is_shipped}),
                     std::move(condition)});
  }

  // One version, or a map with one for each API.
  void VersionOfContext(const Node& node, const Capability& capability) const {
    if (!node.IsMap()) return AddVersion(node, capability, nullptr);
    if (node.items.empty()) Refuse(node, "expected a version, or one for `gl` and `gles`");
    const auto for_api = [&](ContextKind api) {
      return KeyReader{NameOf(api), [this, api, &capability](const Node& it) {
                         AddVersion(it, capability, IfContext(api));
                       }};
    };
    ReadKeys(node, {for_api(ContextKind::kGl), for_api(ContextKind::kGles)});
  }

  // A map with a member for each row of the catalogue whose YAML key is "<this map>.<member>".
  void VersionsInMap(const Node& node) const {
    std::vector<KeyReader> members;
    std::vector<std::string> names;
    for (const Capability& capability : OtherCapabilities()) {
      const std::vector<std::string_view> path = Split(capability.yaml_key, ".");
      if (path.size() != 2 || path[0] != node.key) continue;
      names.push_back(fmt::format("`{}`", path[1]));
      members.push_back({path[1], [this, &capability](const Node& it) {
                           AddVersion(it, capability, IfCapability(capability));
                         }});
    }
    if (!node.IsMap() || node.items.empty())
      Refuse(node, "expected a map with a version for " + Join(names, " or "));
    ReadKeys(node, members);
  }

  void AddVersion(const Node& node, const Capability& capability, ConditionPtr condition) const {
    const Version version =
        capability.shape == Shape::kGlslVersion ? ReadGlsl(node) : ReadVersion(node);
    Add(NeedsVersion{&capability, version}, node.key_place, std::move(condition));
  }

  void Renderer(const Node& node) const { Add(NeedsRenderer{ReadPattern(node)}, node.key_place); }

  void Accelerated(const Node& node) const {
    if (BoolOf(node)) Add(NeedsAcceleration{}, node.key_place);
  }

  void Framebuffer(const Node& node) const {
    Buffers buffers;
    std::vector<KeyReader> keys;
    for (const BufferField& field : kBufferFields) {
      keys.push_back({field.name,
                      [&buffers, &field](const Node& it) { buffers.*field.member = CountOf(it); }});
    }
    keys.push_back({"double_buffer", [&](const Node& it) { buffers.double_buffer = BoolOf(it); }});
    ReadKeys(node, keys);
    if (node.items.empty()) Refuse(node, "this framebuffer asks for nothing");
    Add(NeedsFramebuffer{buffers}, node.key_place);
  }

  void Extensions(const Node& node) const {
    ReadEach(ListOrOne(node), [this](const Node& it) {
      Add(NeedsExtension{conditions.ReadExtension(it, Typo::kFails)}, it.place);
    });
  }

  void Forbid(const Node& node) const {
    ReadEach(ListOrOne(node), [this](const Node& it) {
      Add(ForbidsExtension{conditions.ReadExtension(it, Typo::kPasses)}, it.place);
    });
  }

  void Features(const Node& node) const {
    ReadEach(MembersOf(node), [this](const Node& it) {
      if (Identifier(it.key).empty())
        RefuseKey(
            it,
            "a feature's name needs an ASCII letter or digit, as it becomes part of a test name");
      Add(NeedsFeature{it.key, conditions.ReadCondition(it, Typo::kFails)}, it.key_place);
    });
  }

  void Limits(const Node& node) const {
    ReadEach(MembersOf(node), [this](const Node& member) {
      for (PlacedBound& it : ReadBounds(member)) Add(std::move(it.bound), it.place);
    });
  }

  void Formats(const Node& node) const {
    ReadEach(MembersOf(node), [this](const Node& member) {
      for (NeedsFormat& it : ReadFormatNeeds(member)) Add(std::move(it), member.key_place);
    });
  }

  void Cases(const Node& node) const {
    constexpr std::string_view kWritten[] = {"contract", "proofs"};
    constexpr Kind kTestKinds[] = {Kind::kContract, Kind::kProof};
    ReadEach(ListOrOne(node),
             [&](const Node& it) { Add(RunsCases{kTestKinds[ChoiceOf(it, kWritten)]}, it.place); });
  }

  const ExpectationPath& file;
  ConditionReader& conditions;
  std::vector<Rule>& rules;
};

}  // namespace

std::vector<KeyReader> RequirementKeys(const ExpectationPath& file, ConditionReader& conditions,
                                       std::vector<Rule>& rules) {
  const RequirementReader reader{file, conditions, rules};
  const auto key = [&reader](std::string_view name, auto read) {
    return KeyReader{name, [reader, read](const Node& node) { (reader.*read)(node); }};
  };
  std::vector<KeyReader> keys;
  for (const Capability& capability : OtherCapabilities()) {
    if (capability.yaml_key.empty()) continue;
    const std::string_view name = Split(capability.yaml_key, ".")[0];
    if (name == capability.yaml_key) {
      keys.push_back({name, [reader, &capability](const Node& node) {
                        reader.VersionOfContext(node, capability);
                      }});
    } else if (keys.empty() || keys.back().key != name) {
      keys.push_back(key(name, &RequirementReader::VersionsInMap));
    }
  }
  keys.insert(
      keys.end(),
      {key("renderer", &RequirementReader::Renderer),
       key("accelerated", &RequirementReader::Accelerated),
       key("framebuffer", &RequirementReader::Framebuffer),
       key("extensions", &RequirementReader::Extensions), key("forbid", &RequirementReader::Forbid),
       key("features", &RequirementReader::Features), key("limits", &RequirementReader::Limits),
       key("formats", &RequirementReader::Formats), key("cases", &RequirementReader::Cases)});
  return keys;
}

}  // namespace glgate
