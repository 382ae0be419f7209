//! The text field of the search bar, and what the bar says. The core's `Finder` has the matches.

use vt520::frontend::{FindStatus, Finder};
use vt520::{Search, Terminal};

/// The most characters in a query, so that a large paste cannot stall the window.
const LONGEST: usize = 1000;

/// What the user does in the search bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Type(String),
    EraseCharacter,
    EraseWord,
    EraseAll,
    ToggleRegex,
    Older,
    Newer,
}

pub struct SearchBar {
    pub finder: Finder,
    query: String,
    is_regex: bool,
}

impl SearchBar {
    pub fn open(terminal: &mut Terminal) -> Self {
        Self { finder: Finder::open(terminal), query: String::new(), is_regex: false }
    }

    pub fn query(&self) -> &str {
        &self.query
    }

    /// The words before the query.
    pub fn label(&self) -> &'static str {
        if self.is_regex { "Regex: " } else { "Find: " }
    }

    /// What there is to tell the user.
    pub fn note(&self) -> &'static str {
        match self.finder.status() {
            FindStatus::Idle if !self.query.is_empty() => "invalid pattern",
            FindStatus::Idle if self.is_regex => "Ctrl+R: plain text",
            FindStatus::Idle => "Ctrl+R: regex",
            FindStatus::Wrapped => "wrapped round",
            FindStatus::Missing => "no match",
            _ => "",
        }
    }

    pub fn has_failed(&self) -> bool {
        let has_no_match = matches!(self.finder.status(), FindStatus::Idle | FindStatus::Missing);
        has_no_match && !self.query.is_empty()
    }

    pub fn edit(&mut self, edit: Edit, terminal: &mut Terminal) {
        match edit {
            Edit::Type(text) => self.append(&text),
            Edit::EraseCharacter => _ = self.query.pop(),
            Edit::EraseWord => {
                let kept = self.query.trim_end().trim_end_matches(|one| one != ' ');
                self.query.truncate(kept.len());
            }
            Edit::EraseAll => self.query.clear(),
            Edit::ToggleRegex => self.is_regex = !self.is_regex,
            Edit::Older => return self.finder.find_previous(terminal),
            Edit::Newer => return self.finder.find_next(terminal),
        }
        let search = match self.query.as_str() {
            "" => None,
            pattern if self.is_regex => Search::regex(pattern).ok(),
            text => Some(Search::new(text)),
        };
        self.finder.set_search(terminal, search.map(Search::smart_case));
    }

    /// A match never crosses the end of a line, so only the first line of a paste counts.
    fn append(&mut self, text: &str) {
        let line = text.lines().find(|line| !line.is_empty()).unwrap_or_default();
        let room = LONGEST - self.query.chars().count();
        self.query.extend(line.chars().filter(|one| !one.is_control()).take(room));
    }
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::*;

    /// The query, the match and the note after some edits.
    fn after(edits: &[Edit]) -> (String, Option<String>, &'static str) {
        let mut terminal = Terminal::new(Config::new(12, 2)).unwrap();
        terminal.feed(b"a dog");
        let mut bar = SearchBar::open(&mut terminal);
        edits.iter().for_each(|edit| bar.edit(edit.clone(), &mut terminal));
        (bar.query().into(), terminal.selected_text(), bar.note())
    }

    #[test]
    fn a_pattern_is_plain_text_until_the_user_switches() {
        let edits =
            [Edit::Type("d.g".into()), Edit::ToggleRegex, Edit::Type("(".into()), Edit::Older];
        assert_eq!(after(&edits[..1]), ("d.g".into(), None, "no match"));
        assert_eq!(after(&edits[..2]), ("d.g".into(), Some("dog".into()), ""));
        assert_eq!(after(&edits), ("d.g(".into(), None, "invalid pattern"));
    }

    #[test]
    fn erasing_takes_a_character_a_word_or_all() {
        let erase = |edit| after(&[Edit::Type("a dot".into()), edit]);
        assert_eq!(erase(Edit::EraseCharacter), ("a do".into(), Some("a do".into()), ""));
        assert_eq!(erase(Edit::EraseWord).0, "a ");
        assert_eq!(erase(Edit::EraseAll), ("".into(), None, "Ctrl+R: regex"));
    }

    #[test]
    fn a_paste_gives_one_line_of_limited_length() {
        assert_eq!(after(&[Edit::Type("\nd\x1bog\r\ncat".into())]).0, "dog");
        assert_eq!(after(&[Edit::Type("é".repeat(2 * LONGEST))]).0.chars().count(), LONGEST);
    }
}
