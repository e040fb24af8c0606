//! What is compared with what, and the ratio that we aim for.

use rand_trinomial::Kernel;

/// A line of the report.
pub struct Row {
    pub work: String,
    pub who: String,
    pub peer: String,
    /// For the peer's time over ours.
    pub target: Option<f64>,
}

const XOSHIRO: &str = "xoshiro256++";
const IN_REGISTERS: &str = "xoshiro256++, in registers";
const EIGHT_LANES: &str = "xoshiro256++ x8";
pub const RAND: &str = "rand on xoshiro256++";
const SEEDING: &str = "seeding MT19937-64";

/// `FastRng` on every kernel: the work, the peer, and the targets with VAES, with AES-NI beside
/// wide vectors, and without AES.
const ON_EACH_KERNEL: &[(&str, &str, [Option<f64>; 3])] = &[
    ("fill 16 KiB", "SHISHUA block", [Some(1.5), None, None]),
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
    ("fill normal", "FastRng", "our fill_normal", None),
    ("par_fill", "FastRng", "our fill", Some(1.7)),
    ("tau-leaping", "FastRng", RAND, None),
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

/// A distribution, and the targets of its fills beside `rand_distr` and beside randompack.
const DISTRIBUTIONS: &[(&str, Option<f64>, Option<f64>)] = &[
    ("uniform", None, None),
    ("normal", None, None),
    ("lognormal", None, Some(1.5)),
    ("gamma 2", None, Some(1.5)),
    ("gamma 0.3", None, Some(1.5)),
    ("chi-squared", None, None),
    ("Student's t", None, None),
    ("beta", None, Some(1.5)),
    ("Poisson 4", Some(4.0), None),
    ("Poisson 100", Some(4.0), None),
    ("binomial", Some(4.0), None),
    ("geometric", None, None),
    ("1000 weights", Some(4.0), None),
];

pub fn all() -> Vec<Row> {
    let mut rows = Vec::new();
    for &(work, peer, [with_vaes, with_aes, without]) in ON_EACH_KERNEL {
        for kernel in Kernel::available().iter().rev().map(Kernel::to_string) {
            let target = match &*kernel {
                "avx2-vaes" | "avx512-vaes" => with_vaes,
                "avx2" | "avx512" => with_aes,
                "portable" => without,
                _ => None,
            };
            // A prototype is compared at the same width.
            let peer = if peer == "prototype" { format!("{peer}, {kernel}") } else { peer.into() };
            rows.push(Row { work: work.into(), who: format!("FastRng, {kernel}"), peer, target });
        }
    }
    for &(name, beside_rand, beside_randompack) in DISTRIBUTIONS {
        let mut add = |work: &str, peer: &str, target| {
            rows.push(Row {
                work: format!("{work} {name}"),
                who: "FastRng".into(),
                peer: peer.into(),
                target,
            });
        };
        add("fill", RAND, beside_rand);
        if beside_randompack.is_some() {
            add("fill", "randompack", beside_randompack);
        }
        add("one", RAND, Some(1.2));
        if name != "1000 weights" {
            add("new and one", RAND, Some(1.0));
        }
    }
    for &(work, who, peer, target) in OTHERS {
        rows.push(Row { work: work.into(), who: who.into(), peer: peer.into(), target });
    }
    rows
}
