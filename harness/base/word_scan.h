// Splits text at white space, 64 bytes at a time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

// MSVC does not define __SSE2__.
#if defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define GLGATE_HAS_SSE2
#include <emmintrin.h>
#endif

namespace glgate {

inline constexpr std::size_t kScanBytes = 64;

// std::byteswap needs C++23.
constexpr std::uint64_t ReverseBytes(std::uint64_t value) {
  std::uint64_t reversed = 0;
  for (int i = 0; i < 8; ++i, value >>= 8) reversed = reversed << 8 | (value & 0xff);
  return reversed;
}

// Loads eight bytes as a little-endian number, whatever the machine's byte order.
inline std::uint64_t LoadEightBytes(const char* bytes) {
  std::uint64_t value = 0;
  std::memcpy(&value, bytes, sizeof value);
  return std::endian::native == std::endian::little ? value : ReverseBytes(value);
}

// Returns a mask in which bit i is IsSpace(block[i]), for a block of kScanBytes bytes. It tests
// eight bytes at a time with plain integer arithmetic.
inline std::uint64_t PortableSpaceBits(const char* block) {
  constexpr std::uint64_t kEachByte = 0x0101010101010101;
  constexpr std::uint64_t kTopBits = 0x80 * kEachByte;
  constexpr std::uint64_t kGatherTopBits = 0x0002040810204081;
  std::uint64_t bits = 0;
  for (std::size_t at = 0; at < kScanBytes; at += 8) {
    const std::uint64_t bytes = LoadEightBytes(block + at);
    // The subtraction leaves a byte's top bit set if its other seven are at least `c`.
    const auto at_least = [&](std::uint64_t c) { return (bytes | kTopBits) - c * kEachByte; };
    const std::uint64_t spaces =
        (at_least('\t') & ~at_least('\r' + 1)) | (at_least(' ') & ~at_least(' ' + 1));
    bits |= ((spaces & ~bytes & kTopBits) * kGatherTopBits >> 56) << at;
  }
  return bits;
}

// Like PortableSpaceBits, but uses SSE2 where the target has it.
inline std::uint64_t SpaceBits(const char* block) {
#ifdef GLGATE_HAS_SSE2
  const auto sixteen_at = [block](std::size_t at) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(block + at));
    const __m128i controls = _mm_and_si128(_mm_cmpgt_epi8(bytes, _mm_set1_epi8('\t' - 1)),
                                           _mm_cmplt_epi8(bytes, _mm_set1_epi8('\r' + 1)));
    const __m128i spaces = _mm_or_si128(controls, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(' ')));
    return static_cast<std::uint64_t>(_mm_movemask_epi8(spaces)) << at;
  };
  return sixteen_at(0) | sixteen_at(16) | sixteen_at(32) | sixteen_at(48);
#else
  return PortableSpaceBits(block);
#endif
}

// Calls `visit` with each run of bytes that are not white space. Reads nothing outside `text`.
template <typename Visit>
void ForEachWord(std::string_view text, Visit&& visit) {
  std::size_t start = 0;  // just after the last space
  for (std::size_t block = 0; block <= text.size(); block += kScanBytes) {
    const char* bytes = text.data() + block;
    char last_block[kScanBytes];
    if (const std::size_t left = text.size() - block; left < kScanBytes) {
      std::fill(std::copy_n(bytes, left, last_block), std::end(last_block), 'x');
      last_block[left] = ' ';
      bytes = last_block;
    }
    for (std::uint64_t spaces = SpaceBits(bytes); spaces != 0; spaces &= spaces - 1) {
      const std::size_t end = block + std::countr_zero(spaces);
      if (end != start) visit(std::string_view(text.data() + start, end - start));
      start = end + 1;
    }
  }
}

}  // namespace glgate
