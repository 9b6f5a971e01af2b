// A command describes its options as data. Parsing, --help, the man page and the completion script
// all come from that, and only command_line.cpp includes CLI11.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "model/verdict.h"

namespace glgate {

struct Option {
  // "--jobs", "-o,--output", or for a positional argument its name in capitals.
  std::string names;
  // A bool is a switch, and a vector may be repeated. Empty strings and negative numbers are
  // refused.
  std::variant<bool*, int*, double*, std::string*, std::vector<std::string>*> value;
  std::string value_name;  // "FILE"
  std::string help;
  bool required = false;
  std::vector<std::string> choices;  // if only some values are allowed

  bool IsPositional() const { return !names.starts_with('-'); }
};

struct Usage {
  std::string name;
  std::string summary;
  std::vector<Option> options;
  std::vector<std::string> examples;
  // Flags with this prefix, such as "--gtest_", go to `passed_flags` as they are.
  std::string passed_prefix;
  std::vector<std::string>* passed_flags = nullptr;
};

class Command {
 public:
  virtual ~Command() = default;

  // Its options point into this object.
  virtual Usage Describe() = 0;

  // Called with the command's arguments before they are parsed, so also if they turn out to be bad.
  virtual void Prepare(std::span<const std::string> /*arguments*/) {}

  // Throws InputError for exit code 2.
  virtual ExitCode Execute() = 0;
};

}  // namespace glgate
