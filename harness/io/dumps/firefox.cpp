// The Graphics section of Firefox's about:support, as text and as "raw data" in JSON. It describes
// the driver's contexts behind WebGL 1 and WebGL 2.
#include <algorithm>
#include <string>
#include <utility>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"
#include "io/tree/json.h"
#include "model/extension_name.h"

namespace glgate {
namespace {

constexpr std::string_view kVendorEnd = " -- ";

// In the order of the page.
enum class WebglField { kWindowSystem, kRenderer, kVersion, kExtensions, kOther };

// The page is translated, so a row is told by its value.
WebglField FieldOf(std::string_view value) {
  if (StartsWithAny(value, {"EGL_", "GLX ", "outOfProcess", "inProcess", "WGL", "CGL"})) {
    return WebglField::kWindowSystem;
  }
  if (value.starts_with("GL_")) return WebglField::kExtensions;
  if (Contains(value, kVendorEnd)) return WebglField::kRenderer;
  return ParseGlVersion(value) ? WebglField::kVersion : WebglField::kOther;
}

// `text` is a part of the window system's description, with its lists among other words.
void RecordWindowSystem(std::string_view text, SingleContext& context) {
  const std::vector<std::string_view> words = Split(text, " \n");
  for (std::size_t i = 0; i < words.size(); ++i) {
    // The last word may be the start of a longer name, if the line was cut.
    if (!IsRegisteredExtension(words[i]) || WindowSystemOfExtension(words[i]).empty() ||
        (i + 1 == words.size() && StartsLongerExtension(words[i]))) {
      continue;
    }
    context.window_system = WindowSystemOfExtension(words[i]);
    if (!context.platform_extensions) context.platform_extensions = {{.complete = false}};
    context.platform_extensions->names.Insert(words[i]);
  }
}

void RecordWebglString(WebglField field, std::string_view value, bool whole,
                       SingleContext& context) {
  if (field == WebglField::kWindowSystem) RecordWindowSystem(value, context);
  if (field == WebglField::kVersion) RecordString(context.facts, kVersionQuery, value, whole);
  if (field == WebglField::kRenderer) {
    const std::size_t end = value.find(kVendorEnd);
    RecordString(context.facts, kVendorQuery, Trim(value.substr(0, end)), true);
    RecordString(context.facts, kRendererQuery, Trim(value.substr(end + kVendorEnd.size())), whole);
  }
}

struct WebglRow {
  char webgl = '1';
  WebglField field = WebglField::kOther;
  std::string_view label;
  std::string_view value;
  Lines value_lines;  // from the line that holds the value to the row's end
};

bool ContinuesWindowSystem(std::string_view line) {
  return StartsWithAny(line,
                       {"EGL_", "GLX_", "WGL_", "Extensions:", "inProcess", "IsWebgl", "wglGet"});
}

// "WebGL 1 Driver Version: 4.6", or with a tab, a table's bar or a newline for the colon.
std::optional<WebglRow> ParseWebglRow(Lines lines) {
  constexpr std::size_t kMaxLabelLength = 70;
  if (lines.empty()) return std::nullopt;
  const std::string_view text = lines[0].text;
  const std::size_t name = text.substr(0, kMaxLabelLength).find("WebGL");
  if (name == std::string_view::npos) return std::nullopt;
  const std::size_t end = std::min(text.find_first_of(":\t|"), text.size());
  if (end < name || end > kMaxLabelLength) return std::nullopt;
  WebglRow row{.label = text.substr(0, end),
               .value = Trim(text.substr(std::min(end + 1, text.size())))};
  if (Contains(row.label, "2")) row.webgl = '2';
  // The page can also be copied with only spaces after the English labels.
  for (const std::string_view last_word : {"Driver Renderer ", "Driver Version "}) {
    if (const std::size_t at = row.label.find(last_word); at != std::string_view::npos) {
      row.webgl = Contains(text.substr(0, at), "2") ? '2' : '1';
      const std::string_view value = Trim(text.substr(at + last_word.size()));
      if (FieldOf(value) != WebglField::kOther && !StartsWithAny(value, {":", "|"}))
        row.value = value;
    }
  }
  if (row.value.empty() && lines.size() > 1 && FieldOf(lines[1].text) != WebglField::kOther &&
      !Contains(lines[1].text.substr(0, kMaxLabelLength), "WebGL ")) {
    lines = lines.subspan(1);
    row.value = lines[0].text;
  }
  row.field = FieldOf(row.value);
  std::size_t count = row.field == WebglField::kExtensions ? MeasureExtensionLine(lines) : 1;
  while (row.field == WebglField::kWindowSystem && count < lines.size() &&
         ContinuesWindowSystem(lines[count].text)) {
    ++count;
  }
  row.value_lines = lines.first(count);
  return row;
}

Lines AfterRow(const WebglRow& row, Lines lines) {
  return {row.value_lines.data() + row.value_lines.size(), lines.data() + lines.size()};
}

// One section is the rows of one of the two contexts.
std::size_t MeasureFirefoxText(Lines lines) {
  const std::optional<WebglRow> first = ParseWebglRow(lines);
  if (!first || first->field == WebglField::kOther) return 0;
  // "WebGL version: 2.0" is prose.
  if (first->field == WebglField::kVersion && !Contains(first->label, "Driver Version")) return 0;
  Lines rest = AfterRow(*first, lines);
  for (WebglField last = first->field;;) {
    const std::optional<WebglRow> row = ParseWebglRow(SkipFiller(rest));
    if (!row || row->webgl != first->webgl || row->field <= last ||
        row->field == WebglField::kOther) {
      return lines.size() - rest.size();
    }
    last = row->field;
    rest = AfterRow(*row, lines);
  }
}

void ReadFirefoxText(const Section& section, Reading& reading) {
  SingleContext context{.line = section.lines[0].number};
  Lines lines = section.lines;
  while (const auto row = ParseWebglRow(SkipFiller(lines))) {
    lines = AfterRow(*row, lines);
    if (row->field == WebglField::kExtensions) {
      RecordExtensions(
          context.facts,
          ReadExtensionLine(row->value, ToEndOfPaste(row->value_lines, section), reading.notes)
              .list);
      continue;
    }
    RecordWebglString(row->field, row->value, row->value_lines[0].whole, context);
    for (const Line& line : row->value_lines.subspan(1)) RecordWindowSystem(line.text, context);
  }
  reading.notes.MarkRead(section.lines);
  AddContextThatMayBeAngle(std::move(context), reading);
}

constexpr std::pair<std::string_view, WebglField> kWebglKeys[] = {
    {"WSIInfo\":", WebglField::kWindowSystem},
    {"Renderer\":", WebglField::kRenderer},
    {"Version\":", WebglField::kVersion},
    {"DriverExtensions\":", WebglField::kExtensions},
    {"Extensions\":", WebglField::kOther}};

// The string after `key` in a line of JSON. The whole text is not parsed, as people paste parts.
std::optional<std::string> JsonStringAfter(const std::string& key, std::string_view line) {
  const std::size_t at = line.find(key);
  if (at == std::string_view::npos) return std::nullopt;
  line = Trim(line.substr(at + key.size()));
  std::size_t end = 1;
  while (end < line.size() && line[end] != '"') end += line[end] == '\\' ? 2 : 1;
  if (!line.starts_with('"') || end >= line.size()) return std::nullopt;
  try {
    return ParseJson(line.substr(0, end + 1), "").text;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool HasWebglKey(std::string_view line) { return ContainsAny(line, {"\"webgl1", "\"webgl2"}); }

// The keys of both contexts stand together, each once.
std::size_t MeasureFirefoxJson(Lines lines) {
  constexpr std::size_t kMaxLines = 2 * std::size(kWebglKeys);
  std::size_t count = 0;
  for (std::size_t keys = 0; keys < kMaxLines && count < lines.size(); ++keys) {
    const Lines next = count == 0 ? lines : SkipFiller(lines.subspan(count));
    if (next.empty() || !HasWebglKey(next[0].text)) break;
    count = lines.size() - next.size() + 1;
  }
  return count;
}

void ReadFirefoxJson(const Section& section, Reading& reading) {
  for (const std::string_view prefix : {"\"webgl1", "\"webgl2"}) {
    SingleContext context;
    for (const Line& line : section.lines) {
      for (const auto& [suffix, field] : kWebglKeys) {
        const std::string key = std::string(prefix).append(suffix);
        if (field == WebglField::kOther || !Contains(line.text, key)) continue;
        if (context.line == 0) context.line = line.number;
        const std::optional<std::string> value = JsonStringAfter(key, line.text);
        if (!value) {
          reading.notes.Add(line.number, "passed over a string of JSON that is cut or broken");
        } else if (field == FieldOf(*value) && field != WebglField::kExtensions) {
          RecordWebglString(field, *value, true, context);
        } else if (field == FieldOf(*value)) {
          RecordExtensions(context.facts, ParseExtensionText(*value, true));
        }
      }
    }
    if (context.line != 0) AddContextThatMayBeAngle(std::move(context), reading);
  }
}

}  // namespace

const Importer kFirefoxText = {"about:support", MeasureFirefoxText, nullptr, ReadFirefoxText};
const Importer kFirefoxJson = {"about:support's JSON", MeasureFirefoxJson, nullptr,
                               ReadFirefoxJson};

}  // namespace glgate
