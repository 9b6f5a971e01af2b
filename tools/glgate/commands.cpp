#include "commands.h"

namespace glgate {

std::vector<std::unique_ptr<Command>> AllCommands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.push_back(NewCheckCommand());
  commands.push_back(NewListCommand());
  commands.push_back(NewCaptureCommand());
  commands.push_back(NewDiffCommand());
  commands.push_back(NewDeriveCommand());
  commands.push_back(NewSurveyCommand());
  commands.push_back(NewLintCommand());
  commands.push_back(NewBenchCommand());
  commands.push_back(NewBenchDiffCommand());
  commands.push_back(NewWatchCommand());
  commands.push_back(NewReportCommand());
  return commands;
}

}  // namespace glgate
