#include "probe/greeting.h"

#include <fmt/format.h>

#include <stdexcept>

#include "base/text.h"
#include "os/environment.h"
#include "os/files.h"
#include "os/private_stdin.h"
#include "os/process.h"
#include "platform/driver_variables.h"
#include "probe/protocol.h"

namespace glgate {
namespace {

std::string ReadAtLeastALine() {
  std::string input;
  while (!Contains(input, "\n")) {
    const std::string more = os::ReadSomeInput();
    if (more.empty()) return "";
    input += more;
  }
  return input;
}

bool HasArrived(const std::string& name, const std::string& value) {
  const std::string current = os::Variable(name.c_str()).value_or("");
  // A launcher that wraps the probe may have added its own folders or libraries to the list.
  if (IsLoaderVariable(name) && !value.empty()) {
    return Contains(':' + current + ':', ':' + value + ':');
  }
  return current == value;
}

void AdoptVariables(const Variables& variables, const std::vector<std::string>& arguments) {
  std::string for_loader;
  bool changed = false;
  for (const auto& [name, value] : variables) {
    if (HasArrived(name, value)) continue;
    os::SetVariable(name, value);
    changed = true;
    if (IsLoaderVariable(name)) for_loader = name;
  }
  if (!changed) return;
  // Other variables merit a restart too, since a preloaded library may have read them already.
  const std::string failure = os::RestartThisProgram(arguments);
  if (for_loader.empty()) return;
  throw std::runtime_error(
      fmt::format("the launcher does not pass on {}, and restarting with it failed ({}); set it "
                  "with `env` in the launcher",
                  for_loader, failure));
}

}  // namespace

std::string Greet(const std::vector<std::string>& arguments) {
  while (true) {
    os::WriteFileWhole("-", HelloRecord());
    std::string input = ReadAtLeastALine();
    const auto record = RecordIn(std::string_view{input}.substr(0, input.find('\n')));
    const std::optional<Variables> variables = record ? ParseVariables(*record) : std::nullopt;
    if (!variables) return input;
    AdoptVariables(*variables, arguments);
  }
}

}  // namespace glgate
