// Errors and warnings about the user's files and flags, with their locations.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace glgate {

struct Location {
  std::string file;
  int line = 0;  // counted from 1; 0 if unknown
  int column = 0;

  bool operator==(const Location&) const = default;
};

struct Diagnostic {
  Location location;
  std::string message;
  bool is_warning = false;

  bool operator==(const Diagnostic&) const = default;
};

// "file:line".
std::string LineText(const Location& location);

// "file:line:column: error: message", as compilers write it.
std::string DiagnosticText(const Diagnostic& diagnostic);

// Thrown for bad usage or a bad file, and makes glgate exit 2. what() has one line for each
// diagnostic.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<Diagnostic> diagnostics);
  InputError(Location location, std::string message);
  explicit InputError(std::string message) : InputError({}, std::move(message)) {}

  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

 private:
  std::vector<Diagnostic> diagnostics_;
};

// Gathers the errors of several readers, so that the user sees them all at once.
class ErrorList {
 public:
  // Calls `function`, and collects the errors of any InputError that it throws.
  template <typename Function>
  void Try(Function&& function) {
    try {
      function();
    } catch (const InputError& error) {
      for (const Diagnostic& diagnostic : error.diagnostics()) Add(diagnostic);
    }
  }

  // Ignores a repeated error, as from a file that is included twice, and any error after the 100th.
  void Add(const Diagnostic& diagnostic);
  bool IsEmpty() const { return errors_.empty(); }
  bool IsFull() const;
  void ThrowIfAny() const;

 private:
  std::vector<Diagnostic> errors_;
};

}  // namespace glgate
