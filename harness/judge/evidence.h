#pragma once

#include <set>

#include "base/diagnostic.h"
#include "model/probe_message.h"

namespace glgate {

// What a judgement rests on. Judging asks no driver: it lists what it lacked in `open_questions`,
// and whoever has a live renderer gets those answered and judges again.
struct Evidence {
  const RendererFacts& renderer;
  const LiveAnswers* live = nullptr;  // null for a snapshot
  std::set<Question>* open_questions = nullptr;
  bool explains = true;  // a survey only counts verdicts, and their words are most of the work

  // The answer, if the question has been asked of a live renderer.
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
  const Location* location = nullptr;  // of the row that decided it, if one did
  double strictness = 0;               // among rows of one verdict, the strictest is shown
  bool too_capable = false;            // a limit is past a bound on its better side
};

inline Outcome OutcomeOf(const NoAnswer& no_answer) {
  return {.verdict = no_answer.verdict, .detail = no_answer.reason};
}

}  // namespace glgate
