// How a probe or glgate-bench begins its conversation with glgate, before it loads any driver.
#pragma once

#include <string>
#include <vector>

namespace glgate {

// Says hello on stdout, and returns the input that follows, of which the first line is complete.
// The result is empty if stdin closes first.
//
// Launchers such as ssh and adb do not pass on glgate's variables, so glgate sends them in answer
// to the hello. The program then restarts with them, since the dynamic loader reads LD_LIBRARY_PATH
// only at the start, and says hello again. `arguments` are those of main(). Throws
// std::runtime_error if a loader variable needs a restart, and the restart fails.
std::string Greet(const std::vector<std::string>& arguments);

}  // namespace glgate
