#include "model/pixel_format.h"

#include <cstdlib>
#include <tuple>

#include "model/text.h"

namespace glgate {

int Shortfalls(const Buffers& offered, const Buffers& wanted) {
  int count = wanted.double_buffer && !offered.double_buffer ? 1 : 0;
  for (const BufferField& field : kBufferFields) {
    if (offered.*field.member < wanted.*field.member) ++count;
  }
  return count;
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
