//! `--save` and `--restore`.

use std::fs;

use tempfile::TempDir;

use crate::support::{replay, replay_json, run};

fn file_in(folder: &TempDir) -> String {
    folder.path().join("state").display().to_string()
}

#[test]
fn a_replay_goes_on_in_another_process_from_any_byte() {
    let (folder, options) = (TempDir::new().unwrap(), "--size 6x2 --cell 4x8 --pictures");
    let (file, input) =
        (file_in(&folder), "one\r\n\x1b]2;t\x07\x1b[31mé wraps\x1b[?1049hb\x1b[?1049l\x1b[6n");
    let whole = replay_json(options, input);
    for cut in (0..input.len()).step_by(3) {
        let (first, second) = input.as_bytes().split_at(cut);
        assert_eq!(replay(&format!("{options} --save {file}"), first).code, 0);
        let again = if cut % 2 == 0 { options } else { "" };
        assert_eq!(replay_json(&format!("{again} --restore {file}"), second), whole, "{cut}");
    }
}

#[test]
fn run_saves_too_and_a_file_can_be_restored_and_saved_at_once() {
    let folder = TempDir::new().unwrap();
    let file = file_in(&folder);
    assert_eq!(run(&format!("--save {file}"), "printf a; exit 3").code, 3);
    replay(&format!("--restore {file} --save {file}"), "b").shows("ab");
    replay(&format!("--restore {file}"), "c").shows("abc");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn permissions_are_those_of_the_options() {
    let folder = TempDir::new().unwrap();
    let file = file_in(&folder);
    replay(&format!("--allow all --save {file}"), "\x1b]2;t\x07").shows("");
    let replies = |options: &str| {
        replay_json(&format!("--restore {file} {options}"), "\x1b[21t")["replies"].clone()
    };
    assert_eq!([replies(""), replies("--allow title-report")], ["", "\x1b]lt\x1b\\"]);
}

#[test]
fn an_option_that_disagrees_with_the_snapshot_is_refused() {
    let folder = TempDir::new().unwrap();
    let (file, options) = (
        file_in(&folder),
        "--size 80x2 --profile dec --encoding utf8 --checksum plain --cell 5x9 --lock-mode 4=reset",
    );
    // DECCOLM makes the screen wider than it was at the start, and both sizes are accepted.
    replay(&format!("{options} --save {file}"), "\x1b[?3hx").shows("x");
    for options in [options, "--size 132x2"] {
        replay(&format!("--restore {file} {options}"), "y").shows("xy");
    }
    for option in [
        "--size 9x2",
        "--profile xterm",
        "--encoding 8bit",
        "--checksum dec",
        "--cell 10x16",
        "--lock-mode 4=set",
        "--lock-mode ?7=set",
    ] {
        replay(&format!("--restore {file} {option}"), "")
            .says(2, option.split(' ').next().unwrap());
    }
}

#[test]
fn a_bad_file_is_one_line_and_code_1() {
    let folder = TempDir::new().unwrap();
    let file = file_in(&folder);
    replay(&format!("--restore {file}"), "").says(1, "No such file");
    replay(&format!("--save {file}"), "x").shows("x");
    let good = fs::read(&file).unwrap();
    let changed = |index: usize| [&good[..index], &[good[index] ^ 2], &good[index + 1..]].concat();
    for (bytes, words) in [
        (Vec::new(), "cut short"),
        (b"hello".to_vec(), "not a snapshot"),
        (good[..good.len() - 1].to_vec(), "cut short"),
        ([&good[..], b"x"].concat(), "damaged"),
        (changed(100), "damaged"),
        (changed(9), &format!("newer format {}", u32::from(good[8]) + 512)),
    ] {
        fs::write(&file, bytes).unwrap();
        assert_eq!(replay(&format!("--restore {file}"), "").says(1, words).out, "");
    }
}

#[cfg(unix)]
#[test]
fn a_save_that_fails_leaves_the_old_file_whole() {
    use crate::support::{VT520, with_input};

    let folder = TempDir::new().unwrap();
    let file = file_in(&folder);
    replay(&format!("--save {file}"), "old").shows("old");
    // No file may grow past 512 bytes, as if the disk were full.
    let shell = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" replay --save {file}");
    with_input(std::process::Command::new("sh").args(["-c", &shell, VT520]), b"new")
        .says(1, "cannot write");
    replay(&format!("--restore {file}"), "").shows("old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    replay(&format!("--save {file}/below"), "").says(1, "cannot write");
}
