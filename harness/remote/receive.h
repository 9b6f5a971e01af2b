#pragma once

#include <chrono>
#include <functional>

#include "model/facts.h"
#include "os/process.h"

namespace glgate {

// The parts of an error message around its cause. In "the probe was killed by SIGSEGV in the step
// 'open context'", `name` is "the probe" and `doing` is "in the step 'open context'".
struct Speaker {
  std::string_view name;
  std::string doing;
};

// Waits for the next record of a probe or of glgate-bench, and hands it to `parse`, which may throw
// InputError. If no usable record comes, returns the reason, and the process must not be used
// again.
std::optional<NoAnswer> ReceiveRecord(os::Process& process, std::chrono::duration<double> timeout,
                                      const Speaker& speaker,
                                      const std::function<void(std::string_view)>& parse);

}  // namespace glgate
