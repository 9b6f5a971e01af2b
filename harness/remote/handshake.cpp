#include "remote/handshake.h"

#include <fmt/format.h>

#include "base/text.h"
#include "platform/driver_variables.h"
#include "remote/receive.h"

namespace glgate {
namespace {

bool HasLauncher(const os::Command& command) { return command.arguments.at(1) != kServeArgument; }

// A probe of protocol 1 sets its variables after it has started, which is too late for the dynamic
// loader.
std::optional<NoAnswer> RefuseLoaderVariables(const Variables& variables, std::string_view name,
                                              const Hello& hello) {
  for (const auto& variable : variables) {
    if (!IsLoaderVariable(variable.first)) continue;
    return NoAnswer{Verdict::kFail,
                    fmt::format("{0}, of release {1}, is too old to apply {2} behind a launcher; "
                                "update it, or end the launcher with `env, {2}=...` instead",
                                name, hello.release, variable.first)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<NoAnswer> Handshake(os::Process& process, const os::Command& command,
                                  std::chrono::duration<double> timeout, std::string_view name,
                                  Hello& hello) {
  const auto await_hello = [&](const std::string& doing) {
    return ReceiveRecord(process, timeout, {name, doing},
                         [&hello](std::string_view record) { hello = ParseHello(record); });
  };
  std::optional<NoAnswer> no_answer =
      await_hello("before its first answer, run as `" + Join(command.arguments, " ") + '`');
  if (!HasLauncher(command)) return no_answer;
  if (no_answer && no_answer->verdict == Verdict::kTimeout) {
    no_answer->reason += "\nA launcher cannot prompt, as ssh does for a password or a new host.";
  }
  if (no_answer || command.environment.empty()) return no_answer;
  if (hello.protocol == 1) return RefuseLoaderVariables(command.environment, name, hello);
  process.Write(VariablesRecord(command.environment));
  return await_hello("while restarting with the variables of `env`");
}

}  // namespace glgate
