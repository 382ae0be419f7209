//! The JSON object that starts an asciicast. Fields that are not needed are skipped unread, so it
//! makes no difference what they hold.

use std::io::{self, BufRead};

use vt520::{Encoding, Size};

use super::ENCODING_FIELD;
use super::json::{Scalar, Scanner};
use crate::recording::known_size;

/// What has been read so far. Each is `None` until its key comes.
#[derive(Debug, Default)]
pub struct Fields {
    pub version: Option<Scalar>,
    /// `width` and `height`, where versions 1 and 2 have the size.
    outer_size: [Option<Scalar>; 2],
    /// `cols` and `rows` of `term`, where version 3 has it.
    term_size: [Option<Scalar>; 2],
    is_eight_bit: bool,
}

impl Fields {
    /// Reads the value of `key`.
    pub fn read(&mut self, scanner: &mut Scanner<impl BufRead>, key: &[u8]) -> io::Result<()> {
        let first = scanner.peek_past_space()?;
        match key {
            b"version" => self.version = Some(scanner.scalar()?),
            b"width" => self.outer_size[0] = Some(scanner.scalar()?),
            b"height" => self.outer_size[1] = Some(scanner.scalar()?),
            b"term" if first == Some(b'{') => self.read_term(scanner)?,
            _ if key == ENCODING_FIELD.as_bytes() && first == Some(b'"') => {
                self.is_eight_bit = scanner.short_string()? == b"8bit"
            }
            _ => scanner.skip_value()?,
        }
        Ok(())
    }

    fn read_term(&mut self, scanner: &mut Scanner<impl BufRead>) -> io::Result<()> {
        let read = scanner.object(|scanner, key| {
            match key {
                b"cols" => self.term_size[0] = Some(scanner.scalar()?),
                b"rows" => self.term_size[1] = Some(scanner.scalar()?),
                _ => scanner.skip_value()?,
            }
            Ok(true)
        });
        read.map(drop)
    }

    /// The version, if it is one of those that exist.
    pub fn known_version(&self) -> Option<u8> {
        let number = self.version?.number()?;
        (1..=3).find(|&version| f64::from(version) == number)
    }

    /// Whether the version and the size are just as the format prescribes. That is enough to tell
    /// an asciicast from other JSON.
    pub fn is_regular(&self) -> bool {
        let [own, _] = self.sizes();
        let is_number = |field| matches!(field, Some(Scalar::Number(_)));
        self.known_version().is_some() && is_number(self.version) && own.into_iter().all(is_number)
    }

    pub fn mentions_size(&self) -> bool {
        self.sizes().iter().flatten().any(Option::is_some)
    }

    /// `None` if the header does not give the size, and `Some(None)` if it says that the recorder
    /// did not know it.
    pub fn size(&self) -> Option<Option<Size>> {
        let length = |field: Option<Scalar>| match field? {
            Scalar::Null => Some(0),
            other => other.number().map(|length| length as i64),
        };
        self.sizes()
            .into_iter()
            .find_map(|[cols, rows]| Some(known_size(length(cols)?, length(rows)?)))
    }

    pub fn encoding(&self) -> Encoding {
        if self.is_eight_bit { Encoding::EightBit } else { Encoding::Utf8 }
    }

    /// The size from this version's own place, and then that from the other.
    fn sizes(&self) -> [[Option<Scalar>; 2]; 2] {
        match self.known_version() {
            Some(3) => [self.term_size, self.outer_size],
            _ => [self.outer_size, self.term_size],
        }
    }
}
