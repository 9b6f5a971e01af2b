// Usage: glgate_manual MAN_PAGE COMPLETION_SCRIPT SHIPPED_NAME...
#include <cstdio>

#include "glgate/commands.h"
#include "io/text/text_file.h"
#include "manual/manual.h"

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv, argv + argc);
  const auto commands = glgate::AllCommands();
  std::vector<glgate::Usage> usages;
  usages.reserve(commands.size());
  for (const auto& command : commands) usages.push_back(command->Describe());
  glgate::WriteTextFile(arguments.at(1), glgate::ManPage(usages));
  const std::string& script = arguments.at(2);
  glgate::WriteTextFile(script, glgate::BashCompletion(usages, std::span(arguments).subspan(3)));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
