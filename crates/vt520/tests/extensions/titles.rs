//! Titles, their stack and their modes.

use vt520::{Event, Permission};

use crate::script::{Script, allowed, xterm};

impl Script {
    #[track_caller]
    fn titles(&mut self, icon_name: &str, title: &str) -> &mut Self {
        assert_eq!((self.0.icon_name(), self.0.title()), (icon_name, title));
        self
    }
}

#[test]
fn a_change_of_title_is_an_event() {
    xterm().host(r"\E]0;a;é\a\E]2;a;é\a\E]1;\E\\").events(&[
        Event::IconName("a;é".into()),
        Event::Title("a;é".into()),
        Event::IconName("".into()),
    ]);
}

#[test]
fn titles_are_pushed_and_popped() {
    xterm()
        .host(r"\E]1;i\a\E]2;t\a\E[22;0;0t\E]0;x\a\E[22;2t\E]0;y\a\E[23;2t")
        .titles("y", "x")
        .host(r"\E[23;0;0t")
        .titles("i", "t")
        .host(r"\E]0;z\a\E[23t")
        .titles("z", "z");
}

#[test]
fn what_the_top_entry_lacks_comes_from_below() {
    xterm().host(r"\E]0;a\a\E[22;1t\E]0;b\a\E[22;2t\E]0;c\a\E[23t").titles("a", "b");
}

#[test]
fn a_full_stack_loses_its_oldest_entry() {
    let pushes: String = (1..=12).map(|number| format!(r"\E]2;{number}\a\E[22t")).collect();
    xterm()
        .host(&pushes)
        .host(r"\E[23t")
        .titles("", "12")
        .host(&r"\E[23t".repeat(11))
        .titles("", "3");
}

#[test]
fn a_third_parameter_names_an_entry_without_pushing_or_popping() {
    xterm()
        .host(r"\E]0;a\a\E[22;0;10t\E[22;0;11t\E]0;b\a\E[23t\E[23;0;11t")
        .titles("b", "b")
        .host(r"\E[23;2;10t")
        .titles("b", "a")
        .host(r"\E[23;1;10t")
        .titles("a", "a");
}

#[test]
fn title_modes_set_and_report_in_hexadecimal() {
    allowed(Permission::TitleReport)
        .ask(r"\E[>0t\E]0;6869\a\E[20t\E[21t", r"\E]Lhi\E\\\E]lhi\E\\")
        .ask(r"\E[>0T\E[>1t\E]2;ok\a\E[21t", r"\E]l6F6B\E\\")
        .ask(r"\E[>T\E[21t", r"\E]lok\E\\");
}

#[test]
fn a_title_holds_no_controls() {
    allowed(Permission::TitleReport).ask(r"\E[>0t\E]2;610d1bc29b62\a\E[21t", r"\E]lab\E\\");
}
