#include "io/expectations/requirement_reader.h"

#include "base/text.h"
#include "io/expectations/bound_reader.h"
#include "io/tree/pattern_reader.h"

namespace glgate {
namespace {

using Typo = ConditionReader::Typo;

struct RequirementReader {
  void Add(decltype(Requirement::what) what, Place place, ConditionPtr condition = nullptr) const {
    rules.push_back(
        {std::make_shared<const Requirement>(Requirement{std::move(what), LocationOf(place, file)}),
         std::move(condition)});
  }

  // One version, or one for each API.
  template <typename Needs>
  void VersionOfApi(const Node& node, Version (*read)(const Node&)) const {
    if (!node.IsMap()) return Add(Needs{read(node)}, node.key_place);
    if (node.items.empty()) Refuse(node, "expected a version, or one for `gl` and `gles`");
    const auto for_api = [&](ContextKind api) {
      return KeyReader{NameOf(api), [this, api, read](const Node& it) {
                         Add(Needs{read(it)}, it.key_place, IfContext(api));
                       }};
    };
    ReadKeys(node, {for_api(ContextKind::kGl), for_api(ContextKind::kGles)});
  }

  void ApiVersion(const Node& node) const { VersionOfApi<NeedsVersion>(node, ReadVersion); }
  void Glsl(const Node& node) const { VersionOfApi<NeedsGlsl>(node, ReadGlsl); }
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
      if (Identifier(it.key).empty()) RefuseKey(it, "a feature's name needs a letter or a digit");
      Add(NeedsFeature{it.key, conditions.ReadCondition(it, Typo::kFails)}, it.key_place);
    });
  }

  void Limits(const Node& node) const {
    ReadEach(MembersOf(node), [this](const Node& member) {
      for (PlacedBound& it : ReadBounds(member)) Add(std::move(it.bound), it.place);
    });
  }

  void Cases(const Node& node) const {
    constexpr std::string_view kWritten[] = {"contract", "proofs"};
    constexpr const char* kTestKinds[] = {"contract", "proof"};
    ReadEach(ListOrOne(node),
             [&](const Node& it) { Add(RunsCases{kTestKinds[ChoiceOf(it, kWritten)]}, it.place); });
  }

  const std::string& file;
  ConditionReader& conditions;
  std::vector<Rule>& rules;
};

}  // namespace

std::vector<KeyReader> RequirementKeys(const std::string& file, ConditionReader& conditions,
                                       std::vector<Rule>& rules) {
  const RequirementReader reader{file, conditions, rules};
  const auto key = [&reader](std::string_view name, auto read) {
    return KeyReader{name, [reader, read](const Node& node) { (reader.*read)(node); }};
  };
  return {key("version", &RequirementReader::ApiVersion),
          key("glsl", &RequirementReader::Glsl),
          key("renderer", &RequirementReader::Renderer),
          key("accelerated", &RequirementReader::Accelerated),
          key("framebuffer", &RequirementReader::Framebuffer),
          key("extensions", &RequirementReader::Extensions),
          key("forbid", &RequirementReader::Forbid),
          key("features", &RequirementReader::Features),
          key("limits", &RequirementReader::Limits),
          key("cases", &RequirementReader::Cases)};
}

}  // namespace glgate
