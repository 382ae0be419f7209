//! The colour functions of the VT525.
//!
//! The colours of the `dec` profile are a real VT525's, as Windows Terminal's tests record them for
//! SGR and Kermit 95 for the other two tables.

use vt520::{Color, ColorSlot, Event, Extent, Palette, Rgb, Style, Terminal};

use crate::script::{cell, dec, dec_config, start, xterm};

const BLACK: Rgb = Rgb::new(0, 0, 0);
const RED: Rgb = Rgb::new(204, 36, 36);
const GREEN: Rgb = Rgb::new(51, 204, 51);
const YELLOW: Rgb = Rgb::new(204, 204, 51);
const BLUE: Rgb = Rgb::new(51, 51, 204);
const MAGENTA: Rgb = Rgb::new(204, 51, 204);
const GREY: Rgb = Rgb::new(120, 120, 120);
const BRIGHT_RED: Rgb = Rgb::new(255, 0, 0);
const BRIGHT_GREEN: Rgb = Rgb::new(0, 255, 0);
const WHITE: Rgb = Rgb::new(255, 255, 255);

const XTERM_RED: Rgb = Rgb::new(0xcd, 0, 0);
const XTERM_BLUE: Rgb = Rgb::new(0, 0, 0xee);
const XTERM_GREY: Rgb = Rgb::new(0xe5, 0xe5, 0xe5);

/// The foreground and background that a column of the first row is drawn in.
fn drawn(col: usize) -> impl Fn(&mut Terminal) -> (Rgb, Rgb) {
    move |term| cell(term, 1, col, |cell| (cell.colors().foreground, cell.colors().background))
}

rows! {
    partly decac {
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
            dec(4, 1).send(&format!("␛[1){{␛[{number};3;1,}}␛[{rendition}ma"))
                .has(drawn(1), (GREEN, BLUE))
                .ask(&format!("␛P{number}$q,}}␛\\"), &format!("␛P1$r{number};3;1,}}␛\\"));
        }
        // The factory settings, from issue 497 of davidrg/ckwin.
        let defaults = "2;0 1;0 6;4 6;0 3;0 1;4 7;0 1;0 6;4 3;4 7;0 7;4 5;4 5;0 7;4 5;4";
        for (number, pair) in defaults.split(' ').enumerate() {
            dec(4, 1).setting(&format!("{number},}}"), &format!("{number};{pair},}}"));
        }
        dec(4, 1).send("␛[1){a␛[7mb").has(drawn(1), (RED, BLACK)).has(drawn(2), (YELLOW, MAGENTA));
    }
    acts decstglt {
        let grey = |level: u8| Rgb::new(level, level, level);
        dec(4, 1).send("␛[1;7;4,|␛[0;3;0,}␛[31ma").has(drawn(1), (RED, BLUE))
            .send("␛[0){").has(drawn(1), (grey(69), grey(36))).events(&[Event::PaletteChanged])
            .send("␛[1){").has(drawn(1), (GREEN, BLACK))
            .send("␛[3){").has(drawn(1), (RED, BLUE));
        xterm(4, 1).send("␛[0;4;1,}␛[31ma␛[0){").has(drawn(1), (XTERM_GREY, BLACK))
            .send("␛[1){").has(drawn(1), (XTERM_BLUE, XTERM_RED));
    }
    acts decctr {
        let entries = |request: &str| {
            let report = dec(4, 1).send(request).take();
            let data = report.strip_prefix("␛P2$s").unwrap().strip_suffix("␛\\").unwrap();
            data.split('/').map(String::from).collect::<Vec<_>>()
        };
        let (rgb, hls) = (entries("␛[2;2$u"), entries("␛[2;1$u"));
        let recorded = "0;0;0 80;14;14 20;80;20 80;80;20 20;20;80 80;20;80 20;80;80 47;47;47 \
            27;27;27 100;0;0 0;100;0 100;100;0 0;0;100 100;0;100 0;100;100 100;100;100";
        let recorded = recorded.split(' ').enumerate().map(|(at, color)| format!("{at};2;{color}"));
        assert_eq!(rgb, recorded.collect::<Vec<_>>());
        // DEC's hues have blue at 0, red at 120 and green at 240.
        assert_eq!(hls.len(), 16);
        assert_eq!(hls[4], "4;1;0;50;60");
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
        dec(4, 1).send("a␛[31;44mb␛[7mc␛[?5h").has(drawn(1), (BLACK, GREY))
            .has(drawn(2), (BLUE, RED)).has(drawn(3), (RED, BLUE))
            .send("␛[1){").has(drawn(1), (BLACK, RED))
            .send("␛[3){␛[?5l").has(drawn(2), (RED, BLUE));
        // xterm swaps only the default colours.
        xterm(4, 1).send("a␛[31;44mb␛[?5h").has(drawn(1), (BLACK, XTERM_GREY))
            .has(drawn(2), (XTERM_RED, XTERM_BLUE));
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

#[test]
fn plain_text_follows_entries_7_and_0_once_they_are_assigned() {
    let load = "a␛P2$p7;2;100;0;0/0;2;0;100;0␛\\";
    xterm(4, 1)
        .send(load)
        .has(drawn(1), (XTERM_GREY, BLACK))
        .send("␛[1;7;0,|")
        .has(drawn(1), (BRIGHT_RED, BRIGHT_GREEN));
    // A VT525 starts with that pair, but an embedder's own colours for plain text hold until DECAC.
    dec(4, 1).send(load).has(drawn(1), (BRIGHT_RED, BRIGHT_GREEN));
    let mut light = Palette::default();
    light.set(ColorSlot::Background, WHITE);
    start(dec_config(4, 1).palette(light))
        .send(load)
        .has(drawn(1), (XTERM_GREY, WHITE))
        .send("␛[1;7;0,|")
        .has(drawn(1), (BRIGHT_RED, BRIGHT_GREEN));
}

#[test]
fn bold_plain_text_has_the_bright_twin_of_its_entry() {
    dec(4, 1)
        .send("␛[1ma")
        .has(drawn(1), (WHITE, BLACK))
        .send("␛[1;1;2,|")
        .has(drawn(1), (BRIGHT_RED, GREEN))
        .send("␛[?116h")
        .has(drawn(1), (BRIGHT_RED, BRIGHT_GREEN));
}

#[test]
fn osc_10_and_11_still_work_after_decac() {
    xterm(4, 1)
        .send("a␛[1;1;4,|␛]10;#ffffff\x07")
        .has(drawn(1), (WHITE, XTERM_BLUE))
        .send("␛[1;1;4,|␛]111\x07")
        .has(drawn(1), (XTERM_RED, BLACK));
}

#[test]
fn each_table_keeps_the_changes_that_were_made_to_it() {
    let mut script = dec(4, 1).send("␛[32ma␛P2$p2;2;100;0;0␛\\␛[1){␛P2$p2;2;0;100;0␛\\");
    let export = script.read(|term| term.export_ansi(Extent::Screen));
    for script in [script, dec(4, 1).embedder(|term| term.feed(&export))] {
        script
            .has(drawn(1), (BRIGHT_GREEN, BLACK))
            .send("␛[3){")
            .has(drawn(1), (BRIGHT_RED, BLACK))
            .send("␛c␛[1){a")
            .has(drawn(1), (RED, BLACK));
    }
}
