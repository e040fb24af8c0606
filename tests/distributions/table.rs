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
//! | `f32` | in `f32` |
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
        entry!($entry, "WeightedTreeIndex" (weights: List) -> usize, positive(weights).and_then(distr::weighted::WeightedTreeIndex::new),
            beside rand_distr::weighted::WeightedTreeIndex::new(weights),
            0.0..=weights.len() as f64 - 1.0, weighted(weights), "
            3; 2435384166; pin
            6 0 3 0.001 1; 3256451372; timed tree of 5 weights
            1..1000; 883866822; long, timed tree of 1000 weights
        ");
        entry!($entry, Cauchy(median: F, scale: F) -> F, -MOST..=MOST, moved(median, scale, |x| 1f64.atan2(-x) / PI), "
            1 2; 2304751183; long, timed Cauchy
            1 2; 2397066156; f32
        ");
        entry!($entry, Gumbel(location: F, scale: F) -> F, -MOST..=MOST, moved(location, scale, |x| (-(-x).exp()).exp()), "
            1 2; 3635212055; long, timed Gumbel
            1 2; 3020638316; f32
        ");
        entry!($entry, Frechet(location: F, scale: F, shape: F) -> F, location..=MOST, moved(location, scale, move |x| (-x.max(0.0).powf(-shape)).exp()), "
            1 2 3; 1951382876; long, timed Frechet
            0 1 0.05; 303753877
            0 1 1e6; 704491110
            1 2 3; 2017177752; f32
        ");
        entry!($entry, Weibull(scale: F, shape: F) -> F, 0.0..=MOST, moved(0.0, scale, move |x| -(-x.max(0.0).powf(shape)).exp_m1()), "
            10 1.5; 991250803; long, timed Weibull
            1 0.05; 1464671483
            1 1e6; 1353122690
            10 1.5; 3706226346; f32
        ");
        entry!($entry, Pareto(scale: F, shape: F) -> F, scale..=MOST, moved(0.0, scale, move |x| 1.0 - x.max(1.0).powf(-shape)), "
            2 1.16; 1935731966; long, timed Pareto
            1 0.01; 2206948795
            1 1e6; 2152647243
            2 1.16; 4034575057; f32
        ");
        entry!($entry, "Lomax" (shape: F) -> F, distr::Lomax::new(shape), each distr::Lomax::each(shape),
            0.0..=MOST, of(move |x| -(-shape * x.max(0.0).ln_1p()).exp_m1()), "
            1.16; 2452207002; long
            1e20; 3789068849
            1.16; 3286143189; f32
        ");
        entry!($entry, "Laplace" (location: F, scale: F) -> F, distr::Laplace::new(location, scale), each distr::Laplace::each(location, scale),
            beside statrs::distribution::Laplace::new(location.into(), scale.into()).map(|peer| peer.map(|x: f64| x as F)),
            -MOST..=MOST, moved(location, scale, |x| if x < 0.0 { x.exp() / 2.0 } else { 1.0 - (-x).exp() / 2.0 }), "
            1 2; 2232298962; long, timed Laplace
            1 2; 3102003025; f32
        ");
        entry!($entry, "Logistic" (location: F, scale: F) -> F, distr::Logistic::new(location, scale), each distr::Logistic::each(location, scale),
            -MOST..=MOST, moved(location, scale, |x| 1.0 / (1.0 + (-x).exp())), "
            1 2; 1184029915; long
            1 2; 18049469; f32
        ");
        entry!($entry, Triangular(min: F, max: F, mode: F) -> F, min..=max, triangular(min, max, mode), "
            2 10 3; 400459725; long, timed triangular
            0 1 0; 616404239
            -1 1 1; 2006047341
            0 1e300 2e299; 2946470581
            0 1e-300 2e-301; 861861612
            4 4 4; 2973877103; pin
            2 10 3; 2484227734; f32
        ");
        entry!($entry, "Pert" (min: F, max: F, mode: F, shape: F) -> F, distr::Pert::new(min, max).with_shape(shape).with_mode(mode),
            each distr::Pert::each(min, max, mode, shape), beside rand_distr::Pert::new(min, max).with_shape(shape).with_mode(mode),
            min..=max, moved(min, max - min, beta(1.0 + shape * (mode - min) / (max - min), 1.0 + shape * (max - mode) / (max - min))), "
            2 10 3 4; 170484182; long, timed PERT
            0 1 0.5000000000000001 4; 1362604324
            0 1 0 4; 1904507294
            0 1 0.3 0; 4008617249
            2 10 3 4; 3048595249; f32
        ");
        entry!($entry, FisherF(m: F, n: F) -> F, 0.0..=MOST, fisher(m, n), "
            3 20; 911581988; long, timed F
            1 2; 1794789651
            1.99 2.01; 2110084827; long
            5 0.7; 4160756728
            0.01 0.02; 2944606263
            1e-300 1e-300; 1844349605; pin
            3 20; 4150318602; f32
        ");
        entry!($entry, SkewNormal(location: F, scale: F, shape: F) -> F, -MOST..=MOST, moved(location, scale, skew_normal(shape)), "
            70 15 3; 678969715; long, timed skew normal
            0 1 0; 3634872854
            0 1 -1; 3972569655
            0 1 1e200; 237809079
            70 15 3; 3670721190; f32
        ");
        entry!($entry, InverseGaussian(mean: F, shape: F) -> F, 0.0..=MOST, inverse_gaussian(mean, shape), "
            0.4 3; 3848586016; long, timed inverse Gaussian
            1 200; 929103303
            1e8 2.25; 638054863
            1e200 1e-100; 908185209
            0.4 3; 3510101683; f32
        ");
        entry!($entry, NormalInverseGaussian(alpha: F, beta: F) -> F, -MOST..=MOST, normal_inverse_gaussian(alpha, beta), "
            2 -0.5; 3328632815; long, timed normal-inverse Gaussian
            1 0.99; 3797907325
            0.01 0; 4111759603
            2 -0.5; 2635590251; f32
        ");
        entry!($entry, "VonMises" (mean: F, concentration: F) -> F, distr::VonMises::new(mean, concentration), each distr::VonMises::each(mean, concentration),
            -PI..=PI, von_mises(mean, concentration), "
            0.5 4; 3819416225; long
            -9 0.7; 2481189970
            0 0; 485034213
            1 1e-8; 250251237
            0 300; 350408978
            0 1e15; 2528221200
            0.5 4; 3596811724; f32
        ");
        entry!($entry, Zipf(n: F, s: F) -> F, 1.0..=n.min(MOST), power_law(n, s), "
            50000 1.07; 1686336243; long, timed Zipf
            10 1; 1092780356; long
            1000.5 0; 2148460074
            1e12 0.5; 2055240964
            2 3; 3449743415
            inf 8; 1209984203
            1 2; 2398176097; pin
            16777215 0.1; 3739277561; f32
        ");
        entry!($entry, Zeta(s: F) -> F, 1.0..=MOST, power_law(INFINITY, s), "
            2.5; 1796366042; long, timed zeta
            1.02; 2206438346
            1.0000000000001; 2454220105; pin
            10000; 2398176097; pin
            2.5; 3846863961; f32
        ");
        entry!($entry, "StandardGeometric" () -> u64, fine(distr::StandardGeometric), beside fine(rand_distr::StandardGeometric),
            0.0..=63.0, floored(of(|x| 1.0 - 0.5f64.powf(x.max(0.0)))), "
            ; 1133828837; long, timed standard geometric
        ");
        entry!($entry, Hypergeometric(all: u64, marked: u64, drawn: u64) -> u64,
            drawn.saturating_sub(all - marked) as f64..=drawn.min(marked) as f64, hypergeometric(all, marked, drawn), "
            52 4 13; 1492902139; timed hypergeometric 1
            1000 100 80; 1092121232; long, timed hypergeometric 8
            47 23 23; 3624582086
            48 24 24; 99125316
            100 50 49; 685076137; long, timed hypergeometric 24
            100 80 70; 1273507776
            1000 900 130; 1577906135; long
            10000 3000 2000; 1225071635; timed hypergeometric 600
            281474976710656 140737488355328 10; 1618084280
            281474976710656 100000000000 1000000; 1437537463
            18446744073709551615 9000000000000000000 12000000000000000000; 1168241165
            0 0 0; 2435384166; pin
        ");
        entry!($entry, "NegativeBinomial" (successes: f64, p: f64) -> u64, distr::NegativeBinomial::new(successes, p),
            each distr::NegativeBinomial::each(successes, p), beside statrs::distribution::NegativeBinomial::new(successes, p),
            0.0..=1.85e19, negative_binomial(successes, p), "
            0.16 0.06; 2698272321; long, timed negative binomial 2.5
            1 0.5; 2928232701
            10 0.4; 4000309409; long, timed negative binomial 15
            500 0.999; 2107271959
            3 1e-15; 1831523120
            1e18 0.1; 986155125
            3 1; 2435384166; pin
        ");
        entry!($entry, "UnitCircle" () -> [F; 2], fine(distr::UnitCircle), beside fine(rand_distr::UnitCircle),
            -1.000_000_000_000_001..=1.000_000_000_000_001, of(|x| 0.5 + x.clamp(-1.0, 1.0).asin() / PI), "
            ; 705091651; long, timed unit circle
            ; 196405404; f32
        ");
        entry!($entry, "UnitDisc" () -> [F; 2], fine(distr::UnitDisc), beside fine(rand_distr::UnitDisc),
            -1.0..=1.0, within_one(|x| 0.5 + (x * (1.0 - x * x).sqrt() + x.asin()) / PI), "
            ; 1604971243; long, timed unit disc
            ; 659402012; f32
        ");
        entry!($entry, "UnitSphere" () -> [F; 3], fine(distr::UnitSphere), beside fine(rand_distr::UnitSphere),
            -1.000_000_000_000_001..=1.000_000_000_000_001, line(-1.0, 1.0), "
            ; 1886361244; long, timed unit sphere
            ; 2297828418; f32
        ");
        entry!($entry, "UnitBall" () -> [F; 3], fine(distr::UnitBall), beside fine(rand_distr::UnitBall),
            -1.0..=1.0, within_one(|x| 0.5 + (3.0 * x - x * x * x) / 4.0), "
            ; 2016892695; long, timed unit ball
            ; 146753614; f32
        ");
        entry!($entry, "Dirichlet" (alpha: List) -> Vec<F>, distr::multi::Dirichlet::new(&F::all(alpha)), beside rand_distr::multi::Dirichlet::new(&F::all(alpha)),
            0.0..=1.0, beta(alpha[alpha.len() - 1], alpha[..alpha.len() - 1].iter().sum()), "
            2 3 4; 3135944514; long, timed Dirichlet of 3
            1 0.5 7 0.3; 3233558161; long, timed Dirichlet of 4 small
            1..70; 3574862977
            1e-4 1e-4 1e-4; 1014201780
            0.0025 0.0025; 599988523
            1e-49 1e-40; 1510384715; pin
            1 0.5 7 0.3; 2028312743; f32
        ");
        entry!($entry, "Multinomial" (n: u64, weights: List) -> Vec<u64>, distr::multi::Multinomial::new(n, &shares(weights)),
            beside statrs::distribution::Multinomial::new(weights.to_vec(), n).map(as_vec::<u64>),
            0.0..=n as f64, binomial(n, shares(weights)[weights.len() - 1]), "
            1000 5 3 2; 2107109127; long, timed multinomial of 3
            10 1 0 7 1 1; 2097164325
            500 1..40; 1093391739
            7 1 2 0; 2946186452; pin
        ");
        entry!($entry, "MultivariateNormal" (mean: List, covariance: List) -> Vec<F>, distr::multi::MultivariateNormal::new(&F::all(mean), &F::all(covariance)),
            beside statrs::distribution::MultivariateNormal::new(mean.to_vec(), covariance.to_vec()).map(as_vec::<f64>).map(|peer| peer.map(|vector| vector.into_iter().map(|x| x as F).collect::<Vec<_>>())),
            -MOST..=MOST, normal(mean[mean.len() - 1], covariance[covariance.len() - 1]), "
            0 5 | 1 0.6 0.6 4; 308202785; long
            1 2 3 | 1 2 3 2 4 6 3 6 9; 63037976
            0 0 0 | 2 1 1 1 2 1 1 1 2; 875050035; timed normal vector of 3
            0 0 0 | 0 0 0 0 1e200 0.5 0 0.5 1e-200; 809089681
            0 5 | 1 0.6 0.6 4; 999533582; f32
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
