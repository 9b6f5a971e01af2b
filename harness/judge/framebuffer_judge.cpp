#include "judge/framebuffer_judge.h"

#include <algorithm>

#include "base/fmt.h"

namespace glgate {
namespace {

Buffers Strictest(std::span<const Requirement* const> requirements) {
  Buffers all;
  for (const Requirement* requirement : requirements) {
    const Buffers& buffers = std::get<NeedsFramebuffer>(requirement->what).buffers;
    for (const BufferField& field : kBufferFields) {
      all.*field.member = std::max(all.*field.member, buffers.*field.member);
    }
    all.double_buffer = all.double_buffer || buffers.double_buffer;
  }
  return all;
}

Outcome JudgeBuffers(const Buffers& wanted, const ContextFacts& context, const Evidence& evidence) {
  if (!evidence.renderer.pixel_formats) return {.detail = "pixel formats were not recorded"};
  const std::vector<PixelFormat> formats =
      NearestFormats(*evidence.renderer.pixel_formats, ApiOf(context.kind), wanted);
  if (formats.empty()) return {.verdict = Verdict::kFail, .found = "no pixel format"};

  const std::string nearest = BuffersText(formats[0].buffers);
  if (Shortfalls(formats[0].buffers, wanted) > 0) {
    return {.verdict = Verdict::kFail,
            .found = "no pixel format with all the required buffers",
            .detail = fmt::format("the nearest of {} has {}", formats.size(), nearest)};
  }
  if (evidence.live == nullptr) {
    return {.verdict = Verdict::kPass, .found = nearest, .detail = "listed, but not created"};
  }
  const Outcome* created =
      evidence.Ask({Step::kCreateFramebuffer, context.kind, BuffersText(wanted), wanted});
  return created != nullptr ? *created : Outcome{.detail = "it was not created"};
}

}  // namespace

Judgement JudgeFramebuffer(std::span<const Requirement* const> requirements,
                           const ContextFacts& context, const Evidence& evidence) {
  const Buffers wanted = Strictest(requirements);
  Judgement judgement{JudgeBuffers(wanted, context, evidence), &requirements.back()->location};
  judgement.outcome.required = BuffersText(wanted);
  return judgement;
}

}  // namespace glgate
