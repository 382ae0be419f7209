//! A bound on the ways in which a few bytes can ask for much work: macros, REP and reflow.
//!
//! Each byte from the host earns a little, up to a ceiling, and such work is refused while the
//! budget is in debt. So the total stays linear in the input.

use crate::geometry::Size;
use crate::limits;

#[derive(Clone, Debug, Default)]
pub(crate) struct Budget {
    /// How far the budget is below its ceiling.
    spent: usize,
    /// How many macros are running.
    pub depth: usize,
    /// How many bytes the outermost of them has expanded to.
    expanded: usize,
}

impl Budget {
    #[inline]
    pub fn earn(&mut self, bytes: usize) {
        if self.depth == 0 {
            self.spent = self.spent.saturating_sub(bytes.saturating_mul(limits::BUDGET_PER_BYTE));
        }
    }

    pub fn spend(&mut self, cost: usize) -> bool {
        let allowed = self.spent < limits::BUDGET;
        self.spent += if allowed { cost } else { 0 };
        allowed
    }

    /// Whether a macro may run now. Any of its characters may move a row or a column of the
    /// `page`, and any of its controls may touch all of it.
    pub fn expand(&mut self, body: &[u8], page: Size) -> bool {
        self.expanded = body.len() + if self.depth == 0 { 0 } else { self.expanded };
        // Counting is work too, so a call that will be refused does not get that far.
        self.expanded <= limits::MACRO_EXPANSION && self.spend(body.len()) && {
            let controls = body.iter().filter(|&&byte| byte & 0x7f < b' ').count();
            let (line, area) = (page.cols + page.rows, page.cols * page.rows);
            self.spent += body.len() * (line / limits::BUDGET_CELLS);
            self.spent += controls * (area / limits::BUDGET_CELLS);
            true
        }
    }
}
