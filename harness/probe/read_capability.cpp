#include "probe/read_capability.h"

#include <fmt/format.h>

#include "probe/format_query.h"
#include "probe/limit_query.h"
#include "probe/state_query.h"

namespace glgate {
namespace {

// A longer list is taken for garbage. Real drivers list fewer than 200 compressed formats.
constexpr int kMaxListLength = 100'000;

Fact FactOf(LimitAnswer answer) {
  if (!answer.value.empty()) return {std::move(answer.value)};
  const NoAnswer::Cause cause =
      answer.error == GL_CONTEXT_LOST ? NoAnswer::Cause::kContextLost : NoAnswer::Cause::kOther;
  return {.no_answer = NoAnswer{Verdict::kFail, std::move(answer.failure), cause}};
}

Fact QueryList(const Gl& gl, const Capability& capability) {
  const LimitAnswer count = QueryState(gl, {capability.query[0]});
  if (count.value.empty()) return FactOf(count);
  const std::int64_t length = count.value[0].AsInt64();
  if (length == 0) return {Numbers{}};
  if (length < 0 || length > kMaxListLength) {
    return FactOf({.failure = fmt::format("the driver gives its length as {}", length)});
  }
  return FactOf(
      QueryState(gl, {.name = capability.gl_enum, .size = static_cast<std::size_t>(length)}));
}

}  // namespace

void ReadCapability(LiveContext& context, const Capability& capability) {
  if (!context.Has(capability)) return;
  switch (capability.getter) {
    case Getter::kInt:
    case Getter::kInt64:
    case Getter::kUint64:
    case Getter::kFloat:
    case Getter::kBool:
    case Getter::kIndexed:
    case Getter::kAttachment:
    case Getter::kConvolution:
    case Getter::kPrecision:
    case Getter::kCounter:
      context.facts.values[&capability] = FactOf(QueryLimit(context, capability));
      break;
    case Getter::kList:
      context.facts.values[&capability] = QueryList(context.gl, capability);
      break;
    case Getter::kString:
      ReadString(context, capability);
      break;
    case Getter::kExtensions:
      ReadExtensions(context);
      break;
    case Getter::kFormat:
      Record(context.facts.values, capability, ClaimedSupport(context, capability));
      break;
    case Getter::kTestDraw:
    case Getter::kPlatform:
      break;
  }
}

}  // namespace glgate
