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
  std::map<std::string, std::string> environment;  // on top of ours
};

// A child that we talk to in lines. It and all that it starts end with this object, or with this
// process, however that ends.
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

  // Queues text for its stdin. Never blocks: what does not fit is sent while we read.
  void Write(std::string_view text);

  // The next line of its stdout, of at most `max_bytes`.
  Read ReadLine(Clock::time_point deadline, std::size_t max_bytes);

  // The last few kilobytes that it wrote to stderr since the previous call.
  std::string TakeErrorOutput();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace glgate::os
