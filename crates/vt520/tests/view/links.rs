//! The table of hyperlinks: which links are the same, and how much they count for.

use vt520::{Config, Terminal};

use crate::fed;

fn link(id: &str, uri: &str) -> String {
    format!("\x1b]8;id={id};{uri}\x07")
}

fn uri(term: &Terminal, col: usize) -> Option<String> {
    Some(term.line(0)?.cell(col)?.link()?.uri().into())
}

fn first_run_len(term: &Terminal) -> usize {
    term.line(0).unwrap().runs().next().unwrap().cols().len()
}

fn restored(term: &Terminal) -> Terminal {
    Terminal::restore(&term.snapshot(), &Config::new(4, 1)).unwrap()
}

/// The low 32 bits of their XXH64 are equal.
#[test]
fn two_addresses_with_one_hash_stay_apart() {
    let uris = ["http://x/0016122", "http://x/0018056"];
    let term = fed(4, 1, &uris.map(|uri| link("", uri) + "x").concat());
    assert_eq!([0, 1].map(|col| uri(&term, col).unwrap()), uris);
}

#[test]
fn a_link_that_comes_again_after_many_others_goes_on_in_the_same_run() {
    let others: String = (0..100).map(|number| link("", &format!("http://{number}"))).collect();
    let own = link("", "http://x");
    assert_eq!(first_run_len(&fed(4, 1, &format!("{own}a{others}{own}b"))), 2);
}

#[test]
fn so_does_one_that_comes_again_after_a_restore() {
    let own = link("", "http://x");
    let mut term = restored(&fed(4, 1, &format!("{own}a")));
    term.feed(format!("{own}b").as_bytes());
    assert_eq!(first_run_len(&term), 2);
}

/// Each link has 4 KiB, most of it in its `id`, and the table has room for 4 MiB.
#[test]
fn ids_count_against_the_limit_and_so_do_the_links_from_before_a_restore() {
    let numbered = |number: usize| link(&format!("{number:04088}"), "http://x");
    let full = fed(4, 1, &(numbered(0) + "a" + &(1..1024).map(numbered).collect::<String>()));
    for mut term in [restored(&full), full] {
        assert!(uri(&term, 0).is_some());
        term.feed(numbered(1024).as_bytes());
        assert_eq!(uri(&term, 0), None);
    }
}
