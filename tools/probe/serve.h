#pragma once

namespace glgate {

// Answers requests from stdin, and exits when stdin closes.
[[noreturn]] void Serve();

}  // namespace glgate
