//! XTVERSION and XTGETTCAP. The keys of `xterm-256color` are checked with the key encoder's.

use crate::script::{Script, bytes, hex, xterm};

fn query(name: &str) -> String {
    format!(r"\EP+q{}\E\\", hex(name.as_bytes()))
}

impl Script {
    /// Asks for a list of names, each followed by its value.
    #[track_caller]
    fn capabilities(&mut self, table: &str) -> &mut Self {
        for pair in table.split_whitespace().collect::<Vec<_>>().chunks(2) {
            let (name, value) = (hex(pair[0].as_bytes()), hex(&bytes(pair[1])));
            self.host(&query(pair[0])).sent_for(pair[0], &format!(r"\EP1+r{name}={value}\E\\"));
        }
        self
    }
}

#[test]
fn xtversion_gives_the_name_and_the_version() {
    let reply = concat!(r"\EP>|vt520(", env!("CARGO_PKG_VERSION"), r")\E\\");
    xterm().ask(r"\E[>q", reply).ask(r"\E[>0q", reply).ask(r"\E[>1q", "");
}

/// vim also asks for an Undo key, which there is not.
#[test]
fn the_termcap_names_that_vim_asks_for_are_known() {
    xterm().host(r"\E[?1h\E=\E[>4;2m").capabilities(
        r"Co 256  ku \EOA  kd \EOB  kr \EOC  kl \EOD  #2 \E[1;2H  #4 \E[1;2D  %i \E[1;2C  *7 \E[1;2F
        k1 \EOP  k2 \EOQ  k3 \EOR  k4 \EOS  k5 \E[15~  k6 \E[17~  k7 \E[18~  k8 \E[19~
        k9 \E[20~  k; \E[21~  F1 \E[23~  F2 \E[24~  F3 \E[1;2P  Fr \E[1;4R
        %1 \E[28~  kb \x7f  kI \E[2~  kD \E[3~  kh \EOH  @7 \EOF  kP \E[5~  kN \E[6~  K1 \EOw
        K3 \EOy  K4 \EOq  K5 \EOs  kB \E[Z  PS \E[200~  PE \E[201~",
    );
}

#[test]
fn colours_styles_and_the_clipboard_are_known() {
    xterm().ask(&query("Tc"), r"\EP1+r5463\E\\").capabilities(
        r"TN xterm-256color  colors 256  RGB 8  indn \E[%p1%dS  Ms \E]52;%p1%s;%p2%s\a
        setrgbf \E[38:2::%p1%d:%p2%d:%p3%dm  setrgbb \E[48:2::%p1%d:%p2%d:%p3%dm
        Smulx \E[4:%p1%dm  Ss \E[%p1%d\sq  BE \E[?2004h  PE \E[201~  kmous \E[<",
    );
}

#[test]
fn keys_are_given_as_they_would_be_sent_but_the_keypad_never_as_digits() {
    xterm()
        .capabilities(r"kcuu1 \E[A  ka1 \EOw  kent \EOM")
        .host(r"\E[?67h")
        .capabilities(r"kbs \b");
}

#[test]
fn each_name_of_a_list_has_its_reply() {
    xterm().ask(
        r"\EP+q436f;7878;544e\E\\",
        &format!(r"\EP1+r436F=323536\E\\\EP0+r\E\\\EP1+r544E={}\E\\", hex(b"xterm-256color")),
    );
}

#[test]
fn a_reply_never_copies_the_request() {
    for name in ["", "rm -rf", "kf0", "kf64", "kf+1", "kUP2", "kUP9", "kcbt5", "Fs", "ké", "&8"] {
        xterm().ask(&query(name), r"\EP0+r\E\\");
    }
    xterm().ask(r"\EP+qls\E\\\EP+q436\E\\", r"\EP0+r\E\\\EP0+r\E\\");
    xterm().ask(&query("kf001"), r"\EP1+r6B6631=1B4F50\E\\");
}
