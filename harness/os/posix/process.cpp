#include "os/process.h"

#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <optional>

#include "os/environment.h"
#include "os/posix/process_group.h"
#include "os/posix/spawn.h"

namespace glgate::os {
namespace {

constexpr std::size_t kErrorTailBytes = 4096;

std::vector<char*> NullTerminated(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& string : strings) pointers.push_back(string.data());
  pointers.push_back(nullptr);
  return pointers;
}

pid_t Spawn(const Command& command, pid_t group, const int (&standard_streams)[3]) {
  std::map<std::string, std::string> variables = command.environment;
  variables.merge(Environment());
  std::vector<std::string> environment;
  environment.reserve(variables.size());
  for (const auto& [name, value] : variables) environment.emplace_back(name + '=').append(value);
  std::vector<std::string> arguments = command.arguments;
  return StartProgram(NullTerminated(arguments), NullTerminated(environment), group,
                      standard_streams);
}

// For the child's stdin: unlike a pipe, a socket can be written to without risking SIGPIPE.
Pipe MakeSocketPair() {
  int ends[2];
#ifdef __APPLE__
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) ThrowErrno("cannot make a socket pair");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
#else
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    ThrowErrno("cannot make a socket pair");
  }
#endif
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::string EndText(int status) {
  if (WIFEXITED(status)) return "exited with code " + std::to_string(WEXITSTATUS(status));
  constexpr std::pair<int, const char*> kSignals[] = {
      {SIGSEGV, "SIGSEGV"}, {SIGABRT, "SIGABRT"}, {SIGBUS, "SIGBUS"},
      {SIGILL, "SIGILL"},   {SIGFPE, "SIGFPE"},   {SIGKILL, "SIGKILL"},
      {SIGTERM, "SIGTERM"}, {SIGTRAP, "SIGTRAP"}, {SIGPIPE, "SIGPIPE"}};
  for (const auto& [number, name] : kSignals) {
    if (WTERMSIG(status) == number) return std::string("was killed by ") + name;
  }
  return "was killed by signal " + std::to_string(WTERMSIG(status));
}

// Appends the available bytes to `text`, and closes `stream` at its end. False if there were none.
bool Drain(Descriptor& stream, std::string& text) {
  char buffer[1 << 16];
  const ssize_t count = stream ? read(stream.get(), buffer, sizeof buffer) : -1;
  if (count == 0) stream = Descriptor();
  if (count > 0) text.append(buffer, static_cast<std::size_t>(count));
  return count > 0;
}

}  // namespace

struct Process::State {
  // Waits up to `wait`, then sends queued input and collects stdout and stderr. Returns whether
  // anything arrived on stdout.
  bool Pump(std::chrono::milliseconds wait) {
    pollfd streams[] = {{output.get(), POLLIN, 0},
                        {errors.get(), POLLIN, 0},
                        {unsent.empty() ? -1 : input.get(), POLLOUT, 0}};
    poll(streams, std::size(streams), static_cast<int>(wait.count()));
    if (!unsent.empty()) {
      const ssize_t sent = send(input.get(), unsent.data(), unsent.size(), MSG_NOSIGNAL);
      if (sent >= 0) unsent.erase(0, static_cast<std::size_t>(sent));
      if (sent < 0 && errno != EAGAIN && errno != EINTR) unsent.clear();
    }
    Drain(errors, error_tail);
    error_tail.erase(0, error_tail.size() - std::min(error_tail.size(), kErrorTailBytes));
    unread.erase(0, std::exchange(line_start, 0));
    return Drain(output, unread);
  }

  ProcessGroup group;
  pid_t child = -1;
  std::optional<int> end_status;
  Descriptor input;
  Descriptor output;
  Descriptor errors;
  std::string unsent;
  std::string unread;
  std::size_t line_start = 0;  // in `unread`
  std::string error_tail;
};

Process::Process(const Command& command) : state_(std::make_unique<State>()) {
  Pipe input = MakeSocketPair();
  Pipe output = MakePipe();
  Pipe errors = MakePipe();
  state_->child = Spawn(command, state_->group.id(),
                        {input.reader.get(), output.writer.get(), errors.writer.get()});
  state_->input = std::move(input.writer);
  state_->output = std::move(output.reader);
  state_->errors = std::move(errors.reader);
  for (const Descriptor* ours : {&state_->input, &state_->output, &state_->errors}) {
    SetNonBlocking(ours->get());
  }
}

Process::~Process() {
  state_->group.Kill();
  if (state_->end_status) return;
  kill(state_->child, SIGKILL);  // it may have left the group
  // A process that is stuck in the kernel's GPU driver never dies, so the wait is limited.
  const auto give_up = Clock::now() + std::chrono::seconds(2);
  while (waitpid(state_->child, nullptr, WNOHANG) == 0 && Clock::now() < give_up) usleep(200);
}

void Process::Write(std::string_view text) {
  state_->unsent += text;
  state_->Pump({});
}

Process::Read Process::ReadLine(Clock::time_point deadline, std::size_t max_bytes) {
  State& state = *state_;
  for (std::size_t searched = 0;;) {
    const std::string_view pending = std::string_view{state.unread}.substr(state.line_start);
    const std::size_t end = pending.find('\n', searched);
    searched = pending.size();
    if (std::min(end, pending.size()) > max_bytes) return {Status::kTooLong, ""};
    if (end != std::string_view::npos) {
      state.line_start += end + 1;
      std::string_view line = pending.substr(0, end);
      while (line.ends_with('\r')) line.remove_suffix(1);
      return {Status::kLine, std::string(line)};
    }
    // The pipe may stay open after the child has ended, if its own children have inherited it.
    if (int status = 0; !state.end_status && waitpid(state.child, &status, WNOHANG) != 0) {
      state.end_status = status;
    }
    if (!state.end_status && Clock::now() >= deadline) return {Status::kTimedOut, ""};
    const int wait = state.end_status ? 0 : state.output ? 20 : 1;
    if (!state.Pump(std::chrono::milliseconds(wait)) && state.end_status) {
      return {Status::kEnded, EndText(*state.end_status)};
    }
  }
}

std::string Process::TakeErrorOutput() { return std::exchange(state_->error_tail, {}); }

std::string RestartThisProgram(const std::vector<std::string>& arguments) {
  std::string program = arguments.at(0);
  std::vector<std::string> words = arguments;
  // When a program is run through ld.so, only /proc has the loader and its options.
  std::error_code error;
  const std::filesystem::path running = std::filesystem::read_symlink("/proc/self/exe", error);
  if (std::ifstream command_line("/proc/self/cmdline"); command_line && !error) {
    program = running.string();
    words.clear();
    for (std::string word; std::getline(command_line, word, '\0');) words.push_back(word);
  }
  // execvp would hand a program that only an emulator can run to the shell.
  const auto exec = program.find('/') != std::string::npos ? execv : execvp;
  exec(program.c_str(), NullTerminated(words).data());
  return program + ": " + std::generic_category().message(errno);
}

}  // namespace glgate::os
