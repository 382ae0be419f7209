//! The `pane` example, run on a pseudo-terminal.

mod common;

use common::User;
use vt520::{
    Color, CursorShape, Event, Modifiers, MouseAction, MouseButton, MouseEvent, Permission,
    Position,
};
use vt520_pty::Command;

fn pane() -> Command {
    Command::new(env!("CARGO_BIN_EXE_tested-pane"))
}

/// A pane of 60x10 that runs `script`.
fn run(script: &str) -> User {
    User::start(62, 12, pane().args(["/bin/sh", "-c", script]))
}

fn click(user: &mut User, button: MouseButton, row: usize, col: usize) {
    use_mouse(user, MouseAction::Press(button), row, col);
}

fn use_mouse(user: &mut User, action: MouseAction, row: usize, col: usize) {
    let cell = Position { row, col };
    assert!(user.term().send_mouse(MouseEvent::at_cell(action, cell, Modifiers::NONE)));
}

#[test]
fn it_runs_the_shell_and_exits_as_that_does() {
    let mut user = User::start(62, 12, pane().env("SHELL", "/bin/sh").env("PS1", "ready>"));
    user.wait_for("│ready>");
    user.enter("echo $((6 * 7))");
    user.wait_for("│42 ");
    user.enter("exit 3");
    assert_eq!(user.finish().code(), Some(3));
}

#[test]
fn it_shows_the_title_colours_wide_text_and_the_cursor() {
    let mut user = run(r"printf '\033]2;work\007漢\033[32mgo\033[6 q'; read line");
    user.wait_for("┌work─");
    user.wait_for(&format!("│漢go{}│", " ".repeat(56)));
    assert_eq!(user.color_at(Position { row: 1, col: 3 }), Color::Indexed(2));
    user.wait_until("bar after the text", |user| {
        let cursor = user.0.terminal().viewport().cursor().map(|it| (it.position, it.shape));
        cursor == Some((Position { row: 1, col: 5 }, CursorShape::Bar))
    });
    user.press("Enter");
    assert!(user.finish().success());
}

#[test]
fn keys_pastes_and_clicks_are_encoded_as_the_program_asked() {
    // The line discipline echoes what the program is sent, with `^[` for Escape.
    let mut user = run(r"printf '\033[?1;1000;1006;2004h>'; read line");
    user.wait_for("│>");
    for key in ["Up", "shift+Tab", "ctrl+]", "alt+x", "A", "F5"] {
        user.press(key);
    }
    user.term().paste("é!");
    click(&mut user, MouseButton::Left, 2, 5);
    user.wait_for("│>^[OA^[[Z^]^[xA^[[15~^[[200~é!^[[201~^[[<0;5;2M ");
}

#[test]
fn the_wheel_scrolls_the_history_and_a_key_returns() {
    let mut user = run("n=0; while [ $n -lt 30 ]; do n=$((n + 1)); echo line $n; done; read line");
    user.wait_for("│line 30 ");
    assert!(!user.screen().contains("line 16"));
    click(&mut user, MouseButton::WheelUp, 3, 3);
    click(&mut user, MouseButton::WheelUp, 3, 3);
    user.wait_for("6 rows back┘");
    assert!(user.screen().lines().nth(1).unwrap().starts_with("│line 16 "));
    click(&mut user, MouseButton::WheelDown, 3, 3);
    user.wait_for("3 rows back┘");
    user.press("x");
    user.wait_for("│x ");
}

#[test]
fn a_drag_selects_and_copies() {
    let mut user = run("echo one two three; read line");
    user.term().set_permission(Permission::ClipboardWrite, true);
    user.wait_for("│one two three");
    click(&mut user, MouseButton::Left, 1, 5);
    use_mouse(&mut user, MouseAction::Move, 1, 7);
    use_mouse(&mut user, MouseAction::Release(MouseButton::Left), 1, 7);
    user.wait_until("selection", |user| {
        let is_reverse =
            |col| user.0.terminal().viewport().cell(1, col).unwrap().style().is_reverse();
        [4, 5, 7, 8].map(is_reverse) == [false, true, true, false]
    });
    user.press("Enter");
    user.finish();
    let mut events = std::iter::from_fn(|| user.term().poll_event());
    assert!(events.any(|event| matches!(event, Event::SetClipboard(_, text) if text == "two")));
}

#[test]
fn the_focus_is_passed_on() {
    let mut user = run(r"printf '\033[?1004h>'; read line");
    user.wait_for("│>");
    user.term().send_focus(false);
    user.term().send_focus(true);
    user.wait_for("│>^[[O^[[I ");
}

#[test]
fn the_program_follows_the_size_of_the_pane() {
    let mut user = run("while stty size; do read line; done");
    user.wait_for("│10 60 ");
    user.term().resize(32, 7).unwrap();
    user.wait_for(&format!("└{}┘", "─".repeat(30)));
    user.press("Enter");
    user.wait_for("│5 30 ");
}

#[test]
fn a_flood_can_be_interrupted() {
    let mut user = run("trap 'exit 7' INT; while :; do echo flood; done");
    user.wait_for("│flood");
    user.press("ctrl+c");
    assert_eq!(user.finish().code(), Some(7));
}

#[test]
fn a_program_that_cannot_start_is_reported() {
    let mut user =
        User::start(62, 12, pane().args(["/no/such/program"]).env("RUST_BACKTRACE", "0"));
    assert_eq!(user.finish().code(), Some(1));
    assert!(user.screen().contains("cannot start the program"), "{}", user.screen());
}
