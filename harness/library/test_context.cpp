#include <glgate/testing.h>

#include "library/access.h"
#include "library/borrowed_context.h"
#include "platform/device_choice.h"
#include "probe/framebuffer_trial.h"
#include "probe/opened_context.h"

namespace glgate {

struct TestContext::Impl {
  Impl(const Requirements& requirements, std::string platform)
      : started(StartFirstDevice(OpenPlatformOrDefault(platform, ""))) {
    std::string refusal;
    std::optional<Assessment> unmet;
    for (const WantedContext& wanted : detail::Access::Of(requirements).expectation.contexts) {
      try {
        Open(wanted.kind == ContextKind::kGl ? HigherDesktopKind() : wanted.kind);
        assessment = AssessOpened(requirements);
        if (assessment->met()) return;
        // Prefer an unknown assessment, which fails the test, to an unmet one, which skips it.
        if (!unmet || assessment->grade() == Grade::kUnknown) unmet = assessment;
      } catch (const Unavailable& error) {
        refusal = error.what();
      }
    }
    assessment = unmet ? *unmet : AssessRefusal(requirements, NameFromAnyContext(), refusal);
    Close();
  }

  void Close() {
    context.reset();
    capabilities.reset();
  }

  void Open(ContextKind kind, const std::optional<PixelFormat>& format = std::nullopt) {
    Close();
    OpenedContext opened = OpenContext(*started.device, started.facts, kind, format);
    // A context without a surface comes with a framebuffer object of ours.
    capabilities = CapabilitiesOf(started.facts,
                                  ReadBorrowedContext(opened.live.load, FramebufferToRead::kBound));
    context = std::move(opened.context);
  }

  ContextFacts StringsOf(ContextKind kind) const {
    try {
      return OpenContext(*started.device, started.facts, kind).live.facts;
    } catch (const Unavailable& error) {
      return {.kind = kind, .refused = NoAnswer{Verdict::kFail, error.what()}};
    }
  }

  ContextKind HigherDesktopKind() const {
    const RendererFacts both{
        .contexts = {StringsOf(ContextKind::kGlCore), StringsOf(ContextKind::kGlCompat)}};
    return FindContext(both, ContextKind::kGl)->kind;
  }

  // Throws if the driver gives no context at all: that is a broken driver, not an unmet
  // requirement.
  std::string NameFromAnyContext() const {
    std::string reason = "it has no name";
    for (const ContextKind kind : kContextKinds) {
      const ContextFacts facts = StringsOf(kind);
      if (const std::string* name = FindString(facts, kRendererQuery)) return *name;
      if (facts.refused) reason = facts.refused->reason;
    }
    throw Unavailable("the renderer gives no context: " + reason);
  }

  // Which framebuffer is wanted may depend on the context, which then has to be made again.
  Assessment AssessOpened(const Requirements& requirements) {
    LiveAnswers answers;
    std::set<Question> questions;
    Assess(requirements, *capabilities, answers, &questions);
    for (const Question& it : questions) {
      if (it.step != Step::kCreateFramebuffer) continue;
      const FramebufferTrial trial =
          TryFramebuffer(*started.device, started.facts, it.context, it.buffers);
      answers.outcomes[it] = trial.outcome;
      Open(it.context, trial.format);
    }
    return Assess(requirements, *capabilities, answers, nullptr);
  }

  void NeedContext() const {
    if (!context) throw Error("there is no context for " + assessment->Text());
  }

  StartedDevice started;
  std::unique_ptr<Context> context;
  std::optional<Capabilities> capabilities;
  std::optional<Assessment> assessment;
};

TestContext::TestContext(const Requirements& requirements, const std::string& platform)
    : impl_(WithPublicErrors([&] { return std::make_unique<Impl>(requirements, platform); })) {}

TestContext::~TestContext() = default;

Assessment TestContext::assessment() const { return *impl_->assessment; }

Capabilities TestContext::capabilities() const {
  impl_->NeedContext();
  return *impl_->capabilities;
}

void* TestContext::FindFunction(const char* name) const {
  impl_->NeedContext();
  return impl_->context->FindFunction(name);
}

}  // namespace glgate
