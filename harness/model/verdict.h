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

// The driver's doing, and so what a waiver can cover.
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

// 2 outranks 1, and 1 outranks 3.
constexpr ExitCode Worst(ExitCode a, ExitCode b) {
  for (const ExitCode code : {ExitCode::kBadInput, ExitCode::kFailed, ExitCode::kUndecided}) {
    if (a == code || b == code) return code;
  }
  return ExitCode::kOk;
}

}  // namespace glgate
