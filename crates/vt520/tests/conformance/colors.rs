//! The colour functions of the VT525. The colours are xterm's, as in the default palette.

use vt520::{Color, Event, Rgb, Style, Terminal};

use crate::script::{cell, dec, xterm};

const BLACK: Rgb = Rgb::new(0, 0, 0);
const RED: Rgb = Rgb::new(0xcd, 0, 0);
const GREEN: Rgb = Rgb::new(0, 0xcd, 0);
const BLUE: Rgb = Rgb::new(0, 0, 0xee);
const GREY: Rgb = Rgb::new(0xe5, 0xe5, 0xe5);
const BRIGHT_RED: Rgb = Rgb::new(0xff, 0, 0);
const BRIGHT_GREEN: Rgb = Rgb::new(0, 0xff, 0);

/// The foreground and background that a column of the first row is drawn in.
fn drawn(col: usize) -> impl Fn(&mut Terminal) -> (Rgb, Rgb) {
    move |term| cell(term, 1, col, |cell| (cell.colors().foreground, cell.colors().background))
}

rows! {
    acts decac {
        dec(4, 1).send("a␛[32mb␛[1;1;4,|").has(drawn(1), (RED, BLUE)).has(drawn(2), (GREEN, BLUE))
            .send("␛[2;3;5,|␛[1;16;0,|␛[3;1;1,|").setting("1,|", "1;1;4,|")
            .setting("2,|", "2;3;5,|");
    }
    acts decatc {
        // Each combination of attributes, in the order of its number.
        let renditions = [
            "0", "1", "7", "4", "5", "1;7", "1;4", "1;5", "7;4", "7;5", "4;5", "1;7;4", "1;7;5",
            "1;4;5", "7;4;5", "1;7;4;5",
        ];
        for (number, rendition) in renditions.into_iter().enumerate() {
            dec(4, 1).send(&format!("␛[1){{␛[{number};2;4,}}␛[{rendition}ma"))
                .has(drawn(1), (GREEN, BLUE))
                .ask(&format!("␛P{number}$q,}}␛\\"), &format!("␛P1$r{number};2;4,}}␛\\"));
        }
    }
    acts decstglt {
        dec(4, 1).send("␛[1;7;4,|␛[0;2;0,}␛[31ma").has(drawn(1), (RED, BLUE))
            .send("␛[0){").has(drawn(1), (GREY, BLUE)).send("␛[1){").has(drawn(1), (GREEN, BLACK))
            .send("␛[3){").has(drawn(1), (RED, BLUE));
    }
    acts decctr {
        let entries = |request: &str| {
            let report = dec(4, 1).send(request).take();
            let data = report.strip_prefix("␛P2$s").unwrap().strip_suffix("␛\\").unwrap();
            data.split('/').map(String::from).collect::<Vec<_>>()
        };
        let (rgb, hls) = (entries("␛[2;2$u"), entries("␛[2;1$u"));
        assert_eq!((rgb.len(), hls.len()), (16, 16));
        assert_eq!([&rgb[0], &rgb[1], &rgb[15]], ["0;2;0;0;0", "1;2;80;0;0", "15;2;100;100;100"]);
        // DEC's hues have blue at 0, red at 120 and green at 240.
        assert_eq!(hls[4], "4;1;0;47;100");
        assert_eq!(hls[9..=10], ["9;1;120;50;100", "10;1;240;50;100"]);
    }
    acts decrsts_ctr {
        dec(4, 1).send("␛[31;42ma␛P2$p1;2;0;100;0/2;1;120;50;100␛\\")
            .has(drawn(1), (BRIGHT_GREEN, BRIGHT_RED)).events(&[Event::PaletteChanged]);
        for request in ["␛[2;1$u", "␛[2;2$u"] {
            let report = dec(4, 1).send("␛P2$p3;2;20;40;60␛\\").send(request).take();
            dec(4, 1).send(&report.replace("$s", "$p")).ask(request, &report);
        }
    }
    acts decscnm {
        xterm(4, 1).send("␛[1;1;4,|a␛[7mb␛[?5h").has(drawn(1), (BLUE, RED))
            .has(drawn(2), (RED, BLUE))
            .send("␛[?5l").has(drawn(1), (RED, BLUE));
    }
    acts decatcum {
        let underlined = |style: Style| style.underline().is_some();
        dec(4, 1).send("␛[1){␛[4ma").styled(underlined, "").send("␛[?114h").styled(underlined, "a");
    }
    acts decatcbm {
        dec(4, 1).send("␛[1){␛[5ma").styled(Style::is_blinking, "")
            .send("␛[?115h").styled(Style::is_blinking, "a");
    }
    acts decbbsm {
        dec(4, 1).send("␛[1;31;42ma").has(drawn(1), (BRIGHT_RED, GREEN))
            .send("␛[?116h").has(drawn(1), (BRIGHT_RED, BRIGHT_GREEN));
    }
    acts dececm {
        let red = |style: Style| style.background() == Color::Indexed(1);
        xterm(2, 2).send("␛[41m␛[2J").styled(red, "__|__").send("␛[?117h␛[K").styled(red, "|__")
            .send("\n\n").styled(red, "__");
    }
}
