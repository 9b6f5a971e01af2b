#include "cases/proofs/proof.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/objects.h"
#include "probe/limit_query.h"

namespace glgate {
namespace {

constexpr double kMebibyte = 1 << 20;
// GL's sizes are ints, and there must be room to exceed this one.
constexpr int kLargestSize = std::numeric_limits<int>::max() - 16;

// How one element of a limit fared.
struct ElementResult {
  int works = 0;
  std::string failure;
  std::string shortfall;  // why less than the advertised amount was tried
};

// The twin answers where the limit does not exist, as in ES 2.0, or is refused, as varying
// components are in macOS core profiles. Throws Unsupported or DriverFailure.
Numbers AdvertisedValue(const LiveContext& context, const Limit& limit) {
  const bool exists = context.Has(limit);
  const LimitAnswer answer = exists ? QueryLimit(context, limit) : LimitAnswer();
  if (!answer.value.empty()) return answer.value;
  if (const Limit* twin = TwinOf(limit); twin != nullptr && context.Has(*twin)) {
    const LimitAnswer twins = QueryLimit(context, *twin);
    if (twins.value.empty()) throw DriverFailure(twins.failure);
    return FromTwin(limit, twins.value);
  }
  if (exists) throw DriverFailure(answer.failure);
  throw Unsupported(fmt::format("the context has no {}", limit.name));
}

// Bisects below a size that is known to fail.
int LargestWorking(const LimitProof& proof, Trial trial) {
  int good = 0;
  int bad = trial.size / proof.step;
  while (bad - good > 1) {
    const int middle = good + (bad - good) / 2;
    trial.size = middle * proof.step;
    TakeError(trial.gl);
    try {
      proof.use(trial);
      good = middle;
    } catch (const std::runtime_error&) {
      bad = middle;
    }
  }
  return good * proof.step;
}

// Uses as much as can be reached, from trial.size down. Once memory is short the proof cannot
// pass, and filling memory is slow: it tries only powers of two, in a quarter of the budget.
ElementResult UseMost(const LimitProof& proof, Trial trial) {
  ElementResult result;
  const std::uint64_t reduced_budget = trial.memory_budget / 4;
  const auto lower_to = [&](int most, std::string_view reason) {
    trial.size = most - most % proof.step;
    if (result.shortfall.empty()) result.shortfall = reason;
  };
  if (trial.size % proof.step != 0) {
    lower_to(trial.size, fmt::format("it can only be used {} at a time", proof.step));
  }
  while (trial.size > 0) {
    TakeError(trial.gl);
    try {
      proof.use(trial);
      result.works = trial.size;
      break;
    } catch (const OutOfReach& reach) {
      lower_to(reach.most(), reach.what());
    } catch (const OutOfMemory& shortage) {
      trial.memory_budget = reduced_budget;
      lower_to(static_cast<int>(std::bit_floor(trial.size - 1U)), shortage.what());
    } catch (const DriverFailure& failure) {
      result.failure = fmt::format("with {}, {}", trial.size, failure.what());
      result.works = LargestWorking(proof, trial);
      result.failure += fmt::format("; the most that works is {}", result.works);
      break;
    }
  }
  return result;
}

ElementResult Examine(const LimitProof& proof, Trial trial) {
  ElementResult result = UseMost(proof, trial);
  if (!result.failure.empty() || proof.exceed == nullptr || trial.size == kLargestSize ||
      ReportsNoErrors(trial.context)) {
    return result;
  }
  trial.size += proof.step;
  TakeError(trial.gl);
  try {
    proof.exceed(trial);
  } catch (const DriverFailure& failure) {
    result.failure = fmt::format("{} must be refused, but {}", trial.size, failure.what());
  } catch (const OutOfReach&) {
    // The advertised amount was out of reach too, and the result says so.
  } catch (const OutOfMemory&) {
    // Either the same, or the driver's way of refusing.
  }
  return result;
}

// A platform without drawables binds a framebuffer of its own, and it must stay bound.
Cleanup KeepFramebuffer(const LiveContext& context) {
  if (!HasFramebufferObjects(context)) return {};
  const Gl& gl = context.gl;
  return Cleanup([&gl, bound = GetInteger(gl, GL_FRAMEBUFFER_BINDING)] {
    gl.BindFramebuffer(GL_FRAMEBUFFER, bound);
  });
}

Outcome ProveAdvertised(const LimitProof& proof, const LiveContext& context, std::uint64_t budget) {
  const Numbers advertised = AdvertisedValue(context, LimitNamed(proof.limit));
  if (advertised == Numbers{0}) return Skipped("the limit is 0, so there is nothing to prove");
  Outcome outcome{.verdict = Verdict::kPass, .required = "the advertised " + ValueText(advertised)};
  std::vector<std::string> failures;
  std::string shortfall;
  for (std::size_t element = 0; element < advertised.size(); ++element) {
    const std::int64_t amount = advertised[element].AsInt64();
    if (amount < 0) throw DriverFailure(fmt::format("the limit is negative: {}", amount));
    const int size = static_cast<int>(std::min<std::int64_t>(amount, kLargestSize));
    const ElementResult result = Examine(proof, {context, context.gl, size, element, budget});
    outcome.value.emplace_back(result.works);
    const std::string axis = advertised.size() > 1 ? fmt::format("in {}: ", "xyz"[element]) : "";
    if (!result.failure.empty()) failures.push_back(axis + result.failure);
    if (shortfall.empty()) shortfall = result.shortfall;
  }
  outcome.found = ValueText(outcome.value);
  if (!failures.empty()) {
    outcome.verdict = Verdict::kFail;
    outcome.detail = Join(failures, "\n");
  } else if (outcome.value != advertised) {
    outcome.verdict = Verdict::kSkip;
    outcome.detail = fmt::format("proved {} of {}: {}", outcome.found, outcome.required, shortfall);
  }
  return outcome;
}

}  // namespace

void Trial::Reserve(double bytes) const {
  if (bytes <= static_cast<double>(memory_budget)) return;
  throw OutOfMemory(fmt::format("that needs {:.0f} MiB, and --proof-memory is {:.0f}",
                                std::ceil(bytes / kMebibyte),
                                static_cast<double>(memory_budget) / kMebibyte));
}

Outcome Prove(const LimitProof& proof, const LiveContext& context, const CaseOptions& options) {
  return RunWithToolkit(context, [&](const LiveContext& named) {
    return ProveAdvertised(proof, named, options.memory_budget);
  });
}

Outcome RunWithToolkit(const LiveContext& context,
                       const std::function<Outcome(const LiveContext&)>& proof) {
  const LiveContext named = WithCoreNames(context);
  const Cleanup framebuffer = KeepFramebuffer(named);
  try {
    Outcome outcome = proof(named);
    CheckNoMissingCall(named.gl);
    return outcome;
  } catch (const Unsupported& lack) {
    return Skipped(lack.what());
  } catch (const OutOfMemory& shortage) {
    return Skipped(shortage.what());
  } catch (const DriverFailure& failure) {
    return {.verdict = Verdict::kFail, .detail = failure.what()};
  }
}

Outcome AllMustHold(std::size_t count, std::string_view noun,
                    const std::vector<std::string>& failures) {
  const std::size_t good = count - failures.size();
  return {.verdict = failures.empty() ? Verdict::kPass : Verdict::kFail,
          .found = std::to_string(good),
          .required = "all of " + Counted(count, noun),
          .detail = Join(failures, "\n"),
          .value = {good}};
}

void ExpectBuildFailure(const std::function<void()>& build) {
  try {
    build();
  } catch (const DriverFailure&) {
    return;
  }
  throw DriverFailure("the program compiles and links");
}

void ExpectRefusal(const Gl& gl, std::string_view call, std::initializer_list<GLenum> errors) {
  const GLenum error = TakeError(gl);
  if (error == GL_OUT_OF_MEMORY || std::find(errors.begin(), errors.end(), error) != errors.end()) {
    return;
  }
  throw DriverFailure(fmt::format("{} raised {} instead of {}", call, ErrorName(error),
                                  ErrorName(*errors.begin())));
}

}  // namespace glgate
