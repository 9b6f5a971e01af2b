// Stores what a tool printed in a context, if glgate's own query would have given the same.
#pragma once

#include <optional>
#include <string_view>

#include "io/dumps/lines.h"
#include "io/dumps/notes.h"
#include "model/catalogue.h"
#include "model/facts.h"

namespace glgate {

// What wflinfo prints in place of anything that it could not get.
inline constexpr std::string_view kWflinfoError = "WFLINFO_GL_ERROR";

// Keeps a string that the context already has. Returns false, and stores nothing, for a tool's word
// for "none" and for a name that may have been cut. A version string that is not `whole` is stored
// if its number and profile are there.
bool RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  bool whole);

// The same for a string that ends `line`, which is marked as read if the string is usable.
void RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  const Line& line, PasteNotes& notes);

// Stores "vendor, renderer, OpenGL version", as SurfaceFlinger and ANGLE write the three strings.
// Returns false if `text` does not have that form.
bool RecordStringTriple(ContextFacts& context, std::string_view text, bool whole);

// Gives `to` each string of `from` that it lacks.
void CopyStrings(const ContextFacts& from, ContextFacts& to);

// These copy a list, and take or return nothing for one that was not recorded.
void RecordList(Values& values, const Capability& capability, std::optional<ExtensionList> list);
std::optional<ExtensionList> RecordedList(const Values& values, const Capability& capability);
void RecordExtensions(ContextFacts& context, std::optional<ExtensionList> list);
std::optional<ExtensionList> RecordedExtensions(const ContextFacts& context);

enum class QueryWidth { k32Bits, k64Bits };

// `numbers` are separated by commas. Stores nothing for a name that the catalogue lacks, or a value
// that is malformed or did not fit the tool's query. Keeps a value that the context already has.
void RecordLimit(ContextFacts& context, std::string_view name, std::string_view numbers,
                 QueryWidth width);

// Removes the limits that the context's version and extensions do not have. Tools ask for them
// anyway, and some drivers answer, as Mesa does for GL_MAX_LIGHTS in a core profile.
void DropInvalidLimits(ContextFacts& context);

// Marks a context as unknown because the dump was cut where it would be. If it were only left out,
// `context: gl` would take the other desktop context instead.
void MarkCutOff(RendererFacts& renderer, ContextKind kind);
ContextFacts CutOffContext(ContextKind kind);

// Marks a context as refused, unless the renderer already has one of that kind.
void MarkRefused(RendererFacts& renderer, ContextKind kind, NoAnswer no_answer);

// A renderer of which a dump shows a part. `window_system` is "GLX", "EGL" and so on, or empty if
// the dump does not tell.
RendererFacts PartlyRecordedRenderer(std::string_view window_system);

}  // namespace glgate
