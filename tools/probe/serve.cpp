#include "serve.h"

#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <thread>
#include <utility>

#include "cases/cases.h"
#include "cases/gpu_draw.h"
#include "cases/toolkit/format_trial.h"
#include "os/private_stdin.h"
#include "os/private_stdout.h"
#include "probe/greeting.h"
#include "probe/protocol.h"
#include "probe/session.h"

namespace glgate {
namespace {

// Reads stdin on a thread of its own. Behind ssh or adb, glgate cannot send us a signal, so the
// probe exits when stdin closes, even if the driver hangs.
class Inbox {
 public:
  explicit Inbox(std::string already_read) {
    std::thread([this, input = std::move(already_read)] { ReadAll(input); }).detach();
  }

  std::string Take() {
    std::unique_lock lock(mutex_);
    arrived_.wait(lock, [this] { return !lines_.empty(); });
    std::string line = std::move(lines_.front());
    lines_.pop_front();
    return line;
  }

 private:
  [[noreturn]] void ReadAll(std::string input) {
    std::string line;
    for (; !input.empty(); input = stdin_.ReadSome()) {
      const std::scoped_lock lock(mutex_);
      for (const char c : input) {
        line += c;
        if (c == '\n') lines_.push_back(std::exchange(line, {}));
      }
      arrived_.notify_one();
    }
    std::_Exit(0);  // skips the driver's exit handlers, which may hang
  }

  os::PrivateStdin stdin_;
  std::mutex mutex_;
  std::condition_variable arrived_;
  std::deque<std::string> lines_;
};

}  // namespace

void Serve(const std::vector<std::string>& arguments) {
  std::string first_input = Greet(arguments);
  const os::PrivateStdout output;
  Inbox inbox(std::move(first_input));
  ProbeSession session({AllCases(), DrawsOnGpu, TryFormat});
  try {
    for (bool written = true; written;) {
      const std::string line = inbox.Take();
      const std::optional<Request> request = ParseRequest(RecordIn(line).value_or(line));
      Reply reply = request ? session.Answer(*request) : CannotAskReply();
      reply.stray_output = output.TakeStrayOutput();
      written = output.Write(ReplyRecord(reply));
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "glgate-probe: %s\n", error.what());
  }
  std::_Exit(1);
}

}  // namespace glgate
