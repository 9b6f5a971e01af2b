// The "Driver Information" table of chrome://gpu, which Edge and Electron have too. Depending on
// the release and on how the page was copied, a label and its value are separated by a colon, a
// tab, a space, a Markdown table's bar or a newline.
#include <set>
#include <utility>

#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/labels.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

struct ChromeRow {
  const Capability* query = nullptr;
  LabelledLine text;
  Lines value_lines;  // from the line that holds the value to the end
  Lines rest;         // after the row
};

std::optional<ChromeRow> ParseChromeRow(Lines lines) {
  const std::optional<LabelledLine> parsed =
      lines.empty() ? std::nullopt : ParseLabelledLine(lines[0].text);
  const Capability* query = parsed ? StringQueryNamed(parsed->label) : nullptr;
  if (query == nullptr || parsed->separator == '=') return std::nullopt;
  ChromeRow row{query, *parsed, lines};
  if (parsed->value.empty() && parsed->separator == ' ' && lines.size() > 1) {
    const std::optional<LabelledLine> next = ParseLabelledLine(lines[1].text);
    if (!next || StringQueryNamed(next->label) == nullptr) {
      row.value_lines = lines.subspan(1);
      row.text.value = lines[1].text;
    }
  }
  row.rest = row.value_lines.subspan(
      query == &kExtensionsQuery ? MeasureExtensionLine(row.value_lines) : 1);
  return row;
}

std::size_t MeasureChrome(Lines lines) {
  std::set<const Capability*> seen;
  bool has_chromes_layout = false;
  bool has_gl_string = false;  // prose can start with a label too
  Lines rest = lines;
  for (std::optional<ChromeRow> row = ParseChromeRow(rest); row && seen.insert(row->query).second;
       row = ParseChromeRow(SkipFiller(rest))) {
    const std::string_view line = row->value_lines[0].text;
    const bool is_padded = line.starts_with(std::string(row->text.label) + "  ");
    has_chromes_layout = has_chromes_layout || row->text.separator != ':' || is_padded;
    has_gl_string =
        has_gl_string || row->text.value.starts_with("ANGLE (") ||
        (row->query == &kVersionQuery && ParseGlVersion(row->text.value)) ||
        (row->query == &kRendererQuery && (is_padded || line.starts_with("GL_RENDERER\t")));
    rest = row->rest;
  }
  if (!has_gl_string) return 0;
  const Lines next = SkipFiller(rest);
  if (!has_chromes_layout && (next.empty() || !next[0].text.starts_with("Disabled Extensions"))) {
    return 0;
  }
  return lines.size() - rest.size();
}

void ReadChrome(const Section& section, Reading& reading) {
  SingleContext context{.line = section.lines[0].number};
  for (std::optional<ChromeRow> row = ParseChromeRow(section.lines); row;
       row = ParseChromeRow(SkipFiller(row->rest))) {
    if (row->query != &kExtensionsQuery) {
      RecordString(context.facts, *row->query, row->text.value, row->value_lines[0], reading.notes);
      continue;
    }
    std::optional<ExtensionList> list =
        ReadExtensionLine(row->text.value, row->value_lines, reading.notes).list;
    // Chrome leaves out the extensions that it has disabled for this driver.
    if (list) list->complete = false;
    RecordExtensions(context.facts, std::move(list));
  }
  if (section.lines.back().whole) reading.notes.MarkRead(section.lines);
  AddContextThatMayBeAngle(std::move(context), reading);
}

}  // namespace

const Importer kChrome = {"chrome://gpu", MeasureChrome, nullptr, ReadChrome};

}  // namespace glgate
