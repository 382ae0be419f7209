#define _DEFAULT_SOURCE

#include "shell.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* SDL cannot wait for a descriptor, so this thread does. It never touches the terminal. */
static int watch(void *data) {
    Shell *shell = data;
    while (SDL_SemWait(shell->watch) == 0) {
        struct pollfd wanted = {.fd = shell->fd, .events = POLLIN};
        poll(&wanted, 1, -1);
        SDL_PushEvent(&(SDL_Event){.type = SHELL_IS_READY});
    }
    return 0;
}

bool shell_start(Shell *shell, char **command, const char *term_name, int cols, int rows) {
    struct winsize size = {.ws_col = cols, .ws_row = rows};
    pid_t child = forkpty(&shell->fd, NULL, NULL, &size);
    if (child < 0) {
        SDL_SetError("no pseudo-terminal: %s", strerror(errno));
        return false;
    }
    if (child == 0) {
        char *usual[] = {getenv("SHELL") ? getenv("SHELL") : "sh", NULL};
        command = command ? command : usual;
        /* Whoever started us may ignore these, and Control-C would then do nothing. */
        signal(SIGINT, SIG_DFL);
        signal(SIGQUIT, SIG_DFL);
        signal(SIGHUP, SIG_DFL);
        setenv("TERM", term_name, 1);
        execvp(command[0], command);
        perror(command[0]);
        _exit(127);
    }
    fcntl(shell->fd, F_SETFL, O_NONBLOCK);
    shell->watch = SDL_CreateSemaphore(0);
    shell->watcher = shell->watch ? SDL_CreateThread(watch, "shell", shell) : NULL;
    return shell->watcher != NULL;
}

void shell_resize(const Shell *shell, int cols, int rows, int cell_width, int cell_height) {
    struct winsize size = {
        .ws_col = cols,
        .ws_row = rows,
        .ws_xpixel = cols * cell_width,
        .ws_ypixel = rows * cell_height,
    };
    ioctl(shell->fd, TIOCSWINSZ, &size);
}

size_t shell_read(Shell *shell, char *bytes, size_t capacity) {
    ssize_t len = read(shell->fd, bytes, capacity);
    if (len == 0 || (len < 0 && errno != EAGAIN && errno != EINTR)) {
        shell->has_ended = true;
    }
    return len > 0 ? (size_t)len : 0;
}

bool shell_flush(Shell *shell) {
    while (shell->written < shell->input.len) {
        size_t left = shell->input.len - shell->written;
        ssize_t len = write(shell->fd, shell->input.data + shell->written, left);
        if (len < 0) {
            return false;
        }
        shell->written += (size_t)len;
    }
    vt520_buffer_free(&shell->input);
    shell->written = 0;
    return true;
}

void shell_watch(Shell *shell) {
    if (!shell->is_watched) {
        shell->is_watched = true;
        SDL_SemPost(shell->watch);
    }
}
