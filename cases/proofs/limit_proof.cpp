#include "cases/proofs/limit_proof.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <vector>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/proofs/bisection.h"
#include "probe/limit_query.h"

namespace glgate {
namespace {

constexpr double kMebibyte = 1 << 20;
// GL's sizes are ints, and there must be room for one more step.
constexpr int kMaxAttemptSize = std::numeric_limits<int>::max() - 16;

struct ElementResult {
  int proved = 0;
  std::string failure;
  std::string shortfall;  // why a part of the proof did not run
};

// Proves one element of a limit.
class ElementProver {
 public:
  ElementProver(const LimitProof& proof, const LiveContext& context, std::size_t element,
                std::uint64_t memory_budget)
      : proof_(proof), context_(context), element_(element), memory_budget_(memory_budget) {}

  ElementResult Prove(std::int64_t advertised) {
    if (advertised > kMaxAttemptSize) NoteShortfall("sizes are passed to GL as ints");
    const int size = static_cast<int>(std::min<std::int64_t>(advertised, kMaxAttemptSize));
    UseUpTo(size);
    const bool refusal_required = proof_.exceed && !ReportsNoErrors(context_);
    if (refusal_required && result_.failure.empty() && result_.proved > 0 && size == advertised) {
      ExceedLimit(size);
    }
    return result_;
  }

 private:
  void Run(const std::function<void(const Attempt&)>& function, int size,
           std::uint64_t budget) const {
    const Marks marks = Marks(proof_.limit, context_.facts.kind).For(element_).For(size);
    TakeError(context_.gl);
    CheckForMissingFunctions(context_.gl, [&] {
      function({context_, context_.gl, size, element_, budget, marks});
    });
  }

  void NoteShortfall(std::string_view reason) {
    if (result_.shortfall.empty()) result_.shortfall = reason;
  }

  // Uses `size`, or the largest size below it that is within reach.
  void UseUpTo(int size) {
    if (size % proof_.step != 0) {
      NoteShortfall(fmt::format("it can only be used {} at a time", proof_.step));
    }
    std::uint64_t budget = memory_budget_;
    while ((size -= size % proof_.step) > 0) {
      try {
        Run(proof_.use, size, budget);
        result_.proved = size;
        return;
      } catch (const OutOfReach& reach) {
        NoteShortfall(reach.what());
        size = std::min(reach.max_size(), size - 1);
      } catch (const OutOfMemory& shortage) {
        // The proof can no longer pass, and filling memory is slow. So it goes on with powers of
        // two only, in a quarter of the budget.
        NoteShortfall(shortage.what());
        budget = memory_budget_ / 4;
        size = static_cast<int>(std::bit_floor(size - 1U));
      } catch (const DriverFailure& failure) {
        const Bisection found = BisectBelow(size, budget);
        result_.proved = found.max_working;
        result_.failure =
            fmt::format("with {}, {}; the most that works is {}{}", size, failure.what(),
                        found.exact ? "" : "at least ", found.max_working);
        return;
      }
    }
  }

  Bisection BisectBelow(int failing_size, std::uint64_t budget) const {
    return Bisect(failing_size, proof_.step, [&](int size) {
      try {
        Run(proof_.use, size, budget);
        return SizeResult::kWorks;
      } catch (const DriverFailure&) {
        return SizeResult::kFails;
      } catch (const std::runtime_error&) {
        return SizeResult::kUntested;
      }
    });
  }

  void ExceedLimit(int advertised) {
    const int size = advertised + proof_.step;
    // If the advertised size fitted the budget, one more step must not be held back by it.
    const std::uint64_t budget =
        result_.proved == advertised ? std::numeric_limits<std::uint64_t>::max() : memory_budget_;
    try {
      Run(proof_.exceed, size, budget);
    } catch (const DriverFailure& failure) {
      result_.failure = fmt::format("{} must be refused, but {}", size, failure.what());
    } catch (const std::runtime_error& obstacle) {
      NoteShortfall(fmt::format("whether {} is refused is not known: {}", size, obstacle.what()));
    }
  }

