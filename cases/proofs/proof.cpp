#include "cases/proofs/proof.h"

#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/make_case.h"
#include "cases/toolkit/objects.h"
#include "cases/toolkit/render_target.h"

namespace glgate {
Case ProofCase(std::string name, const std::vector<Need>& needs, decltype(Case::run) prove,
               RunsAfter after) {
  Case proof =
      MakeCase({Kind::kProof, std::move(name)}, needs, DependsOn::kVersionAndExtensions,
               [prove = std::move(prove)](const LiveContext& context, const CaseOptions& options) {
                 const LiveContext aliased = WithCoreNames(context);
                 const Cleanup framebuffer = KeepFramebuffer(aliased);
                 return prove(aliased, options);
               });
  if (after == RunsAfter::kDraws) proof.prerequisite = DrawsKey();
  return proof;
}

std::vector<Case> LimitProofCases(const std::vector<LimitProof>& rows) {
  std::vector<Case> cases;
  for (const LimitProof& row : rows) {
    std::vector<Need> needs = {need::LimitOrTwin(row.limit)};
    needs.insert(needs.end(), row.needs.begin(), row.needs.end());
    cases.push_back(ProofCase(std::string(row.limit), needs,
                              [row](const LiveContext& context, const CaseOptions& options) {
                                return ProveLimit(row, context, options.memory_budget);
                              }));
  }
  return cases;
}

std::vector<Need> DrawingNeeds(const std::vector<Need>& others) {
  std::vector<Need> needs = {need::Shaders(), need::FramebufferObjects()};
  needs.insert(needs.end(), others.begin(), others.end());
  return needs;
}

Outcome Checklist::Conclude() const {
  const std::size_t working = checked - failures.size();
  Outcome outcome{.verdict = failures.empty() ? Verdict::kPass : Verdict::kFail,
                  .found = std::to_string(working),
                  .required = "all of " + Counted(checked, noun),
                  .detail = Join(failures, "\n"),
                  .value = {working}};
  if (failures.empty() && !unchecked.empty()) {
    outcome.verdict = Verdict::kSkip;
    outcome.detail =
        fmt::format("proved {}, but {}", Counted(checked, noun), Join(unchecked, "; "));
  } else if (failures.empty() && !warnings.empty()) {
    outcome.verdict = Verdict::kWarn;
    outcome.detail = Join(warnings, "\n");
  }
  return outcome;
}

}  // namespace glgate
