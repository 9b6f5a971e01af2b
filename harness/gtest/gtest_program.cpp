#include "gtest/gtest_program.h"

#include <glgate/detail/gtest_adapter.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <new>
#include <system_error>

#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "gtest/filter_review.h"
#include "gtest/gtest_run.h"
#include "gtest/gtest_selection.h"
#include "io/results/result_file.h"
#include "io/text/text_file.h"
#include "os/environment.h"

namespace glgate {
namespace {

// GoogleTest answers a flag that it does not know with its help text and a run of no tests.
void CheckGtestFlag(std::string_view flag) {
  constexpr std::string_view kSwitches[] = {"also_run_disabled_tests",
                                            "break_on_failure",
                                            "brief",
                                            "catch_exceptions",
                                            "death_test_use_fork",
                                            "fail_fast",
                                            "list_tests",
                                            "print_time",
                                            "print_utf8",
                                            "recreate_environments_when_repeating",
                                            "shuffle",
                                            "throw_on_failure"};
  constexpr std::string_view kWithText[] = {"color",    "death_test_style", "filter",
                                            "flagfile", "output",           "stream_result_to"};
  constexpr std::string_view kWithNumber[] = {"random_seed", "repeat", "stack_trace_depth"};
  std::string_view rest = flag;
  Consume(rest, "--gtest_");
  const std::string_view name = rest.substr(0, rest.find('='));
  const auto is_in = [name](std::span<const std::string_view> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  if (is_in(kSwitches)) return;
  if (!is_in(kWithText) && !is_in(kWithNumber)) {
    const std::string nearest = Suggestion(name, kWithText) + Suggestion(name, kSwitches);
    throw InputError(fmt::format("unknown flag {}{}", flag, nearest));
  }
  if (name == rest) throw InputError(fmt::format("{0} takes its value as {0}=VALUE", flag));
  std::string_view value = rest.substr(name.size() + 1);
  Consume(value, "-");
  if (is_in(kWithNumber) &&
      (value.empty() || value.size() > 9 || !std::all_of(value.begin(), value.end(), IsDigit))) {
    throw InputError(fmt::format("{} needs a whole number", flag));
  }
}

// Read here and not by GoogleTest, so that a flag in a file is treated as any other.
std::vector<std::string> WithFlagFilesRead(std::span<const std::string> flags) {
  constexpr std::string_view kFlagFile = "--gtest_flagfile=";
  std::vector<std::string> all;
  for (std::string_view flag : flags) {
    if (!Consume(flag, kFlagFile)) {
      all.emplace_back(flag);
      continue;
    }
    const std::string path(flag);
    const std::string text = ReadTextFile(path, 1 << 20);
    for (const std::string_view line : Split(text, "\r\n")) {
      if (line.starts_with(kFlagFile)) throw InputError({path}, "it names a flag file");
      all.emplace_back(line);
    }
  }
  return all;
}

// Gives the GoogleTest adapter the tests of `glgate check`.
class ProgramTests {
 public:
  // The gate runs up to `repeats` times, and stops at the first run that does not pass. A negative
  // count repeats for ever.
  ProgramTests(Gate gate, std::string filter_source, int repeats,
               std::function<void(const Run&)> on_run)
      : latest_(std::move(gate)),
        filter_source_(std::move(filter_source)),
        repeats_(repeats),
        on_run_(std::move(on_run)) {}

  std::vector<detail::TestEntry> Entries() const { return latest_.Entries(); }
  detail::TestReport ReportOf(std::size_t test) const { return latest_.ReportOf(test); }

  detail::TestReport Execute(const std::vector<bool>& will_run, const std::string& filter) {
    const auto review = [&](Run& run) {
      ReviewFilter({filter, filter_source_}, latest_.gate(), run);
    };
    for (std::int64_t done = 0; done != repeats_; ++done) {
      if (!latest_.RunUnlessFailed(will_run, filter, review)) break;
    }
    on_run_(latest_.run());
    return latest_.ReportOfRun();
  }

 private:
  GtestRun latest_;
  std::string filter_source_;
  int repeats_;
  std::function<void(const Run&)> on_run_;
};

// What --gtest_output says: "xml:FILE", "json", or "" for no result file.
std::string OutputSetting(std::span<const std::string> flags) {
  std::string output = GTEST_FLAG_GET(output);
  for (std::string_view flag : flags) {
    if (Consume(flag, "--gtest_output=")) output = flag;
  }
  return output;
}

std::string PathInOutputSetting(const std::string& setting) {
  const std::size_t colon = setting.find(':');
  return colon == std::string::npos ? "test_detail." + setting : setting.substr(colon + 1);
}

// GoogleTest takes the first of these that is set.
std::string FilterSource(std::span<const std::string> flags) {
  const bool has_flag = std::any_of(flags.begin(), flags.end(), [](const std::string& it) {
    return it.starts_with("--gtest_filter=");
  });
  if (has_flag) return "--gtest_filter";
  return os::Environment().contains("GTEST_FILTER") ? "GTEST_FILTER" : "TESTBRIDGE_TEST_ONLY";
}

}  // namespace

GtestProgram::GtestProgram(std::vector<std::string> flags) {
  ShardFromEnvironment();
  flags = WithFlagFilesRead(flags);
  filter_source_ = FilterSource(flags);
  for (const std::string& flag : flags) CheckGtestFlag(flag);
  if (const std::string output = OutputSetting(flags); !output.empty()) {
    ChooseResultFile(output);
    flags.push_back(fmt::format("--gtest_output={}:{}", format_, draft_->path()));
  }
  // A renderer or expectation may well be called DISABLED_something.
  flags.emplace_back("--gtest_also_run_disabled_tests");
  // Every verdict is in before the first test reports, so stopping early could only lose some.
  flags.insert(flags.end(),
               {"--gtest_fail_fast=0", "--gtest_break_on_failure=0", "--gtest_throw_on_failure=0"});
  // GoogleTest would swallow an exception of ours, such as running out of memory.
  flags.emplace_back("--gtest_catch_exceptions=0");
  flags.insert(flags.begin(), "glgate");
  std::vector<char*> arguments;
  arguments.reserve(flags.size() + 1);
  for (std::string& flag : flags) arguments.push_back(flag.data());
  int count = static_cast<int>(arguments.size());
  arguments.push_back(nullptr);
  testing::InitGoogleTest(&count, arguments.data());
  if (count != 1) throw InputError(fmt::format("GoogleTest does not take {}", arguments[1]));
  testing::TestEventListeners& listeners = testing::UnitTest::GetInstance()->listeners();
  delete listeners.Release(listeners.default_result_printer());
}

GtestProgram::Output GtestProgram::OutputIn(std::span<const std::string> arguments) {
  std::vector<std::string> flags(arguments.begin(), arguments.end());
  ErrorList reported_later;
  reported_later.Try([&] { flags = WithFlagFilesRead(arguments); });
  const std::string output = OutputSetting(flags);
  if (output.empty()) return {};
  const std::string path = PathInOutputSetting(output);
  return {output.substr(0, output.find(':')), path.empty() ? "./" : path};
}

std::string GtestProgram::NewResultPathIn(const std::string& folder, const std::string& format) {
  std::string path = fmt::format("{}glgate.{}", folder, format);
  std::error_code ignored;
  for (int i = 1; std::filesystem::exists(path, ignored); ++i) {
    path = fmt::format("{}glgate_{}.{}", folder, i, format);
  }
  return path;
}

std::string GtestProgram::Color() const { return GTEST_FLAG_GET(color); }

// The same file that GoogleTest itself would write to.
void GtestProgram::ChooseResultFile(const std::string& flag_value) {
  format_ = flag_value.substr(0, flag_value.find(':'));
  if (format_ != "xml" && format_ != "json") {
    throw InputError("--gtest_output takes xml:FILE or json:FILE, not " + flag_value);
  }
  path_ = PathInOutputSetting(flag_value);
  std::error_code ignored;
  if (path_.empty() || path_.ends_with('/')) path_ = NewResultPathIn(path_, format_);
  std::filesystem::create_directories(std::filesystem::path(path_).parent_path(), ignored);
  CheckOutputFile(path_);
  try {
    draft_.emplace();
  } catch (const std::system_error& error) {
    throw InputError({path_},
                     "cannot write its draft in the temporary folder: " + error.code().message());
  }
}

// GoogleTest overwrites its file in place and ignores write errors. So it is given a temporary
// file, which is checked here and then copied.
void GtestProgram::WriteResultFile() const {
  if (!draft_) return;
  const std::string text = os::ReadFile(draft_->path(), kMaxResultBytes);
  if (!text.ends_with(format_ == "xml" ? "</testsuites>\n" : "\n}\n")) {
    // GoogleTest also ignores running out of memory. If the disk has room, that was the cause.
    std::ofstream more(draft_->path(), std::ios::app);
    if (more << std::string(1 << 16, ' ') << std::flush) throw std::bad_alloc();
    throw InputError({path_}, "cannot write: no room for its draft in the temporary folder");
  }
  WriteTextFile(path_, format_ == "xml" ? text : WithUtf8Restored(text));
}

Run GtestProgram::RunGate(Gate gate, const std::function<void(const Run&)>& show) {
  Run last{.problems = {{problem::NoTestRun{}}}};
  const bool only_lists = GTEST_FLAG_GET(list_tests);
  if (only_lists) {
    last.problems = gate.Problems();
    ReviewFilter({GTEST_FLAG_GET(filter), filter_source_}, gate, last);
  }
  bool has_run = false;
  // GoogleTest would go on repeating after a failure, perhaps for ever.
  const int repeats = GTEST_FLAG_GET(repeat);
  if (repeats != 0) GTEST_FLAG_SET(repeat, 1);
  const auto on_run = [&](const Run& run) {
    show(last = run);
    has_run = true;
  };
  detail::RegisterWithGoogleTest(
      std::make_unique<ProgramTests>(std::move(gate), filter_source_, repeats, on_run));
  const bool failed = RUN_ALL_TESTS() != 0;
  if (has_run || only_lists) WriteResultFile();
  if (failed && ExitCodeOf(last) == ExitCode::kOk)
    last.problems.push_back({problem::GoogleTestFailed{}});
  return last;
}

}  // namespace glgate
