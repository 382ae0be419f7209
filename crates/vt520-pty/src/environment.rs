//! The variables that describe the terminal that this process runs in.
//!
//! A child must not inherit them. Programs read them to choose escape sequences, so they would
//! write for the wrong terminal, and some would even send commands to the outer one.

use std::ffi::OsString;

/// Each is a whole name, or the start of names if it ends in `*`.
#[rustfmt::skip]
const PATTERNS: &[&str] = &[
    // Set by many terminals, or by the shell in them.
    "COLORFGBG", "COLORTERM", "COLUMNS", "GPG_TTY", "LINES", "TERMCAP", "TERM_FEATURES",
    "TERM_PROGRAM", "TERM_PROGRAM_VERSION", "TERM_SESSION_ID", "WINDOWID",
    // Multiplexers: Byobu, dvtm, screen, tmux and Zellij.
    "BYOBU_BACKEND", "BYOBU_TERM", "BYOBU_TTY", "DVTM", "DVTM_CMD_FIFO", "DVTM_WINDOW_ID", "STY",
    "WINDOW", "TMUX", "TMUX_PANE", "ZELLIJ", "ZELLIJ_PANE_ID", "ZELLIJ_SESSION_NAME",
    // Terminals that are built on VTE.
    "GNOME_TERMINAL_*", "GUAKE_TAB_UUID", "PTYXIS_*", "ROXTERM_*", "TERMINATOR_*", "TILIX_ID",
    "VTE_VERSION",
    // Konsole.
    "KONSOLE_*", "PROFILEHOME", "SHELL_SESSION_ID",
    // iTerm2. The names with `LC_` also travel over ssh.
    "ITERM_*", "LC_TERMINAL", "LC_TERMINAL_VERSION",
    // Terminals on Windows, as seen from WSL or Cygwin.
    "ConEmu*", "MINTTY_SHORTCUT", "WT_PROFILE_ID", "WT_SESSION",
    // Other terminals.
    "ALACRITTY_*", "CONTOUR_PROFILE", "DOMTERM", "GHOSTTY_*", "KITTY_*", "MLTERM", "TERMINAL_NAME",
    "TERMINAL_VERSION_*", "TERMINOLOGY", "WARP_HONOR_PS1", "WARP_IS_LOCAL_SHELL_SESSION",
    "WEZTERM_*", "XTERM_FILTER", "XTERM_LOCALE", "XTERM_SHELL", "XTERM_VERSION",
    // Terminals inside editors: Emacs, JetBrains, Neovim, Vim, Visual Studio Code and Zed.
    "EAT_SHELL_INTEGRATION_DIR", "EMACS_VTERM_PATH", "INSIDE_EMACS", "TERMINAL_EMULATOR", "NVIM",
    "VIM_TERMINAL", "VSCODE_INJECTION", "VSCODE_NONCE", "VSCODE_SHELL_INTEGRATION", "ZED_TERM",
];

/// The names to remove from a child's environment.
pub(crate) fn outer_terminal_variables() -> impl Iterator<Item = OsString> {
    let names = std::env::vars_os().map(|(name, _)| name);
    names.filter(|name| name.to_str().is_some_and(describes_terminal))
}

fn describes_terminal(name: &str) -> bool {
    // A name such as `KITTY_CONFIG_DIRECTORY` holds the user's own choice, which stays true.
    let is_setting = name.contains("_CONFIG");
    PATTERNS.iter().any(|&pattern| match pattern.strip_suffix('*') {
        Some(start) => name.starts_with(start) && !is_setting,
        None => name == pattern,
    })
}
