// The header in C++: prints the library's version, after a trip through a terminal.

#include <cstdio>
#include <cstring>
#include <memory>

#include <vt520.h>

int main() {
    vt520_config config{};
    config.size = sizeof config;
    config.cols = 20;
    config.rows = 1;
    vt520_terminal *made;
    vt520_terminal_new(&config, &made);
    std::unique_ptr<vt520_terminal, decltype(&vt520_terminal_free)> term(made, vt520_terminal_free);

    vt520_buffer text;
    vt520_feed(term.get(), vt520_version(), std::strlen(vt520_version()));
    if (vt520_line_text(term.get(), 0, &text) != VT520_OK) {
        return 1;
    }
    std::puts(text.data);
    vt520_buffer_free(&text);
}
