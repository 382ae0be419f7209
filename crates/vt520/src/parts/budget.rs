//! A bound on the ways in which a few bytes can ask for much work: macros, REP, reflow and
//! pictures.
//!
//! Each byte from the host earns a little, up to a ceiling, and such work is refused while the
//! budget is in debt. So the total stays linear in the input. A unit is about the work of handling
//! one byte.

use crate::geometry::Size;
use crate::limits;
use crate::parts::setup::Reset;
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Budget {
    /// How far the budget is below its ceiling.
    spent: usize,
}

impl Budget {
    /// No reset earns anything, or a host could reset in order to spend again.
    pub fn reset(&mut self, _: Reset) {
        let Self { spent: _ } = self;
    }

    /// The work of moving one row and one column of `page`, which any character may cause.
    pub fn line_cost(page: Size) -> usize {
        (page.cols + page.rows) / limits::BUDGET_CELLS
    }

    /// The work of writing all of `page`, which any control may cause.
    pub fn page_cost(page: Size) -> usize {
        page.cols * page.rows / limits::BUDGET_CELLS
    }

    #[inline]
    pub fn earn(&mut self, bytes: usize) {
        self.spent = self.spent.saturating_sub(bytes.saturating_mul(limits::BUDGET_PER_BYTE));
    }

    /// Spends `cost` unless the budget is in debt, and says whether it did.
    pub fn spend(&mut self, cost: usize) -> bool {
        let allowed = self.spent < limits::BUDGET;
        self.spent += if allowed { cost } else { 0 };
        allowed
    }

    /// Spends what playing a macro on `page` may cost, and says whether it did. Any of its bytes
    /// may scroll, and so go through the kitty placements, for `placements_cost`.
    pub fn spend_on_macro(&mut self, body: &[u8], page: Size, placements_cost: usize) -> bool {
        // Counting the controls is work too, so a call that will be refused does not get that far.
        let allowed = self.spend(body.len());
        if allowed {
            let controls = body.iter().filter(|&&byte| byte & 0x7f < b' ').count();
            let byte_cost = Self::line_cost(page) + placements_cost;
            self.spent += body.len() * byte_cost + controls * Self::page_cost(page);
        }
        allowed
    }
}

saved!(Budget { spent });
