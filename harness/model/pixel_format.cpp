#include "model/pixel_format.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <tuple>

#include "base/text.h"

namespace glgate {

int Shortfalls(const Buffers& offered, const Buffers& wanted) {
  int count = wanted.double_buffer && !offered.double_buffer ? 1 : 0;
  for (const BufferField& field : kBufferFields) {
    if (offered.*field.member < wanted.*field.member) ++count;
  }
  return count;
}

std::vector<PixelFormat> NearestFormats(std::span<const PixelFormat> formats, Api api,
                                        const Buffers& wanted) {
  const auto distance = [&wanted](const PixelFormat& format) {
    std::int64_t lacking = 0;
    std::int64_t spare = 0;
    for (const BufferField& field : kBufferFields) {
      const std::int64_t more = std::int64_t{format.buffers.*field.member} - wanted.*field.member;
      (more < 0 ? lacking : spare) += std::abs(more);
    }
    return std::tuple(Shortfalls(format.buffers, wanted), lacking, spare);
  };
  std::vector<PixelFormat> nearest(formats.begin(), formats.end());
  std::erase_if(nearest, [api](const PixelFormat& format) { return !format.Serves(api); });
  std::stable_sort(nearest.begin(), nearest.end(), [&](const PixelFormat& a, const PixelFormat& b) {
    return distance(a) < distance(b);
  });
  return nearest;
}

std::optional<PixelFormat> DeepestFormat(std::span<const PixelFormat> formats, Api api) {
  const auto rank = [](const Buffers& buffers) {
    return std::tuple(buffers.stencil, buffers.depth, -buffers.samples,
                      -std::abs(buffers.color - 32), -std::abs(buffers.alpha - 8));
  };
  std::optional<PixelFormat> best;
  for (const PixelFormat& format : formats) {
    if (format.Serves(api) && (!best || rank(format.buffers) > rank(best->buffers))) best = format;
  }
  return best;
}

std::string BuffersText(const Buffers& buffers) {
  std::vector<std::string> parts;
  for (const BufferField& field : kBufferFields) {
    const int value = buffers.*field.member;
    if (value != 0) parts.push_back(std::string(field.name) + ' ' + std::to_string(value));
  }
  if (buffers.double_buffer) parts.emplace_back("double-buffered");
  return parts.empty() ? "no buffers" : Join(parts, ", ");
}

}  // namespace glgate
