#include "report/diff_report.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"
#include "report/gap_text.h"
#include "report/markdown.h"

namespace glgate {
namespace {

constexpr Effect kEffects[] = {Effect::kLost, Effect::kUnknown, Effect::kGained, Effect::kChanged};

std::size_t CountOf(const Difference& difference, Effect effect) {
  return std::count_if(difference.changes.begin(), difference.changes.end(),
                       [effect](const Change& change) { return change.effect == effect; });
}

std::string DiffSummary(const Difference& difference) {
  std::vector<std::string> counts;
  for (const Effect effect : kEffects) {
    const std::size_t count = CountOf(difference, effect);
    if (count > 0) counts.push_back(fmt::format("{} {}", count, NameOf(effect)));
  }
  return counts.empty() ? "no differences" : Join(counts, ", ");
}

std::string PlaceOf(const Change& change) {
  if (!change.context) return change.renderer;
  return fmt::format("{}/{}", change.renderer, Identifier(NameOf(*change.context)));
}

std::vector<std::string> GapTexts(const Difference& difference) {
  std::vector<std::string> texts;
  texts.reserve(difference.incomplete.size());
  for (const Gap& gap : difference.incomplete) texts.push_back(GapText(gap));
  return texts;
}

std::vector<std::string> NamesNotCompared(const Difference& difference) {
  return {difference.unknown_keys.begin(), difference.unknown_keys.end()};
}

std::string NotComparedText(const Difference& difference) {
  return "this glgate does not know these keys, and cannot compare them: " +
         Join(NamesNotCompared(difference), ", ");
}

std::string NothingComparedText(const std::string& renderer) {
  return fmt::format(
      "nothing of {} was compared: no context has a version, extensions or a limit in both "
      "snapshots",
      renderer);
}

std::string_view OrNone(const std::string& value) {
  return value.empty() ? std::string_view("none") : value;
}

}  // namespace

std::string DiffText(const Difference& difference) {
  std::string text;
  std::string place;
  for (const Change& change : difference.changes) {
    if (PlaceOf(change) != place) {
      place = PlaceOf(change);
      text += PrintableLine(place) + '\n';
    }
    text += PrintableLine(fmt::format("  {:<7} {}: {} -> {}", Upper(NameOf(change.effect)),
                                      KeyText(change.key), OrNone(change.before),
                                      OrNone(change.after)));
    text += '\n';
  }
  for (const std::string& reason : GapTexts(difference)) {
    text += fmt::format("the new snapshot is incomplete: {}\n", PrintableLine(reason));
  }
  for (const std::string& renderer : difference.renderers_not_compared)
    text += "no decision: " + PrintableLine(NothingComparedText(renderer)) + '\n';
  if (!difference.unknown_keys.empty())
    text += "note: " + PrintableLine(NotComparedText(difference)) + '\n';
  return text + DiffSummary(difference) + '\n';
}

std::string DiffMarkdown(const Difference& difference) {
  std::string text = fmt::format("## GL capabilities: {}\n", DiffSummary(difference));
  if (!difference.incomplete.empty()) text += "\n**The new snapshot is incomplete:**\n\n";
  for (const std::string& reason : GapTexts(difference)) {
    text += fmt::format("- {}\n", MarkdownText(reason));
  }
  for (const std::string& renderer : difference.renderers_not_compared)
    text += "\n**No decision:** " + MarkdownText(NothingComparedText(renderer)) + '\n';
  if (!difference.unknown_keys.empty())
    text += "\nNote: " + MarkdownText(NotComparedText(difference)) + '\n';
  for (const Effect effect : kEffects) {
    if (CountOf(difference, effect) == 0) continue;
    const std::string_view name = NameOf(effect);
    text += fmt::format("\n### {}{}\n\n| Where | What | Old | New |\n|---|---|---|---|\n",
                        Upper(name.substr(0, 1)), name.substr(1));
    for (const Change& change : difference.changes) {
      if (change.effect != effect) continue;
      text += fmt::format("| {} | {} | {} | {} |\n", MarkdownText(PlaceOf(change)),
                          MarkdownText(KeyText(change.key)), MarkdownText(OrNone(change.before)),
                          MarkdownText(OrNone(change.after)));
    }
  }
  return text;
}

std::string DiffJson(const Difference& difference) {
  Node root = Node::Map();
  root.Add("format", Node::Literal(kFileFormat));
  for (const Effect effect : kEffects) {
    Node rows = Node::List();
    for (const Change& change : difference.changes) {
      if (change.effect != effect) continue;
      Node row = Node::Map();
      row.one_line = true;
      row.Add("renderer", Node::Text(change.renderer));
      if (change.context) row.Add("context", Node::Text(std::string(NameOf(*change.context))));
      row.Add("what", Node::Text(KeyText(change.key)));
      row.Add("old", Node::Text(change.before));
      row.Add("new", Node::Text(change.after));
      rows.Append(std::move(row));
    }
    root.Add(std::string(NameOf(effect)), std::move(rows));
  }
  root.Add("incomplete", Node::TextList(GapTexts(difference)));
  if (!difference.renderers_not_compared.empty())
    root.Add("not_compared", Node::TextList(difference.renderers_not_compared));
  if (!difference.unknown_keys.empty())
    root.Add("unknown_keys", Node::TextList(NamesNotCompared(difference)));
  return JsonText(root);
}

}  // namespace glgate
