#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace glgate::os {

enum class System { kWindows, kMacOs, kUnix };

#if defined(_WIN32)
inline constexpr System kSystem = System::kWindows;
#elif defined(__APPLE__)
inline constexpr System kSystem = System::kMacOs;
#else
inline constexpr System kSystem = System::kUnix;
#endif

inline constexpr std::string_view kProgramSuffix = kSystem == System::kWindows ? ".exe" : "";

std::map<std::string, std::string> Environment();

// The value of an environment variable; nothing if it is unset or empty.
std::optional<std::string> Variable(const char* name);

// Libraries that are loaded later see the new value. The dynamic loader itself does not.
void SetVariable(const std::string& name, const std::string& value);

// Whether stdout (1) or stderr (2) is a terminal.
bool IsTerminal(int descriptor);

}  // namespace glgate::os
