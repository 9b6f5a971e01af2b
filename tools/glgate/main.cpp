#include <csignal>
#include <cstdio>
#include <new>

#include "base/diagnostic.h"
#include "command_line.h"
#include "commands.h"

int main(int argc, char** argv) {
  using glgate::ExitCode;
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);  // so that a quota is an error with a message, as a full disk is
#endif
  try {
    const auto commands = glgate::AllCommands();
    glgate::Command* command = glgate::ParseCommandLine({argv + 1, argv + argc}, commands);
    return static_cast<int>(command != nullptr ? command->Execute() : ExitCode::kOk);
  } catch (const glgate::InputError& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return static_cast<int>(ExitCode::kBadInput);
  } catch (const std::bad_alloc&) {
    std::fputs("glgate: no decision: out of memory\n", stderr);
    return static_cast<int>(ExitCode::kUndecided);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "glgate: no decision: %s\n", error.what());
    return static_cast<int>(ExitCode::kUndecided);
  }
}
