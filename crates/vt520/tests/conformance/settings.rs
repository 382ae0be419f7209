//! Set-Up values, many of which mean nothing without a serial line or a printer. The ranges are the manual's.

use vt520::{Key, ModifierKey, Setting, Terminal};

use crate::script::{dec, dec_config, start};

/// A setting keeps each of the `valid` parameters and refuses the `invalid`. It outlasts DECSTR,
/// and RIS brings back what the embedder configured.
#[track_caller]
pub fn keeps(setting: Setting, selector: &str, valid: &[&str], invalid: &[&str]) {
    let numbers = |text: &str| text.split(';').map(|n| n.parse().unwrap()).collect::<Vec<u16>>();
    let read = |term: &mut Terminal| term.setting(setting).to_vec();
    let mut script = start(dec_config(9, 2).setting(setting, &numbers(valid[0])));
    for value in valid.iter().rev().chain(valid) {
        script = script.send(&format!("␛[{value}{selector}␛[!p"));
        for refused in invalid {
            script = script.send(&format!("␛[{refused}{selector}"));
        }
        script = script.has(read, numbers(value)).setting(selector, &format!("{value}{selector}"));
    }
    script.send("␛c").has(read, numbers(valid[0]));
}

/// A setting that takes pairs of a key and a value, where the key 0 means all.
#[track_caller]
pub fn keeps_pairs(setting: Setting, selector: &str, keys: u16, most: u16) {
    let values =
        |term: &mut Terminal| [1, 2, keys].map(|key| term.setting_entry(setting, key).unwrap()[1]);
    dec(9, 2)
        .has(values, [0, 0, 0])
        .send(&format!("␛[0;1{selector}"))
        .has(values, [1, 1, 1])
        .send(&format!("␛[1;{most};{keys};0;2;{};{};1{selector}", most + 1, keys + 1))
        .has(values, [most, 1, 0])
        .send("␛c")
        .has(values, [0, 0, 0]);
}

rows! {
    stored decscs {
        keeps(Setting::CommunicationSpeed, "*r", &["1;1", "2;11", "3;7", "5;8"], &["6;1", "1;12"]);
        dec(9, 2).ask("␛[1;7*r␛[x", "␛[2;1;1;120;120;1;0x")
            .ask("␛[2;8*r␛[x", "␛[2;1;1;120;128;1;0x")
            .send("␛[*r").setting("1*r", "1;6*r").setting("3*r", "3;5*r");
    }
    stored decspp {
        let invalid = ["3", "1;3", "1;1;8", "1;1;1;3"];
        keeps(Setting::PortParameters, "+w", &["1;2;7;2", "2;1;3;1"], &invalid);
        dec(9, 2).ask("␛[1;2;2;1+w␛[x", "␛[2;5;2;112;112;1;0x")
            .ask("␛[1;1;3+w␛[x", "␛[2;4;1;112;112;1;0x");
    }
    partly decsfc {
        let invalid = ["3", "1;4", "1;1;5", "1;1;1;3"];
        keeps(Setting::FlowControl, "*s", &["1;1;4;2", "2;3;2;1"], &invalid);
        dec(9, 2).ask("\x13␛[5n", "").ask("␛[1;3;4*s", "␛[0n").ask("\x13␛[5n", "␛[0n");
    }
    partly declfkc {
        keeps_pairs(Setting::LocalFunctionKeys, "*}", 4, 3);
        dec(9, 2).send("␛[1;2;2;3*}").press(Key::F(1), "␛[11~").press(Key::F(2), "");
    }
    acts decsmkr {
        keeps_pairs(Setting::ModifierKeyReporting, "+r", 8, 3);
        let shift = Key::Modifier(ModifierKey::LeftShift);
        dec(9, 2).send("␛[?81h").press(shift, "").send("␛[1;2+r").press(shift, "␛_:B9901␛\\");
    }
    stored dectid {
        dec(9, 2).ask("␛[0,q␛[c", "␛[?1;2c").ask("␛[1,q␛[c", "␛[?1;0c")
            .ask("␛[2,q␛[3,q␛[c", "␛[?6c")
            .ask("␛[5,q␛[c", "␛[?62;1;2;7;8;9c").ask("␛[7,q␛[c", "␛[?63;1;2;7;8;9c")
            .ask("␛[9,q␛[c", "␛[?64;1;2;7;8;9;15;18;21c");
    }

    stored decsprtt { keeps(Setting::PrinterType, "$s", &["2", "1", "3"], &["4"]); }
    stored decsdpt {
        keeps(Setting::PrintedDataType, ")p", &["2", "1", "4"], &["5"]);
        dec(9, 2).send("␛[3(p").setting("(p", "3)p");
    }
    stored decsppcs { keeps(Setting::PrinterCodePage, "*p", &["210", "437", "866"], &["438"]); }
    stored decsddt { keeps(Setting::DisconnectDelay, "$q", &["1", "2", "3"], &["4"]); }
    stored decstrl { keeps(Setting::TransmitRate, "\"u", &["1;2", "2;3", "3;1"], &["4;1", "1;4"]); }
    stored decssl { keeps(Setting::SetUpLanguage, "p", &["2", "1", "5"], &["6"]); }
    stored decus { keeps(Setting::UpdateSession, ",y", &["1", "2", "3"], &["4"]); }
    stored decstui {
        dec(9, 2).send("␛P!{0123abCD␛\\␛P!{0123␛\\␛P!{0123456Z␛\\").ask("␛[=c", "␛P!|0123ABCD␛\\");
    }
    stored declban {
        let banner = |term: &mut Terminal| term.banner().to_owned();
        dec(9, 2).send("␛P2rHello␛\\").has(banner, "Hello").send("␛P1r4869␛\\").has(banner, "Hi")
            .send(&format!("␛P2r{}␛\\␛P3rx␛\\", "x".repeat(31))).has(banner, "Hi").screen("");
    }
}
