//! What is compared with what, and the ratio that we aim for.

use rand_trinomial::Kernel;

/// A line of the report.
pub struct Row {
    pub work: String,
    pub who: String,
    pub peer: String,
    /// What the peer does for the same result.
    pub peer_work: String,
    /// For the peer's time over ours.
    pub target: Option<f64>,
}

impl Row {
    /// `FastRng` beside the `rand` crates.
    pub fn beside(work: &str, peer_work: &str, target: Option<f64>) -> Self {
        Self {
            work: work.into(),
            who: "FastRng".into(),
            peer: RAND.into(),
            peer_work: peer_work.into(),
            target,
        }
    }
}

const XOSHIRO: &str = "xoshiro256++";
const IN_REGISTERS: &str = "xoshiro256++, in registers";
const EIGHT_LANES: &str = "xoshiro256++ x8";
pub const RAND: &str = "rand on xoshiro256++";
const MKL: &str = "MKL";
const SEEDING: &str = "seeding MT19937-64";

/// `FastRng` on every kernel: the work, the peer, and the targets with VAES, with AES-NI beside
/// wide vectors, and without AES.
const ON_EACH_KERNEL: &[(&str, &str, [Option<f64>; 3])] = &[
    ("fill 16 KiB", "SHISHUA block", [Some(1.5), None, None]),
    ("fill 16 KiB", "aesdec2", [None; 3]),
    ("fill 16 KiB", EIGHT_LANES, [Some(2.0), Some(1.0), None]),
    ("fill 16 KiB", "prototype", [Some(0.9), Some(0.9), None]),
    ("fill 16 KiB", IN_REGISTERS, [None, None, Some(0.25)]),
    ("fill 64 B", IN_REGISTERS, [None; 3]),
    ("fill 64 MiB", EIGHT_LANES, [None; 3]),
    ("next_u64", XOSHIRO, [Some(1.2), Some(1.2), Some(0.25)]),
    ("f64", XOSHIRO, [Some(1.2), Some(1.2), None]),
    ("random_range", XOSHIRO, [Some(1.2), Some(1.2), None]),
    ("fill_normal", "randompack", [Some(2.0), Some(2.0), None]),
    ("fill_exponential", "randompack", [Some(2.0), Some(2.0), None]),
    ("fill_f64", "randompack", [Some(1.5), Some(1.0), None]),
    ("fill_f32", "randompack", [Some(1.0), None, None]),
    ("fill_below", "randompack", [Some(3.0), Some(3.0), None]),
];

/// The work, who does it, the peer, and any target.
const OTHERS: &[(&str, &str, &str, Option<f64>)] = &[
    ("fill standard normal", "FastRng", "our fill_normal", Some(0.9)),
    ("fill lognormal", "FastRng", "randompack", Some(1.5)),
    ("fill gamma 2", "FastRng", "randompack", Some(1.5)),
    ("fill gamma 0.3", "FastRng", "randompack", Some(1.5)),
    ("fill beta", "FastRng", "randompack", Some(1.5)),
    ("fill_f64", "FastRng", MKL, Some(1.0)),
    ("fill_f32", "FastRng", MKL, None),
    ("fill 10^7 uniforms", "FastRng", MKL, Some(1.0)),
    ("fill_normal", "FastRng", MKL, Some(1.8)),
    ("fill_exponential", "FastRng", MKL, Some(1.5)),
    ("fill standard normal f32", "FastRng", MKL, Some(1.0)),
    ("fill lognormal", "FastRng", MKL, Some(1.0)),
    ("fill gamma 2", "FastRng", MKL, None),
    ("fill gamma 0.3", "FastRng", MKL, Some(1.0)),
    ("fill beta", "FastRng", MKL, Some(1.0)),
    ("fill geometric", "FastRng", MKL, Some(0.8)),
    ("fill Poisson 100", "FastRng", MKL, None),
    ("fill binomial", "FastRng", MKL, None),
    ("par_fill", "FastRng", "our fill", Some(1.7)),
    ("seed", "FastRng", SEEDING, Some(2.0)),
    ("stream", "FastRng", SEEDING, Some(0.2)),
    ("further stream", "FastRng", SEEDING, None),
    ("fill_normal", "FastRng", "NumPy", None),
    ("fill_normal", "FastRng", RAND, None),
    ("fill_exponential", "FastRng", RAND, None),
    ("fill_below", "FastRng", RAND, None),
    ("fill_f64", "FastRng", RAND, None),
    ("fill_bool", "FastRng", RAND, None),
    ("shuffle", "FastRng", RAND, Some(2.0)),
    ("shuffle", "FastRng", "fastrand", None),
    ("next_normal", "FastRng", RAND, Some(1.5)),
    ("option price", "FastRng", RAND, None),
    ("fill 16 KiB", "FastRng", "Pcg64", None),
    ("fill 16 KiB", "FastRng", "MT19937-64", None),
    ("fill 16 KiB", "FastRng", "StdRng", None),
    ("next_u64", "FastRng", "fastrand", None),
    ("f64", "FastRng", "fastrand", None),
    ("random_range", "FastRng", "fastrand", None),
    ("rand's shuffle", "FastRng", XOSHIRO, Some(1.0)),
    ("fill 16 KiB", "TrinomialRng", IN_REGISTERS, None),
    ("fill 16 KiB", "TrinomialRng, portable", IN_REGISTERS, None),
    ("fill 16 KiB", "TrinomialRng", "SHISHUA block", None),
    ("fill 64 MiB", "TrinomialRng", EIGHT_LANES, None),
    ("next_u64", "TrinomialRng", XOSHIRO, None),
    ("next_u64", "TrinomialRng, portable", XOSHIRO, None),
    ("fill_normal", "TrinomialRng", "randompack", None),
    ("fill_normal", "TrinomialRng, portable", "randompack", None),
    ("fill_f64", "TrinomialRng", "randompack", None),
    ("seed", "TrinomialRng", SEEDING, None),
    ("stream", "TrinomialRng", SEEDING, None),
    ("further stream", "TrinomialRng", SEEDING, None),
    ("fill 16 KiB", "Xorshift 21701", EIGHT_LANES, None),
    ("fill 16 KiB", "Lagged add 607", EIGHT_LANES, None),
    ("fill 16 KiB", "TernaryRng, 8 trits", IN_REGISTERS, None),
];

pub fn all() -> Vec<Row> {
    let mut rows = Vec::new();
    for &(work, peer, [with_vaes, with_aes, without]) in ON_EACH_KERNEL {
        for kernel in Kernel::available().iter().rev().map(Kernel::to_string) {
            let target = match &*kernel {
                name if name.contains("vaes") => with_vaes,
                "avx2" | "avx512" => with_aes,
                "portable" => without,
                _ => None,
            };
            // A prototype is compared at the same width.
            let peer = if peer == "prototype" { format!("{peer}, {kernel}") } else { peer.into() };
            rows.push(Row {
                who: format!("FastRng, {kernel}"),
                peer,
                ..Row::beside(work, work, target)
            });
        }
    }
    for &(work, who, peer, target) in OTHERS {
        rows.push(Row { who: who.into(), peer: peer.into(), ..Row::beside(work, work, target) });
    }
    rows
}
