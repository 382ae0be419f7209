//! xterm's stack of renditions.

use arrayvec::ArrayVec;

use crate::limits;
use crate::style::Style;

/// Saved pens, each with a bit for every SGR parameter of XTPUSHSGR that it restores.
#[derive(Clone, Debug, Default)]
pub(crate) struct SgrStack(pub ArrayVec<(Style, u64), { limits::STACK }>);
