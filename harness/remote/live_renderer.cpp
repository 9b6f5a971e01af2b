#include "remote/live_renderer.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "model/renderer_identity.h"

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

}  // namespace

LiveRenderer::LiveRenderer(ProbeClient probe, RendererFacts listed)
    : probe_(std::move(probe)),
      facts_(std::move(listed)),
      listed_as_hardware_(facts_.accelerated == true),
      started_(facts_.failed_to_start) {
  facts_.name = spec().name;
  facts_.platform = spec().platform;
  facts_.device = spec().device;
}

void LiveRenderer::Rename(const std::string& name) { facts_.name = probe_.spec.name = name; }

void LiveRenderer::Start() {
  if (std::exchange(started_, true)) return;
  Reply reply = std::move(Ask({{Step::kStartDevice}})[0]);
  facts_.failed_to_start = reply.no_answer;
  if (reply.no_answer) return;
  RendererFacts& described = reply.facts;
  described.name = facts_.name;
  described.platform = facts_.platform;
  described.device = facts_.device;
  described.properties.merge(facts_.properties);
  described.contexts.clear();
  // Not the other way round: a device that is listed as software may hand its work to a GPU.
  if (!described.accelerated && listed_as_hardware_) described.accelerated = true;
  facts_ = std::move(described);

  for (const ContextKind kind :
       {ContextKind::kGlCompat, ContextKind::kGlCore, ContextKind::kGles}) {
    if (gl_renderer_.empty()) Answer({{Step::kOpenContext, kind}});
  }
  const auto is_refused = [](const ContextFacts& it) {
    return it.refused && it.refused->verdict == Verdict::kFail;
  };
  if (!facts_.failed_to_start &&
      std::all_of(facts_.contexts.begin(), facts_.contexts.end(), is_refused)) {
    facts_.failed_to_start = {Verdict::kFail,
                              "it gives no context: " + facts_.contexts.at(0).refused->reason};
  }
}

void LiveRenderer::Answer(const std::set<Question>& questions) {
  std::vector<Question> openings;
  std::vector<Question> others;
  for (const Question& question : questions) {
    if (!answers_.outcomes.try_emplace(question).second || facts_.failed_to_start) continue;
    (question.step == Step::kOpenContext ? openings : others).push_back(question);
  }
  OpenContexts(openings);
  std::vector<Reply> replies = Ask(others);
  for (std::size_t i = 0; i < others.size(); ++i) TakeReply(others[i], std::move(replies[i]));
}

void LiveRenderer::Forget() {
  Stop();
  facts_.contexts.clear();
  answers_ = {};
}

std::vector<Reply> LiveRenderer::Ask(const std::vector<Question>& questions) {
  std::vector<Reply> replies = probe_.Ask(questions);
  for (const Reply& reply : replies) {
    if (answers_.stray_output.empty()) answers_.stray_output = Trim(reply.stray_output);
  }
  return replies;
}

ContextFacts& LiveRenderer::ContextOf(ContextKind kind) {
  std::vector<ContextFacts>& contexts = facts_.contexts;
  const auto at = std::find_if(contexts.begin(), contexts.end(),
                               [kind](const ContextFacts& it) { return it.kind >= kind; });
  return at != contexts.end() && at->kind == kind ? *at : *contexts.insert(at, {.kind = kind});
}

// In two rounds, so that a crash while reading extensions still leaves the renderer its name.
void LiveRenderer::OpenContexts(const std::vector<Question>& questions) {
  for (std::vector<Question> round = questions; !round.empty();) {
    std::vector<Reply> replies = Ask(round);
    std::vector<Question> next;
    for (std::size_t i = 0; i < round.size(); ++i) {
      const ContextKind kind = round[i].context;
      if (const std::optional<NoAnswer> no_answer = NoAnswerIn(round[i], replies[i])) {
        ContextOf(kind) = {.kind = kind, .refused = no_answer};
        continue;
      }
      ContextFacts& found = replies[i].facts.contexts[0];
      CheckIdentity(ContextOf(kind) = std::move(found));
      if (round[i].step == Step::kOpenContext) next.push_back(AskToRead(kind, kExtensionsQuery));
    }
    round = std::move(next);
  }
}

void LiveRenderer::CheckIdentity(const ContextFacts& context) {
  const std::string name = GlRendererOf(context);
  if (gl_renderer_.empty()) gl_renderer_ = name;
  if (spec().expect && !spec().expect->is_found_in(name)) {
    facts_.failed_to_start = {
        Verdict::kFail, fmt::format("expected {}, but it is \"{}\"", spec().expect->text, name)};
  }
  // Mesa hands a GPU whose driver does not load to one of these, without a word.
  const std::string driver = RendererName(name);
  if (listed_as_hardware_ && !spec().expect && (driver == "llvmpipe" || driver == "softpipe")) {
    facts_.failed_to_start = {Verdict::kFail, "the hardware device fell back to " + name};
  }
}

void LiveRenderer::TakeReply(const Question& question, Reply reply) {
  ContextFacts& context = ContextOf(question.context);
  std::optional<NoAnswer> no_answer = NoAnswerIn(question, reply);
  if (!no_answer && !IsSameDriver(reply.facts.contexts[0], context)) {
    // A crash can take the GPU with it, and leave the next probe a software renderer.
    no_answer = {Verdict::kUnknown, "the restarted probe found another renderer: " +
                                        GlRendererOf(reply.facts.contexts[0])};
  }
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
