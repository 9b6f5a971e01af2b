#include "cases/contract/fault_list.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate::contract {

Outcome FaultList::Conclude(std::string found) const {
  constexpr std::size_t kMaxLines = 20;
  if (faults_.empty() && !unchecked_.empty()) {
    return Skipped(fmt::format("checked {}, but {}", found, Join(unchecked_, "; ")));
  }
  const std::vector<std::string>& all = faults_.empty() ? warnings_ : faults_;
  if (all.empty()) return SingleCheck(true, std::move(found), required_);

  Outcome outcome{.verdict = Verdict::kWarn, .found = all[0], .required = required_};
  if (!faults_.empty()) {
    outcome.verdict = Verdict::kFail;
    outcome.value = {faults_.size()};
  }
  if (all.size() > 1) {
    outcome.found = Counted(all.size(), faults_.empty() ? "warning" : "fault");
    outcome.detail = Join(std::span(all).first(std::min(all.size(), kMaxLines)), "\n");
    if (all.size() > kMaxLines) {
      outcome.detail += fmt::format("\nand {} more", all.size() - kMaxLines);
    }
  }
  return outcome;
}

Outcome SingleCheck(bool holds, std::string found, std::string required) {
  return {.verdict = holds ? Verdict::kPass : Verdict::kFail,
          .found = std::move(found),
          .required = std::move(required),
          .value = holds ? Numbers() : Numbers{1}};
}

Outcome Undecided(std::string reason) {
  return {.verdict = Verdict::kUnknown, .detail = std::move(reason)};
}

std::string Quoted(const std::optional<std::string>& text) {
  constexpr std::size_t kMaxLength = 80;
  if (!text) return "NULL";
  std::string quoted = "\"";
  for (const char c : text->substr(0, kMaxLength)) {
    const bool printable = c >= ' ' && c <= '~';
    quoted += printable ? std::string(1, c) : fmt::format("\\x{:02x}", c & 0xFF);
  }
  return quoted + (text->size() > kMaxLength ? "\"..." : "\"");
}

}  // namespace glgate::contract
