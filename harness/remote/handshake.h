// glgate's side of the start of a conversation. probe/greeting.h is the other side.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "os/process.h"
#include "probe/protocol.h"

namespace glgate {

// Waits for the hello of `process`, a probe or glgate-bench that `command` has just started, and
// gets the command's variables past its launcher. Returns why that failed, if it did. No driver has
// been loaded yet, so a failure is never the driver's. `name` is what messages call the program.
std::optional<NoAnswer> Handshake(os::Process& process, const os::Command& command,
                                  std::chrono::duration<double> timeout, std::string_view name,
                                  Hello& hello);

}  // namespace glgate
