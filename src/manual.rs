//! The manual. It exists only in the documentation.

// A page links to others by labels, and ends with their files. In Markdown a label's first
// definition counts, so those of `rustdoc-links.txt` come first, and point to these modules.
macro_rules! pages {
    ($($(#[$attribute:meta])* $page:ident: $summary:literal,)*) => {$(
        #[doc = concat!($summary, "\n\n", include_str!("../docs/rustdoc-links.txt"))]
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        $(#[$attribute])*
        pub mod $page {}
    )*};
}

pages! {
    // The examples of some pages need the feature `rand`.
    #[cfg(any(feature = "rand", not(doctest)))]
    switching: "What to change, coming from `rand_distr`, xoshiro or NumPy.",
    generators: "Which generator to take, why its period is certain, and older programs' numbers.",
    #[cfg(any(feature = "rand", not(doctest)))]
    #[doc = concat!("\n<div id=\"gallery-plot\">\n", include_str!("../docs/gallery.svg"), "</div>")]
    sampling: "Distributions, integers and shuffles, whose values never change.",
    #[cfg(any(feature = "rand", not(doctest)))]
    inversion: "Paired scenarios, quantiles, truncation, and tables of any density.",
    #[cfg(any(feature = "sobol", not(doctest)))]
    #[doc = concat!("\n<div id=\"option-plot\">\n", include_str!("../docs/option.svg"), "</div>")]
    sobol: "Quasi-random points, and means with an error bar.",
    #[cfg(any(feature = "rand", not(doctest)))]
    parallel: "Streams, agents' own draws, clusters, jumps and checkpoints.",
    python: "The NumPy `Generator`.",
    registers: "Verify a polynomial, identify a register, jump it, or run it.",
    parameters: "The tables, what is proved, and how to search further.",
    #[doc = concat!("\n<div id=\"ising-plot\">\n", include_str!("../docs/ising.svg"), "</div>")]
    statistics: "What passes, what fails, and how to run the tests.",
    performance: "The generators and the engine beside their peers.",
    definitions: "The streams and the values, exactly.",
    architecture: "The source tree, the kernels, and how to check a change.",
    formats: "Saved state, logs, tables, input syntax and JSON.",
    papers: "The sources of the algorithms.",
}
