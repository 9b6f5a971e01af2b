#pragma once

#include <string>

namespace glgate {

struct ExpectationPath {
  std::string path;      // the path to open
  std::string shown;     // in messages and results; a shipped file is expectations/...
  std::string identity;  // the same for every way to name one file
  bool is_shipped = false;
};

// A shipped name, or else a path from the folder of `named_in` (from the working folder if that is
// null), with or without its .yaml. Throws std::invalid_argument if there is no such file.
ExpectationPath FindExpectation(const std::string& name, const ExpectationPath* named_in);

// The same for a name that the user gave, outside any file. Throws InputError.
ExpectationPath FindNamedExpectation(const std::string& name);

// The file's name without folder and extension.
std::string StemOf(const std::string& path);

}  // namespace glgate
