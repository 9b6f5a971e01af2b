// wflinfo of Waffle, as text and with --format json. One run describes one context.
#include <algorithm>
#include <set>
#include <utility>

#include "base/text.h"
#include "io/dumps/context_lines.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

constexpr std::string_view kWafflePlatformLabel = "Waffle platform:";
constexpr std::string_view kWaffleApiLabel = "Waffle api:";

void AddWaffleContext(std::string_view platform, ContextFacts facts, int line, Reading& reading) {
  SingleContext context{Creator::kToolAskingForVersion, line, std::move(facts)};
  if (platform == "glx" || platform == "wgl" || platform == "cgl") {
    context.window_system = Upper(platform);
  } else if (platform.ends_with("egl") || StartsWithAny(platform, {"android", "gbm", "wayland"})) {
    context.window_system = "EGL";
  }
  AddSingleContext(std::move(context), reading);
}

// The output ends with its extensions, or where a line is not wflinfo's or repeats one.
std::size_t MeasureWflinfoText(Lines lines) {
  if (!StartsWithAny(lines[0].text, {kWafflePlatformLabel, kWaffleApiLabel})) return 0;
  std::set<const Capability*> seen;
  std::size_t count = 1;
  for (Lines rest = lines.subspan(1); !(rest = SkipFiller(rest)).empty(); rest = rest.subspan(1)) {
    const auto index = static_cast<std::size_t>(rest.data() - lines.data());
    const std::optional<ContextLine> parsed = ParseContextLine(rest[0].text);
    if (parsed ? parsed->profile || !seen.insert(parsed->query).second
               : !StartsWithAny(rest[0].text, {kWaffleApiLabel, "OpenGL context flags"})) {
      break;
    }
    if (parsed && parsed->query == &kExtensionsQuery) return index + MeasureExtensionLine(rest);
    count = index + 1;
  }
  return count;
}

void ReadWflinfoText(const Section& section, Reading& reading) {
  const Lines lines = section.lines;
  ContextFacts facts;
  RecordPlainStrings(lines, facts, reading.notes);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (const auto names = After("OpenGL extensions:", lines[i].text)) {
      RecordExtensions(facts, ReadExtensionLine(*names, lines.subspan(i), reading.notes).list);
    }
  }
  AddWaffleContext(After(kWafflePlatformLabel, lines[0].text).value_or(""), std::move(facts),
                   lines[0].number, reading);
}

bool StartsWaffleObject(std::string_view line) {
  Consume(line, "{");
  return StartsWithAny(Trim(line), {"\"waffle\":", "\"OpenGL\":"});
}

std::size_t MeasureWflinfoJson(Lines lines) { return StartsWaffleObject(lines[0].text) ? 1 : 0; }

// Removes from `lines` the object whose first key is in lines[0], and returns its text. Warnings
// become blank lines, so that an error has the right line number.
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

void ReadWaffleObject(const Node& root, int line, bool is_filtered, Reading& reading) {
  ContextFacts facts;
  for (const Node& member : MembersOf(Need(root, "OpenGL"))) {
    const std::string label = "OpenGL " + member.key + ':';
    const std::optional<ContextLine> parsed = ParseContextLine(label);
    if (!parsed || parsed->query == nullptr) continue;
    if (parsed->query != &kExtensionsQuery) {
      RecordString(facts, *parsed->query, TextOf(member), true);
    } else if (ExtensionSet names = ExtensionSet::Of(TextsOf(member)); !names.Has(kWflinfoError)) {
      RecordExtensions(facts, ExtensionList{std::move(names), !is_filtered});
    }
  }
  AddWaffleContext(TextAt(Need(root, "waffle"), "platform"), std::move(facts), line, reading);
}

void ReadWflinfoJson(const Section& section, Reading& reading) {
  for (Lines lines = section.lines; !lines.empty();) {
    const Line& first = lines[0];
    if (!StartsWaffleObject(first.text)) {
      lines = lines.subspan(1);
      continue;
    }
    try {
      ReadWaffleObject(ParseJson(TakeWaffleObject(lines), reading.file), first.number,
                       section.is_filtered, reading);
      reading.notes.MarkRead({&first, lines.data()});
    } catch (const InputError& error) {
      const Diagnostic& cause = error.diagnostics().at(0);
      throw InputError({reading.file, first.number + std::max(cause.location.line - 1, 0)},
                       "in wflinfo's output: " + cause.message);
    }
  }
}

}  // namespace

const Importer kWflinfoText = {"wflinfo", MeasureWflinfoText, nullptr, ReadWflinfoText};
const Importer kWflinfoJson = {"wflinfo --format json", MeasureWflinfoJson, StartsWaffleObject,
                               ReadWflinfoJson};

}  // namespace glgate
