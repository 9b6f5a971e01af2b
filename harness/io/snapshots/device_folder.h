// Which files of a folder of devices are read.
#pragma once

#include <string>
#include <vector>

namespace glgate {

// Every file under `folder`, sorted, without hidden ones. Throws InputError.
std::vector<std::string> FilesUnder(const std::string& folder);

// A README is never a device, even if it quotes a dump as an example.
bool IsReadme(const std::string& path);

// Whether the name says that the file is for people, as notes.txt, LICENSE and any *.md do. Such a
// file may hold no dump. Any other file without one is an error, since a capture may have failed.
bool IsNamedAsProse(const std::string& path);

}  // namespace glgate