  const LimitProof& proof_;
  const LiveContext& context_;
  std::size_t element_;
  std::uint64_t memory_budget_;
  ElementResult result_;
};

}  // namespace

void Attempt::Reserve(double bytes) const {
  if (bytes <= static_cast<double>(memory_budget)) return;
  throw OutOfMemory(fmt::format("that needs {:.0f} MiB, and --proof-memory is {:.0f}",
                                std::ceil(bytes / kMebibyte),
                                static_cast<double>(memory_budget) / kMebibyte));
}

LimitAnswer QueryLimitOrTwin(const LiveContext& context, const Limit& limit) {
  const bool exists = context.Has(limit);
  LimitAnswer answer = exists ? QueryLimit(context, limit) : LimitAnswer();
  if (!answer.value.empty()) return answer;
  if (const Limit* twin = TwinOf(limit); twin != nullptr && context.Has(*twin)) {
    answer = QueryLimit(context, *twin);
    if (!answer.value.empty()) answer.value = FromTwin(limit, answer.value);
  } else if (!exists) {
    throw Unsupported(fmt::format("the context has no {}", limit.name));
  }
  return answer;
}

Outcome ProveLimit(const LimitProof& proof, const LiveContext& context,
                   std::uint64_t memory_budget) {
  const LimitAnswer answer = QueryLimitOrTwin(context, LimitNamed(proof.limit));
  const Numbers& advertised = answer.value;
  if (advertised.empty()) throw DriverFailure(answer.failure);
  if (advertised == Numbers(advertised.size())) {
    return Skipped("the limit is 0, so there is nothing to prove");
  }
  Outcome outcome{.verdict = Verdict::kPass, .required = "the advertised " + ValueText(advertised)};
  std::vector<std::string> failures;
  std::string shortfall;
  for (std::size_t element = 0; element < advertised.size(); ++element) {
    const std::int64_t amount = advertised[element].AsInt64();
    if (amount < 0) throw DriverFailure(fmt::format("the limit is negative: {}", amount));
    ElementResult result = ElementProver(proof, context, element, memory_budget).Prove(amount);
    outcome.value.emplace_back(result.proved);
    const std::string axis = advertised.size() > 1 ? fmt::format("in {}: ", "xyz"[element]) : "";
    if (amount == 0) result.shortfall = axis + "the limit is 0, so there is nothing to prove";
    if (!result.failure.empty()) failures.push_back(axis + result.failure);
    if (shortfall.empty()) shortfall = result.shortfall;
  }
  outcome.found = ValueText(outcome.value);
  if (!failures.empty()) {
    outcome.verdict = Verdict::kFail;
    outcome.detail = Join(failures, "\n");
  } else if (!shortfall.empty()) {
    outcome.verdict = Verdict::kSkip;
    outcome.detail = fmt::format("{} {} of {}: {}", context.draws ? "proved" : "tried",
                                 outcome.found, outcome.required, shortfall);
  }
  return outcome;
}

void ExpectBuildFailure(const std::function<void()>& build) {
  try {
    build();
  } catch (const BuildFailure&) {
    return;
  }
  throw DriverFailure("the program compiles and links");
}

void ExpectRefusal(const Gl& gl, std::string_view call_name, std::initializer_list<GLenum> errors,
                   const std::function<void()>& call) {
  CheckError(gl, "a valid call before it");
  call();
  const GLenum error = TakeError(gl);
  if (std::find(errors.begin(), errors.end(), error) != errors.end()) return;
  const std::string message = fmt::format("{} raised {} instead of {}", call_name, ErrorName(error),
                                          ErrorName(*errors.begin()));
  if (error == GL_OUT_OF_MEMORY) throw OutOfMemory(message);
  throw DriverFailure(message);
}

}  // namespace glgate
