#include "runner/probe_client.h"

#include <fmt/core.h>

#include <system_error>

#include "formats/probe_record.h"
#include "model/diagnostic.h"
#include "model/text.h"
#include "os/environment.h"
#include "os/installation.h"

namespace glgate {
namespace {

// A driver that hangs on every call would otherwise cost a timeout for each of 200 limits.
constexpr int kMostTimeoutsInARow = 3;

// The last lines of what a probe printed, which is where a failed assertion is.
std::string LastWords(std::string_view output) {
  std::vector<std::string_view> lines = Split(output, "\r\n");
  if (lines.size() > 5) lines.erase(lines.begin(), lines.end() - 5);
  std::string text;
  for (const std::string_view line : lines) text += fmt::format("\n> {}", line.substr(0, 300));
  return text;
}

std::string StepText(const Question& question) {
  const std::string_view step = NameOf(question.step);
  return fmt::format("in the step '{}{}{}'", step, question.name.empty() ? "" : " ", question.name);
}

}  // namespace

std::vector<Reply> ProbeClient::Ask(std::span<const Question> questions) {
  std::vector<Reply> replies;
  const auto give_up = [&](const Fault& fault) { replies.resize(questions.size(), {fault}); };
  int timeouts = 0;
  while (replies.size() < questions.size()) {
    const bool is_new = !process_;
    if (const std::optional<Fault> fault = is_new ? Launch() : std::nullopt) {
      give_up(*fault);
      break;
    }
    Send(questions.subspan(replies.size()), is_new);
    while (process_ && replies.size() < questions.size()) {
      const Question& question = questions[replies.size()];
      if (options_.on_step) options_.on_step(spec, question);
      Reply& reply = replies.emplace_back();
      const std::optional<Fault> fault =
          Receive(StepText(question), [&reply](auto record) { reply = ParseReply(record); });
      if (fault) reply.fault = fault;
      timeouts = fault && fault->verdict == Verdict::kTimeout ? timeouts + 1 : 0;
    }
    if (timeouts == kMostTimeoutsInARow) {
      give_up({Verdict::kUnknown, fmt::format("not asked, after {} timeouts in a row", timeouts)});
    }
  }
  return replies;
}

std::optional<Fault> ProbeClient::Launch() {
  os::Command command{spec.launcher, spec.environment};
  command.arguments.push_back(
      !spec.probe.empty() ? spec.probe
      : !options_.probe.empty()
          ? options_.probe
          : os::InstalledPath(fmt::format("bin/glgate-probe{}", os::kProgramSuffix)));
  command.arguments.emplace_back(kServeArgument);
  std::optional<Fault> fault;
  try {
    process_ = std::make_unique<os::Process>(command);
    fault = Receive("before its first answer, run as `" + Join(command.arguments, " ") + '`',
                    CheckHello);
  } catch (const std::system_error& error) {
    fault = {Verdict::kFail, error.what()};
  }
  // No driver is loaded before the hello, so a probe that ends this early was never there.
  if (fault && fault->verdict != Verdict::kTimeout) {
    fault->verdict = ever_launched_ ? Verdict::kUnknown : Verdict::kFail;
  }
  ever_launched_ = ever_launched_ || !fault;
  return fault;
}

void ProbeClient::Send(std::span<const Question> questions, bool with_environment) {
  Request request{{}, spec.platform, spec.library, spec.device, options_.memory_budget};
  if (with_environment) request.environment = spec.environment;
  std::string records;
  for (const Question& question : questions) {
    request.question = question;
    records += RequestRecord(request);
    request.environment.clear();
  }
  process_->Write(records);
}

std::optional<Fault> ProbeClient::Receive(const std::string& doing,
                                          const std::function<void(std::string_view)>& parse) {
  using Process = os::Process;
  const auto deadline = Process::Clock::now() +
                        std::chrono::duration_cast<Process::Clock::duration>(options_.timeout);
  std::string other_line;
  Fault fault{Verdict::kCrash};
  while (fault.reason.empty()) {
    const auto [status, text] = process_->ReadLine(deadline, kMostRecordBytes);
    if (status == Process::Status::kEnded) {
      fault.reason = fmt::format("the probe {} {}", text, doing);
    } else if (status == Process::Status::kTimedOut) {
      fault = {Verdict::kTimeout, fmt::format("the probe was silent for {:g} s {}; see --timeout",
                                              options_.timeout.count(), doing)};
    } else if (status == Process::Status::kTooLong) {
      fault.reason = fmt::format("the probe printed a line past the limit of {} MiB {}",
                                 kMostRecordBytes >> 20, doing);
    } else if (const std::optional<std::string_view> record = RecordIn(text)) {
      try {
        parse(*record);
        return std::nullopt;
      } catch (const InputError& error) {
        fault.reason = fmt::format("the probe's answer cannot be used {}: {}", doing,
                                   error.diagnostics().at(0).message);
      }
    } else {
      other_line = text;
    }
  }
  fault.reason += LastWords(other_line + '\n' + process_->TakeErrorOutput());
  Stop();
  return fault;
}

}  // namespace glgate
