#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glgate::os {

struct Command {
  std::vector<std::string> arguments;              // the first is looked up on PATH; no shell
  std::map<std::string, std::string> environment;  // added to our own variables
};

// A child process that we exchange lines of text with. The child and its own children are killed
// when this object is destroyed, or when our process ends in any way.
class Process {
 public:
  using Clock = std::chrono::steady_clock;

  enum class Status { kLine, kEnded, kTimedOut, kTooLong };
  struct Read {
    Status status;
    // kLine: the line, without its end. kEnded: "exited with code 1", "was killed by SIGSEGV".
    std::string text;
  };

  // Throws std::system_error if the program cannot be started.
  explicit Process(const Command& command);
  ~Process();

  // Queues text for its stdin. Never blocks: ReadLine sends whatever does not fit at once.
  void Write(std::string_view text);

  // The next line of its stdout, of at most `max_bytes`.
  Read ReadLine(Clock::time_point deadline, std::size_t max_bytes);

  // The last few kilobytes that it wrote to stderr since the previous call.
  std::string TakeErrorOutput();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Replaces this process with a new start of the same command line, so that the dynamic loader reads
// the current environment. `arguments` are those of main(). Returns only on failure, with the
// reason.
std::string RestartThisProgram(const std::vector<std::string>& arguments);

}  // namespace glgate::os
