//! The rectangle functions.

use vt520::{Checksum, Config, Permission, Style, Underline};

use crate::script::{LETTERS, dec, framed, letters, start, xterm};

rows! {
    acts deccra {
        letters().send("␛[1;1;2;2;1;4;4;1$v").screen("abcde|fghij|klmno|pqrab|uvwfg").at(1, 1);
        letters().send("␛[1;1;3;3;1;2;2;1$v").screen("abcde|fabcj|kfgho|pklmt|uvwxy");
        letters().send("␛[2;2;4;4;1;1;1;1$v").screen("ghide|lmnij|qrsno|pqrst|uvwxy");
        letters().send("␛[;;;;;5;4$v").screen("abcde|fghij|klmno|pqrst|uvwab");
        letters().send("␛[3;3;2;2;1;1;1;1$v").screen(LETTERS);
        framed().send("␛[?6h␛[1;1;1;3;1;3;2$v").screen("abcde|fghij|klmno|pqght|uvwxy");
        letters().send("␛[2;2;3;3;1;1;1;2$v").screen(LETTERS).send("␛[U").screen("gh|lm");
        xterm(4, 1).send("␛[1ma␛[mb␛[1;1;1;2;1;1;3$v").styled(Style::is_bold, "a a");
    }
    acts decfra {
        letters().send("␛[1m␛[42;2;3;3;9$x").screen("abcde|fg***|kl***|pqrst|uvwxy")
            .styled(Style::is_bold, "|  ***|  ***").at(1, 1);
        framed().send("␛[?6h␛[42$x").screen("abcde|f***j|k***o|p***t|uvwxy");
        letters().send("␛[$x␛[10$x␛[127$x␛[42;3;1;2;5$x").screen(LETTERS);
        dec(2, 2).send("␛(0␛[113;1;1;1$x␛[215;2$x").screen("──|ŒŒ");
    }
    acts decera {
        framed().send("␛[1;1;2;2$z").screen("  cde|  hij|klmno|pqrst|uvwxy");
        framed().send("␛[?6h␛[2;2$z").screen("abcde|fghij|kl  o|pq  t|uvwxy");
        xterm(3, 1).send("␛[7m␛[1\"qabc␛[;2$z").screen("a").styled(Style::is_reverse, "a");
    }
    acts decsera {
        xterm(4, 2).send("␛[7ma␛[1\"qB␛[0\"qcdefg␛[1;1;2;3${").screen(" B d")
            .styled(Style::is_reverse, "_B_d|___");
        // A wide character that the rectangle cuts goes whole, unless it is protected.
        xterm(8, 1).send("␛[1m漢␛[1\"qB␛[0\"q␛[mc␛[1m字d␛[1;2;1;5${").screen("  B   d");
        xterm(8, 1).send("␛[1\"q漢␛[0\"qb␛[1mc␛[1\"q字␛[1;2;1;5${").screen("漢  字");
    }
    acts deccara {
        letters().send("␛[2*x␛[2;2;3;4;1;7$r").styled(Style::is_bold, "| ghi| lmn")
            .send("␛[2;3;2;3;22$r␛[3;3;3;3$r").styled(Style::is_bold, "| g i| l n")
            .styled(Style::is_reverse, "| ghi| l n").screen(LETTERS).setting("m", "0m");
        framed().send("␛[?6h␛[2*x␛[;;;;5$r").styled(Style::is_blinking, "| ghi| lmn| qrs");
        // Each cell keeps what the renditions do not name.
        xterm(4, 1).send("␛[1ma␛[;4:3mb␛[;7mc␛[;1;4md␛[;;;;5;27$r")
            .styled(Style::is_bold, "a  d").styled(Style::is_blinking, "abcd")
            .styled(Style::is_reverse, "")
            .styled(|style| style.underline() == Some(Underline::Curly), " b")
            .styled(|style| style.underline() == Some(Underline::Single), "   d");
    }
    acts decrara {
        xterm(4, 1).send("␛[1mab␛[mcd␛[1;2;1;3;1$t").styled(Style::is_bold, "a c")
            .send("␛[;;;;0$t").styled(Style::is_bold, " b d").styled(Style::is_reverse, "abcd")
            .send("␛[;;;;7;7;4$t").styled(Style::is_reverse, "abcd")
            .styled(|style| style.underline().is_some(), "");
        xterm(4, 1).send("␛[4ma␛[;1mb␛[4:3mc␛[md␛[;;;;4$t").styled(Style::is_bold, " bc")
            .styled(|style| style.underline().is_some(), " b d");
    }
    acts decsace {
        letters().send("␛[2;3;4;4;1$r").styled(Style::is_bold, "|  hij|klmno|pqrs");
        letters().send("␛[2*x␛[2;3;4;4;1$r").styled(Style::is_bold, "|  hi|  mn|  rs");
        // A stream skips the cells that hold nothing, and a rectangle makes them spaces.
        xterm(4, 1).send("a␛[1*x␛[;;;;1$r").styled(Style::is_bold, "a")
            .send("␛[2*x␛[;;;;1$r").styled(Style::is_bold, "a___");
    }
    acts decrqcra {
        let sums = |text: &str, sum: u16| {
            dec(9, 2).send(text)
                .ask("␛[7;1;1;1;1;2*y", &format!("␛P7!~{:04X}␛\\", sum.wrapping_neg()));
        };
        sums("", 0);
        sums("ABC", 0x41 + 0x42);
        sums(" ", 0x20);
        sums("␛[1mA", 0x41 + 0x80);
        sums("␛[5mA", 0x41 + 0x40);
        sums("␛[7mA", 0x41 + 0x20);
        sums("␛[4mA", 0x41 + 0x10);
        sums("␛[8mA", 0x41 + 0x08);
        sums("␛[1\"qA", 0x41 + 0x04);
        dec(9, 2).send("A␛[UB").ask("␛[1;2*y", "␛P1!~FFBE␛\\").ask("␛[1*y", "␛P1!~FF7D␛\\");
        start(Config::new(9, 2).allow(Permission::ScreenRead).checksum(Checksum::Plain))
            .send("␛c␛[1mA").ask("␛[2;1;1;1;1;2*y", "␛P2!~0061␛\\");
    }
}
