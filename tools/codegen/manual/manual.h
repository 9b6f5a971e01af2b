// Generates the man page and the bash completion script from the commands' option tables.
#pragma once

#include <span>

#include "glgate/command.h"

namespace glgate {

std::string ManPage(std::span<const Usage> usages);

// `shipped` has the names of the shipped expectations.
std::string BashCompletion(std::span<const Usage> usages, std::span<const std::string> shipped);

}  // namespace glgate
