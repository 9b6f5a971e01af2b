#include "os/process.h"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "os/windows/spawn.h"

namespace glgate::os {
namespace {

constexpr std::size_t kErrorTailBytes = 4096;
constexpr DWORD kPipeBytes = 1 << 16;

struct Pipe {
  Handle reader;
  Handle writer;
};

Pipe MakePipe() {
  HANDLE reader = nullptr;
  HANDLE writer = nullptr;
  if (CreatePipe(&reader, &writer, nullptr, kPipeBytes) == FALSE) {
    ThrowWindowsError("cannot make a pipe");
  }
  return {Own(reader), Own(writer)};
}

// Appends the available bytes to `text`. False if there were none.
bool Drain(const Handle& pipe, std::string& text) {
  char buffer[kPipeBytes];
  DWORD count = 0;
  if (PeekNamedPipe(pipe.get(), nullptr, 0, nullptr, &count, nullptr) == FALSE || count == 0 ||
      ::ReadFile(pipe.get(), buffer, std::min(count, kPipeBytes), &count, nullptr) == FALSE) {
    return false;
  }
  text.append(buffer, count);
  return true;
}

std::string EndText(HANDLE process) {
  DWORD code = 0;
  GetExitCodeProcess(process, &code);
  if (code < 0x80000000) return "exited with code " + std::to_string(code);
  char text[40];
  std::snprintf(text, sizeof text, "was killed by exception 0x%lX", code);
  return text;
}

}  // namespace

struct Process::State {
  // Sends queued input and collects stdout and stderr. Returns whether anything arrived on stdout.
  bool Pump() {
    if (!unsent.empty()) {
      // A non-blocking pipe takes all of a write or none of it, so each is kept small.
      const auto size = static_cast<DWORD>(std::min<std::size_t>(unsent.size(), 4096));
      DWORD sent = 0;
      const bool open = WriteFile(input.get(), unsent.data(), size, &sent, nullptr) != FALSE;
      unsent.erase(0, open ? sent : unsent.size());
    }
    Drain(errors, error_tail);
    error_tail.erase(0, error_tail.size() - std::min(error_tail.size(), kErrorTailBytes));
    return Drain(output, unread);
  }

  Child child;
  Handle input;
  Handle output;
  Handle errors;
  std::string unsent;
  std::string unread;
  std::string error_tail;
};

Process::Process(const Command& command) : state_(std::make_unique<State>()) {
  Pipe input = MakePipe();
  Pipe output = MakePipe();
  Pipe errors = MakePipe();
  DWORD mode = PIPE_NOWAIT;
  SetNamedPipeHandleState(input.writer.get(), &mode, nullptr, nullptr);
  state_->child = Spawn(command, {input.reader.get(), output.writer.get(), errors.writer.get()});
  state_->input = std::move(input.writer);
  state_->output = std::move(output.reader);
  state_->errors = std::move(errors.reader);
}

Process::~Process() {
  TerminateJobObject(state_->child.job.get(), 1);
  WaitForSingleObject(state_->child.process.get(), 2000);  // it may be stuck in a driver
}

void Process::Write(std::string_view text) {
  state_->unsent += text;
  state_->Pump();
}

Process::Read Process::ReadLine(Clock::time_point deadline, std::size_t max_bytes) {
  State& state = *state_;
  HANDLE process = state.child.process.get();
  for (std::size_t searched = 0;;) {
    const std::size_t end = state.unread.find('\n', searched);
    searched = state.unread.size();
    if (std::min(end, searched) > max_bytes) return {Status::kTooLong, ""};
    if (end != std::string::npos) {
      std::string line = state.unread.substr(0, end);
      state.unread.erase(0, end + 1);
      while (line.ends_with('\r')) line.pop_back();
      return {Status::kLine, line};
    }
    const bool ended = WaitForSingleObject(process, 0) == WAIT_OBJECT_0;
    if (!ended && Clock::now() >= deadline) return {Status::kTimedOut, ""};
    if (state.Pump()) continue;
    if (ended) return {Status::kEnded, EndText(process)};
    WaitForSingleObject(process, 1);  // anonymous pipes cannot be waited on
  }
}

std::string Process::TakeErrorOutput() { return std::exchange(state_->error_tail, {}); }

std::string RestartThisProgram(const std::vector<std::string>& /*arguments*/) {
  return "a Windows program cannot replace itself";
}

}  // namespace glgate::os
