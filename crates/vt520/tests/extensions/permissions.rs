//! Each permission, denied and granted.

use vt520::{Config, Error, Event, Permission, Profile};

use crate::script::{Script, config};

/// Controls that reply or raise an event only with the permission.
fn guarded_by(permission: Permission) -> &'static [&'static str] {
    match permission {
        Permission::TitleReport => &[r"\E[20t", r"\E[21t"],
        Permission::ClipboardRead => &[r"\E]52;c;?\a"],
        Permission::ClipboardWrite => &[r"\E]52;c;aGk=\a"],
        Permission::WindowOps => &[
            r"\E[2t",
            r"\E[3;1;1t",
            r"\E[4;99;99t",
            r"\E[5t",
            r"\E[8;9;9t",
            r"\E[9;1t",
            r"\E[10;1t",
            r"\E[30*|",
        ],
        Permission::ScreenRead => &[r"\E[1;1;1;1;1;1*y", r"x\E[2i"],
        Permission::ProgramKeys => &[r"\E[31,w", r"\EP1v6869\E\\\x05"],
        Permission::Printer => &[r"x\E[i", r"\E[5ix\E[4i"],
        _ => panic!("{permission} has no test"),
    }
}

/// `picture-files` needs pictures, and is tested with them.
fn tested() -> impl Iterator<Item = Permission> {
    Permission::all().filter(|&one| one != Permission::PictureFiles)
}

fn acts(config: Config, controls: &str) -> bool {
    let mut term = Script::of(config);
    let is_effect = |event: &Event| !matches!(event, Event::UnknownString { .. });
    term.host(controls).take_events().iter().any(is_effect) || !term.0.take_replies().is_empty()
}

#[test]
fn each_function_needs_its_own_permission_and_no_other() {
    for permission in tested() {
        let all_others = Permission::all().fold(config(), Config::allow).deny(permission);
        let it_alone = Permission::all().fold(config(), Config::deny).allow(permission);
        for controls in guarded_by(permission) {
            assert!(!acts(all_others.clone(), controls), "{controls} without {permission}");
            assert!(acts(it_alone.clone(), controls), "{controls} with {permission}");
        }
    }
}

#[test]
fn each_profile_grants_its_own() {
    use Permission::{ClipboardWrite, Printer, ProgramKeys, ScreenRead};
    let granted = |profile: Profile| -> Vec<_> {
        let works = |&one: &Permission| acts(config().profile(profile), guarded_by(one)[0]);
        tested().filter(works).collect()
    };
    assert_eq!(granted(Profile::Xterm), [ClipboardWrite]);
    assert_eq!(granted(Profile::Dec), [ScreenRead, ProgramKeys, Printer]);
}

#[test]
fn a_denied_request_leaves_the_window_as_it_was() {
    Script::of(config())
        .ask(r"\E[2t\E[3;9;9t\E[8;9;9t\E[11t\E[13t\E[18t", r"\E[1t\E[3;0;0t\E[8;24;80t");
}

#[test]
fn permissions_parse_from_their_names() {
    let names: Vec<_> = Permission::all().map(|permission| permission.to_string()).collect();
    let expected = "title-report clipboard-read clipboard-write window-ops screen-read \
        program-keys printer picture-files";
    assert_eq!(names.join(" "), expected);
    for (name, permission) in names.iter().zip(Permission::all()) {
        assert_eq!(name.parse(), Ok(permission));
    }
    assert_eq!("all".parse::<Permission>(), Err(Error::UnknownPermission));
}
