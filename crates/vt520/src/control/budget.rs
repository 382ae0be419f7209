//! A bound on the two ways in which a few bytes can ask for much work: macros and reflow.
//!
//! Each byte from the host earns a little, up to a ceiling, and such work is refused while the
//! budget is in debt. So the total stays linear in the input.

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

    /// Whether a macro of this length may run now.
    pub fn expand(&mut self, bytes: usize) -> bool {
        self.expanded = bytes + if self.depth == 0 { 0 } else { self.expanded };
        self.expanded <= limits::MACRO_EXPANSION && self.spend(bytes)
    }
}
