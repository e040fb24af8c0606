//! What `help()` shows for each method, after its first line: its own parameters, and an example.

/// A method's text. `$shared` describes the parameters that it has in common with others.
#[rustfmt::skip]
macro_rules! help {
    (uniform, $shared:expr) => { text!("low: the least value.\nhigh: the end of the range, which is never drawn.\n", $shared, "uniform(1, 3, size=3).round(2)", "array([1.35, 2.33, 2.15])") };
    (normal, $shared:expr) => { text!("loc: the mean.\nscale: the standard deviation, which is 0 or more.\n", $shared, "normal(10, 2, size=3).round(2)", "array([10.74,  9.09,  7.66])") };
    (truncated_normal, $shared:expr) => { text!("loc, scale: the mean and the standard deviation, before the truncation.\nlow, high: the bounds on the values themselves. Either may be infinite.\n", $shared, "truncated_normal(0, 1, 2, 3, size=3).round(2)", "array([2.07, 2.12, 2.33])") };
    (lognormal, $shared:expr) => { text!("mean: the mean of the logarithm.\nsigma: its standard deviation, which is 0 or more.\n", $shared, "lognormal(0, 0.5, size=3).round(2)", "array([1.2 , 0.8 , 0.56])") };
    (exponential, $shared:expr) => { text!("scale: the mean, which is 1 over the rate.\n", $shared, "exponential(2, size=3).round(2)", "array([0.31, 0.58, 1.6 ])") };
    (gamma, $shared:expr) => { text!("shape: the shape, which is 0 or more.\nscale: the scale, which is 1 over the rate.\n", $shared, "gamma(2.5, 4, size=3).round(2)", "array([11.03,  6.26,  3.44])") };
    (chisquare, $shared:expr) => { text!("df: the degrees of freedom, above 0.\n", $shared, "chisquare(5, size=3).round(2)", "array([5.52, 3.13, 1.72])") };
    (standard_t, $shared:expr) => { text!("df: the degrees of freedom, above 0.\n", $shared, "standard_t(3, size=3).round(2)", "array([ 0.53, -1.39, -0.46])") };
    (f, $shared:expr) => { text!("dfnum, dfden: the degrees of freedom of the numerator and of the denominator, both above 0.\n", $shared, "f(3, 20, size=3).round(2)", "array([1.29, 0.22, 0.66])") };
    (beta, $shared:expr) => { text!("a, b: the two shapes, both above 0.\n", $shared, "beta(2, 5, size=3).round(2)", "array([0.37, 0.11, 0.25])") };
    (power, $shared:expr) => { text!("a: the shape, above 0.\n", $shared, "power(2.5, size=3).round(2)", "array([0.91, 0.81, 0.57])") };
    (standard_cauchy, $shared:expr) => { text!("", $shared, "standard_cauchy(size=3).round(2)", "array([ 7.23, -0.57,  2.06])") };
    (gumbel, $shared:expr) => { text!("loc: the mode.\nscale: the scale, which is 0 or more.\n", $shared, "gumbel(0, 2, size=3).round(2)", "array([3.7 , 2.49, 0.44])") };
    (laplace, $shared:expr) => { text!("loc: the mean.\nscale: the scale, which is 0 or more.\n", $shared, "laplace(0, 2, size=3).round(2)", "array([-0.31, -0.58, -1.6 ])") };
    (logistic, $shared:expr) => { text!("loc: the mean.\nscale: the scale, which is 0 or more.\n", $shared, "logistic(0, 2, size=3).round(2)", "array([ 4.69, -1.4 ,  1.81])") };
    (pareto, $shared:expr) => { text!("a: the shape, above 0.\n", $shared, "pareto(3, size=3).round(2)", "array([0.05, 0.1 , 0.31])") };
    (weibull, $shared:expr) => { text!("a: the shape, which is 0 or more.\n", $shared, "weibull(1.5, size=3).round(2)", "array([0.29, 0.44, 0.86])") };
    (rayleigh, $shared:expr) => { text!("scale: the mode, which is 0 or more.\n", $shared, "rayleigh(2, size=3).round(2)", "array([1.12, 1.52, 2.53])") };
    (triangular, $shared:expr) => { text!("left, right: the least value and the greatest, which must differ.\nmode: the likeliest value, from left to right.\n", $shared, "triangular(0, 3, 10, size=3).round(2)", "array([3.22, 6.69, 8.75])") };
    (vonmises, $shared:expr) => { text!("mu: the mean direction, in radians.\nkappa: the concentration. At 0, all angles are equally likely.\n", $shared, "vonmises(0, 4, size=3).round(2)", "array([-0.24, -0.28,  0.95])") };
    (wald, $shared:expr) => { text!("mean: the mean, above 0.\nscale: the shape, above 0. The variance is mean**3 / scale.\n", $shared, "wald(1, 3, size=3).round(2)", "array([1.24, 0.77, 0.51])") };
    (poisson, $shared:expr) => { text!("lam: the mean, which is 0 or more.\n", $shared, "poisson(4, size=3)", "array([2, 5, 4])") };
    (binomial, $shared:expr) => { text!("n: the number of trials.\np: the probability of a success, from 0 to 1.\n", $shared, "binomial(100, 0.3, size=3)", "array([32, 28, 25])") };
    (geometric, $shared:expr) => { text!("p: the probability of a success, above 0 and at most 1.\n", $shared, "geometric(0.1, size=3)", "array([2, 3, 8])") };
    (negative_binomial, $shared:expr) => { text!("n: the number of successes, above 0. It need not be whole.\np: the probability of a success, above 0 and at most 1.\n", $shared, "negative_binomial(10, 0.4, size=3)", "array([14, 14, 11])") };
    (hypergeometric, $shared:expr) => { text!("ngood, nbad: the numbers of good and of bad items, each below 10**9.\nnsample: how many are drawn.\n", $shared, "hypergeometric(30, 70, 20, size=3)", "array([4, 7, 6])") };
    (zipf, $shared:expr) => { text!("a: the exponent, above 1.\n", $shared, "zipf(2, size=3)", "array([1, 2, 1])") };
    (random, $shared:expr) => { text!("", $shared, "random(size=3).round(2)", "array([0.18, 0.66, 0.58])") };
    (standard_normal, $shared:expr) => { text!("", $shared, "standard_normal(size=3).round(2)", "array([ 0.37, -0.45, -1.17])") };
    (standard_exponential, $shared:expr) => { text!("method: 'zig', or 'inv' for NumPy's own.\n", $shared, "standard_exponential(size=3).round(2)", "array([0.16, 0.29, 0.8 ])") };
    (standard_gamma, $shared:expr) => { text!("shape: the shape, which is 0 or more.\n", $shared, "standard_gamma(2.5, size=3).round(2)", "array([2.76, 1.57, 0.86])") };
    (integers, $shared:expr) => { text!("low, high: the bounds.\ndtype: any integer type, or bool.\nendpoint: whether high itself may be drawn.\n", $shared, "integers(1, 7, size=3)", "array([2, 4, 4])") };
    (dirichlet, $shared:expr) => { text!("alpha: a positive weight for each share.\n", $shared, "dirichlet([1, 2, 5]).round(2)", "array([0.04, 0.3 , 0.66])") };
    (multinomial, $shared:expr) => { text!("n: the number of trials.\npvals: the probability of each outcome.\n", $shared, "multinomial(100, [0.5, 0.3, 0.2])", "array([52, 30, 18])") };
    (multivariate_normal, $shared:expr) => { text!("mean: a vector.\ncov: the covariance matrix, which must be symmetric and positive semi-definite.\ncheck_valid, tol, method: as in NumPy. They matter only if cov is not such a matrix.\n", $shared, "multivariate_normal([0, 5], [[1, 0.6], [0.6, 4]]).round(2)", "array([0.37, 4.36])") };
}

macro_rules! text {
    ($own:literal, $shared:expr, $call:literal, $result:literal) => {
        concat!(
            "\n", $own, $shared,
            "size: the shape of the result. Without it, that follows from the parameters, or from the ids of keyed draws.\n",
            "threads: how many threads fill a large result. The values are the same on any number.\n",
            "\n>>> rng = rand_trinomial.default_rng(42)\n>>> rng.", $call, "\n", $result
        )
    };
}
