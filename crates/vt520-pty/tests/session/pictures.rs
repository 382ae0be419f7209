//! The files that a host names, by the section "The transmission medium" of kitty's specification.

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;
use std::os::unix::net::UnixListener;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use tempfile::{TempDir, tempdir};
use vt520::{Config, Permission, Terminal};
use vt520_pty::{Session, serve_picture};

use crate::support::*;

const RED: [u8; 4] = [255, 0, 0, 255];

fn terminal() -> Terminal {
    let config = Config::new(40, 5).pictures(1 << 20).iterm2_pictures(true);
    Terminal::new(config.allow(Permission::PictureFiles)).unwrap()
}

fn command(keys: &str, path: &Path) -> String {
    format!("\x1b_Ga=T,i=1,s=1,v=1,{keys};{}\x1b\\", STANDARD.encode(path.as_os_str().as_bytes()))
}

fn served(input: &str) -> Terminal {
    let (mut terminal, mut rest) = (terminal(), input.as_bytes());
    while !rest.is_empty() {
        rest = &rest[terminal.feed_until_stop(rest).taken..];
        serve_picture(&mut terminal);
    }
    terminal
}

fn pixels(terminal: &Terminal) -> Option<Vec<u8>> {
    Some(terminal.viewport().tiles().next()?.picture().rgba().into())
}

/// The pixel that was read. A refusal always has the same words.
fn read(keys: &str, path: impl AsRef<Path>) -> Option<Vec<u8>> {
    let mut terminal = served(&command(keys, path.as_ref()));
    let text = if pixels(&terminal).is_some() { "OK" } else { "EBADF:the file cannot be used" };
    assert_eq!(terminal.take_replies(), format!("\x1b_Gi=1;{text}\x1b\\").as_bytes());
    pixels(&terminal)
}

fn folder_with(names: &[&str]) -> TempDir {
    let folder = tempdir().unwrap();
    names.iter().for_each(|name| fs::write(folder.path().join(name), RED).unwrap());
    folder
}

#[test]
fn a_file_is_read_from_its_offset_and_through_links() {
    let folder = folder_with(&[]);
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, b"abcdefgh").unwrap();
    symlink(&file, &link).unwrap();
    assert_eq!(read("t=f", &link).unwrap(), b"abcd");
    assert_eq!(read("t=f,O=3,S=4", &file).unwrap(), b"defg");
    assert_eq!([read("t=f,O=5", &file), read("t=f,O=99", &file)], [None, None]);
}

#[test]
fn nothing_but_a_regular_file_is_read_and_a_pipe_does_not_block() {
    let folder = folder_with(&[]);
    let path = |name: &str| folder.path().join(format!("tty-graphics-protocol-{name}"));
    assert!(std::process::Command::new("mkfifo").arg(path("pipe")).status().unwrap().success());
    let _socket = UnixListener::bind(path("socket")).unwrap();
    symlink(path("loop"), path("loop")).unwrap();
    symlink("/dev/zero", path("device")).unwrap();
    symlink("/proc/version", path("special")).unwrap();
    fs::create_dir(path("folder")).unwrap();
    for name in ["pipe", "socket", "loop", "device", "special", "folder"] {
        assert_eq!(read("t=t", path(name)), None, "{name}");
        assert!(path(name).symlink_metadata().is_ok(), "{name}");
    }
    for path in ["/proc/self/exe", "/dev/zero", "Cargo.toml", "/no/such/file", "/tmp/\0"] {
        assert_eq!(read("t=f", path), None, "{path}");
    }
}

