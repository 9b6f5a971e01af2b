// Texture and renderbuffer formats: the catalogue's rows for them, and what the specifications
// promise of each.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "model/facts.h"
#include "model/format_layout.h"

namespace glgate {

// format_promises.tsv explains these.
enum class Promise { kSample, kFilter, kRender, kBlend, kStore, kPrecise };

const FormatLayout& LayoutOf(const Format& format);

// Whether the context's version or extensions are known to promise it.
bool IsPromised(const ContextFacts& context, const Format& format, Promise promise);

// Null if it was not recorded, or if reading it crashed.
inline const FormatSupport* FindSupport(const ContextFacts& context, const Format& format) {
  return FindValue<FormatSupport>(context.values, format);
}

// False for dumps, and for what release 0.1 captured.
bool RecordsFormats(const ContextFacts& context);

}  // namespace glgate
