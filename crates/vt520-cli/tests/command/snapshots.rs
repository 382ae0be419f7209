//! A script's snapshots and screenshots.

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;

use crate::pixels::Picture;
use crate::support::{Done, vt520, with_input, with_marks};

const MENU: &str = r#"  Alpha\r\n> \033[1;37;44mBe"ta\033[m"#;
const SNAPSHOT: &str = r#"size 9x2
cursor row=2 col=8 block
1|  Alpha
2|> Be"ta
row=2 col=3 "Be\"ta" fg=white bg=blue bold
"#;

struct Project(TempDir);

impl Project {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn with_snapshot(snapshot: impl AsRef<[u8]>) -> Self {
        let project = Self::new();
        fs::create_dir_all(project.path("snapshots/menu")).unwrap();
        fs::write(project.path("snapshots/menu/first.snap"), snapshot).unwrap();
        project
    }

    fn snapshot(&self) -> String {
        fs::read_to_string(self.path("snapshots/menu/first.snap")).unwrap()
    }

    fn run(&self, options: &str, shell: &str, script: &str) -> Done {
        fs::write(self.path("menu.txt"), format!("timeout 100\n{script}")).unwrap();
        let mut command = vt520(&format!("run --size 9x2 --script menu.txt {options} -- sh -c"));
        with_input(command.arg(shell).current_dir(&self.0), b"")
    }

    /// Takes the snapshot `first` of what a program leaves on the screen.
    fn take(&self, options: &str, output: &str) -> Done {
        self.run(options, &format!("printf '{output}'"), "wait-exit\nsnapshot first")
    }
}

#[test]
fn a_snapshot_is_written_only_on_request() {
    let project = Project::new();
    project.take("", MENU).says(1, "snapshots/menu/first.snap does not exist; --update-snapshots");
    assert!(!project.path("snapshots").exists());
    project.take("--update-snapshots", MENU).says(0, "wrote snapshots/menu/first.snap");
    assert_eq!(project.snapshot(), SNAPSHOT);
    project.take("--update-snapshots", MENU).shows("  Alpha\n> Be\"ta");
    project.take("--update-snapshots", "other").says(0, "wrote");
    assert!(project.snapshot().contains("1|other"));
}

#[test]
fn a_difference_of_style_alone_fails_with_a_diff() {
    let project = Project::with_snapshot(SNAPSHOT);
    let done = project.take("", &MENU.replace("44m", "41m"));
    let diff = r#"vt520: menu.txt, line 3: snapshot first: the screen differs from snapshots/menu/first.snap; if the screen is right, use --update-snapshots
--- snapshots/menu/first.snap
+++ the screen
@@ -3,3 +3,3 @@
 1|  Alpha
 2|> Be"ta
-row=2 col=3 "Be\"ta" fg=white bg=blue bold
+row=2 col=3 "Be\"ta" fg=white bg=red bold
"#;
    assert_eq!((done.code, done.err.as_str(), project.snapshot().as_str()), (1, diff, SNAPSHOT));
    assert!(project.take("", &format!(r"{MENU}\033[?25l")).err.contains("\n+cursor hidden\n"));
}

#[test]
fn a_snapshot_matches_however_it_was_saved() {
    for saved in with_marks(SNAPSHOT.replace('\n', " \r\n").trim_end()) {
        assert_eq!(Project::with_snapshot(saved).take("", MENU).code, 0);
    }
}

#[test]
fn blanks_count_only_by_what_can_be_seen() {
    let project = Project::new();
    project.take("--update-snapshots", r"\033[44m\033[K\033[31ma b\033[0;1m\r\nc d");
    assert_eq!(project.take("", r"\033[31;44ma\033[1;32m \033[22;31mb     \r\n\033[0;1mc\033[Cd\033[1;9H\033[0;44m \033[2;4H").err, "");
    assert_eq!(
        project.take("", r"\033[44m\033[K\033[31ma\033[4m \033[24mb\033[0;1m\r\nc d").code,
        1
    );
}

#[test]
fn a_text_snapshot_has_no_styles_and_the_folder_can_be_chosen() {
    let (project, shell) = (Project::new(), format!("printf '{MENU}'"));
    project.run("--snapshots a/b --update-snapshots", &shell, "wait-exit\nsnapshot plain text");
    let saved = fs::read_to_string(project.path("a/b/plain.snap")).unwrap();
    assert_eq!(saved, "size 9x2\n1|  Alpha\n2|> Be\"ta\n");
}

#[test]
fn a_snapshot_waits_for_its_screen() {
    let project = Project::with_snapshot(SNAPSHOT);
    assert_eq!(
        project
            .run("", &format!("sleep 1; printf '{MENU}'; sleep 600"), "snapshot first\nstop")
            .err,
        ""
    );
    let done = project.run("", "sleep 600", "timeout 0.1\nsnapshot first");
    assert!(done.code == 1 && done.err.contains("\n-1|  Alpha\n"), "{done:?}");
}

#[test]
fn a_name_that_is_used_again_is_compared_even_in_an_update() {
    let script = "wait 'a'\nsnapshot first\nsnapshot first\npress Enter\nwait-exit\nsnapshot first";
    let done = Project::new().run("--update-snapshots", "printf a; read _", script);
    assert!(
        done.code == 1 && done.err.contains("line 7: snapshot first: the screen differs"),
        "{done:?}"
    );
}

#[test]
fn a_screenshot_shows_the_screen_of_the_moment() {
    let shell = r"printf '\033[48;2;1;2;3m a'; read _; printf '\033[m\033[2J'";
    let (project, script) =
        (Project::new(), "wait 'a'\nscreenshot 'a b.png'\npress Enter\nwait-exit");
    project.run("--cell 5x10", shell, script).shows("");
    let picture = Picture::read(&fs::read(project.path("a b.png")).unwrap());
    assert_eq!((picture.size, picture.at(0, 0)), ((45, 20), [1, 2, 3]));
    project.run("", "true", "screenshot missing/a.png").says(1, "cannot write missing/a.png");
}

#[test]
fn the_diff_is_shown_when_the_whole_run_times_out() {
    let project = Project::with_snapshot(SNAPSHOT.replace("Alpha", "Other"));
    let done = project.run("--timeout 5", "sleep 600", "snapshot first");
    assert!(done.code == 124 && done.err.contains("-1|  Other"), "{done:?}");
}
