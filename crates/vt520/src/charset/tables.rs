//! The characters of each set, for the codes 0x20 to 0x7F. `␦` is an unassigned code.

pub(super) type Table = [char; 96];

/// Decodes `text` at compile time.
const fn chars<const N: usize>(text: &str) -> [char; N] {
    let (bytes, mut chars) = (text.as_bytes(), [' '; N]);
    let (mut read, mut count) = (0, 0);
    while read < bytes.len() {
        let ones = bytes[read].leading_ones();
        let mut code = bytes[read] as u32 & 0x7f >> ones;
        read += 1;
        while read < bytes.len() && bytes[read].leading_ones() == 1 {
            code = code << 6 | bytes[read] as u32 & 0x3f;
            read += 1;
        }
        chars[count] = char::from_u32(code).expect("a string holds characters");
        count += 1;
    }
    assert!(count == N, "a character set has the wrong length");
    chars
}

/// ASCII, with `replacements` at the `places`.
const fn replaced<const N: usize>(places: &[u8; N], replacements: &str) -> Table {
    let (mut table, replacements) = (ASCII, chars::<N>(replacements));
    let mut index = 0;
    while index < N {
        table[places[index] as usize - 0x20] = replacements[index];
        index += 1;
    }
    table
}

/// The places that ISO 646 leaves to each nation.
const NATIONAL: &[u8; 12] = b"#@[\\]^_`{|}~";

pub(super) const BRITISH: Table = replaced(NATIONAL, "£@[\\]^_`{|}~");
pub(super) const DUTCH: Table = replaced(NATIONAL, "£¾ĳ½|^_`¨ƒ¼´");
pub(super) const FINNISH: Table = replaced(NATIONAL, "#@ÄÖÅÜ_éäöåü");
pub(super) const FRENCH: Table = replaced(NATIONAL, "£à°ç§^_`éùè¨");
pub(super) const FRENCH_CANADIAN: Table = replaced(NATIONAL, "#àâçêî_ôéùèû");
pub(super) const GERMAN: Table = replaced(NATIONAL, "#§ÄÖÜ^_`äöüß");
pub(super) const ITALIAN: Table = replaced(NATIONAL, "£§°çé^_ùàòèì");
pub(super) const NORWEGIAN: Table = replaced(NATIONAL, "#ÄÆØÅÜ_äæøåü");
pub(super) const PORTUGUESE: Table = replaced(NATIONAL, "#@ÃÇÕ^_`ãçõ~");
pub(super) const SPANISH: Table = replaced(NATIONAL, "£§¡Ñ¿^_`°ñç~");
pub(super) const SWEDISH: Table = replaced(NATIONAL, "#ÉÄÖÅÜ_éäöåü");
pub(super) const SWISS: Table = replaced(NATIONAL, "ùàéçêîèôäöüû");
pub(super) const SERBO_CROATIAN: Table = replaced(NATIONAL, "#ŽŠĐĆČ_žšđćč");
pub(super) const TURKISH: Table = replaced(b"&@[\\]^`{|}~", "ğİŞÖÇÜĞşöçü");

pub(super) const ASCII: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~␦",
));

pub(super) const SPECIAL_GRAPHICS: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^ ",
    "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺",
    "⎻─⎼⎽├┤┴┬│≤≥π≠£·␦",
));

pub(super) const VT52_GRAPHICS: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^ ",
    " ▮⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻",
    "⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶␦",
));

pub(super) const TECHNICAL: Table = chars(concat!(
    "␦⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨",
    "⎬⎲⎳╲╱⌝⌟⟩␦␦␦␦≤≠≥∫",
    "∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡",
    "ΠΨ␦Σ␦␦√ΩΞΥ⊂⊃∩∪∧∨",
    "¬αβχδεφγηιθκλ␦ν∂",
    "πψρστ␦ƒωξυζ←↑→↓␦",
));

pub(super) const SUPPLEMENTAL: Table = chars(concat!(
    "␦¡¢£␦¥␦§¤©ª«␦␦␦␦",
    "°±²³␦µ¶·␦¹º»¼½␦¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "␦ÑÒÓÔÕÖŒØÙÚÛÜŸ␦ß",
    "àáâãäåæçèéêëìíîï",
    "␦ñòóôõöœøùúûüÿ␦␦",
));

pub(super) const DEC_GREEK: Table = chars(concat!(
    "␦¡¢£␦¥␦§¤©ª«␦␦␦␦",
    "°±²³␦µ¶·␦¹º»¼½␦¿",
    "ϊΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟ",
    "␦ΠΡΣΤΥΦΧΨΩάέήί␦ό",
    "ϋαβγδεζηθικλμνξο",
    "␦πρστυφχψωςύώ΄␦␦",
));

