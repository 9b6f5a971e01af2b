#include "os/windows/spawn.h"

#include "os/environment.h"

namespace glgate::os {
namespace {

// Windows passes one string, which the child's C library splits. Backslashes are special only
// before a quote.
std::string QuotedArgument(const std::string& argument) {
  std::string quoted = "\"";
  std::size_t backslashes = 0;
  for (const char c : argument) {
    if (c == '"') quoted.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    quoted += c;
  }
  return quoted.append(backslashes, '\\') + '"';
}

std::wstring CommandLine(const std::vector<std::string>& arguments) {
  std::string line;
  for (const std::string& argument : arguments) {
    line += (line.empty() ? "" : " ") + QuotedArgument(argument);
  }
  return Wide(line);
}

std::wstring EnvironmentBlock(const std::map<std::string, std::string>& added) {
  const auto ignoring_case = [](const std::wstring& a, const std::wstring& b) {
    return _wcsicmp(a.c_str(), b.c_str()) < 0;
  };
  std::map<std::wstring, std::wstring, decltype(ignoring_case)> variables;
  for (const auto& source : {added, Environment()}) {
    for (const auto& [name, value] : source) variables.emplace(Wide(name), Wide(value));
  }
  std::wstring block;
  for (const auto& [name, value] : variables) {
    block.append(name).append(L"=").append(value).push_back(L'\0');
  }
  return block + L'\0';
}

Handle MakeJob() {
  Handle job = Own(CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  // The second flag keeps a crash from waiting on an error dialog.
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  if (!job || SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits,
                                      sizeof limits) == FALSE) {
    ThrowWindowsError("cannot make a job object");
  }
  return job;
}

}  // namespace

Child Spawn(const Command& command, std::array<HANDLE, 3> streams) {
  const std::string failure = "cannot start " + command.arguments.at(0);
  for (HANDLE stream : streams) {
    SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  }
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
  std::vector<char> storage(size);
  auto* attributes = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage.data());
  if (InitializeProcThreadAttributeList(attributes, 1, 0, &size) == FALSE) {
    ThrowWindowsError(failure);
  }
  const std::unique_ptr<_PROC_THREAD_ATTRIBUTE_LIST, decltype(&DeleteProcThreadAttributeList)>
      owner(attributes, DeleteProcThreadAttributeList);
  UpdateProcThreadAttribute(attributes, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, streams.data(),
                            sizeof streams, nullptr, nullptr);
  STARTUPINFOEXW startup{.StartupInfo = {.cb = sizeof startup,
                                         .dwFlags = STARTF_USESTDHANDLES,
                                         .hStdInput = streams[0],
                                         .hStdOutput = streams[1],
                                         .hStdError = streams[2]},
                         .lpAttributeList = attributes};

  Child child{.job = MakeJob()};
  std::wstring line = CommandLine(command.arguments);
  std::wstring environment = EnvironmentBlock(command.environment);
  PROCESS_INFORMATION started{};
  // Suspended, so that it starts nothing before it is in the job.
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE,
                     CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT,
                     environment.data(), nullptr, &startup.StartupInfo, &started) == FALSE) {
    ThrowWindowsError(failure);
  }
  child.process = Own(started.hProcess);
  const Handle thread = Own(started.hThread);
  if (AssignProcessToJobObject(child.job.get(), child.process.get()) == FALSE) {
    const DWORD error = GetLastError();
    TerminateProcess(child.process.get(), 1);
    ThrowWindowsError(failure, error);
  }
  ResumeThread(thread.get());
  return child;
}

}  // namespace glgate::os
