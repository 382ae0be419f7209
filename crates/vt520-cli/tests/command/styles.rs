//! What a person sees besides the text: in the JSON, and in a script's waits and clicks.

use serde_json::{Value, json};

use crate::script::{play, sent};
use crate::support::{replay_json, run};

/// A menu in which Beta is highlighted, for `printf`.
const MENU: &str = r"Alpha 10\r\n\033[1;37;44mBeta\033[m 20\r\n\033[7;31mGam\033[mma 30\r\n";

fn on_menu(script: &str) -> crate::support::Done {
    play("", &format!("printf '{MENU}'"), script)
}

fn field_of_runs(input: &str, field: &str) -> Value {
    let json = replay_json("--size 20x1", input);
    json["runs"][0].as_array().unwrap().iter().map(|run| run[field].clone()).collect()
}

#[test]
fn json_has_each_rows_runs() {
    let json = replay_json("--size 9x2", "a \x1b[1;7;31;48;2;1;2;3m日本\x1b[m  ");
    // xterm's red is #cd0000.
    let styled = json!({
        "col": 3, "width": 4, "text": "日本", "fg": "red", "bg": "#010203",
        "underline_color": "default", "attributes": ["bold", "reverse"], "link": null,
        "fg_rgb": "#010203", "bg_rgb": "#cd0000",
    });
    assert_eq!((&json["runs"][0][1], &json["runs"][0][2]), (&styled, &Value::Null));
    assert_eq!((&json["runs"][0][0]["text"], &json["runs"][1]), (&json!("a "), &json!([])));
    let status = replay_json("", "\x1b[2$~\x1b[1$}\x1b[1mstate");
    assert_eq!(status["status_line_runs"][0]["attributes"], json!(["bold"]));
}

#[test]
fn runs_name_every_colour_attribute_and_link() {
    let colors = field_of_runs("\x1b[30ma\x1b[97mb\x1b[38;5;16mc\x1b[39md", "fg");
    assert_eq!(colors, json!(["black", "bright-white", "16", "default"]));
    assert_eq!(field_of_runs("\x1b[4;58;5;2ma", "underline_color"), json!(["green"]));
    let attributes = field_of_runs("\x1b[2;3;5;8;9;53ma\x1b[0;4mb\x1b[4:3mc", "attributes");
    let first = ["faint", "italic", "blink", "invisible", "strikethrough", "overline"];
    assert_eq!(attributes, json!([first, ["underline"], ["underline", "curly-underline"]]));
    let links = field_of_runs("\x1b]8;;file:///a\x07a\x1b]8;;\x07b", "link");
    assert_eq!(links, json!(["file:///a", null]));
}

#[test]
fn runs_end_only_where_something_can_be_seen() {
    assert_eq!(field_of_runs("a\x1b[1\"qb\x1b[0\"qc", "text"), json!(["abc"]));
    assert_eq!(field_of_runs("a\x1b[44m\x1b[K", "width"), json!([1, 19]));
}

#[test]
fn json_has_the_cursors_look_and_the_exit_code() {
    for (input, visible, shape) in
        [("", true, "block"), ("\x1b[4 q", true, "underline"), ("\x1b[5 q\x1b[?25l", false, "bar")]
    {
        let json = replay_json("", input);
        assert_eq!(
            [&json["cursor_visible"], &json["cursor_shape"]],
            [&json!(visible), &json!(shape)]
        );
    }
    assert_eq!(run("--format json", "exit 7").json()["exit_code"], 7);
    assert_eq!(run("--format json", "kill -KILL $$").json()["exit_code"], 128 + 9);
    assert_eq!(play("--format json", "sleep 600", "stop").json()["exit_code"], Value::Null);
}

