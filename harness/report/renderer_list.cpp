#include "report/renderer_list.h"

#include "base/fmt.h"
#include "base/utf8.h"
#include "model/renderer_identity.h"
#include "report/console.h"

namespace glgate {
namespace {

std::string ListRow(std::string_view label, std::string_view value) {
  return fmt::format("  {:<12} {}\n", PrintableLine(label), Indented(value, 15));
}

std::string ListedNoAnswer(const NoAnswer& no_answer, std::string_view plain_no) {
  return fmt::format("{}: {}",
                     no_answer.verdict == Verdict::kFail ? plain_no : NameOf(no_answer.verdict),
                     no_answer.reason);
}

std::string ListedRenderer(const RendererFacts& renderer) {
  constexpr std::string_view kAccelerated[] = {"no", "unknown", "yes"};
  std::string text =
      PrintableLine(renderer.name + ": " + RendererString(renderer, kRendererQuery)) + '\n';
  if (!renderer.platform.empty()) text += ListRow("platform", renderer.platform);
  if (!renderer.device.empty()) text += ListRow("device", renderer.device);
  text += ListRow("accelerated", kAccelerated[static_cast<int>(IsAccelerated(renderer))]);
  for (const ContextFacts& context : renderer.contexts) {
    const std::string* version = FindString(context, kVersionQuery);
    text +=
        ListRow(NameOf(context.kind), context.refused ? ListedNoAnswer(*context.refused, "refused")
                                      : version != nullptr ? *version
                                                           : "version unknown");
  }
  std::map<std::string, std::string> properties = renderer.properties;
  for (const auto& [capability, fact] : renderer.values) {
    if (const auto* value = std::get_if<std::string>(&fact.value))
      properties.emplace(capability->name, *value);
  }
  for (const auto& [name, value] : properties) text += ListRow(name, value);
  if (!renderer.draws) text += ListRow("draws", "no");
  for (const auto& [name, value] : renderer.overrides) {
    text += ListRow("overridden", fmt::format("{}={}", name, value));
  }
  return text + '\n';
}

}  // namespace

std::string RendererListText(const Snapshot& snapshot) {
  std::string working;
  std::string unavailable;
  for (const RendererFacts& renderer : snapshot.renderers) {
    if (const std::optional<NoAnswer>& no_answer = renderer.failed_to_start) {
      unavailable +=
          Indented(renderer.name + ": " + ListedNoAnswer(*no_answer, "unavailable"), 2) + '\n';
    } else {
      working += ListedRenderer(renderer);
    }
  }
  if (unavailable.empty() && !working.empty()) working.pop_back();
  return working + unavailable;
}

}  // namespace glgate
