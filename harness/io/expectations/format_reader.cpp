#include "io/expectations/format_reader.h"

#include <algorithm>
#include <stdexcept>

#include "base/fmt.h"
#include "base/text.h"
#include "base/written_number.h"
#include "io/tree/fields.h"

namespace glgate {
namespace {

std::vector<const Format*> FormatsNamedBy(const Node& member) {
  std::vector<const Format*> formats;
  const auto add = [&formats](const Format* format) {
    if (std::find(formats.begin(), formats.end(), format) == formats.end())
      formats.push_back(format);
  };
  for (const std::string_view name : Split(member.key, " ,\t\n")) {
    if (const Format* format = FindFormat(name)) {
      add(format);
      continue;
    }
    if (!Contains(name, "*"))
      RefuseKey(member, fmt::format("unknown format '{}'{}", name, SuggestFormat(name)));
    bool matches = false;
    for (const Format& format : AllFormats()) {
      if (!MatchesGlob(name, format.name)) continue;
      matches = true;
      add(&format);
    }
    if (!matches) RefuseKey(member, fmt::format("no format matches '{}'", name));
  }
  if (formats.empty()) RefuseKey(member, "expected a format's name, such as GL_RGBA8");
  return formats;
}

// Two samples are the fewest that are multisampling.
Formula AnyMultisampling() { return Formula(2); }

void ReadAbilities(const Node& list, NeedsFormat& needs) {
  ReadEach(ListOrOne(list), [&needs](const Node& item) {
    if (const auto ability = EnumOf<Ability>(item); ability != Ability::kSamples) {
      needs.abilities.Set(ability);
    } else if (!needs.samples) {
      needs.samples = AnyMultisampling();
    }
  });
}

void ReadSamples(const Node& node, NeedsFormat& needs) {
  const std::string text = WordsOf(node);
  if (Lower(text) == "false") return;
  if (Lower(text) == "true") {
    needs.samples = AnyMultisampling();
    return;
  }
  try {
    needs.samples = LooksLikeNumber(text) ? Formula(CountOf(node)) : Formula::Parse(text);
  } catch (const std::invalid_argument& error) {
    Refuse(node, error.what());
  }
  // "2-4" would come to -2, which every format meets.
  if (needs.samples->IsConstant() && needs.samples->Evaluate({}) < 2) {
    Refuse(node,
           fmt::format("'{}' requires no multisampling; give the min count, from 2 up", text));
  }
}

void ReadFormatMap(const Node& map, NeedsFormat& needs) {
  std::vector<KeyReader> keys = {
      {"abilities", [&needs](const Node& it) { ReadAbilities(it, needs); }},
      {"samples", [&needs](const Node& it) { ReadSamples(it, needs); }},
      {"advisory", [&needs](const Node& it) { needs.advisory = BoolOf(it); }},
      {"source", [&needs](const Node& it) { needs.source = WordsOf(it); }}};
  for (const Ability ability :
       {Ability::kSample, Ability::kFilter, Ability::kRender, Ability::kBlend, Ability::kStore}) {
    keys.push_back({NameOf(ability), [&needs, ability](const Node& it) {
                      if (BoolOf(it)) needs.abilities.Set(ability);
                    }});
  }
  ReadKeys(map, keys);
}

}  // namespace

std::vector<NeedsFormat> ReadFormatNeeds(const Node& member) {
  const std::vector<const Format*> formats = FormatsNamedBy(member);
  NeedsFormat needs;
  if (member.IsMap()) {
    ReadFormatMap(member, needs);
  } else {
    ReadAbilities(member, needs);
  }
  if (needs.abilities.empty() && !needs.samples) {
    Refuse(member,
           "this requires nothing of the format; name sample, filter, render, blend, store or "
           "samples");
  }
  std::vector<NeedsFormat> all(formats.size(), needs);
  for (std::size_t i = 0; i < formats.size(); ++i) all[i].format = formats[i];
  return all;
}

}  // namespace glgate
