use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1909),
        failure_persistence: None,
        max_global_rejects: 20 * cases,
        ..Config::default()
    }
}
