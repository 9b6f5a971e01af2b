#include "remote/live_renderer.h"

#include <algorithm>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "model/renderer_identity.h"
#include "os/environment.h"
#include "platform/device_choice.h"
#include "platform/driver_variables.h"
#include "platform/highest_context.h"
#include "remote/shared_asking.h"

namespace glgate {
namespace {

std::string GlRendererOf(const ContextFacts& context) {
  const std::string* name = FindString(context, kRendererQuery);
  return name != nullptr ? *name : "";
}

// Why a step in a context gave nothing. A reply about another context counts as nothing too.
std::optional<NoAnswer> NoAnswerIn(const Question& question, const Reply& reply) {
  const std::vector<ContextFacts>& contexts = reply.facts.contexts;
  if (reply.no_answer || (contexts.size() == 1 && contexts[0].kind == question.context)) {
    return reply.no_answer;
  }
  return NoAnswer{Verdict::kUnknown, "the probe answered another question"};
}

// As NoAnswerIn, and the reply must come from the driver that `known` came from. A crash can take
// the GPU with it, and leave the next probe a software renderer.
std::optional<NoAnswer> NoAnswerFromSameDriver(const Question& question, const Reply& reply,
                                               const ContextFacts& known) {
  if (std::optional<NoAnswer> no_answer = NoAnswerIn(question, reply)) return no_answer;
  if (IsSameDriver(reply.facts.contexts[0], known)) return std::nullopt;
  return NoAnswer{Verdict::kUnknown,
                  fmt::format("the restarted probe found another renderer: {}, version {}",
                              PrintableLine(RendererString(reply.facts, kRendererQuery)),
                              PrintableLine(RendererString(reply.facts, kVersionQuery)))};
}

// The variables that the probe is known to have. A probe of protocol 1 does not report its own.
Variables VariablesGivenTo(const RendererSpec& spec) {
  Variables variables = spec.environment;
  if (spec.launcher.empty()) variables.merge(os::Environment());
  std::erase_if(variables,
                [](const auto& it) { return it.second.empty() || !ChoosesDriver(it.first); });
  return variables;
}

}  // namespace

LiveRenderer::LiveRenderer(ProbeClient probe, RendererFacts listed)
    : probe_(std::move(probe)),
      facts_(std::move(listed)),
      listed_as_hardware_(facts_.accelerated == true),
      started_(facts_.failed_to_start) {
  facts_.name = spec().name;
  facts_.platform = spec().platform;
  facts_.device = spec().device;
  facts_.draws = spec().draws;
}

void LiveRenderer::Rename(const std::string& name) { facts_.name = probe_.spec.name = name; }

void LiveRenderer::Start() {
  if (std::exchange(started_, true)) return;
  Reply reply = std::move(Ask({{Step::kStartDevice}})[0]);
  facts_.failed_to_start = reply.no_answer;
  if (reply.no_answer) return;
  facts_ = CombineFacts(std::move(facts_), std::move(reply.facts));
  facts_.contexts.clear();

  for (const ContextKind kind : kOpeningOrder) {
    if (gl_renderer_.empty()) Answer({{Step::kOpenContext, kind}});
  }
  const auto is_refused = [](const ContextFacts& it) {
    return it.refused && it.refused->verdict == Verdict::kFail;
  };
  if (!facts_.failed_to_start &&
      std::all_of(facts_.contexts.begin(), facts_.contexts.end(), is_refused)) {
    facts_.failed_to_start = {Verdict::kFail, NoContextReason(facts_)};
  }
}

void LiveRenderer::Answer(const std::set<Question>& questions, int probes) {
  std::vector<Question> others;
  for (const Question& question : questions) {
    if (!answers_.outcomes.try_emplace(question).second || facts_.failed_to_start) continue;
    if (question.step == Step::kOpenContext) {
      OpenContext(question.context);
    } else {
      others.push_back(question);
    }
  }
  std::vector<Reply> replies = Ask(others, probes);
  for (std::size_t i = 0; i < others.size(); ++i) TakeReply(others[i], std::move(replies[i]));
}

void LiveRenderer::Forget() {
  Stop();
  facts_.contexts.clear();
  answers_ = {};
}

std::vector<Reply> LiveRenderer::Ask(const std::vector<Question>& questions, int probes) {
  std::vector<ProbeClient> twins = StartTwins(questions, probes - 1);
  std::vector<Reply> replies = AskTogether(probe_, twins, questions);
  for (const Reply& reply : replies) {
    if (answers_.stray_output.empty()) answers_.stray_output = Trim(reply.stray_output);
  }
  return replies;
}

// Some devices serve only one process at a time, so a twin counts only once it has a context.
std::vector<ProbeClient> LiveRenderer::StartTwins(const std::vector<Question>& questions,
                                                  int max_count) {
  constexpr std::size_t kQuestionsWorthAProbe = 16;
  std::vector<Question> light = questions;
  std::erase_if(light, [](const Question& it) { return !it.is_light; });
  std::vector<ProbeClient> twins;
  while (std::ssize(twins) < max_count &&
         (twins.size() + 2) * kQuestionsWorthAProbe <= light.size()) {
    ProbeClient twin = probe_.Twin();
    const Question open{Step::kOpenContext, light[0].context};
    if (NoAnswerFromSameDriver(open, twin.Ask(open), ContextOf(open.context))) break;
    twins.push_back(std::move(twin));
  }
  return twins;
}

ContextFacts& LiveRenderer::ContextOf(ContextKind kind) {
  std::vector<ContextFacts>& contexts = facts_.contexts;
  const auto at = std::find_if(contexts.begin(), contexts.end(),
                               [kind](const ContextFacts& it) { return it.kind >= kind; });
  return at != contexts.end() && at->kind == kind ? *at : *contexts.insert(at, {.kind = kind});
}

// In two steps, so that a crash while reading extensions still leaves the renderer its name.
void LiveRenderer::OpenContext(ContextKind kind) {
  std::optional<NoAnswer> no_answer = CheckRestartedProbe();
  ContextFacts context{.kind = kind};
  for (const Question& step :
       {Question{Step::kOpenContext, kind}, AskToRead(kind, kExtensionsQuery)}) {
    if (no_answer) break;
    Reply reply = std::move(Ask({step})[0]);
    no_answer = NoAnswerFromSameDriver(step, reply, context);
    if (no_answer) break;
    context = std::move(reply.facts.contexts[0]);
    checked_stop_count_ = probe_.stop_count();
    const std::string name = GlRendererOf(context);
    if (gl_renderer_.empty()) LearnIdentity(name, std::move(reply.driver_variables));
    if (const auto reason = WhyNotIntended(name))
      facts_.failed_to_start = {Verdict::kFail, *reason};
  }
  ContextOf(kind) =
      no_answer ? ContextFacts{.kind = kind, .refused = no_answer} : std::move(context);
}

// Checks that a restarted probe has the same driver. A new kind of context has no earlier strings
// to compare, so this reopens a known one.
std::optional<NoAnswer> LiveRenderer::CheckRestartedProbe() {
  if (checked_stop_count_ == probe_.stop_count()) return std::nullopt;
  const auto known = std::find_if(facts_.contexts.begin(), facts_.contexts.end(),
                                  [](const ContextFacts& it) { return !it.refused; });
  if (known == facts_.contexts.end()) return std::nullopt;
  const Question question{Step::kOpenContext, known->kind};
  return NoAnswerFromSameDriver(question, Ask({question})[0], *known);
}

void LiveRenderer::LearnIdentity(const std::string& gl_renderer, DriverVariables variables) {
  gl_renderer_ = gl_renderer;
  if (facts_.accelerated == false && IsLayeredDriver(gl_renderer)) facts_.accelerated.reset();
  driver_variables_ = std::move(variables);
  for (const auto& [name, value] : VariablesGivenTo(spec())) {
    driver_variables_.try_emplace(name, DriverVariable{value});
  }
  // `expect` and `device` say more precisely than a variable which renderer is meant.
  if (spec().expect) return;
  Variables values = ValuesOf(driver_variables_);
  if (spec().names_device) values.erase("DRI_PRIME");
  for (const auto& [name, reason] : IgnoredDriverChoices(values, spec().platform, gl_renderer)) {
    driver_variables_[name].ignored = reason;
  }
}

std::optional<std::string> LiveRenderer::WhyNotIntended(const std::string& gl_renderer) const {
  if (spec().expect && !spec().expect->is_found_in(gl_renderer)) {
    return fmt::format("expected {}, but it is \"{}\"", spec().expect->text,
                       PrintableLine(gl_renderer));
  }
  for (const auto& [name, variable] : driver_variables_) {
    if (variable.ignored.empty() || !spec().environment.contains(name)) continue;
    return fmt::format("{}={} had no effect: {}", name, variable.value, variable.ignored);
  }
  return SoftwareFallback(listed_as_hardware_ && !spec().expect, gl_renderer);
}

void LiveRenderer::TakeReply(const Question& question, Reply reply) {
  ContextFacts& context = ContextOf(question.context);
  const std::optional<NoAnswer> no_answer = NoAnswerFromSameDriver(question, reply, context);
  if (!no_answer) {
    context.values.merge(reply.facts.contexts[0].values);
    answers_.outcomes[question] = std::move(reply.outcome);
  } else if (question.step == Step::kRead) {
    RecordNoAnswer(context.values, *FindCapability(question.name), *no_answer);
  } else {
    answers_.outcomes[question] = {.verdict = no_answer->verdict, .detail = no_answer->reason};
  }
}

}  // namespace glgate
