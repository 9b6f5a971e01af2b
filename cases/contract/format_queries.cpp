// Holds glGetInternalformativ against itself, the limits, the formats and a framebuffer's status.

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/fault_list.h"
#include "cases/contract/formats_of.h"
#include "cases/toolkit/format_trial.h"
#include "cases/toolkit/objects.h"
#include "probe/format_query.h"

namespace glgate::contract {
namespace {

// The limit that the format's largest count must reach, or "" if the specification names none. For
// a texture it is the lower of that limit and GL_MAX_SAMPLES.
std::string_view OwedLimit(const LiveContext& context, const Format& format, GLenum target) {
  const FormatLayout& layout = LayoutOf(format);
  if (!IsPromised(context.facts, format, Promise::kRender)) return "";
  if (layout.IsColor() && layout.IsInteger()) return "GL_MAX_INTEGER_SAMPLES";
  // ES lets floats have fewer samples, or none.
  if (context.IsGles() && layout.IsColor() && layout.IsFloat()) return "";
  if (target == GL_RENDERBUFFER) return "GL_MAX_SAMPLES";
  return layout.IsColor() ? "GL_MAX_COLOR_TEXTURE_SAMPLES" : "GL_MAX_DEPTH_TEXTURE_SAMPLES";
}

// Returns what is wrong with the format's list of sample counts, or "".
std::string FaultOfCounts(const LiveContext& context, const Format& format, GLenum target) {
  const Gl& gl = context.gl;
  const LimitAnswer listed = QuerySampleCounts(gl, target, format);
  if (!listed.failure.empty()) return listed.failure;
  const Numbers& counts = listed.value;
  // With room for one more, the driver must leave that element alone.
  if (!QueryFormat(gl, target, format, GL_SAMPLES, counts.size() + 1).value.empty())
    return fmt::format("GL_SAMPLES has more counts than the {} of GL_NUM_SAMPLE_COUNTS",
                       counts.size());
  if (std::adjacent_find(counts.begin(), counts.end(), std::less_equal<>()) != counts.end() ||
      (!counts.empty() && counts.back() < 1))
    return "the counts " + ValueText(counts) + " are not positive and descending";
  const std::string_view limit = OwedLimit(context, format, target);
  if (limit.empty() || !context.Has(LimitNamed(limit))) return "";
  const int owed =
      std::min(GetInteger(gl, LimitNamed(limit).gl_enum), GetInteger(gl, GL_MAX_SAMPLES));
  const Number largest = counts.empty() ? 0 : counts.front();
  if (owed <= 1 || largest >= owed) return "";
  return fmt::format("the largest count is {}, and {} promises {}", NumberText(largest), limit,
                     owed);
}

}  // namespace

Outcome FormatSampleCounts(const LiveContext& context) {
  FaultList faults(
      "as many counts as GL_NUM_SAMPLE_COUNTS says, descending from at least the limit for the "
      "format");
  const bool has_textures =
      context.AtLeast({3, 2}, {3, 1}) || context.Has("GL_ARB_texture_multisample");
  std::size_t lists = 0;
  for (const Format* format : FormatsOf(context)) {
    const Abilities abilities = TryFormat(context, *format).abilities;
    // ES raises an error for a format that it does not promise to render to.
    if (!abilities.Has(Ability::kRender) || !LayoutOf(*format).is_sized ||
        (context.IsGles() && !IsPromised(context.facts, *format, Promise::kRender)))
      continue;
    for (const GLenum target : {GL_RENDERBUFFER, GL_TEXTURE_2D_MULTISAMPLE}) {
      if (target != GL_RENDERBUFFER && !(has_textures && abilities.Has(Ability::kSample))) continue;
      ++lists;
      if (const std::string fault = FaultOfCounts(context, *format, target); !fault.empty())
        faults.Fail(fmt::format("{} as a {}: {}", format->name,
                                target == GL_RENDERBUFFER ? "renderbuffer" : "texture", fault));
    }
  }
  return lists == 0 ? Skipped("no format can be rendered to")
                    : faults.Conclude(Counted(lists, "list"));
}

Outcome FormatQueries(const LiveContext& context) {
  constexpr std::pair<GLenum, std::string_view> kQueries[] = {
      {GL_INTERNALFORMAT_SUPPORTED, "GL_INTERNALFORMAT_SUPPORTED"},
      {GL_FILTER, "GL_FILTER"},
      {GL_FRAMEBUFFER_RENDERABLE, "GL_FRAMEBUFFER_RENDERABLE"},
      {GL_FRAMEBUFFER_BLEND, "GL_FRAMEBUFFER_BLEND"},
      {GL_SHADER_IMAGE_STORE, "GL_SHADER_IMAGE_STORE"}};
  FaultList faults(
      "a legal answer to each query, and a complete framebuffer with each format that is called "
      "renderable");
  const std::vector<const Format*> formats = FormatsOf(context);
  for (const Format* format : formats) {
    const Abilities abilities = TryFormat(context, *format).abilities;
    const GLenum target =
        IsPromised(context.facts, *format, Promise::kSample) ? GL_TEXTURE_2D : GL_RENDERBUFFER;
    for (const auto& [query, name] : kQueries) {
      const LimitAnswer answer = QueryFormat(context.gl, target, *format, query);
      if (answer.value.empty()) {
        faults.Fail(fmt::format("{} of {}: {}", name, format->name, answer.failure));
        continue;
      }
      const std::uint64_t value = answer.value[0].AsUint64();
      const bool is_yes = query == GL_INTERNALFORMAT_SUPPORTED
                              ? value == GL_TRUE
                              : value == GL_FULL_SUPPORT || value == GL_CAVEAT_SUPPORT;
      if (!is_yes && answer.value[0] != GL_NONE) {
        faults.Fail(fmt::format("{} of {} is {}", name, format->name, ValueText(answer.value)));
      } else if (query == GL_FRAMEBUFFER_RENDERABLE && value == GL_FULL_SUPPORT &&
                 !abilities.Has(Ability::kRender) && !LayoutOf(*format).IsCompressed()) {
        faults.Fail(fmt::format("{} is called fully renderable, but its framebuffer is incomplete",
                                format->name));
      }
    }
  }
  return faults.Conclude(Counted(formats.size(), "format"));
}

}  // namespace glgate::contract
