#pragma once

namespace glgate {

// Answers requests from stdin until that ends, and then ends the process.
[[noreturn]] void Serve();

}  // namespace glgate
