//! The one table of cases. It drives the tests of agreement, fit and range, the pinned values on
//! every target, and the benchmarks.
//!
//! An entry gives a distribution's arguments, the range of its values, and its exact cumulative
//! distribution. `F` stands for `f64` and for `f32`. Each line of its text is a case:
//! `arguments; checksum; marks`.
//!
//! The checksum is CRC-32 of the first 10000 values from `FastRng` with seed 42, each as 8
//! little-endian bytes. **It is pinned for ever.** For a new case write 0, and a test prints the true one.
//!
//! | mark | the case is |
//! |---|---|
//! | `f32` | in `f32`, and only pinned |
//! | `pin` | only pinned, as it has too few different values for a test of fit |
//! | `long` | also run to 10^9 values |
//! | `timed NAME` | in the benchmarks |
//! | `spread X` | timed with real arguments that vary by up to this factor, and not by 1.1 |
//! | `fill X`, `each X` | meant to be so many times as fast as the peer |

/// Calls `$entry` for each distribution.
macro_rules! table {
    ($entry:ident) => {
        entry!($entry, "Uniform" (low: F, high: F) -> F, distr::Uniform::<F>::new(low, high),
            each distr::Uniform::<F>::each(low, high), beside rand_distr::Uniform::<F>::new(low, high),
            low..=high, line(low, high), "
            1 3; 2093955795; long, timed uniform
            1 3; 3572320941; f32
        ");
        entry!($entry, "Uniform i64" (low: i64, high: i64) -> i64, distr::Uniform::<i64>::new(low, high),
            low as f64..=high as f64, floored(line(low as f64, high as f64)), "
            1 7; 728156650
            -500 500; 2508538344; long
            1099511627776 1103806595072; 736982018
            1099511627776 1103806595073; 1309164866
            2305843009213693952 9223372036854775807; 3838468694; long
        ");
        entry!($entry, "StandardNormal" () -> F, fine(distr::StandardNormal), beside fine(rand_distr::StandardNormal),
            -MOST..=MOST, normal(0.0, 1.0), "
            ; 2310975383; timed standard normal
            ; 1064638424; f32, timed standard normal f32
        ");
        entry!($entry, "Exp1" () -> F, fine(distr::Exp1), beside fine(rand_distr::Exp1), 0.0..=MOST, gamma(1.0, 1.0), "
            ; 141284423; timed standard exponential
            ; 2652664734; f32
        ");
        entry!($entry, Normal(mean: F, std_dev: F) -> F, -INFINITY..=INFINITY, normal(mean, std_dev * std_dev), "
            1 3; 231466135; timed normal, each 3
            1 3; 3731562043; f32
        ");
        entry!($entry, Exp(rate: F) -> F, 0.0..=INFINITY, gamma(1.0, 1.0 / rate), "
            12; 327400794; timed exponential
            12; 4055260143; f32
        ");
        entry!($entry, LogNormal(mu: F, sigma: F) -> F, 0.0..=MOST, of(move |x| above((mu - x.max(0.0).ln()) / sigma)), "
            0.5 0.8; 4015278270; long, timed lognormal
            0 100; 629038089
            700 1e-3; 1309478884
            0.5 0.8; 712805665; f32
        ");
        entry!($entry, Gamma(shape: F, scale: F) -> F, 0.0..=MOST, gamma(shape, scale), "
            0.005 1e200; 1701663136
            0.3 2; 2760073692; long, timed gamma 0.3, each 2.5
            0.5 1; 1040741831
            0.999 1; 3431646074
            1 3; 3148797393
            1.001 1; 3491731743; long
            2 1; 1406633938; timed gamma 2, each 2.5
            0.1 1; 1888063059; timed gamma mixed, spread 1000, each 2.5
            1e4 1; 3542218425
            1e18 1; 907877629
            0.25 3; 905946789; f32
        ");
        entry!($entry, ChiSquared(k: F) -> F, 0.0..=MOST, gamma(k / 2.0, 2.0), "
            0.7; 1565411191
            1; 289518466
            2; 1843700789
            5; 3995941531; long, timed chi-squared
            5; 3324521209; f32
        ");
        entry!($entry, StudentT(nu: F) -> F, -MOST..=MOST, student(nu), "
            0.2; 3144751551
            1; 3907481281
            1.99; 2443590280
            2; 4226104346
            2.01; 2956044194
            5; 2576344946; long, timed Student's t
            300; 1000843352
            3; 3614904239; f32
        ");
        entry!($entry, Beta(a: F, b: F) -> F, 0.0..=1.0, beta(a, b), "
            1e-3 1e-3; 857001540
            0.3 0.7; 4156980118; long
            0.5 0.5; 1537585704
            0.5 0.9; 454671321
            0.99 3; 2796321028
            4 0.8; 1044035058
            1 1; 4008617249
            2 5; 1838678016; long, timed beta
            900 1.01; 1284525816
            0.75 2; 814249273; f32
        ");
        entry!($entry, "TruncatedNormal" (mean: F, std_dev: F, low: F, high: F) -> F,
            distr::TruncatedNormal::new(mean, std_dev, low, high), each distr::TruncatedNormal::each(mean, std_dev, low, high),
            low.max(-MOST)..=high.min(MOST), moved(mean, std_dev, truncated((low - mean) / std_dev, (high - mean) / std_dev)), "
            5 2 3 7.98; 1736111842
            5 2 3 8.02; 2945510704
            5 2 4.98 inf; 1759600134; long
            5 2 5 7.98; 1332926141
            5 2 5 8.02; 1908715500
            5 2 11 11.8; 3729800574; long
            5 2 25 27; 2590332081; long
            5 2 81 inf; 1659881465
            5 2 -inf 1; 550233472
            5 2 0.6 1; 463657030
            0 1 2 4; 4292785910; f32
        ");
        entry!($entry, Poisson(mean: F) -> F, 0.0..=1.85e19, poisson(mean), "
            0.001; 423859188; timed Poisson 0.001, each 4
            0.031; 1485763243; timed Poisson 0.03, each 4
            0.032; 2796529165
            0.3; 805357321; long, timed Poisson 0.3, each 4
            0.999; 794506944
            1; 4070568652; timed Poisson 1, each 4
            4; 1594048612; long, timed Poisson 4, fill 4, each 4
            10.5; 1179977317; timed Poisson 11, each 4
            11.99; 2260385101
            12; 2302178471; long, timed Poisson 12, each 4
            12.7; 2737658061
            100; 2452368323; timed Poisson 100, fill 4, each 4
            157.17; 2844579052; long
            1e6; 3467761011; timed Poisson 10^6, each 4
            0.01; 2666227396; timed Poisson mixed, spread 1e5, each 4
            4.29e9; 1920632013
            4.3e9; 2630116618
            1e16; 2115291532
            1.844e19; 1649987424
            100.5; 1209780980; f32
        ");
        entry!($entry, Binomial(n: u64, p: f64) -> u64, 0.0..=n as f64, binomial(n, p), "
            0 0.3; 2435384166; pin, timed binomial of no trials
            1000 0; 2435384166; pin, timed binomial of no chance
            1000 1e-6; 2872347157; timed binomial 0.001, each 4
            1000 1e-4; 2527441990; timed binomial 0.1, each 4
            1 0.5; 993853231
            2 0.45; 3501292375; long, timed binomial of two trials, each 4
            20 0.3; 664111724; long, timed binomial 6, each 4
            23 0.5; 3259922463
            24 0.5; 2096765837
            25 0.51; 2164218195
            100 0.13; 2579214096; timed binomial 13, each 4
            100 0.3; 1409167201; long, timed binomial, fill 4, each 4
            100 0.89; 2981853584
            100 0.87; 679855845
            5000 2e-6; 1043753305; timed binomial mixed, spread 1e5, each 4
            16000000 3.1444753148558566e-10; 1386232682
            9223372036854775808 0.5; 2671992952
            18446744073709551615 0.9; 2598257045
            64279706454719456 6.27043e-17; 599455379
            4611686018427387904 1e-17; 1459103682
        ");
        entry!($entry, Geometric(p: f64) -> u64, 0.0..=1.85e19, floored(of(move |x| -(x.max(0.0) * (-p).ln_1p()).exp_m1())), "
            0.9; 3623190502
            0.1; 2185563907; long, timed geometric
            3.1e-8; 300905504
            2.9e-8; 3911486383
            5e-17; 1588658170
            2.5e-18; 150283954
        ");
        entry!($entry, "WeightedAliasIndex" (weights: List) -> usize, distr::weighted::WeightedAliasIndex::new(weights.to_vec()),
            beside rand_distr::weighted::WeightedAliasIndex::new(weights.to_vec()),
            0.0..=weights.len() as f64 - 1.0, weighted(weights), "
            6 0 3 0.001 1; 1986832036; timed 5 weights
            1..1000; 1137500657; long, timed 1000 weights, fill 4
        ");
        entry!($entry, "WeightedSlice" (weights: List) -> usize, distr::weighted::WeightedSlice::new(weights),
            0.0..=weights.len() as f64 - 1.0, weighted(weights), "
            0 1; 847192689; pin
            2 0 1; 1296092849
            6 0 3 0.001 1 0; 171620230; long
            1..103; 737905766
        ");
    };
}

/// Brings an entry to one form. The short one is for a type with `new` and `each`, as in `rand_distr`.
macro_rules! entry {
    ($entry:ident, $type:ident($($argument:ident: $kind:ty),*) -> $value:ty, $($rest:tt)*) => {
        entry!($entry, stringify!($type); ($($argument: $kind),*) -> $value, distr::$type::new($($argument),*),
            [distr::$type::each($($argument),*)], [rand_distr::$type::new($($argument),*)], $($rest)*)
    };
    ($entry:ident, $name:literal $arguments:tt -> $value:ty, $new:expr, each $each:expr, beside $peer:expr, $($rest:tt)*) => {
        entry!($entry, $name; $arguments -> $value, $new, [$each], [$peer], $($rest)*)
    };
    ($entry:ident, $name:literal $arguments:tt -> $value:ty, $new:expr, each $each:expr, $($rest:tt)*) => {
        entry!($entry, $name; $arguments -> $value, $new, [$each], [], $($rest)*)
    };
    ($entry:ident, $name:literal $arguments:tt -> $value:ty, $new:expr, beside $peer:expr, $($rest:tt)*) => {
        entry!($entry, $name; $arguments -> $value, $new, [], [$peer], $($rest)*)
    };
    ($entry:ident, $name:literal $arguments:tt -> $value:ty, $new:expr, $($rest:tt)*) => {
        entry!($entry, $name; $arguments -> $value, $new, [], [], $($rest)*)
    };
    ($entry:ident, $name:expr; $arguments:tt -> $value:ty, $new:expr, $each:tt, $peer:tt, $support:expr, $cdf:expr, $cases:literal) => {
        $entry!($name, $arguments -> $value, $new, $each, $peer, $support, $cdf, $cases)
    };
}
