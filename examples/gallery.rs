//! Draws the manual's gallery: a histogram of each distribution's values, under its exact curve.
//!
//! Its argument is the SVG file to write. The curve comes from `cdf`, which shares no method with the draws.

use plotters::prelude::*;
use rand::SeedableRng;
use rand_trinomial::{FastRng, distr::*};
use std::error::Error;

const VALUES: usize = 200_000;

/// The share of the values in each bin, and each bin's exact probability.
struct Panel {
    name: &'static str,
    range: [f64; 2],
    drawn: Vec<f64>,
    exact: Vec<f64>,
}

/// A bin holds the values above its low edge, up to its high edge.
fn panel(
    name: &'static str,
    [low, high]: [f64; 2],
    bins: usize,
    values: Vec<f64>,
    cdf: &dyn Fn(f64) -> f64,
) -> Panel {
    let edge = |at: usize| low + (high - low) * at as f64 / bins as f64;
    let share = |at| {
        values.iter().filter(|&&x| edge(at) < x && x <= edge(at + 1)).count() as f64 / VALUES as f64
    };
    let exact = (0..bins).map(|at| cdf(edge(at + 1)) - cdf(edge(at))).collect();
    Panel { name, range: [low, high], drawn: (0..bins).map(share).collect(), exact }
}

fn panels() -> Result<Vec<Panel>, Box<dyn Error>> {
    let rng = &mut FastRng::seed_from_u64(42);
    macro_rules! panels {
        ($value:ty, $bins:expr; $($type:ident($($argument:expr),*) from $low:literal to $high:literal,)*) => {[$({
            let (distribution, range) = ($type::new($($argument),*)?, [$low, $high]);
            let values = (0..VALUES).map(|_| Distribution::<$value>::sample(&distribution, rng) as f64).collect();
            let cdf = |x: f64| if x < 0.0 && $bins.is_none() { 0.0 } else { distribution.cdf(x as $value) };
            panel(stringify!($type($($argument),*)), range, $bins.unwrap_or((range[1] - range[0]) as usize), values, &cdf)
        }),*]};
    }
    let reals = panels! { f64, Some(30);
        Normal(0., 1.) from -4. to 4., TruncatedNormal(0., 1., -1., 2.) from -1. to 2., SkewNormal(0., 1., 4.) from -1. to 3.5,
        LogNormal(0., 0.5) from 0. to 4., Exp(1.) from 0. to 5., Gamma(2.5, 1.) from 0. to 10., ChiSquared(4.) from 0. to 15.,
        StudentT(3.) from -5. to 5., FisherF(5., 20.) from 0. to 4., Beta(2., 5.) from 0. to 1., Triangular(0., 10., 3.) from 0. to 10.,
        Cauchy(0., 1.) from -6. to 6., Laplace(0., 1.) from -5. to 5., Logistic(0., 1.) from -6. to 6., Gumbel(0., 1.) from -3. to 6.,
        Frechet(0., 1., 3.) from 0. to 4., Weibull(1., 1.5) from 0. to 3.5, Pareto(1., 3.) from 1. to 4., Lomax(3.) from 0. to 3.,
        InverseGaussian(1., 3.) from 0. to 3.5, NormalInverseGaussian(2., 1.) from -2. to 4., VonMises(1., 2.) from -3.15 to 3.15,
    };
    let ranks = panels! { f64, None::<usize>;
        Poisson(4.) from -0.5 to 12.5, Zipf(12., 1.) from 0.5 to 12.5, Zeta(2.) from 0.5 to 10.5,
    };
    let counts = panels! { u64, None::<usize>;
        Binomial(20, 0.3) from -0.5 to 14.5, Geometric(0.25) from -0.5 to 14.5, NegativeBinomial(3., 0.4) from -0.5 to 16.5,
        Hypergeometric(50, 20, 15) from -0.5 to 12.5,
    };
    let pert = Pert::new(0.0, 10.0).with_mode(3.0)?;
    let pert = panel(
        "Pert(0, 10), mode 3",
        [0.0, 10.0],
        30,
        pert.sample_iter(rng).take(VALUES).collect(),
        &|x| pert.cdf(x),
    );
    Ok(reals.into_iter().chain([pert]).chain(ranks).chain(counts).collect())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (path, panels) = (std::env::args().nth(1).ok_or("give the SVG file to write")?, panels()?);
    let area = SVGBackend::new(&path, (900, 780)).into_drawing_area();
    area.fill(&WHITE)?;
    for (Panel { name, range: [low, high], drawn, exact }, area) in
        panels.iter().zip(area.split_evenly((6, 5)))
    {
        if drawn
            .iter()
            .zip(exact)
            .any(|(drawn, exact)| (drawn - exact).abs() > 5.0 * (exact / VALUES as f64).sqrt())
        {
            return Err(format!("the values of {name} do not follow its curve").into());
        }
        let top = 1.05 * exact.iter().copied().fold(0.0, f64::max);
        let mut chart = ChartBuilder::on(&area)
            .caption(name.replace(".,", ",").replace(".)", ")"), ("sans-serif", 14))
            .margin(8)
            .x_label_area_size(16)
            .build_cartesian_2d(*low..*high, 0.0..top)?;
        chart
            .configure_mesh()
            .disable_mesh()
            .x_labels(5)
            .x_label_formatter(&|x| format!("{x}"))
            .draw()?;
        let x = |at: f64| low + (high - low) * at / drawn.len() as f64;
        let bars = (0..)
            .map(f64::from)
            .zip(drawn)
            .flat_map(|(at, &share)| [(x(at), share), (x(at + 1.0), share)]);
        chart.draw_series([Polygon::new(
            bars.chain([(*high, 0.0), (*low, 0.0)]).collect::<Vec<_>>(),
            BLUE.mix(0.3),
        )])?;
        chart.draw_series([PathElement::new(
            (0..).map(f64::from).zip(exact).map(|(at, &p)| (x(at + 0.5), p)).collect::<Vec<_>>(),
            BLACK,
        )])?;
    }
    Ok(area.present()?)
}
