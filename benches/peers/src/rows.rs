//! What is compared with what, and the ratio that we aim for.

/// The work, who does it, the peer, and any target for the peer's time over ours.
pub type Row = (&'static str, &'static str, &'static str, Option<f64>);

const OURS: &str = "TrinomialRng";
const AVX2: &str = "TrinomialRng, avx2";
const PORTABLE: &str = "TrinomialRng, portable";
const XOSHIRO: &str = "xoshiro256++";
const IN_REGISTERS: &str = "xoshiro256++, in registers";
const EIGHT_LANES: &str = "xoshiro256++ x8";
const SEEDING: &str = "seeding MT19937-64";

pub const ROWS: &[Row] = &[
    ("fill 16 KiB", OURS, "SHISHUA block", Some(1.0)),
    ("fill 16 KiB", OURS, "prototype", Some(0.95)),
    ("fill 16 KiB", OURS, EIGHT_LANES, None),
    ("fill 16 KiB", OURS, IN_REGISTERS, None),
    ("fill 16 KiB", OURS, "Pcg64", None),
    ("fill 16 KiB", OURS, "MT19937-64", None),
    ("fill 16 KiB", OURS, "StdRng", None),
    ("fill 16 KiB", AVX2, IN_REGISTERS, Some(2.0)),
    ("fill 16 KiB", PORTABLE, IN_REGISTERS, Some(1.0)),
    ("fill 16 KiB", "Scrambled 607", IN_REGISTERS, None),
    ("fill 16 KiB", "Scrambled 1024", IN_REGISTERS, None),
    ("fill 16 KiB", "Xorshift 21701", EIGHT_LANES, None),
    ("fill 16 KiB", "Lagged add 607", EIGHT_LANES, None),
    ("fill 16 KiB", "TernaryRng, 8 trits", IN_REGISTERS, None),
    ("fill 64 B", OURS, IN_REGISTERS, None),
    ("fill 256 KiB", OURS, EIGHT_LANES, None),
    ("fill 256 KiB", "Scrambled 607", IN_REGISTERS, None),
    ("fill 256 KiB", "Scrambled 1024", IN_REGISTERS, None),
    ("fill 64 MiB", OURS, EIGHT_LANES, Some(0.9)),
    ("next_u64", OURS, XOSHIRO, Some(1.25)),
    ("next_u64", OURS, "fastrand", None),
    ("next_u64", AVX2, XOSHIRO, None),
    ("next_u64", PORTABLE, XOSHIRO, None),
    ("next_u64", "Scrambled 607", XOSHIRO, None),
    ("next_u64", "Scrambled 1024", XOSHIRO, None),
    ("f64", OURS, XOSHIRO, Some(1.0)),
    ("f64", OURS, "fastrand", None),
    ("random_range", OURS, XOSHIRO, Some(1.0)),
    ("random_range", OURS, "fastrand", None),
    ("rand's shuffle", OURS, XOSHIRO, Some(1.0)),
    ("rand's shuffle", OURS, "fastrand", None),
    ("seed", OURS, SEEDING, Some(1.0)),
    ("seed", "Scrambled 607", SEEDING, None),
    ("seed", "Scrambled 1024", SEEDING, None),
    ("stream", OURS, SEEDING, Some(1.0 / 30.0)),
    ("stream", "Scrambled 607", SEEDING, None),
    ("stream", "Scrambled 1024", SEEDING, None),
    ("further stream", OURS, SEEDING, Some(1.0 / 12.0)),
    ("further stream", "Scrambled 607", SEEDING, None),
    ("further stream", "Scrambled 1024", SEEDING, None),
];
