#include "remote/receive.h"

#include "base/diagnostic.h"
#include "base/fmt.h"
#include "base/text.h"
#include "probe/protocol.h"

namespace glgate {
namespace {

// The last lines of what it printed, which is where a failed assertion is.
std::string LastLines(std::string_view output) {
  std::vector<std::string_view> lines = Split(output, "\r\n");
  if (lines.size() > 5) lines.erase(lines.begin(), lines.end() - 5);
  std::string text;
  for (const std::string_view line : lines) text += fmt::format("\n> {}", line.substr(0, 300));
  return text;
}

}  // namespace

std::optional<NoAnswer> ReceiveRecord(os::Process& process, std::chrono::duration<double> timeout,
                                      const Speaker& speaker,
                                      const std::function<void(std::string_view)>& parse) {
  using Process = os::Process;
  const auto deadline =
      Process::Clock::now() + std::chrono::duration_cast<Process::Clock::duration>(timeout);
  std::string other_line;
  NoAnswer no_answer{Verdict::kCrash};
  while (no_answer.reason.empty()) {
    const auto [status, text] = process.ReadLine(deadline, kMaxRecordBytes);
    if (status == Process::Status::kEnded) {
      no_answer.reason = fmt::format("{} {}", text, speaker.doing);
    } else if (status == Process::Status::kTimedOut) {
      no_answer = {Verdict::kTimeout, fmt::format("was silent for {:g} s {}; see --timeout",
                                                  timeout.count(), speaker.doing)};
    } else if (status == Process::Status::kTooLong) {
      no_answer.reason = fmt::format("printed a line past the limit of {} MiB {}",
                                     kMaxRecordBytes >> 20, speaker.doing);
    } else if (const std::optional<std::string_view> record = RecordIn(text)) {
      try {
        parse(*record);
        return std::nullopt;
      } catch (const InputError& error) {
        no_answer.reason = fmt::format("gave an answer that cannot be used {}: {}", speaker.doing,
                                       error.diagnostics().at(0).message);
      }
    } else {
      other_line = text;
    }
  }
  no_answer.reason = std::string(speaker.name) + ' ' + no_answer.reason +
                     LastLines(other_line + '\n' + process.TakeErrorOutput());
  return no_answer;
}

}  // namespace glgate
