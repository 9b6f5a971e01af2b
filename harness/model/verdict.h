#pragma once

#include <optional>
#include <string>

#include "base/names.h"
#include "base/number.h"

namespace glgate {

enum class Verdict {
  kPass,
  kWarn,  // an advisory bound is not met
  kFail,
  kCrash,
  kTimeout,
  kSkip,     // does not apply
  kUnknown,  // the source did not record it
  kWaived,
  kStale,  // passes, but a waiver says that it fails
};

template <>
struct EnumNames<Verdict> {
  static constexpr std::string_view kNames[] = {"pass", "warn",    "fail",   "crash", "timeout",
                                                "skip", "unknown", "waived", "stale"};
};

// The one order of verdicts. Wherever several are summed up as one, the worst stands for them.
inline constexpr Verdict kWorstFirst[] = {Verdict::kCrash, Verdict::kTimeout, Verdict::kFail,
                                          Verdict::kStale, Verdict::kUnknown, Verdict::kWaived,
                                          Verdict::kWarn,  Verdict::kPass,    Verdict::kSkip};

// The position in kWorstFirst.
constexpr std::size_t RankOf(Verdict verdict) {
  std::size_t rank = 0;
  while (kWorstFirst[rank] != verdict) ++rank;
  return rank;
}

constexpr Verdict Worst(Verdict a, Verdict b) { return RankOf(a) <= RankOf(b) ? a : b; }

constexpr bool Passes(Verdict verdict) {
  return verdict == Verdict::kPass || verdict == Verdict::kWarn;
}

// These verdicts are caused by the driver, so a waiver can cover them.
constexpr bool IsFailure(Verdict verdict) {
  return verdict == Verdict::kFail || verdict == Verdict::kCrash || verdict == Verdict::kTimeout;
}

// Shown as "found <found>, required <required>", with `detail` on the lines below.
struct Outcome {
  Verdict verdict = Verdict::kUnknown;
  std::string found;
  std::string required;
  std::string detail;  // for a skip, the reason
  Numbers value;       // what was found, if it is a number: a waiver's no_worse_than looks here

  bool operator==(const Outcome&) const = default;
};

inline Outcome Skipped(std::string reason) {
  return {.verdict = Verdict::kSkip, .detail = std::move(reason)};
}

enum class ExitCode { kOk = 0, kFailed = 1, kBadInput = 2, kUndecided = 3 };

constexpr ExitCode ExitCodeOf(Verdict verdict, bool allow_unknown) {
  if (IsFailure(verdict) || verdict == Verdict::kStale) return ExitCode::kFailed;
  return verdict == Verdict::kUnknown && !allow_unknown ? ExitCode::kUndecided : ExitCode::kOk;
}

// 2 outranks 1, and 1 outranks 3.
constexpr ExitCode Worst(ExitCode a, ExitCode b) {
  for (const ExitCode code : {ExitCode::kBadInput, ExitCode::kFailed, ExitCode::kUndecided}) {
    if (a == code || b == code) return code;
  }
  return ExitCode::kOk;
}

}  // namespace glgate
