#pragma once

#include "command.h"

namespace glgate {

// In the order of --help.
std::vector<std::unique_ptr<Command>> AllCommands();

std::unique_ptr<Command> NewCheckCommand();
std::unique_ptr<Command> NewListCommand();
std::unique_ptr<Command> NewCaptureCommand();
std::unique_ptr<Command> NewDiffCommand();
std::unique_ptr<Command> NewDeriveCommand();
std::unique_ptr<Command> NewSurveyCommand();
std::unique_ptr<Command> NewLintCommand();
std::unique_ptr<Command> NewBenchCommand();
std::unique_ptr<Command> NewBenchDiffCommand();
std::unique_ptr<Command> NewWatchCommand();
std::unique_ptr<Command> NewReportCommand();

}  // namespace glgate
