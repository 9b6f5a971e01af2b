// Comparing and adding up two reports of one device.
#pragma once

#include "io/dumps/notes.h"
#include "io/dumps/report.h"

namespace glgate {

// Whether both contexts have a GL or GLSL version string, and it differs.
bool VersionsDisagree(const ContextFacts& a, const ContextFacts& b);

// Whether a limit has different values, or one context has an extension that the other lacks.
bool CapabilitiesDisagree(const ContextFacts& a, const ContextFacts& b);

// Adds what `from` knows to `to`. A limit or GL extension on which they disagree becomes unknown.
// Of pixel formats, and of one window system's extensions, the first whole list counts.
void Combine(Report from, Report& to, PasteNotes& notes);

}  // namespace glgate
