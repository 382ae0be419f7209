//! PNG files of every kind, written here by the rules of the PNG specification.

use miniz_oxide::deflate::compress_to_vec_zlib;

use crate::support::*;

// The colour types.
const GREY: u8 = 0;
const RGB: u8 = 2;
const INDEXED: u8 = 3;
const GREY_ALPHA: u8 = 4;
const RGBA: u8 = 6;

/// The first column and row of each pass of Adam7, and its steps across and down.
const ADAM7: [[usize; 4]; 7] = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

pub type Chunk<'a> = (&'a [u8; 4], &'a [u8]);

pub struct Png {
    pub width: usize,
    pub height: usize,
    kind: u8,
    depth: u8,
    is_interlaced: bool,
    /// The samples of each pixel.
    pixels: Vec<Vec<u16>>,
}

impl Png {
    /// From RGB or RGBA.
    pub fn of_bytes(width: usize, height: usize, bytes: &[u8]) -> Self {
        let (len, kind) = if bytes.len() == 4 * width * height { (4, RGBA) } else { (3, RGB) };
        let pixels = bytes.chunks(len).map(|pixel| pixel.iter().map(|&one| one.into()).collect());
        Self { width, height, kind, depth: 8, is_interlaced: false, pixels: pixels.collect() }
    }

