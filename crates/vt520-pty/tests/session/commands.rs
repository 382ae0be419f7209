//! What a command can say of its program.

use vt520_pty::Command;

use crate::support::*;

#[test]
fn a_clone_starts_the_same_program_and_the_last_word_on_a_variable_counts() {
    let command = shell(r#"echo "$0 ${A-none} ${B-none} ${TERM-none}""#).arg0("named");
    let command = command.env("A", "1").env_remove("A").env_remove("B").env("B", "2");
    assert_eq!(last_screen(start(command.clone().env_remove("TERM"))), "named none 2 none");
    assert_eq!(last_screen(start(command)), "named none 2 xterm-256color");
}

#[test]
fn the_users_shell_is_that_in_the_environment() {
    if in_own_process("SHELL=/bin/sh HOME=/nowhere") {
        let name = |command: Command| last_screen(start(command.args(["-c", r#"echo "$0""#])));
        assert_eq!(name(Command::shell()), "/bin/sh");
        assert!(name(Command::login_shell()).ends_with("-sh"));
    }
}

#[test]
fn without_that_it_is_the_one_of_the_account() {
    if in_own_process("SHELL=") {
        let account = last_screen(start(shell(r#"getent passwd "$(id -u)" | cut -d: -f7"#)));
        let expected = if account.starts_with('/') { &account } else { "/bin/" };
        assert!(format!("{:?}", Command::shell()).contains(expected));
    }
}