pub(super) const DEC_HEBREW: Table = chars(concat!(
    "␦¡¢£␦¥␦§¨©×«␦␦␦␦",
    "°±²³␦µ¶·␦¹÷»¼½␦¿",
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦",
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦",
    "\u{5d0}\u{5d1}\u{5d2}\u{5d3}\u{5d4}\u{5d5}\u{5d6}\u{5d7}",
    "\u{5d8}\u{5d9}\u{5da}\u{5db}\u{5dc}\u{5dd}\u{5de}\u{5df}",
    "\u{5e0}\u{5e1}\u{5e2}\u{5e3}\u{5e4}\u{5e5}\u{5e6}\u{5e7}",
    "\u{5e8}\u{5e9}\u{5ea}␦␦␦␦␦",
));

pub(super) const DEC_TURKISH: Table = chars(concat!(
    "␦¡¢£␦¥␦§¨©ª«␦␦İ␦",
    "°±²³␦µ¶·␦¹º»¼½ı¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ĞÑÒÓÔÕÖŒØÙÚÛÜŸŞß",
    "àáâãäåæçèéêëìíîï",
    "ğñòóôõöœøùúûüÿş␦",
));

pub(super) const DEC_CYRILLIC: Table = chars(concat!(
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦",
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦",
    "юабцдефгхийклмно",
    "пярстужвьызшэщчъ",
    "ЮАБЦДЕФГХИЙКЛМНО",
    "ПЯРСТУЖВЬЫЗШЭЩЧ␦",
));

pub(super) const GREEK: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`ΑΒΓΔΕΖΗΘΙΚΛΜΝΧΟ",
    "ΠΡΣΤΥΦΞΨΩ␦␦{|}~␦",
));

pub(super) const HEBREW: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "\u{5d0}\u{5d1}\u{5d2}\u{5d3}\u{5d4}\u{5d5}\u{5d6}\u{5d7}",
    "\u{5d8}\u{5d9}\u{5da}\u{5db}\u{5dc}\u{5dd}\u{5de}\u{5df}",
    "\u{5e0}\u{5e1}\u{5e2}\u{5e3}\u{5e4}\u{5e5}\u{5e6}\u{5e7}",
    "\u{5e8}\u{5e9}\u{5ea}{|}~␦",
));

pub(super) const RUSSIAN: Table = chars(concat!(
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "ЮАБЦДЕФГХИЙКЛМНО",
    "ПЯРСТУЖВЬЫЗШЭЩЧ␦",
));

pub(super) const LATIN_1: Table = chars(concat!(
    "\u{a0}¡¢£¤¥¦§¨©ª«¬\u{ad}®¯",
    "°±²³´µ¶·¸¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
));

pub(super) const LATIN_2: Table = chars(concat!(
    "\u{a0}Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u{ad}ŽŻ",
    "°ą˛ł´ľśˇ¸šşťź˝žż",
    "ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎ",
    "ĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß",
    "ŕáâăäĺćçčéęëěíîď",
    "đńňóôőö÷řůúűüýţ˙",
));

pub(super) const LATIN_5: Table = chars(concat!(
    "\u{a0}¡¢£¤¥¦§¨©ª«¬\u{ad}®¯",
    "°±²³´µ¶·¸¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ĞÑÒÓÔÕÖ×ØÙÚÛÜİŞß",
    "àáâãäåæçèéêëìíîï",
    "ğñòóôõö÷øùúûüışÿ",
));

pub(super) const ISO_GREEK: Table = chars(concat!(
    "\u{a0}‘’£␦␦¦§¨©␦«¬\u{ad}␦―",
    "°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏ",
    "ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟ",
    "ΠΡ␦ΣΤΥΦΧΨΩΪΫάέήί",
    "ΰαβγδεζηθικλμνξο",
    "πρςστυφχψωϊϋόύώ␦",
));

pub(super) const ISO_HEBREW: Table = chars(concat!(
    "\u{a0}␦¢£¤¥¦§¨©×«¬\u{ad}®¯",
    "°±²³´µ¶·¸¹÷»¼½¾␦",
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦",
    "␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦‗",
    "\u{5d0}\u{5d1}\u{5d2}\u{5d3}\u{5d4}\u{5d5}\u{5d6}\u{5d7}",
    "\u{5d8}\u{5d9}\u{5da}\u{5db}\u{5dc}\u{5dd}\u{5de}\u{5df}",
    "\u{5e0}\u{5e1}\u{5e2}\u{5e3}\u{5e4}\u{5e5}\u{5e6}\u{5e7}",
    "\u{5e8}\u{5e9}\u{5ea}␦␦\u{200e}\u{200f}␦",
));

pub(super) const ISO_CYRILLIC: Table = chars(concat!(
    "\u{a0}ЁЂЃЄЅІЇЈЉЊЋЌ\u{ad}ЎЏ",
    "АБВГДЕЖЗИЙКЛМНОП",
    "РСТУФХЦЧШЩЪЫЬЭЮЯ",
    "абвгдежзийклмноп",
    "рстуфхцчшщъыьэюя",
    "№ёђѓєѕіїјљњћќ§ўџ",
));
