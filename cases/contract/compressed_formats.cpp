// What a driver says of its compressed formats.

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "cases/contract/formats_of.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/format_objects.h"
#include "cases/toolkit/format_trial.h"
#include "cases/toolkit/render_target.h"
#include "probe/format_query.h"

namespace glgate::contract {
namespace {

// Those of which the driver accepts a texture. The test format/<name> reports the others.
std::vector<const Format*> WorkingCompressedFormats(const LiveContext& context) {
  std::vector<const Format*> formats = FormatsOf(context);
  std::erase_if(formats, [&context](const Format* it) {
    return !LayoutOf(*it).IsCompressed() ||
           !TryFormat(context, *it).abilities.Has(Ability::kSample);
  });
  if (formats.empty()) throw Unsupported("the context has no compressed format that glgate knows");
  return formats;
}

// Some drivers refuse even to attach it, which is as good as an incomplete framebuffer.
bool IsCompleteWith(const LiveContext& context, const Format& format) {
  try {
    return FormatFramebuffer(context, format, Attachment::kTexture).IsComplete();
  } catch (const DriverFailure&) {
    return false;
  }
}

}  // namespace

Outcome CompressedFormatList(const LiveContext& context) {
  constexpr std::int64_t kMaxLength = 100'000;
  FaultList faults(
      "as many formats as GL_NUM_COMPRESSED_TEXTURE_FORMATS says, each of which a texture can "
      "have");
  const LimitAnswer count = QueryState(context.gl, {GL_NUM_COMPRESSED_TEXTURE_FORMATS});
  if (count.value.empty() || count.value[0] < 0 || count.value[0] > kMaxLength)
    return Skipped("the driver gives no usable count");
  const std::int64_t length = count.value[0].AsInt64();
  // The spare elements show a driver that writes too many.
  std::vector<GLint> list(length + 256, kSentinel);
  context.gl.GetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, list.data());
  CheckError(context.gl, "asking for GL_COMPRESSED_TEXTURE_FORMATS");
  std::erase(list, kSentinel);
  if (std::ssize(list) != length)
    faults.Fail(fmt::format("a list of {}, and a count of {}", list.size(), length));
  for (const Format& format : AllFormats()) {
    if (!LayoutOf(format).IsCompressed() ||
        std::find(list.begin(), list.end(), static_cast<GLint>(format.gl_enum)) == list.end())
      continue;
    if (context.Has(format) && TryFormat(context, format).abilities.Has(Ability::kSample)) continue;
    try {
      const GlObject texture = NewFormatTexture(context, format, BlankImage(format));
    } catch (const DriverFailure& failure) {
      faults.Fail(fmt::format("{} is listed, but {}", format.name, failure.what()));
    }
  }
  return faults.Conclude(Counted(list.size(), "format"));
}

// The specification also gives a block's width and height "in bytes", which means nothing, so they
// are not checked.
Outcome CompressedBlockSizes(const LiveContext& context) {
  FaultList faults("the size of a block in bytes");
  const std::vector<const Format*> formats = WorkingCompressedFormats(context);
  for (const Format* format : formats) {
    const LimitAnswer size =
        QueryFormat(context.gl, GL_TEXTURE_2D, *format, GL_TEXTURE_COMPRESSED_BLOCK_SIZE);
    const int bytes = LayoutOf(*format).block.bytes;
    if (size.value == Numbers{bytes}) continue;
    faults.Fail(fmt::format("{} for {}, whose blocks have {} bytes",
                            size.value.empty() ? size.failure : ValueText(size.value), format->name,
                            bytes));
  }
  return faults.Conclude(Counted(formats.size(), "format"));
}

Outcome CompressedNotRenderable(const LiveContext& context) {
  FaultList faults("no compressed format that is called renderable");
  const LiveContext aliased = WithCoreNames(context);
  const Cleanup framebuffer = KeepFramebuffer(aliased);
  const std::vector<const Format*> formats = WorkingCompressedFormats(aliased);
  for (const Format* format : formats) {
    const auto says_yes = [&](GLenum query) {
      const Numbers answer = HasFormatQueries(context)
                                 ? QueryFormat(context.gl, GL_TEXTURE_2D, *format, query).value
                                 : Numbers();
      return !answer.empty() && answer[0] != GL_NONE;
    };
    if (IsCompleteWith(aliased, *format)) {
      faults.Fail(fmt::format("a complete framebuffer with {}", format->name));
    } else if (says_yes(GL_COLOR_RENDERABLE)) {
      faults.Fail(fmt::format("GL_COLOR_RENDERABLE for {}", format->name));
    } else if (says_yes(GL_FRAMEBUFFER_RENDERABLE)) {
      faults.Fail(fmt::format("GL_FRAMEBUFFER_RENDERABLE for {}", format->name));
    }
  }
  return faults.Conclude(Counted(formats.size(), "format"));
}

}  // namespace glgate::contract
