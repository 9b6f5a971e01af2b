#include "remote/shared_asking.h"

#include "base/parallel.h"

namespace glgate {

std::vector<Reply> AskTogether(ProbeClient& probe, std::span<ProbeClient> twins,
                               std::span<const Question> questions) {
  if (twins.empty()) return probe.Ask(questions);
  // Neighbours cost about the same, so dealing them out in turn keeps the shares even.
  std::vector<std::vector<std::size_t>> shares(twins.size() + 1);
  std::size_t dealt = 0;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    shares[questions[i].is_light ? dealt++ % shares.size() : 0].push_back(i);
  }
  std::vector<Reply> replies(questions.size());
  ParallelFor(shares.size(), static_cast<int>(shares.size()), [&](std::size_t share) {
    std::vector<Question> own;
    own.reserve(shares[share].size());
    for (const std::size_t i : shares[share]) own.push_back(questions[i]);
    std::vector<Reply> answers = (share == 0 ? probe : twins[share - 1]).Ask(own);
    for (std::size_t i = 0; i < own.size(); ++i) replies[shares[share][i]] = std::move(answers[i]);
  });
  return replies;
}

}  // namespace glgate
