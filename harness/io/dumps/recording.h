// Putting what a tool printed into a context, where it says what glgate's own query would.
#pragma once

#include "model/facts.h"

namespace glgate {

// What wflinfo prints in place of anything that it could not get.
inline constexpr std::string_view kWflinfoError = "WFLINFO_GL_ERROR";

// Leaves out a tool's words for "none", and a name that may have been cut. What is left of a
// version that was cut either is the same version or is none.
void RecordString(ContextFacts& context, const Capability& query, std::string_view text,
                  bool whole);

// Replaces the list that was there. No list leaves the extensions unknown.
void RecordList(Values& values, const Capability& capability, std::optional<ExtensionList> list);

enum class QueryWidth { k32Bits, k64Bits };

// `numbers` are separated by commas. Leaves out what is not in the catalogue, is not a value of the
// limit, or did not fit the tool's query. Of repeats, the first counts.
void RecordLimit(ContextFacts& context, std::string_view name, std::string_view numbers,
                 QueryWidth width);

// Tools ask blindly, and lenient drivers answer, as Mesa does for GL_MAX_LIGHTS in a core profile.
void DropInvalidLimits(ContextFacts& context);

// For a context that a dump may have held before it was cut. If it were only left out, `gl` would
// settle for another one and `all` would skip it.
void MarkCutOff(RendererFacts& renderer, ContextKind kind);

// Unless the renderer has such a context already.
void MarkRefused(RendererFacts& renderer, ContextKind kind, NoAnswer no_answer);

}  // namespace glgate
