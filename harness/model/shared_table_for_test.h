#pragma once

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace glgate {

inline constexpr char kNoSharedData[] =
    "third-party data is not part of the project, and ../shared is absent";

// The rows of a table under ../shared/data, without its heading. None if it is not there.
inline std::vector<std::vector<std::string>> SharedTable(const std::string& name) {
  std::ifstream file("../shared/data/" + name);
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    std::istringstream cells(line + '\t');
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) rows.back().push_back(cell);
  }
  return rows;
}

}  // namespace glgate
