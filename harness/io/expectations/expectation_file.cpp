#include "io/expectations/expectation_file.h"

#include <algorithm>

#include "io/expectations/requirement_reader.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxInheritedRules = 500'000;

// A context that is asked for by name and by `all` must be there.
void Unite(std::vector<WantedContext>& contexts, WantedContext wanted) {
  for (WantedContext& known : contexts) {
    if (known.kind != wanted.kind) continue;
    known.if_offered = known.if_offered && wanted.if_offered;
    return;
  }
  contexts.push_back(wanted);
}

std::vector<WantedContext> ReadContexts(const Node& node) {
  constexpr std::string_view kNames[] = {"gl", "gl-core", "gl-compat", "gles", "all"};
  if (node.IsList() && node.items.empty()) Refuse(node, "an empty list names no context");
  std::vector<WantedContext> contexts;
  ReadEach(ListOrOne(node), [&](const Node& item) {
    if (const auto kind = FromName<ContextKind>(kNames[ChoiceOf(item, kNames)])) {
      return Unite(contexts, {*kind});
    }
    for (const ContextKind kind : kContextKinds) Unite(contexts, {kind, true});
  });
  return contexts;
}

bool Covers(const std::vector<WantedContext>& contexts, Api api) {
  return std::any_of(contexts.begin(), contexts.end(),
                     [api](WantedContext wanted) { return ApiOf(wanted.kind) == api; });
}

bool NamesContext(const std::vector<WantedContext>& contexts, ContextKind kind) {
  return std::any_of(contexts.begin(), contexts.end(),
                     [kind](WantedContext wanted) { return wanted.kind == kind; });
}

// The condition under which a parent's rules apply in its child. No context could meet both of
// [spec/gl-3.3, spec/gles-3.0], so if the child checks both APIs, each applies only to its own. The
// same goes for the two desktop profiles.
ConditionPtr ReachOfParent(const std::vector<WantedContext>& parent,
                           const std::vector<WantedContext>& all_parents,
                           const std::vector<WantedContext>& child) {
  const auto has_both_apis = [](const std::vector<WantedContext>& it) {
    return Covers(it, Api::kGl) && Covers(it, Api::kGles);
  };
  const auto has_both_profiles = [](const std::vector<WantedContext>& it) {
    return NamesContext(it, ContextKind::kGlCore) && NamesContext(it, ContextKind::kGlCompat);
  };
  std::vector<ConditionPtr> reach;
  if (const bool gles = Covers(parent, Api::kGles);
      has_both_apis(all_parents) && has_both_apis(child) && gles != Covers(parent, Api::kGl)) {
    reach.push_back(IfContext(gles ? ContextKind::kGles : ContextKind::kGl));
  }
  if (const bool core = NamesContext(parent, ContextKind::kGlCore);
      has_both_profiles(all_parents) && has_both_profiles(child) &&
      !NamesContext(parent, ContextKind::kGl) &&
      core != NamesContext(parent, ContextKind::kGlCompat)) {
    reach.push_back(IfNot(IfContext(core ? ContextKind::kGlCompat : ContextKind::kGlCore)));
  }
  return IfAll(std::move(reach));
}

// The condition that must be possible for the rule ever to fail. Nothing if it needs none.
std::optional<Premise> PremiseOf(const Rule& rule, const ConditionPtr& enclosing) {
  const Requirement& requirement = *rule.requirement;
  if (const auto* forbids = std::get_if<ForbidsExtension>(&requirement.what)) {
    return Premise{Premise::Of::kForbid, IfExtension(forbids->name), enclosing,
                   requirement.location};
  }
  if (const auto* feature = std::get_if<NeedsFeature>(&requirement.what)) {
    return Premise{Premise::Of::kFeature, IfNot(feature->condition), enclosing,
                   requirement.location};
  }
  if (!rule.condition) return std::nullopt;
  return Premise{Premise::Of::kVersionOfOneApi, rule.condition, enclosing, requirement.location};
}

// The top of a file, or one `when` block.
struct Block {
  ConditionPtr enclosing;  // the condition of the blocks around it
  ConditionPtr condition;
  RuleSet rules;
  // Each limit that the block overrides, with the condition under which it does. These also replace
  // the bounds of the blocks around it.
  std::vector<std::pair<const Limit*, ConditionPtr>> overrides;
};

