// The private implementation of the public classes.
#pragma once

#include <glgate/glgate.h>

#include "judge/checks.h"
#include "judge/evidence.h"

namespace glgate {

struct Capabilities::Impl {
  const ContextFacts& context() const { return renderer.contexts[0]; }

  RendererFacts renderer;  // with one context
  std::optional<Version> version;
};

struct Requirements::Impl {
  Expectation expectation;
  std::vector<glgate::Check> checks;
};

struct Assessment::Impl {
  std::string title;  // "engine on llvmpipe"
  std::vector<Finding> findings;
  std::vector<Key> keys;  // one for each finding
  Grade grade = Grade::kUnknown;
};

struct detail::Access {
  template <typename Public>
  static const auto& Of(const Public& it) {
    return *it.impl_;
  }

  template <typename Public>
  static Public Make(typename Public::Impl impl) {
    return Public(std::make_shared<const typename Public::Impl>(std::move(impl)));
  }
};

// `platform` has what is known of the renderer beyond the context.
Capabilities CapabilitiesOf(RendererFacts platform, ContextFacts context);

// Like Requirements::Check, but with `answers` that only the creator of the context can get, such
// as whether a framebuffer can be created. Missing answers go to `open_questions`, unless it is
// null.
Assessment Assess(const Requirements& requirements, const Capabilities& capabilities,
                  const LiveAnswers& answers, std::set<Question>* open_questions);

// For a renderer that gives none of the expectation's contexts.
Assessment AssessRefusal(const Requirements& requirements, const std::string& renderer,
                         const std::string& reason);

// Calls `work`, and rethrows its errors as glgate::Error. The library does not export its other
// exception types, so a caller could not catch them by name.
template <typename Work>
auto WithPublicErrors(const Work& work) {
  try {
    return work();
  } catch (const std::runtime_error& error) {
    throw Error(error.what());
  }
}

}  // namespace glgate
