// Parsing version strings, and parsing extension lists into sets.

#include "base/text.h"
#include "benchmarks/families/families.h"
#include "benchmarks/families/peer_sets.h"

namespace glgate {
namespace {

constexpr char kNamesCounter[] = "names";

template <auto Parse>
Timer ParsingVersion(const BenchTarget& target, const Capability& query) {
  const std::string* text = FindString(target.facts(), query);
  Require(text != nullptr && Parse(*text).has_value(),
          "the renderer has no readable " + std::string(query.name));
  return Loop([text] { return Parse(*text); });
}

// The registry has too few names for the longest list. To keep all lengths comparable, two thirds
// of the names in every list are unregistered, which is the slow path of glgate's set.
std::string MadeUpList(std::size_t count) {
  const std::span<const std::string_view> registered = RegisteredExtensions();
  std::string list;
  for (std::size_t i = 0; i < count; ++i) {
    list += registered[i / 3 * registered.size() / (count / 3)];
    if (i % 3 != 0) list += "_x" + std::to_string(i % 3);
    list += ' ';
  }
  return list;
}

// `build` makes a set from a list, and `has` looks up a name in that set.
template <typename Build, typename Has>
Timer Building(const std::string& list, Build build, Has has) {
  const std::vector<std::string_view> names = Split(list, " ");
  const auto set = build(list);
  for (const std::string_view name : names) {
    Require(has(set, name), "the set lacks " + std::string(name));
  }
  return [loop = Loop([list, build] { return build(list); }),
          count = names.size()](benchmark::State& state) {
    loop(state);
    state.counters[kNamesCounter] = static_cast<double>(count);
  };
}

template <typename Set>
Timer BuildingPeer(const std::string& list) {
  return Building(list, PeerSetOf<Set>, PeerSetHas<Set>);
}

void AddListRows(const std::string& prefix, const std::function<std::string()>& list, Rows& rows) {
  rows.push_back({prefix + "glgate", [list] {
                    return Building(list(), ExtensionSet::Parse,
                                    [](const auto& set, auto name) { return set.Has(name); });
                  }});
  rows.push_back({prefix + "absl", [list] {
                    RequireAbseil();
                    return BuildingPeer<AbseilStringSet>(list());
                  }});
}

}  // namespace

void AddParseRows(BenchTarget& target, Rows& rows) {
  const auto add = [&](const char* name, std::function<Timer()> prepare) {
    rows.push_back({std::string("parse/") + name, std::move(prepare)});
  };
  add("version", [&] { return ParsingVersion<ParseGlVersion>(target, kVersionQuery); });
  add("glsl_version", [&] { return ParsingVersion<ParseGlslVersion>(target, kGlslQuery); });

  AddListRows(
      "parse/extensions/", [&] { return target.extension_list(); }, rows);
  add("extensions/absl_views", [&] {
    RequireAbseil();
    return BuildingPeer<AbseilViewSet>(target.extension_list());
  });
  add("extensions/unordered_set",
      [&] { return BuildingPeer<StandardStringSet>(target.extension_list()); });
  add("extensions/copy", [&] { return Loop([list = &target.extension_list()] { return *list; }); });

  for (const std::size_t count : {30, 300, 3000}) {
    AddListRows(
        "parse/names_" + std::to_string(count) + "/", [count] { return MadeUpList(count); }, rows);
  }
}

}  // namespace glgate