#[test]
fn only_a_temporary_file_with_the_mark_is_deleted() {
    let folder = folder_with(&["tty-graphics-protocol-a", "other"]);
    let [marked, other, link] = ["tty-graphics-protocol-a", "other", "tty-graphics-protocol-link"]
        .map(|name| folder.path().join(name));
    symlink(&other, &link).unwrap();
    for (keys, path, stays) in [
        ("t=f", &marked, true),
        ("t=t", &marked, false),
        ("t=t", &other, true),
        ("t=t", &link, true),
    ] {
        assert_eq!((read(keys, path).unwrap(), path.exists()), (RED.into(), stays), "{path:?}");
    }
    let elsewhere = Path::new(env!("CARGO_TARGET_TMPDIR")).join("tty-graphics-protocol");
    fs::write(&elsewhere, RED).unwrap();
    let is_temporary = elsewhere.starts_with("/tmp") || elsewhere.starts_with(std::env::temp_dir());
    assert_eq!((read("t=t", &elsewhere).unwrap(), elsewhere.exists()), (RED.into(), !is_temporary));
}

#[cfg(target_os = "linux")]
#[test]
fn shared_memory_is_read_and_unlinked_and_its_name_leads_nowhere_else() {
    let name = format!("/vt520-test-{}", std::process::id());
    let path = format!("/dev/shm{name}");
    fs::write(&path, RED).unwrap();
    assert_eq!((read("t=s", &name).unwrap(), Path::new(&path).exists()), (RED.into(), false));

    let folder = folder_with(&["victim"]);
    let victim = folder.path().join("victim");
    symlink(&victim, &path).unwrap();
    for name in [name, format!("../..{}", victim.display()), format!("/{}", victim.display())] {
        assert_eq!(read("t=s", &name), None, "{name}");
    }
    fs::remove_file(path).unwrap();
    assert!(victim.exists());
}

#[test]
fn a_file_that_is_huge_or_grows_is_read_only_so_far() {
    let folder = folder_with(&["file"]);
    let (path, is_done) = (folder.path().join("file"), AtomicBool::new(false));
    let mut file = File::options().append(true).open(&path).unwrap();
    file.set_len(1 << 34).unwrap();
    thread::scope(|scope| {
        scope.spawn(|| {
            while !is_done.load(Ordering::Relaxed) {
                file.write_all(&[0]).unwrap();
            }
        });
        let outcomes = [read("t=f", &path), read("t=f,f=100", &path)];
        is_done.store(true, Ordering::Relaxed);
        assert_eq!(outcomes, [Some(RED.into()), None]);
    });
}

#[test]
fn a_session_serves_its_terminal() {
    let folder = folder_with(&["red"]);
    let output = command("t=f,q=2", &folder.path().join("red")) + "after";
    let mut session =
        Session::spawn(terminal(), shell(r#"printf %s "$0""#).args([output])).unwrap();
    finish(&mut session);
    assert_eq!(
        (pixels(session.terminal()).unwrap(), screen(&session)),
        (RED.into(), "after".into())
    );
}

/// Two pixels in red and blue. The second frame covers the first pixel with blue for 50 ms.
#[cfg(feature = "jpeg-gif")]
#[test]
fn a_gif_is_played_and_another_format_is_left_to_the_embedder() {
    let gif = b"GIF89a\x02\0\x01\0\x80\0\0\xff\0\0\0\0\xff\
        \x2c\0\0\0\0\x02\0\x01\0\0\x02\x02\x44\x0a\0\
        \x21\xf9\x04\0\x05\0\0\0\x2c\0\0\0\0\x01\0\x01\0\0\x02\x02\x4c\x01\0\x3b";
    let inline =
        |file: &[u8]| served(&format!("\x1b]1337;File=inline=1:{}\x07", STANDARD.encode(file)));
    let (mut terminal, blue) = (inline(gif), [0, 0, 255, 255]);
    for (first, gap) in [(RED, 100), (blue, 50), (RED, 100)] {
        let time = terminal.time_to_next_change().unwrap();
        assert_eq!((pixels(&terminal).unwrap(), time.as_millis()), ([first, blue].concat(), gap));
        terminal.pass_time(time);
    }
    for broken in [&gif[..20], b"\xff\xd8 no JPEG"] {
        assert!(inline(broken).picture_request().is_none() && pixels(&inline(broken)).is_none());
    }
    assert!(inline(b"RIFF....WEBP").picture_request().is_some());
}
