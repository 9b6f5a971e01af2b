#include "remote/capture.h"

#include <set>

namespace glgate {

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
    for (const Capability& capability : AllCapabilities()) {
      if (!context.values.contains(&capability) &&
          HasCapability(context, capability) == Truth::kYes) {
        questions.insert(AskToRead(context.kind, capability));
      }
    }
  }
  renderer.Answer(questions);
}

}  // namespace glgate
