#pragma once

#include <cstdint>
#include <vector>

#include "cases/proofs/formats/texels.h"

namespace glgate {

// The texels as glTexImage2D takes them in this type. A float must be one that the type holds.
std::vector<std::uint8_t> PackTexels(const FormatLayout& layout, std::uint32_t type,
                                     const std::vector<Texel>& texels);

// The bits of each channel in a type that has no packed fields, such as GL_UNSIGNED_SHORT; else 0.
int BitsOfPlainType(std::uint32_t type);

}  // namespace glgate