class FileReader {
 public:
  FileReader(const ExpectationPath& path, const ParentLoader& load_parent)
      : path_(path), file_(path.shown), load_parent_(load_parent) {}

  ExpectationFile Read(const Node& root) {
    if (root.kind == Node::Kind::kNull) Refuse(root, "the file is empty, so it requires nothing");
    CheckFormat(root);
    result_.context_location = LocationOf(root.place, file_);
    const auto read_context = [this](const Node& it) {
      result_.contexts = ReadContexts(it);
      sets_context_ = true;
      result_.context_location = LocationOf(it.key_place, file_);
    };
    Block top;
    ReadBlock(
        root,
        {{"format"},
         {"name", [this](const Node& it) { result_.name = WordsOf(it); }},
         {"context", read_context},
         // People write `gles: 3.2`, and the key that is spelled most like it means something else.
         {.key = "gl", .advice = "write `context: gl` and `version: 3.3`"},
         {.key = "gles", .advice = "write `context: gles` and `version: 3.2`"},
         {.key = "es", .advice = "write `context: gles` and `version: 3.2`"},
         {.key = "renderers", .advice = "a renderer file is given with --renderers"},
         {.key = "waivers", .advice = "a waiver file is given with --waivers"}},
        top);
    result_.rules = std::move(top.rules);
    result_.private_extensions = std::move(conditions_.private_extensions);
    result_.warnings = std::move(conditions_.warnings);
    for (Diagnostic& warning : result_.warnings) warning.location.file = file_;
    for (Diagnostic& warning : conditions_.version_warnings) {
      warning.location.file = file_;
      AddVersionWarning(warning);
    }
    if (path_.is_shipped) result_.premises.clear();
    return std::move(result_);
  }

 private:
  void ReadBlock(const Node& node, std::vector<KeyReader> keys, Block& block) {
    const bool is_top = !keys.empty();
    std::vector<Rule> own;
    std::vector<Block> inner;
    std::size_t inner_size = 0;
    keys.push_back({"private_extensions", [this](const Node& list) {
                      ReadEach(ListOrOne(list), [this](const Node& it) {
                        conditions_.private_extensions.insert(WordsOf(it));
                      });
                    }});
    keys.push_back({"extends", [&](const Node& it) { Inherit(it, is_top, block.rules); }});
    if (!is_top) {
      keys.push_back(
          {"if", [&](const Node& it) {
             block.condition = conditions_.ReadCondition(it, ConditionReader::Typo::kPasses);
             result_.premises.push_back({Premise::Of::kWhenBlock, block.condition, block.enclosing,
                                         LocationOf(it.key_place, file_)});
           }});
    }
    for (KeyReader& key : RequirementKeys(path_, conditions_, own)) keys.push_back(std::move(key));
    keys.push_back(
        {"when", [&](const Node& list) {
           ReadEach(ListOrOne(list), [&](const Node& it) {
             // Each block holds a copy of all that it extends.
             if (inner_size > kMaxInheritedRules) return;
             inner_size += inner.emplace_back(ReadWhen(it, block)).rules.size();
             if (inner_size > kMaxInheritedRules)
               Refuse(
                   it,
                   "the blocks pass the limit of 500000 requirements, with all that they extend");
           });
         }});
    ReadKeys(node, keys);
    AddUp(node, own, inner, block);
    const ConditionPtr enclosing = IfAll({block.enclosing, block.condition});
    for (const Rule& rule : own) {
      if (std::optional<Premise> premise = PremiseOf(rule, enclosing))
        result_.premises.push_back(std::move(*premise));
    }
  }

  Block ReadWhen(const Node& node, const Block& outer) {
    Block block{.enclosing = IfAll({outer.enclosing, outer.condition})};
    ReadBlock(node, {}, block);
    Need(node, "if");
    if (node.items.size() == 1)
      Refuse(node, "this block requires nothing; is its indentation off?");
    return block;
  }

