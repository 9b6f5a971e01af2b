#include "cases/toolkit/format_trial.h"

#include <algorithm>

#include "cases/toolkit/core_names.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/format_objects.h"
#include "cases/toolkit/needs.h"
#include "cases/toolkit/render_target.h"
#include "probe/format_query.h"

namespace glgate {
namespace {

// Whether `attempt` raises no GL error and returns true. A lack of memory denies nothing.
template <typename Attempt>
bool Succeeds(const Gl& gl, const Attempt& attempt) {
  TakeError(gl);
  try {
    return attempt();
  } catch (const DriverFailure&) {
    return false;
  } catch (const OutOfMemory&) {
    return true;
  }
}

bool Renders(const LiveContext& context, const Format& format, Attachment attachment) {
  const FormatLayout& layout = LayoutOf(format);
  // No specification says what drawing to these would mean.
  if (layout.IsCompressed() || layout.Has('l') || layout.channels == "a") return false;
  if (!HasFramebufferObjects(context) ||
      (attachment == Attachment::kRenderbuffer && !layout.is_sized))
    return false;
  return Succeeds(context.gl,
                  [&] { return FormatFramebuffer(context, format, attachment).IsComplete(); });
}

// For a context without the query. A driver rounds a request up to a count that it has.
std::vector<int> SampleCountsByTrial(const LiveContext& context, const Format& format) {
  constexpr int kMaxTried = 64;
  std::vector<int> counts;
  if (!Meets(context, need::MultisampleRenderbuffers())) return counts;
  const int max = std::min(GetInteger(context.gl, GL_MAX_SAMPLES), kMaxTried);
  for (int request = 2; request <= max; ++request) {
    Succeeds(context.gl, [&] {
      const FormatFramebuffer framebuffer(context, format, Attachment::kRenderbuffer, request);
      if (framebuffer.IsComplete()) counts.push_back(framebuffer.Samples());
      return true;
    });
    if (!counts.empty()) request = std::max(request, counts.back());
  }
  return counts;
}

}  // namespace

FormatSupport TryFormat(const LiveContext& context, const Format& format) {
  if (const FormatSupport* known = FindSupport(context.facts, format)) return *known;
  const LiveContext aliased = WithCoreNames(context);
  const Cleanup framebuffer = KeepFramebuffer(aliased);
  const bool takes_texture =
      IsPromised(context.facts, format, Promise::kSample) && Succeeds(aliased.gl, [&] {
        return NewFormatTexture(aliased, format, BlankImage(format)).id != 0;
      });
  const bool renders =
      Renders(aliased, format, takes_texture ? Attachment::kTexture : Attachment::kRenderbuffer);
  FormatSupport support = ClaimedSupport(aliased, format, renders);
  if (!takes_texture) {
    for (const Ability ability : {Ability::kSample, Ability::kFilter, Ability::kStore})
      support.abilities.Set(ability, false);
  }
  if (support.unknown.Has(Ability::kSamples))
    support.SetSampleCounts(SampleCountsByTrial(aliased, format));
  TakeError(context.gl);
  return support;
}

}  // namespace glgate
