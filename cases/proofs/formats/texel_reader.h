// Checks what a shader reads from a texture of any format. It needs only an RGBA8 target, and so
// works in every context, however large, small or negative the values are.
#pragma once

#include <span>
#include <string>

#include "cases/proofs/formats/format_attempt.h"

namespace glgate {

struct TexelLookup {
  std::string what;  // for messages: "texel 2"
  double s = 0;
  double t = 0.5;
  Expected expected;
};

// A look-up at the centre of each texel of a texture that is one row high.
std::vector<TexelLookup> LookupsOfRow(const std::vector<Expected>& texels);

// Samples the bound 2D texture, or layer 1 of the bound array. Throws DriverFailure for the first
// value that is wrong. It leaves no framebuffer bound.
void ExpectLookups(const FormatAttempt& attempt, std::span<const TexelLookup> lookups,
                   Storage storage = Storage::kMutable);

// Throws DriverFailure: "green of texel 2 is 0.25, not 0.5 ± 0.002".
[[noreturn]] void ThrowWrongChannel(std::string_view what, std::size_t channel,
                                    std::string_view found, const Expected& expected);

}  // namespace glgate