    /// The file, with `others` between the header and the data.
    pub fn file(&self, others: &[Chunk<'_>]) -> Vec<u8> {
        self.file_with_data(others, &compress_to_vec_zlib(&self.lines(), 6))
    }

    pub fn file_with_data(&self, others: &[Chunk<'_>], data: &[u8]) -> Vec<u8> {
        let [width, height] = [self.width, self.height].map(|side| (side as u32).to_be_bytes());
        let rest = [self.depth, self.kind, 0, 0, self.is_interlaced.into()];
        let header = [&width[..], &height, &rest].concat();
        let (first, second) = data.split_at(data.len() / 2);
        let last: [Chunk<'_>; 3] = [(b"IDAT", first), (b"IDAT", second), (b"IEND", &[])];
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        for (kind, data) in [&[(b"IHDR", &header[..])], others, &last].concat() {
            let body = [kind, data].concat();
            file.extend((data.len() as u32).to_be_bytes());
            file.extend(body.iter().chain(&crc32fast::hash(&body).to_be_bytes()));
        }
        file
    }

    /// The filtered lines of all passes. The five filters take turns.
    fn lines(&self) -> Vec<u8> {
        let step = (self.pixels[0].len() * usize::from(self.depth)).div_ceil(8);
        let mut lines = Vec::new();
        for &[left, top, across, down] in
            if self.is_interlaced { &ADAM7[..] } else { &[[0, 0, 1, 1]] }
        {
            let mut above = Vec::new();
            for (index, y) in (top..self.height).step_by(down).enumerate() {
                let pixels = self.pixels[y * self.width..][..self.width].iter();
                let line = pack(pixels.skip(left).step_by(across).flatten(), self.depth);
                if !line.is_empty() {
                    lines.extend(filter((index % 5) as u8, &line, &above, step));
                }
                above = line;
            }
        }
        lines
    }
}

fn pack<'a>(samples: impl Iterator<Item = &'a u16>, depth: u8) -> Vec<u8> {
    let bits: Vec<u8> = samples
        .flat_map(|sample| (0..depth).rev().map(move |bit| (sample >> bit & 1) as u8))
        .collect();
    bits.chunks(8)
        .map(|bits| bits.iter().zip((0..8).rev()).map(|(bit, at)| bit << at).sum())
        .collect()
}

fn filter(kind: u8, line: &[u8], above: &[u8], step: usize) -> Vec<u8> {
    let byte = |line: &[u8], index: usize| i32::from(line.get(index).copied().unwrap_or(0));
    let filtered = (0..line.len()).map(|index| {
        let before = index.wrapping_sub(step);
        let (a, b, c) = (byte(line, before), byte(above, index), byte(above, before));
        let paeth = [a, b, c].into_iter().min_by_key(|one| (a + b - c - one).abs()).unwrap();
        (byte(line, index) - [0, a, b, (a + b) / 2, paeth][usize::from(kind)]) as u8
    });
    [kind].into_iter().chain(filtered).collect()
}

/// Sends a picture of this kind whose samples look random, and checks each of its pixels.
fn check(
    kind: u8,
    depth: u8,
    (width, height): (usize, usize),
    is_interlaced: bool,
    has_trns: bool,
) {
    let (channels, top) = ([1, 0, 3, 1, 2, 0, 4][usize::from(kind)], u16::MAX >> (16 - depth));
    let sample = |index: usize| (crc32fast::hash(&index.to_le_bytes()) as u16) & top;
    let pixel = |index: usize| (0..channels).map(|channel| sample(4 * index + channel)).collect();
    let pixels: Vec<Vec<u16>> = (0..width * height).map(pixel).collect();

    let palette: Vec<u8> =
        (0..=top.min(255) as u8).flat_map(|one| [one, !one, one ^ 0x55]).collect();
    let (key, alphas) = (pack(pixels[0].iter(), 16), [7, 200]);
    let mut others: Vec<Chunk<'_>> = Vec::new();
    others.extend((kind == INDEXED).then_some((b"PLTE", &palette[..])));
    others.extend(has_trns.then_some((b"tRNS", if kind == INDEXED { &alphas } else { &key[..] })));

    let expected = |samples: &Vec<u16>| {
        let widen = |&one: &u16| if depth == 16 { one >> 8 } else { one * 255 / top } as u8;
        let alpha = if has_trns && *samples == pixels[0] { 0 } else { 255 };
        match samples.iter().map(widen).collect::<Vec<_>>()[..] {
            _ if kind == INDEXED => {
                let index = samples[0] as u8;
                let alpha = alphas.get(usize::from(index)).filter(|_| has_trns);
                [index, !index, index ^ 0x55, alpha.copied().unwrap_or(255)]
            }
            [grey] => [grey, grey, grey, alpha],
            [grey, alpha] => [grey, grey, grey, alpha],
            [r, g, b] => [r, g, b, alpha],
            ref rgba => rgba.try_into().unwrap(),
        }
    };
    let expected: Vec<u8> = pixels.iter().flat_map(expected).collect();
    let file = Png { width, height, kind, depth, is_interlaced, pixels }.file(&others);
    let what = format!("type {kind}, {depth} bits, {width}x{height}, {is_interlaced}, {has_trns}");
    let mut term = after(30, 9, "");
    assert_eq!(term.code(&kitty("a=T,i=1,f=100", &file)), "OK", "{what}");
    assert_eq!(term.viewport().tiles().next().unwrap().picture().rgba(), expected, "{what}");
}

#[test]
fn every_colour_type_depth_and_interlace() {
    let depths: [(u8, &[u8]); 5] = [
        (GREY, &[1, 2, 4, 8, 16]),
        (RGB, &[8, 16]),
        (INDEXED, &[1, 2, 4, 8]),
        (GREY_ALPHA, &[8, 16]),
        (RGBA, &[8, 16]),
    ];
    for (kind, depth) in
        depths.into_iter().flat_map(|(kind, all)| all.iter().map(move |&one| (kind, one)))
    {
        for size in [(1, 1), (1, 40), (40, 1), (2, 3), (5, 5), (8, 8), (37, 41)] {
            for is_interlaced in [false, true] {
                check(kind, depth, size, is_interlaced, false);
                if !matches!(kind, GREY_ALPHA | RGBA) {
                    check(kind, depth, size, is_interlaced, true);
                }
            }
        }
    }
}

#[test]
fn comments_and_profiles_are_not_inflated() {
    let bomb = [&b"name\0\0"[..], &compress_to_vec_zlib(&vec![0; 4 << 20], 6)].concat();
    let file = Png::of_bytes(1, 1, &[255, 0, 0]).file(&[(b"iCCP", &bomb), (b"zTXt", &bomb)]);
    let (mut term, command) = (after(4, 2, ""), kitty("a=T,f=100", &file));
    let memory = allocation_counter::measure(|| term.feed(command.as_bytes()));
    assert_eq!(term.pixels(), "r");
    assert!(memory.bytes_max < 1 << 20, "{memory:?}");
}

#[test]
fn nor_is_a_comment_that_hides_in_the_excess_of_another_chunk() {
    let bomb = [&b"name\0\0"[..], &compress_to_vec_zlib(&vec![0; 4 << 20], 6)].concat();
    let png = Png::of_bytes(1, 1, &[255, 0, 0]);
    // All that follows the signature and the header.
    let hidden = &png.file(&[(b"zTXt", &bomb)])[33..];
    // Each starts with the data that it should have, and with room for their checksum.
    for (kind, len) in [(b"tRNS", 6), (b"PLTE", 768)] {
        let mut data = [&vec![0; len + 4], hidden].concat();
        data.resize(data.len().next_multiple_of(3), 0);
        let (mut term, command) =
            (after(4, 2, ""), kitty("a=T,f=100", &png.file(&[(kind, &data)])));
        let memory = allocation_counter::measure(|| term.feed(command.as_bytes()));
        assert!(memory.bytes_max < 1 << 20, "{memory:?}");
        assert_eq!(term.pixels(), "r");
    }
}

#[test]
fn data_beyond_the_declared_size_are_not_inflated() {
    let bomb = compress_to_vec_zlib(&vec![0; 4 << 20], 6);
    let file = Png::of_bytes(1, 1, &[0; 3]).file_with_data(&[], &bomb);
    for command in [kitty("i=1,f=100", &file), kitty("i=1,o=z,s=1,v=1", &bomb)] {
        let mut term = after(4, 2, "");
        let memory = allocation_counter::measure(|| assert_ne!(term.code(&command), "OK"));
        assert!(memory.bytes_max < 1 << 20, "{memory:?}");
    }
}

#[test]
fn a_size_that_is_huge_or_nothing_is_refused() {
    for (width, height, expected) in [
        (16_385, 1, "EFBIG"),
        (16_000, 16_000, "EFBIG"),
        (i32::MAX as usize, 9, "EFBIG"),
        (0, 1, "EBADPNG"),
    ] {
        let file = Png { width, height, ..Png::of_bytes(1, 1, &[0; 3]) }.file_with_data(&[], &[]);
        assert_eq!(after(4, 2, "").code(&kitty("i=1,f=100", &file)), expected, "{width}x{height}");
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let file = Png::of_bytes(2, 2, &[9; 12]).file(&[]);
    for len in 0..file.len() {
        assert_eq!(after(4, 2, "").code(&kitty("i=1,f=100", &file[..len])), "EBADPNG", "{len}");
    }
}

/// The checksums are right, so each of these gets as far as the decoder's own checks.
#[test]
fn any_header_with_any_data_gets_an_answer() {
    let tables: [&[Chunk<'_>]; 4] = [
        &[],
        &[(b"PLTE", &[1, 2, 3])],
        &[(b"tRNS", &[1])],
        &[(b"PLTE", &[1; 6]), (b"tRNS", &[1; 300])],
    ];
    let mut term = after(4, 2, "");
    for (kind, depth) in (0..8).flat_map(|kind| [0, 1, 2, 3, 4, 8, 16, 32].map(|one| (kind, one))) {
        for (len, others) in
            [0, 1, 7, 12, 30, 99].into_iter().flat_map(|len| tables.map(|one| (len, one)))
        {
            for (is_interlaced, byte) in [(false, 1), (false, 9), (true, 4)] {
                let png = Png { width: 3, height: 3, kind, depth, is_interlaced, pixels: vec![] };
                let file = png.file_with_data(others, &compress_to_vec_zlib(&vec![byte; len], 0));
                let code = term.code(&kitty("i=1,f=100", &file));
                assert!(code == "OK" || code == "EBADPNG", "{code}");
            }
        }
    }
}

#[test]
fn a_new_file_ends_the_upload_of_a_program_that_was_stopped() {
    let [red, green] = [[255, 0, 0], [0, 255, 0]].map(|rgb| Png::of_bytes(1, 1, &rgb).file(&[]));
    let input = kitty("a=T,f=100,m=1", &red[..30]) + &kitty("a=T,f=100", &green);
    assert_eq!(after(4, 2, &input).cells(), "g");
    // Keys that are repeated in each chunk, as by some programs, do not.
    let repeated = kitty("a=T,f=100,m=1", &red[..30]) + &kitty("a=T,f=100", &red[30..]);
    assert_eq!(after(4, 2, &repeated).cells(), "r");
}
