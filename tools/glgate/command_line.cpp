#include "command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "base/diagnostic.h"
#include "base/fmt.h"
#include "base/release.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "io/text/text_file.h"

namespace glgate {
namespace {

// An empty value is nearly always a CI variable that is not set, and must not mean "the default".
void StoreValue(const Option& option, const std::string& text) {
  const auto refuse = [&](std::string_view expected) {
    return InputError(fmt::format("{} takes {}, not '{}'", option.names, expected, text));
  };
  if (text.empty()) throw refuse(option.value_name.empty() ? "a name" : option.value_name);
  if (!option.choices.empty() &&
      std::count(option.choices.begin(), option.choices.end(), text) == 0) {
    throw refuse("one of " + Join(option.choices, ", "));
  }
  const Number number = ParseNumber(text).value_or(-1);
  const bool in_range = number >= 0 && number <= 1'000'000'000;
  if (auto* const* whole = std::get_if<int*>(&option.value)) {
    if (!in_range || !number.IsWhole()) throw refuse("a whole number from 0 to 1000000000");
    **whole = static_cast<int>(number.AsInt64());
  } else if (auto* const* real = std::get_if<double*>(&option.value)) {
    if (!in_range) throw refuse("a number from 0 to 1000000000");
    **real = number.AsDouble();
  } else if (auto* const* one = std::get_if<std::string*>(&option.value)) {
    **one = text;
  } else {
    std::get<std::vector<std::string>*>(option.value)->push_back(text);
  }
}

void AddOption(CLI::App& app, const Option& option) {
  if (bool* const* flag = std::get_if<bool*>(&option.value)) {
    app.add_flag_callback(
        option.names, [flag = *flag] { *flag = true; }, option.help);
    return;
  }
  const CLI::callback_t store = [option](const CLI::results_t& texts) {
    for (const std::string& text : texts) StoreValue(option, text);
    return true;
  };
  CLI::Option* added = app.add_option(option.names, store, option.help);
  added->required(option.required)->option_text(option.IsPositional() ? " " : option.value_name);
  if (!std::holds_alternative<std::vector<std::string>*>(option.value)) return;
  added->take_all();
  if (option.IsPositional())
    added->expected(1, CLI::detail::expected_max_vector_size)->allow_extra_args();
}

std::string ExamplesText(const std::vector<std::string>& examples) {
  return "Examples:\n  " + Join(examples, "\n  ");
}

std::string ProgramFooter(const std::vector<Usage>& usages) {
  std::vector<std::string> examples;
  examples.reserve(usages.size());
  for (const Usage& usage : usages) examples.push_back(usage.examples.at(0));
  std::string text = ExamplesText(examples) + "\n\nExit codes:";
  for (std::size_t code = 0; code < std::size(kExitCodeMeanings); ++code) {
    text += fmt::format("\n  {}  {}", code, kExitCodeMeanings[code]);
  }
  return text;
}

void TakePassedFlags(const Usage& usage, std::vector<std::string>& arguments) {
  const auto end = std::find(arguments.begin(), arguments.end(), "--");
  const auto passed = std::stable_partition(arguments.begin(), end, [&](const std::string& it) {
    return !it.starts_with(usage.passed_prefix);
  });
  usage.passed_flags->assign(passed, end);
  arguments.erase(passed, end);
}

}  // namespace

Command* ParseCommandLine(std::vector<std::string> arguments,
                          const std::vector<std::unique_ptr<Command>>& commands) {
  CLI::App app(kProgramSummary, "glgate");
  app.set_version_flag("--version", fmt::format("glgate {}", kRelease));
  app.require_subcommand(1);
  std::vector<Usage> usages;
  usages.reserve(commands.size());
  for (const std::unique_ptr<Command>& command : commands) usages.push_back(command->Describe());
  app.footer(ProgramFooter(usages));

  const std::string name = arguments.empty() ? "" : arguments[0];
  const bool asks_for_help =
      std::any_of(arguments.begin(), arguments.end(),
                  [](const std::string& it) { return it == "--help" || it == "-h"; });
  Command* chosen = nullptr;
  std::vector<std::string_view> names;
  for (const Usage& usage : usages) {
    CLI::App* subcommand = app.add_subcommand(usage.name, usage.summary);
    for (const Option& option : usage.options) AddOption(*subcommand, option);
    subcommand->footer((usage.passed_flags != nullptr
                            ? fmt::format("It also takes every {}* flag.\n\n", usage.passed_prefix)
                            : "") +
                       ExamplesText(usage.examples));
    if (usage.name == name) chosen = commands[names.size()].get();
    if (usage.name == name && !asks_for_help) chosen->Prepare(arguments);
    if (usage.name == name && usage.passed_flags != nullptr) TakePassedFlags(usage, arguments);
    names.push_back(usage.name);
  }
  if (chosen == nullptr && !name.starts_with('-')) {
    throw InputError(name.empty()
                         ? "a command is needed, such as `glgate check`; see `glgate --help`"
                         : fmt::format("unknown command '{}'{}", name, Suggestion(name, names)));
  }
  try {
    std::reverse(arguments.begin(), arguments.end());  // as CLI11 wants them
    app.parse(arguments);
  } catch (const CLI::CallForVersion& version) {
    WriteTextFile("-", std::string(version.what()) + '\n');
    return nullptr;
  } catch (const CLI::CallForHelp&) {
    WriteTextFile("-", app.help());
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see `glgate {}--help`", error.what(),
                                 chosen != nullptr ? name + ' ' : ""));
  }
  if (chosen == nullptr) throw InputError("the command comes first; see `glgate --help`");
  return chosen;
}

}  // namespace glgate
