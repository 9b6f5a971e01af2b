#pragma once

#include <chrono>
#include <functional>

#include "model/facts.h"
#include "os/process.h"

namespace glgate {

// For messages: "the probe" "was killed by SIGSEGV" "in the step ...".
struct Speaker {
  std::string_view name;
  std::string doing;
};

// Waits for the next record of a probe or of glgate-bench, and hands it to `parse`, which may throw
// InputError. Otherwise the fault says why there is none, and the process is of no more use.
std::optional<NoAnswer> ReceiveRecord(os::Process& process, std::chrono::duration<double> timeout,
                                      const Speaker& speaker,
                                      const std::function<void(std::string_view)>& parse);

}  // namespace glgate
