// wflinfo of Waffle, as text and with --format json. One run describes one context.
#include "base/text.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/profile.h"
#include "io/dumps/recording.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

constexpr std::string_view kWafflePlatformLabel = "Waffle platform:";

std::vector<RendererFacts> WaffleRenderer(std::string_view platform, ContextFacts found) {
  std::optional<ContextFacts> context = WithProfile(std::move(found));
  if (!context) return {};
  RendererFacts renderer{.contexts = {std::move(*context)}};
  if (platform == "glx" || platform == "wgl" || platform == "cgl") {
    renderer.platform = platform;
  } else if (platform.ends_with("egl") || StartsWithAny(platform, {"android", "gbm", "wayland"})) {
    renderer.platform = "egl";
  }
  renderer.window_system = Upper(renderer.platform);
  return {renderer};
}

LineOwnership RecognizeWflinfoText(std::string_view line) {
  if (line.starts_with(kWafflePlatformLabel)) return LineOwnership::kOpens;
  const std::optional<ContextLine> parsed = ParseContextLine(line);
  return parsed && !parsed->profile ? LineOwnership::kOwns : LineOwnership::kNone;
}

std::vector<RendererFacts> ReadWflinfoText(Lines lines, const std::string& /*file*/) {
  ContextFacts context;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::optional<ContextLine> parsed = ParseContextLine(lines[i].text);
    if (!parsed || parsed->query == nullptr) continue;
    if (parsed->query != &kExtensionsQuery) {
      RecordString(context, *parsed->query, parsed->value, lines[i].whole);
    } else if (ExtensionsOf(context) == nullptr) {
      RecordList(context.values, kExtensionsQuery,
                 ReadExtensionLine(parsed->value, lines.subspan(i)));
    }
  }
  return WaffleRenderer(After(kWafflePlatformLabel, lines[0].text).value_or(""), context);
}

LineOwnership RecognizeWflinfoJson(std::string_view line) {
  Consume(line, "{");
  return StartsWithAny(Trim(line), {"\"waffle\":", "\"OpenGL\":"}) ? LineOwnership::kOwns
                                                                   : LineOwnership::kNone;
}

// Removes the object whose first key is in lines[0], and returns it line for line, less warnings.
std::string TakeWaffleObject(Lines& lines) {
  std::string text = lines[0].text.starts_with('{') ? "" : "{";
  std::size_t depth = text.size();
  while (!lines.empty()) {
    std::string_view line = lines[0].text;
    lines = lines.subspan(1);
    if (!StartsWithAny(line, {"\"", "{", "}", "]"}) && IsWarning(line)) line = {};
    bool in_string = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (line[i] == '\\') {
        ++i;
      } else if (line[i] == '"') {
        in_string = !in_string;
      } else if (!in_string && line[i] == '{') {
        ++depth;
      } else if (!in_string && line[i] == '}' && --depth == 0) {
        return text.append(line.substr(0, i + 1));
      }
    }
    text.append(line) += '\n';
  }
  return text;
}

std::vector<RendererFacts> ReadWaffleObject(const Node& root) {
  ContextFacts context;
  for (const Node& member : MembersOf(Need(root, "OpenGL"))) {
    const std::string label = "OpenGL " + member.key + ':';
    const std::optional<ContextLine> parsed = ParseContextLine(label);
    if (!parsed || parsed->query == nullptr) continue;
    if (parsed->query != &kExtensionsQuery) {
      RecordString(context, *parsed->query, TextOf(member), true);
    } else if (ExtensionSet names = ExtensionSet::Of(TextsOf(member)); !names.Has(kWflinfoError)) {
      Record(context.values, kExtensionsQuery, ExtensionList{std::move(names)});
    }
  }
  return WaffleRenderer(TextAt(Need(root, "waffle"), "platform"), context);
}

std::vector<RendererFacts> ReadWflinfoJson(Lines lines, const std::string& file) {
  std::vector<RendererFacts> renderers;
  while (!lines.empty()) {
    const Line& first = lines[0];
    if (RecognizeWflinfoJson(first.text) == LineOwnership::kNone) {
      lines = lines.subspan(1);
      continue;
    }
    try {
      for (RendererFacts& renderer : ReadWaffleObject(ParseJson(TakeWaffleObject(lines), file))) {
        renderers.push_back(std::move(renderer));
      }
    } catch (const InputError& error) {
      const Diagnostic& cause = error.diagnostics().at(0);
      throw InputError({file, first.number + cause.location.line - 1},
                       "in wflinfo's output: " + cause.message);
    }
  }
  return renderers;
}

}  // namespace

const Importer kWflinfoText = {"wflinfo", RecognizeWflinfoText, ReadWflinfoText};
const Importer kWflinfoJson = {"wflinfo --format json", RecognizeWflinfoJson, ReadWflinfoJson};

}  // namespace glgate
