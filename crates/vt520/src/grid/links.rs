//! The targets of hyperlinks. A cell's style holds only a number.

use alloc::collections::{BTreeMap, VecDeque};
use alloc::string::String;
use alloc::sync::Arc;

use crate::limits;
use crate::saving::{is_host_text, saved};

/// The target of an OSC 8 hyperlink. Cells with equal links belong to one link.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link {
    uri: String,
    id: String,
}

impl Link {
    /// The address, exactly as the host sent it. Check its scheme before you open it.
    pub fn uri(&self) -> &str {
        &self.uri
    }

    /// The `id` parameter, by which a host tells apart links with one address.
    pub fn id(&self) -> Option<&str> {
        Some(self.id.as_str()).filter(|id| !id.is_empty())
    }

    fn bytes(&self) -> usize {
        self.uri.len() + self.id.len()
    }
}

/// The newest links. Numbers are not reused, so the text of a forgotten link is just text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Links {
    kept: VecDeque<Arc<Link>>,
    numbers: BTreeMap<Arc<Link>, u32>,
    forgotten: u32,
    bytes: usize,
}

impl Links {
    pub fn get(&self, number: u32) -> Option<&Arc<Link>> {
        let index = number.checked_sub(self.forgotten)?.checked_sub(1)?;
        self.kept.get(index as usize)
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    /// The number of a link. It is 0, which is no link, once all numbers are used.
    pub fn number(&mut self, id: &str, uri: &str) -> u32 {
        let link = Link { uri: uri.into(), id: id.into() };
        if let Some(&number) = self.numbers.get(&link) {
            return number;
        }
        let Some(number) = self.forgotten.checked_add(self.kept.len() as u32 + 1) else { return 0 };
        self.bytes += link.bytes();
        let link = Arc::new(link);
        self.numbers.insert(Arc::clone(&link), number);
        self.kept.push_back(link);
        while self.kept.len() > limits::LINKS || self.bytes > limits::LINK_TABLE_BYTES {
            let Some(oldest) = self.kept.pop_front() else { break };
            self.numbers.remove(&oldest);
            self.bytes -= oldest.bytes();
            self.forgotten += 1;
        }
        number
    }

    /// How many links have been forgotten, to make room for newer ones.
    pub fn forgotten(&self) -> u32 {
        self.forgotten
    }
}

saved! {
    Link { uri, id }
    check |link| [&link.uri, &link.id].iter().all(|text| is_host_text(text, limits::LINK_BYTES))
}

saved! {
    Links { kept, forgotten }
    without { numbers: BTreeMap::new(), bytes: 0 }
    check |links| {
        let numbers = (links.forgotten..u32::MAX).map(|before| before + 1);
        links.numbers = links.kept.iter().cloned().zip(numbers).collect();
        links.bytes = links.kept.iter().map(|link| link.bytes()).sum();
        links.kept.len() <= limits::LINKS
            && links.bytes <= limits::LINK_TABLE_BYTES
            && links.numbers.len() == links.kept.len()
    }
}
