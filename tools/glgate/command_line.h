#pragma once

#include "command.h"

namespace glgate {

inline constexpr char kProgramSummary[] =
    "Checks that OpenGL and OpenGL ES drivers provide what you require, and tell the truth.";

inline constexpr const char* kExitCodeMeanings[] = {
    "everything selected was decided and holds",
    "a failure: an unmet requirement, a crash or hang, a stale waiver, or a regression",
    "bad usage or a bad file", "no decision: no renderer, an empty selection, or an unknown value"};

// The command that the arguments ask for, with its options filled in. Null once --help or --version
// has been answered. Throws InputError.
Command* ParseCommandLine(std::vector<std::string> arguments,
                          const std::vector<std::unique_ptr<Command>>& commands);

}  // namespace glgate
