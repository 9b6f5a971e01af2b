#pragma once

#include <memory>

#include "model/expectation.h"

namespace glgate {

// Reads expectation files with all that they extend, each file once. Its functions throw an
// InputError that has every error.
class ExpectationReader {
 public:
  ExpectationReader();
  ~ExpectationReader();

  // A shipped name or a path.
  Expectation Read(const std::string& name);

  // From decoded text, as if it were the file `path`.
  Expectation Parse(std::string_view text, const std::string& path);

  // Warnings about likely mistakes, in all the files that were read.
  const std::vector<Diagnostic>& warnings() const;

  // The paths of all the files that were read.
  const std::vector<std::string>& paths() const;

 private:
  class Files;
  std::unique_ptr<Files> files_;
};

}  // namespace glgate
