#include "report/html/markup.h"

#include "base/fmt.h"
#include "base/utf8.h"

namespace glgate::html {

std::string Escaped(std::string_view text) {
  std::string escaped;
  for (const char c : Printable(text)) {
    if (c == '<' || c == '>' || c == '&' || c == '"') {
      escaped += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;";
    } else {
      escaped += c;
    }
  }
  return escaped;
}

std::string Block(std::string_view css_class, std::string_view text) {
  return text.empty() ? "" : fmt::format("<div class={}>{}</div> ", css_class, Escaped(text));
}

std::string List(std::string_view css_class, std::span<const std::string> items) {
  if (items.empty()) return "";
  std::string list = fmt::format("<ul class={}>\n", css_class);
  for (const std::string& item : items) list += "<li>" + Escaped(item) + "</li>\n";
  return list + "</ul>\n";
}

std::string Badge(Verdict verdict) {
  return fmt::format("<b class=\"badge {0}\">{0}</b> ", NameOf(verdict));
}

std::string Framed(std::string_view label, std::string_view table) {
  return fmt::format("<div class=frame role=region tabindex=0 aria-label=\"{}\">\n{}</div>\n",
                     Escaped(label), table);
}

std::string Head(std::span<const std::string> titles) {
  std::string head = "<thead><tr>";
  for (const std::string& title : titles) head += "<th scope=col>" + Escaped(title) + "</th>";
  return head + "</tr></thead>\n";
}

}  // namespace glgate::html
