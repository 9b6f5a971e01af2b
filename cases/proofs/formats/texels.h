// The texels that a format's proof uses, and how exactly they must come back.
#pragma once

#include <array>
#include <vector>

#include "model/format_layout.h"

namespace glgate {

// A value for each of a format's channels, in their order. A double holds every 32-bit integer.
// sRGB is still encoded.
using Texel = std::array<double, 4>;

// How exactly a context keeps a format's values, by its specification.
struct Precision {
  std::array<int, 4> bits{};  // that each channel is stored with, at least
  bool keeps_codes = false;   // an uploaded value is stored just as it is
  double shader = 0;          // the relative error of a shader's arithmetic
  // Old GPUs compute with 16-bit floats, whatever the specification says. Values are then small.
  bool is_low = false;
};

// Four texels that tell the format from its neighbours: negative ones for snorm, above 1 for float,
// all bits of an integer. Each `shift` gives other ones, so that stale memory cannot pass.
std::vector<Texel> TellingTexels(const FormatLayout& layout, const Precision& precision, int shift);

// The texel whose channels all have this share of the way from 0 to 1, or to 4 for floats. It is
// rounded to a value that the format holds.
Texel TexelNear(const FormatLayout& layout, const Texel& shares);

// What a shader must read, as red, green, blue and alpha.
struct Expected {
  Texel value{};
  Texel tolerance{};  // infinite for a channel that means nothing
};

// How far each channel may be off after so many roundings to the format. 0 is an upload.
Texel ToleranceOf(const FormatLayout& layout, const Precision& precision, const Texel& texel,
                  int roundings);

// Puts the channels where GL does, and fills in the missing ones.
Expected AsRgba(const FormatLayout& layout, const Texel& texel, const Texel& tolerance);

// Decodes sRGB, and allows for the shader's arithmetic.
Expected AsSampled(const FormatLayout& layout, const Precision& precision, Expected stored);

double DecodeSrgb(double encoded);
double EncodeSrgb(double linear);

}  // namespace glgate
