#include "remote/capture.h"

#include <fmt/core.h>

namespace glgate {
namespace {

// A query that is refused is a fact about the driver, but not one that a dead context refuses.
const NoAnswer* SignOfDeath(const ContextFacts& context) {
  for (const auto& [query, no_answer] : context.failed) {
    if (no_answer.verdict != Verdict::kFail || FindLimit(query) == nullptr) continue;
    if (context.limits.empty() || no_answer.reason.ends_with("GL_CONTEXT_LOST")) return &no_answer;
  }
  return nullptr;
}

}  // namespace

void OpenAllContexts(LiveRenderer& renderer) {
  std::set<Question> questions;
  for (const ContextKind kind : kContextKinds) questions.insert({Step::kOpenContext, kind});
  renderer.Answer(questions);
}

void CaptureAll(LiveRenderer& renderer) {
  OpenAllContexts(renderer);
  std::set<Question> questions;
  for (const ContextFacts& context : renderer.facts().contexts) {
    if (context.refused) continue;
    questions.insert({Step::kDrawOnGpu, context.kind});
    for (const Limit& limit : AllLimits()) {
      if (HasLimit(context, limit) != Truth::kYes) continue;
      questions.insert({Step::kReadLimit, context.kind, std::string(limit.name)});
    }
  }
  renderer.Answer(questions);
}

Completeness CompletenessOf(const Snapshot& snapshot) {
  Completeness result;
  const auto add = [&result](const std::string& what, const NoAnswer& no_answer) {
    const bool died =
        no_answer.verdict == Verdict::kCrash || no_answer.verdict == Verdict::kTimeout;
    result.code = Worst(result.code, died ? ExitCode::kFailed : ExitCode::kUndecided);
    result.gaps.push_back(fmt::format("{}: {}", what, no_answer.reason));
  };
  if (snapshot.renderers.empty()) add("no renderer", {Verdict::kFail, "see `glgate list`"});
  for (const RendererFacts& renderer : snapshot.renderers) {
    if (renderer.failed_to_start) add(renderer.name, *renderer.failed_to_start);
    for (const ContextFacts& context : renderer.contexts) {
      const std::string name = fmt::format("{}/{}", renderer.name, NameOf(context.kind));
      if (context.refused && context.refused->verdict != Verdict::kFail)
        add(name, *context.refused);
      for (const auto& [query, no_answer] : context.failed) {
        // Without these two, nobody can tell which limits there are to read.
        const bool hides_limits = query == kExtensionsQuery || query == kVersionQuery;
        if (no_answer.verdict != Verdict::kFail || hides_limits)
          add(fmt::format("{}: {}", name, query), no_answer);
      }
      if (const NoAnswer* no_answer = SignOfDeath(context))
        add(name + ": stopped answering", *no_answer);
      if (FindString(context, kVersionQuery) != nullptr && !VersionOf(context)) {
        add(name, {Verdict::kFail, "GL_VERSION holds no version, so most limits were not read"});
      }
    }
  }
  return result;
}

}  // namespace glgate
