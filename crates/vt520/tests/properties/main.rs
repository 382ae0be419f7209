//! Properties that hold for any input. The seed is fixed, and `PROPTEST_CASES` or
//! `PROPTEST_RNG_SEED` searches further.

mod compaction;
mod frontend;
mod input;
mod intake;
mod moves;
mod observed;
mod redraws;
mod reflow;
mod round_trips;
mod snapshots;
mod stops;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    let mut config = Config { failure_persistence: None, ..Config::default() };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(520);
    }
    config
}