#[test]
fn a_wait_needs_the_style_in_every_cell() {
    for found in [
        "'Beta' bold fg=white bg=blue",
        "'et' BG=Blue fg=7",
        "'Beta' bg=#0000ee",
        "'Alpha' fg=default bg=default",
        "'Gam' reverse fg=red bg=#cd0000",
        "\"20\\n\" bg=default",
    ] {
        assert_eq!(on_menu(&format!("wait {found}")).code, 0, "{found}");
    }
    for (missed, remark) in [
        ("'Alpha' bg=blue", "row=1 col=1 is plain"),
        ("'Beta' bg=blue italic", "row=2 col=1 is fg=white bg=blue bold"),
        ("'Gamma' reverse", "row=3 col=4 is plain"),
        ("'Gam' bg=red", "row=3 col=1 is fg=red reverse"),
    ] {
        on_menu(&format!("wait {missed}")).says(1, remark);
    }
    let link = r"printf '\033]8;;file:///a?b=c\007here'";
    play("", link, "wait 'here' link=file:///a?b=c").shows("here");
    play("", link, "wait 'here' link=file:///b").says(1, "is link=file:///a?b=c");
}

#[test]
fn wait_gone_ends_when_the_style_does() {
    let shell = r"stty -echo; printf '\033[7mon'; read _; printf '\r\033[mon'; sleep 600";
    play("", shell, "wait 'on'\ntimeout 0.1\nwait-gone 'on' reverse").says(124, "timed out");
    play("", shell, "wait 'on'\npress Enter\nwait-gone 'on' reverse\nstop").shows("on");
}

#[test]
fn a_wait_takes_a_regular_expression() {
    for (pattern, code) in [
        (r"'^Beta \d+$'", 0),
        (r"'(?i)alpha.*\nbeta'", 0),
        (r"'^\w+' bold", 0),
        (r"'^G\w+' reverse", 0),
        (r"'^eta'", 1),
        (r"'Alpha.*Beta'", 1),
        (r"'\d' bold", 1),
        (r"'Gam\b' reverse", 1),
        (r"'\s' bold", 1),
    ] {
        assert_eq!(on_menu(&format!("wait regex {pattern}")).code, code, "{pattern}");
    }
    on_menu("wait 'Gamma 30'\nwait-gone regex '[4-9]0'").shows("Alpha 10\nBeta 20\nGamma 30");
    on_menu("wait 'Gamma 30'\nwait-gone regex '[3-9]0'").says(1, "ended first");
    let scrolled = r"printf '\033[1mtop 1\033[m\n'; seq 5000";
    assert_eq!(play("", scrolled, r"wait regex '^top \d$' bold").code, 0);
}

#[test]
fn a_title_is_seen_even_if_it_is_replaced_at_once() {
    let shell = r"stty -echo; printf '\033]2;step 1\007\033]2;done\007'; read _";
    play("", shell, "wait-title 'done'\nwait-title regex '^step \\d$'\nstop").shows("");
    let done = play("", shell, "wait-title 'done'\npress Enter\nwait-title 'step'");
    done.says(1, "the title is \"done\"");
}

#[test]
fn the_mouse_goes_to_the_middle_of_a_text() {
    let screen = r"\033[?1002;1006h日本 <Yes> <No>\r\n\033[7mNo\033[m\r\n\033#6abcde\r\n";
    let mouse = |steps| sent(screen, steps).replace("\x1b[<", " ");
    assert_eq!(mouse("click 'Yes'"), " 0;8;1M 0;8;1m");
    assert_eq!(mouse("click right regex '<N.>'"), " 2;13;1M 2;13;1m");
    assert_eq!(mouse("click 'No' reverse\nclick 'No' nth=2"), " 0;1;2M 0;1;2m".repeat(2));
    assert_eq!(mouse("hold '本'\nmove 'cde'\nrelease row=1 col=1"), " 0;3;1M 32;7;3M 0;1;1m");
}

#[test]
fn a_click_waits_for_its_text_and_does_not_guess() {
    let shell = r"read _; printf '\033[H\033[?1000hOK OK'; sleep 600";
    play("", shell, "press Enter\nclick 'OK OK'\nstop").shows("OK OK");
    play("", shell, "press Enter\nclick 'OK'").says(1, "on the screen 2 times");
    let done = play("", shell, "press Enter\nwait 'OK OK'\ntimeout 0.1\nclick 'OK' nth=3");
    done.says(124, "the last is nth=2");
    on_menu("click 'Alpha' bold").says(1, "row=1 col=1 is plain");
}
