// The program is its own child: with a first argument that is no flag, it plays that role.
#include <gtest/gtest.h>

#include <cstdio>
#include <thread>

#include "os/environment.h"
#include "os/files.h"
#include "os/library.h"
#include "os/private_stdin.h"
#include "os/private_stdout.h"
#include "os/process.h"
#include "os/windows/win32.h"

// It needs <windows.h> first.
#include <shellapi.h>

namespace glgate::os {
namespace {

using Status = Process::Status;

Command Role(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), ModuleFolder() + "\\windows_test.exe");
  return {arguments};
}

Process::Read Next(Process& child, std::chrono::milliseconds wait = std::chrono::seconds(30)) {
  return child.ReadLine(Process::Clock::now() + wait, 1 << 20);
}

void Say(const std::string& line) { WriteFileWhole("-", line + "\r\n"); }

int Play(const std::string& role) {
  if (role == "arguments") {
    int count = 0;
    wchar_t** arguments = CommandLineToArgvW(GetCommandLineW(), &count);
    for (int i = 2; i < count; ++i) Say(Narrow(arguments[i]));
    Say(Variable("GLGATE_GREETING").value_or("unset"));
  } else if (role == "echo") {
    Say(ReadFile("-", 300000 - 1));
  } else if (role == "crash") {
    std::fputs("last words", stderr);
    std::fflush(stderr);
    TerminateProcess(GetCurrentProcess(), EXCEPTION_ACCESS_VIOLATION);
  } else if (role == "hang") {
    Say(std::to_string(GetCurrentProcessId()));
    Sleep(60000);
  } else if (role == "chatter") {
    const PrivateStdout records;
    std::printf("noise%s", std::string(200000, '.').c_str());
    records.Write(records.TakeStrayOutput().substr(0, 6) + "\n");
    Say("more");
    records.Write(records.TakeStrayOutput());
  } else if (role == "listen") {
    const PrivateStdin requests;
    std::string request;
    std::thread reader([&] { request = requests.ReadSome(); });
    // These are the two ways in which a DLL finds stdin.
    for (HANDLE seen : {GetStdHandle(STD_INPUT_HANDLE), HandleOf(0)}) {
      Say(GetFileType(seen) == FILE_TYPE_CHAR ? "a device" : "the pipe");
    }
    reader.join();
    Say(request);
  }
  return 7;
}

TEST(WindowsProcess, PassesArgumentsAndEnvironmentUnchanged) {
  const std::vector<std::string> awkward = {"a b", "", "\"", "c:\\end\\", "\\\"x", "& é %PATH%"};
  Command command = Role({"arguments"});
  command.arguments.insert(command.arguments.end(), awkward.begin(), awkward.end());
  command.environment["glgate_greeting"] = "grüß";
  Process child(command);
  for (const std::string& argument : awkward) EXPECT_EQ(Next(child).text, argument);
  EXPECT_EQ(Next(child).text, "grüß");
  EXPECT_EQ(Next(child).text, "exited with code 7");
}

TEST(WindowsProcess, SendsMoreThanAPipeHolds) {
  Process child(Role({"echo"}));
  const std::string text(300000, 'x');
  child.Write(text);
  EXPECT_TRUE(Next(child).text == text);
}

TEST(WindowsProcess, NamesACrashAndKeepsItsLastWords) {
  Process child(Role({"crash"}));
  EXPECT_EQ(Next(child).text, "was killed by exception 0xC0000005");
  EXPECT_EQ(child.TakeErrorOutput(), "last words");
}

TEST(WindowsProcess, AHungChildTimesOutAndEndsWithItsOwner) {
  Handle process;
  {
    Process child(Role({"hang"}));
    process = Own(OpenProcess(SYNCHRONIZE, FALSE, std::stoul(Next(child).text)));
    EXPECT_EQ(Next(child, std::chrono::milliseconds(50)).status, Status::kTimedOut);
  }
  EXPECT_EQ(WaitForSingleObject(process.get(), 0), WAIT_OBJECT_0);
}

TEST(WindowsProcess, AMissingProgramThrows) {
  EXPECT_THROW(Process(Command{{"no-such-program"}}), std::system_error);
}

TEST(WindowsStdout, SetsStrayOutputAside) {
  Process child(Role({"chatter"}));
  EXPECT_EQ(Next(child).text, "noise.");
  EXPECT_EQ(Next(child).text, "more");
  EXPECT_EQ(Next(child).status, Status::kEnded);
}

TEST(WindowsStdin, ADllDoesNotFindThePipeThatAThreadWaitsOn) {
  Process child(Role({"listen"}));
  EXPECT_EQ(Next(child).text, "a device");
  EXPECT_EQ(Next(child).text, "a device");
  child.Write("request");
  EXPECT_EQ(Next(child).text, "request");
}

TEST(WindowsFiles, ReplacesAFileByteForByte) {
  std::string path;
  {
    const TemporaryFile file;
    path = file.path();
    CheckWritable(path);
    WriteFileWhole(path, "old and longer");
    WriteFileWhole(path, "a\r\nb\n\x1a.");
    EXPECT_EQ(ReadFile(path, 100), "a\r\nb\n\x1a.");
    EXPECT_EQ(ReadFile(path, 1), "a\r");
    EXPECT_THROW(CheckWritable(path + ".none\\file"), std::system_error);
    EXPECT_THROW(WriteFileWhole(path + ".none\\file", ""), std::system_error);
  }
  EXPECT_THROW(ReadFile(path, 1), std::system_error);
}

TEST(WindowsLibrary, FindsSymbolsOrSaysWhyNot) {
  std::string error;
  const Library kernel = Library::Open("kernel32.dll", error).value();
  EXPECT_NE(kernel.Symbol("Sleep"), nullptr);
  EXPECT_EQ(kernel.Symbol("Slumber"), nullptr);
  EXPECT_FALSE(Library::Open("none.dll", error));
  EXPECT_TRUE(error.starts_with("none.dll: ")) << error;
}

}  // namespace
}  // namespace glgate::os

int main(int count, char** arguments) {
  if (count > 1 && arguments[1][0] != '-') return glgate::os::Play(arguments[1]);
  testing::InitGoogleTest(&count, arguments);
  return RUN_ALL_TESTS();
}
