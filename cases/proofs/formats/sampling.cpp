// Uploads texels, and checks what a shader reads from them.

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "base/fmt.h"
#include "cases/proofs/formats/blocks/blocks.h"
#include "cases/proofs/formats/packing.h"
#include "cases/proofs/formats/texel_reader.h"
#include "cases/toolkit/errors.h"

namespace glgate {
namespace {

// An image, with a look-up for each of its texels, row by row.
struct KnownImage {
  TextureImage image;
  std::vector<TexelLookup> lookups;
};

KnownImage PlainImage(const FormatAttempt& attempt) {
  const std::vector<Texel> texels = attempt.Texels();
  std::vector<Expected> expected;
  expected.reserve(texels.size());
  for (const Texel& texel : texels) expected.push_back(attempt.Sampled(texel, 0));
  return {{4, 1, PackTexels(attempt.layout, TexelTypeOf(attempt.context, attempt.format), texels)},
          LookupsOfRow(expected)};
}

// All the format's blocks, side by side.
KnownImage CompressedImage(const FormatAttempt& attempt) {
  std::vector<CompressedBlock> blocks = BlocksOf(attempt.layout);
  std::rotate(blocks.begin(), blocks.begin() + attempt.shift % std::ssize(blocks), blocks.end());
  const BlockSize& size = attempt.layout.block;
  KnownImage known{{size.width * static_cast<int>(blocks.size()), size.height}};
  TextureImage& image = known.image;
  for (const CompressedBlock& block : blocks)
    image.bytes.insert(image.bytes.end(), block.bytes.begin(), block.bytes.end());
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const CompressedBlock& block = blocks[x / size.width];
      Expected stored{block.texels[y * size.width + x % size.width]};
      stored.tolerance.fill(block.tolerance);
      known.lookups.push_back(
          {fmt::format("texel ({}, {}) of a block with {}", x % size.width, y, block.mode),
           (x + 0.5) / image.width, (y + 0.5) / image.height,
           AsSampled(attempt.layout, attempt.precision, stored)});
    }
  }
  return known;
}

KnownImage ImageFor(const FormatAttempt& attempt) {
  return attempt.layout.IsCompressed() ? CompressedImage(attempt) : PlainImage(attempt);
}

// Each look-up costs a draw. The stride shares no factor with a row, so all columns take part.
std::vector<TexelLookup> AtMost(std::size_t count, const KnownImage& known) {
  std::size_t stride = (known.lookups.size() + count - 1) / count;
  while (std::gcd(stride, known.image.width) != 1) ++stride;
  std::vector<TexelLookup> chosen;
  for (std::size_t i = 0; i < known.lookups.size(); i += stride) chosen.push_back(known.lookups[i]);
  return chosen;
}

// Half-way between two texels. The specifications do not say how exact a filter's weights are, and
// let it round its result to the format again.
Expected Between(const FormatLayout& layout, const Expected& a, const Expected& b) {
  Expected middle;
  for (std::size_t i = 0; i < 4; ++i) {
    middle.value[i] = (a.value[i] + b.value[i]) / 2;
    middle.tolerance[i] =
        std::abs(a.value[i] - b.value[i]) / 16 + 2 * std::max(a.tolerance[i], b.tolerance[i]);
    if (layout.encoding != Encoding::kSrgb || i == 3) continue;
    // A driver may also filter first, and decode afterwards.
    const double decoded_last = DecodeSrgb((EncodeSrgb(a.value[i]) + EncodeSrgb(b.value[i])) / 2);
    middle.tolerance[i] += std::abs(middle.value[i] - decoded_last) / 2;
    middle.value[i] = (middle.value[i] + decoded_last) / 2;
  }
  return middle;
}

// By how many tolerances the nearer of the two texels misses the filtered value.
double Contrast(const Expected& a, const Expected& b, const Expected& middle) {
  double contrast = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    const double miss =
        std::min(std::abs(a.value[i] - middle.value[i]), std::abs(b.value[i] - middle.value[i]));
    contrast = std::max(contrast, miss / middle.tolerance[i]);
  }
  return contrast;
}

// Where there are arrays, they are filtered and 2D textures are not. That covers both filters and
// both targets, and a driver that compiles a shader for each combination compiles only two.
Storage FilteredStorage(const FormatAttempt& attempt) {
  return HasStorage(attempt.context, attempt.format, Storage::kArray) ? Storage::kArray
                                                                      : Storage::kMutable;
}

void UseLinearFilter(const Gl& gl, Storage storage) {
  const GLenum target = storage == Storage::kArray ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
  gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

// Even at a texel's centre, a filter may compute with half floats. And the centre is not exact
// where the width is no power of two, so the neighbours get a small weight.
void AllowForFilter(KnownImage& known) {
  const bool is_exact =
      std::has_single_bit(static_cast<unsigned>(known.image.width * known.image.height));
  for (std::size_t i = 0; i < 4; ++i) {
    double largest = 0;
    for (const TexelLookup& it : known.lookups)
      largest = std::max(largest, std::abs(it.expected.value[i]));
    for (TexelLookup& it : known.lookups) {
      double& tolerance = it.expected.tolerance[i];
      tolerance =
          2 * tolerance + std::abs(it.expected.value[i]) / 512 + (is_exact ? 0 : largest / 32);
    }
  }
}

}  // namespace

void ProveSampling(const FormatAttempt& attempt, Storage storage) {
  KnownImage known = ImageFor(attempt);
  const GlObject texture = NewFormatTexture(attempt.context, attempt.format, known.image, storage);
  if (storage == Storage::kArray && attempt.support.abilities.Has(Ability::kFilter)) {
    UseLinearFilter(attempt.gl, storage);
    AllowForFilter(known);
  }
  // Once a block is known to decode, a few of its texels show that other storage holds it too.
  const bool is_small = attempt.layout.block.width * attempt.layout.block.height <= 16;
  ExpectLookups(attempt,
                AtMost(storage != Storage::kMutable ? 16
                       : is_small                   ? 128
                                                    : 48,
                       known),
                storage);
}

void ProveFiltering(const FormatAttempt& attempt) {
  const KnownImage known = ImageFor(attempt);
  const Storage storage = FilteredStorage(attempt);
  const GlObject texture = NewFormatTexture(attempt.context, attempt.format, known.image, storage);
  UseLinearFilter(attempt.gl, storage);
  TexelLookup best;
  double best_contrast = -1;
  for (std::size_t i = 1; i < known.lookups.size(); ++i) {
    const TexelLookup& left = known.lookups[i - 1];
    const TexelLookup& right = known.lookups[i];
    if (left.t != right.t) continue;
    const Expected middle = Between(attempt.layout, left.expected, right.expected);
    const double contrast = Contrast(left.expected, right.expected, middle);
    if (contrast <= best_contrast) continue;
    best_contrast = contrast;
    best = {"the edge after " + left.what, (left.s + right.s) / 2, left.t, middle};
  }
  ExpectLookups(attempt, {&best, 1}, storage);
  // Below this, a driver that does not filter would pass too.
  constexpr double kMinContrast = 1.25;
  if (best_contrast < kMinContrast)
    throw Unsupported("the driver stores it with too few bits to show a filter");
}

}  // namespace glgate
