#pragma once

#include <set>

#include "base/diagnostic.h"
#include "model/probe_message.h"

namespace glgate {

// The facts and answers that the judge works from. The judge asks no driver. It adds what it needs
// to `open_questions`, and a caller with a live renderer gets them answered and judges again.
struct Evidence {
  const RendererFacts& renderer;
  const LiveAnswers* live = nullptr;  // null for a snapshot
  std::set<Question>* open_questions = nullptr;
  bool explains = true;  // false skips the wording, which is most of a survey's work

  // Returns the live renderer's answer. If there is none yet, lists the question and returns null.
  const Outcome* Ask(const Question& question) const {
    if (live == nullptr) return nullptr;
    const auto found = live->outcomes.find(question);
    if (found != live->outcomes.end()) return &found->second;
    if (open_questions != nullptr) open_questions->insert(question);
    return nullptr;
  }
};

struct Judgement {
  Outcome outcome;
  const Location* location = nullptr;  // of the YAML line that decided it, if one did
  double strictness = 0;     // of several rules with the same verdict, the strictest is shown
  bool too_capable = false;  // the limit fails by being too capable, such as above a `max`
};

inline Outcome OutcomeOf(const NoAnswer& no_answer) {
  return {.verdict = no_answer.verdict, .detail = no_answer.reason};
}

}  // namespace glgate
