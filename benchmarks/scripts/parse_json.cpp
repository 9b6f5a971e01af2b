// The baseline for survey_speed.py: it only parses the JSON files of a folder, on one thread.
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: parse-json FOLDER\n", stderr);
    return 2;
  }
  std::size_t renderers = 0;
  std::string text;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(argv[1])) {
    if (entry.is_directory()) continue;
    // Parse from a string, which is the library's fastest input.
    text.resize(entry.file_size());
    std::ifstream(entry.path(), std::ios::binary)
        .read(text.data(), static_cast<std::streamsize>(text.size()));
    renderers += nlohmann::json::parse(text).at("renderers").size();
  }
  std::printf("%zu\n", renderers);
  return 0;
}