  void Inherit(const Node& list, bool with_contexts, RuleSet& rules) {
    std::vector<const ExpectationFile*> parents;
    std::vector<WantedContext> contexts;
    ReadEach(ListOrOne(list), [&](const Node& item) {
      const ExpectationFile* parent = &load_parent_(item);
      if (std::find(parents.begin(), parents.end(), parent) != parents.end()) return;
      parents.push_back(parent);
      conditions_.private_extensions.insert(parent->private_extensions.begin(),
                                            parent->private_extensions.end());
      for (const WantedContext wanted : parent->contexts) Unite(contexts, wanted);
      if (with_contexts && result_.contexts.empty() && !parent->contexts.empty()) {
        result_.context_location = parent->context_location;
      }
    });
    if (with_contexts && result_.contexts.empty()) result_.contexts = contexts;
    if (with_contexts) AddPremisesOfParents(list, contexts);
    for (const ExpectationFile* parent : parents) {
      rules.Inherit(parent->rules, ReachOfParent(parent->contexts, contexts, result_.contexts));
      CheckComplexity(list, rules);
      if (parents_seen_.insert(parent).second)
        InheritWarnings(*parent, with_contexts && !sets_context_);
    }
  }

  // Someone who extends a file for GL and one for ES means both to be checked.
  void AddPremisesOfParents(const Node& list, const std::vector<WantedContext>& parents_contexts) {
    const auto has = [&parents_contexts](ContextKind kind) {
      return std::any_of(
          parents_contexts.begin(), parents_contexts.end(),
          [kind](WantedContext it) { return !it.if_offered && ApiOf(it.kind) == ApiOf(kind); });
    };
    if (ListOrOne(list).size() < 2 || !has(ContextKind::kGl) || !has(ContextKind::kGles)) return;
    for (const ContextKind kind : {ContextKind::kGl, ContextKind::kGles}) {
      result_.premises.push_back(
          {Premise::Of::kParentOfOneApi, IfContext(kind), nullptr, LocationOf(list.place, file_)});
    }
  }

  void InheritWarnings(const ExpectationFile& parent, bool with_premises) {
    for (const Diagnostic& warning : parent.version_warnings) AddVersionWarning(warning);
    if (!with_premises) return;
    // Two parents may share a grandparent.
    std::set<const Condition*> known;
    for (const Premise& premise : result_.premises) known.insert(premise.condition.get());
    for (const Premise& premise : parent.premises) {
      if (!known.contains(premise.condition.get())) result_.premises.push_back(premise);
    }
  }

  void AddVersionWarning(const Diagnostic& warning) {
    constexpr std::size_t kMaxWarnings = 100;
    std::vector<Diagnostic>& all = result_.version_warnings;
    if (all.size() < kMaxWarnings && std::find(all.begin(), all.end(), warning) == all.end())
      all.push_back(warning);
  }

  // An override replaces inherited bounds and those of enclosing blocks, but never those of the
  // same block or of a sibling.
  static void AddUp(const Node& node, const std::vector<Rule>& own, const std::vector<Block>& inner,
                    Block& block) {
    const auto replace = [&](const Limit* limit, const ConditionPtr& where) {
      block.rules.Override(*limit, where);
      block.overrides.emplace_back(limit, where);
      CheckComplexity(node, block.rules);
    };
    for (const Rule& rule : own) {
      const auto* bound = std::get_if<Bound>(&rule.requirement->what);
      if (bound != nullptr && bound->overrides) replace(bound->limit, nullptr);
    }
    for (const Rule& rule : own) block.rules.Add(rule);
    for (const Block& it : inner) {
      for (const auto& [limit, where] : it.overrides) replace(limit, IfAll({it.condition, where}));
    }
    for (const Block& it : inner) {
      block.rules.Inherit(it.rules, it.condition);
      CheckComplexity(node, block.rules);
    }
  }

  static void CheckComplexity(const Node& node, const RuleSet& rules) {
    if (rules.IsTooComplex()) {
      Refuse(node,
             "with all that is inherited, the conditions pass the limit of 10000 terms for one "
             "requirement or 2000000 for all");
    }
  }

  const ExpectationPath& path_;
  const std::string& file_;
  bool sets_context_ = false;
  std::set<const ExpectationFile*> parents_seen_;
  const ParentLoader& load_parent_;
  ConditionReader conditions_;
  ExpectationFile result_;
};

}  // namespace

ExpectationFile ReadExpectationFile(const Node& root, const ExpectationPath& file,
                                    const ParentLoader& load_parent) {
  ExpectationFile result;
  InFile(file.shown, [&] { result = FileReader(file, load_parent).Read(root); });
  return result;
}

}  // namespace glgate
