#include "remote/probe_client.h"

#include <system_error>

#include "base/fmt.h"
#include "os/environment.h"
#include "os/installation.h"
#include "probe/protocol.h"
#include "remote/handshake.h"
#include "remote/receive.h"

namespace glgate {
namespace {

// A driver that hangs on every call would otherwise cost a timeout for each of 200 limits.
constexpr int kMaxTimeoutsInARow = 3;

bool IsProof(const Question& question) {
  const std::optional<Key> key = ParseKey(question.name);
  return question.step == Step::kRunCase && key && key->kind == Kind::kProof;
}

}  // namespace

std::vector<Reply> ProbeClient::Ask(std::span<const Question> questions) {
  std::vector<Reply> replies;
  const auto give_up = [&](const NoAnswer& no_answer) {
    replies.resize(questions.size(), {no_answer});
  };
  int timeouts = 0;
  while (replies.size() < questions.size()) {
    const bool is_new = !process_;
    if (const std::optional<NoAnswer> no_answer = is_new ? Launch() : std::nullopt) {
      give_up(*no_answer);
      break;
    }
    Send(questions.subspan(replies.size()), is_new);
    while (process_ && replies.size() < questions.size()) {
      const Question& question = questions[replies.size()];
      if (options_.on_step) options_.on_step(spec, question);
      Reply& reply = replies.emplace_back();
      const std::optional<NoAnswer> no_answer =
          Receive("in the step '" + StepText(question) + '\'',
                  [&](auto record) { reply = ParseReply(record, protocol()); });
      // A probe of protocol 1 knows no `draws`, and would blame the driver for every pixel.
      if (!spec.draws && protocol() == 1 && IsProof(question)) reply = CannotAskReply();
      if (reply.no_answer && reply.no_answer->cause == NoAnswer::Cause::kProbeCannotAsk)
        reply.no_answer->reason = CannotAskText(hello_);
      if (no_answer) reply.no_answer = no_answer;
      timeouts = no_answer && no_answer->verdict == Verdict::kTimeout ? timeouts + 1 : 0;
    }
    if (timeouts == kMaxTimeoutsInARow) {
      give_up({Verdict::kUnknown, fmt::format("not asked, after {} timeouts in a row", timeouts)});
    }
  }
  return replies;
}

std::optional<NoAnswer> ProbeClient::Launch() {
  os::Command command{spec.launcher, spec.environment};
  command.arguments.push_back(
      !spec.probe.empty() ? spec.probe
      : !options_.probe.empty()
          ? options_.probe
          : os::InstalledPath(fmt::format("bin/glgate-probe{}", os::kProgramSuffix)));
  command.arguments.emplace_back(kServeArgument);
  std::optional<NoAnswer> no_answer;
  try {
    process_ = std::make_unique<os::Process>(command);
    no_answer = Handshake(*process_, command, options_.timeout, "the probe", hello_);
  } catch (const std::system_error& error) {
    no_answer = {Verdict::kFail, error.what()};
  }
  // No driver is loaded yet, so a probe that ends or hangs this early counts as absent.
  if (no_answer) {
    Stop();
    no_answer->verdict = ever_launched_ ? Verdict::kUnknown : Verdict::kFail;
  }
  ever_launched_ = ever_launched_ || !no_answer;
  return no_answer;
}

void ProbeClient::Send(std::span<const Question> questions, bool with_environment) {
  Request request{{}, spec.platform, spec.library, spec.device, options_.memory_budget};
  request.draws = spec.draws;
  if (with_environment && protocol() == 1) request.environment = spec.environment;
  std::string records;
  for (const Question& question : questions) {
    request.question = question;
    records += RequestRecord(request, protocol());
    request.environment.clear();
  }
  process_->Write(records);
}

std::optional<NoAnswer> ProbeClient::Receive(const std::string& doing,
                                             const std::function<void(std::string_view)>& parse) {
  std::optional<NoAnswer> no_answer =
      ReceiveRecord(*process_, options_.timeout, {"the probe", doing}, parse);
  if (no_answer) Stop();
  return no_answer;
}

}  // namespace glgate
