#include "report/gap_text.h"

#include <fmt/format.h>

#include "fleet/value_diff.h"

namespace glgate {

std::string GapText(const Gap& gap) {
  const std::string place =
      gap.context ? fmt::format("{}/{}", gap.renderer, NameOf(*gap.context)) : gap.renderer;
  const std::string reason = NoAnswerText(gap.no_answer);
  switch (gap.cause) {
    case Gap::Cause::kNoRenderer:
      return "there is no renderer; see `glgate list`";
    case Gap::Cause::kRendererDidNotStart:
      return fmt::format("{} did not start: {}", place, reason);
    case Gap::Cause::kContextDidNotOpen:
      return fmt::format("{}: {}", place, reason);
    case Gap::Cause::kQueryNotAnswered:
      return fmt::format("{}: {}: {}", place, gap.capability->name, reason);
    case Gap::Cause::kStoppedAnswering:
      return fmt::format("{}: stopped answering: {}", place, reason);
    case Gap::Cause::kUnreadableVersion:
      break;
  }
  return place + ": GL_VERSION holds no version, so most limits were not read";
}

}  // namespace glgate
