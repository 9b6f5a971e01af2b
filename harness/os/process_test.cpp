#include "os/process.h"

#include <gtest/gtest.h>

#include <system_error>

namespace glgate::os {
namespace {

using Status = Process::Status;

Process::Read NextLine(Process& process, int milliseconds = 20'000) {
  return process.ReadLine(Process::Clock::now() + std::chrono::milliseconds(milliseconds), 1 << 20);
}

TEST(Process, PassesArgumentsWithoutAShellAndAddsToTheEnvironment) {
  Process process(
      {{"sh", "-c", R"(printf '%s|%s\r\n' "$1" "$ADDED")", "sh", "$HOME; *"}, {{"ADDED", "a b"}}});
  EXPECT_EQ(NextLine(process).text, "$HOME; *|a b");
  EXPECT_EQ(NextLine(process).text, "exited with code 0");
}

TEST(Process, WritesMoreThanAPipeHoldsWithoutBlocking) {
  Process process({{"cat"}});
  const std::string line(900'000, 'x');
  process.Write(line + '\n');
  EXPECT_EQ(NextLine(process).text, line);
}

TEST(Process, SaysHowAChildEnded) {
  Process process({{"sh", "-c", "echo oops >&2; sleep 60 & kill -SEGV $$"}});
  const Process::Read read = NextLine(process);
  EXPECT_EQ(read.status, Status::kEnded);
  EXPECT_EQ(read.text, "was killed by SIGSEGV");
  EXPECT_EQ(process.TakeErrorOutput(), "oops\n");
  process.Write("to nobody\n");
}

TEST(Process, GivesUpOnSilenceAndOnAnEndlessLine) {
  Process silent({{"sleep", "60"}});
  EXPECT_EQ(NextLine(silent, 10).status, Status::kTimedOut);
  Process endless({{"cat", "/dev/zero"}});
  EXPECT_EQ(NextLine(endless).status, Status::kTooLong);
}

TEST(Process, LooksForTheProgramOnOurPathAndNotOnTheChilds) {
  Process process({{"sh", "-c", "echo $PATH"}, {{"PATH", "/nowhere"}}});
  EXPECT_EQ(NextLine(process).text, "/nowhere");
}

TEST(Process, KillsTheChildsOwnChildren) {
  auto parent = std::make_unique<Process>(Command{{"sh", "-c", "sleep 60 & echo $!; wait"}});
  const std::string id = NextLine(*parent).text;
  parent.reset();
  // A process that nobody has reaped yet has the state Z.
  Process watch(
      {{"sh", "-c", "while ps -o stat= -p $0 | grep -qv Z; do sleep 0.01; done; echo gone", id}});
  EXPECT_EQ(NextLine(watch).text, "gone");
}

TEST(Process, ThrowsForAMissingProgram) {
  EXPECT_THROW(Process({{"glgate-no-such-program"}}), std::system_error);
}

}  // namespace
}  // namespace glgate::os
