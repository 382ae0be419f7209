/* A program on a pseudo-terminal, which wakes SDL's loop. */

#ifndef SHELL_H
#define SHELL_H

#include <SDL.h>
#include <vt520.h>

/* The event that says that the shell has written something, or has ended. */
enum { SHELL_IS_READY = SDL_USEREVENT };

typedef struct Shell {
    int fd;
    bool has_ended;
    /* What is to be written to it, and how much of that has been. */
    vt520_buffer input;
    size_t written;
    /* A thread waits for it, once each time that `watch` is posted. */
    SDL_Thread *watcher;
    SDL_sem *watch;
    bool is_watched;
} Shell;

/* Starts `command`, or the user's shell if that is NULL. SDL_GetError() explains a failure. */
bool shell_start(Shell *shell, char **command, const char *term_name, int cols, int rows);

void shell_resize(const Shell *shell, int cols, int rows, int cell_width, int cell_height);

/* Reads without waiting, and gives the number of bytes. */
size_t shell_read(Shell *shell, char *bytes, size_t capacity);

/* Writes what it can of `input` without waiting, and says whether that was all. */
bool shell_flush(Shell *shell);

/* Asks for a SHELL_IS_READY. Clear `is_watched` when that comes. */
void shell_watch(Shell *shell);

#endif
