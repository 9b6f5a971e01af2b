// Runs GoogleTest for `glgate check`. Plain GoogleTest exits 0 after an unknown flag, an empty
// selection or a result file that it could not write; this class does not.
#pragma once

#include <span>

#include "gate/gate.h"
#include "os/files.h"

namespace glgate {

class GtestProgram {
 public:
  // Takes the --gtest_* flags. Throws InputError for a bad flag, shard or result file.
  explicit GtestProgram(std::vector<std::string> flags);

  struct Output {
    std::string format;
    std::string path;  // "" if there is none; a folder's ends in a slash
  };

  // The output that these arguments, or else GoogleTest's variables, name. Bad arguments are
  // ignored.
  static Output OutputIn(std::span<const std::string> arguments);

  // The first of glgate.xml, glgate_1.xml... that does not exist, as GoogleTest would choose it.
  static std::string NewResultPathIn(const std::string& folder, const std::string& format);

  // The path of the result file, or "" if there is none.
  const std::string& result_path() const { return path_; }

  // "auto", "yes" or "no", from --gtest_color.
  std::string Color() const;

  // Runs the gate and writes the result file whole, or throws InputError. With
  // --gtest_list_tests it only lists, and the run has nothing but its problems.
  Run RunGate(Gate gate, const std::function<void(const Run&)>& show);

 private:
  void ChooseResultFile(const std::string& flag_value);
  void WriteResultFile() const;

  std::string filter_source_;
  std::string format_;  // "xml" or "json"; empty for no result file
  std::string path_;
  std::optional<os::TemporaryFile> draft_;
};

}  // namespace glgate
