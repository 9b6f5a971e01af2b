#include "io/dumps/dumps.h"

#include <fmt/format.h>

#include <vector>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/markup.h"
#include "io/dumps/sections.h"

namespace glgate {

std::optional<Snapshot> ImportDump(std::string_view utf8_text, const std::string& file) {
  const std::string text = PlainText(utf8_text);
  const std::vector<Line> lines = PastedLines(text, file);
  const std::vector<ToolOutput> outputs = FindToolOutputs(lines);
  if (outputs.empty()) return std::nullopt;

  Reading reading(lines, file);
  for (const auto& [importer, section] : outputs) importer->read(section, reading);
  for (const Line& line : lines) {
    if (ContainsAny(line.text, {"_VERSION_OVERRIDE=", "MESA_EXTENSION_OVERRIDE="})) {
      reading.notes.Add(line.number,
                        "this variable makes Mesa report what the driver may not have");
    }
  }
  Snapshot snapshot;
  snapshot.renderers = reading.devices.Finish();
  snapshot.notes = reading.notes.Texts(file);
  if (snapshot.renderers.empty()) {
    snapshot.notes.insert(snapshot.notes.begin(),
                          fmt::format("this starts like the output of {}, but describes no OpenGL "
                                      "or OpenGL ES 2 renderer",
                                      outputs[0].importer->name));
    throw InputError({file, outputs[0].section.lines[0].number}, Join(snapshot.notes, "; "));
  }
  return snapshot;
}

std::string DumpFormatNames() {
  std::vector<std::string> names;
  for (const Importer* importer : AllImporters()) names.emplace_back(importer->name);
  return Join(names, ", ");
}

}  // namespace glgate
