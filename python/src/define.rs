//! The macros that make a method of a line in `methods.rs`.

/// Defines a [`Method`] by NumPy's parameters, what NumPy asks of them, and the crate's distribution.
/// Where the last condition holds, the crate's value `x` is changed.
macro_rules! define {
    ($name:ident($($parameter:ident: $kind:ty),*) -> $value:ty, $is_fine:expr, $distribution:ty, ($($argument:expr),*)) => {
        define!($name($($parameter: $kind),*) -> $value, $is_fine, $distribution, ($($argument),*), if false, |x: $value| x);
    };
    ($name:ident($($parameter:ident: $kind:ty),*) -> $value:ty, $is_fine:expr, $distribution:ty, ($($argument:expr),*),
        if $changes:expr, |$x:ident: $drawn:ty| $changed:expr) => {
        #[allow(non_camel_case_types)]
        pub enum $name {}

        #[allow(unused_variables, reason = "not every part needs every parameter")]
        const _: () = {
            const N: usize = <[&str]>::len(&[$(stringify!($parameter)),*]);
            type Row = ($($kind,)*);

            #[inline(always)]
            #[allow(clippy::unused_unit, reason = "a method may have no parameter")]
            fn numbers([$($parameter),*]: [u64; N]) -> Row {
                ($(<$kind as Number>::from_bits($parameter),)*)
            }

            #[inline(always)]
            fn finished(($($parameter,)*): Row, $x: $drawn) -> $value {
                if $changes { $changed } else { bytemuck::cast($x) }
            }

            impl Method<N> for $name {
                type Value = $value;

                #[inline(always)]
                fn words(row: [u64; N]) -> Option<usize> {
                    let ($($parameter,)*) = numbers(row);
                    <$distribution>::new($($argument),*).as_ref().ok().filter(|_| $is_fine).map(Sampler::<$drawn>::words_per_value)
                }

                #[inline]
                fn one(row: [u64; N], rng: &mut impl Rng) -> $value {
                    let ($($parameter,)*) = numbers(row);
                    finished(numbers(row), <$distribution>::new($($argument),*).expect("they are checked").sample(rng))
                }

                fn fill(row: [u64; N], feed: &mut (impl Feed + Rng), out: &mut [$value]) {
                    let ($($parameter,)*) = numbers(row);
                    let distribution = <$distribution>::new($($argument),*).expect("they are checked");
                    // Values are changed a part at a time, while they are still in the cache.
                    for out in out.chunks_mut(if $changes { 4352 } else { usize::MAX }) {
                        fill_from_feed::<$drawn>(&distribution, feed, bytemuck::cast_slice_mut(out));
                        if $changes {
                            out.iter_mut().for_each(|x| *x = finished(numbers(row), bytemuck::cast(*x)));
                        }
                    }
                }

                fn fill_each(rows: &[[u64; N]], feed: &mut (impl Feed + Rng), out: &mut [$value], _: Option<usize>) -> bool {
                    let all = || rows.iter().map(|&row| numbers(row));
                    let is_filled = all().fold(true, |are_fine, ($($parameter,)*)| are_fine & $is_fine)
                        && define!(@each $distribution, all, |($($parameter,)*)| $($argument),*; feed, bytemuck::cast_slice_mut::<_, $drawn>(out));
                    if is_filled {
                        out.iter_mut().zip(all()).for_each(|(x, row)| *x = finished(row, bytemuck::cast(*x)));
                    }
                    is_filled
                }
            }
        };
    };
    (@each $distribution:ty, $all:ident, |$row:pat_param| $($argument:expr),*; $feed:ident, $out:expr) => {
        <$distribution>::each($(&$all().map(|$row| $argument).collect::<Vec<_>>()),*).map(|each| fill_from_feed(&each, $feed, $out)).is_ok()
    };
}

/// Defines methods with NumPy's usual arguments: the parameters, and then `size`.
macro_rules! methods {
    ($all:ident; $($(#[doc = $doc:literal])* $name:ident($($parameter:ident: $kind:ty $(= $default:literal)?),*) -> $value:ty { $($definition:tt)* })*) => {
        $(
            mod $name {
                use super::*;

                define!(Definition($($parameter: $kind),*) -> $value, $($definition)*);

                #[doc = concat!(stringify!($name), "(self, /, ", $(stringify!($parameter), $("=", $default,)? ", ",)* "size=None, *, threads=1)\n--\n")]
                $(#[doc = $doc])*
                #[doc = help!($name, "")]
                #[pyfunction]
                #[pyo3(signature = (owner, /, $($parameter $(= Given::Default($default))?,)* size = None, *, threads = 1), text_signature = None)]
                pub fn $name<'py>(owner: &Object<'py>, $($parameter: Given<'py>,)* size: Option<Object<'py>>, threads: i128) -> PyResult<Object<'py>> {
                    let request = Request { owner, size: &size, out: &None, threads };
                    let drawn = request.draw::<Definition, _>([$(<$kind>::read(&$parameter, <$kind>::DTYPE)?),*], dtype::<$value>)?;
                    request.result(drawn, stringify!($name), || [$(Some($parameter.object(owner.py())),)* size.clone()])
                }
            }
        )*

        fn $all<'py>(module: &Bound<'py, PyModule>) -> PyResult<Vec<Bound<'py, PyCFunction>>> {
            [$(wrap_pyfunction!($name::$name, module)),*].into_iter().collect()
        }
    };
}

/// Defines methods that also take `dtype` and `out`, and so exist for both floats `F`. `$extra` is an
/// argument between those two, and the condition says which arguments are ours.
macro_rules! in_both_floats {
    ($all:ident; $($(#[doc = $doc:literal])* $name:ident($($parameter:ident)?) $([$extra:ident = $extra_default:literal])? if |$out:ident| $is_ours:expr, { $($definition:tt)* })*) => {
        $(
            mod $name {
                use super::*;

                mod wide {
                    use super::*;
                    type F = f64;
                    define!(Definition($($parameter: f64)?) -> F, $($definition)*);
                }

                mod narrow {
                    use super::*;
                    type F = f32;
                    define!(Definition($($parameter: f64)?) -> F, $($definition)*);
                }

                #[doc = concat!(stringify!($name), "(self, /, ", $(stringify!($parameter), ", ",)? "size=None, dtype='float64', ",
                    $(stringify!($extra), "='", $extra_default, "', ",)? "out=None, *, threads=1)\n--\n")]
                $(#[doc = $doc])*
                #[doc = help!($name, "dtype: float64 or float32.\nout: an array of that type, to fill in place of a new one.\n")]
                #[pyfunction]
                #[pyo3(signature = (owner, /, $($parameter,)? size = None, dtype = None, $($extra = Given::Default(0.0),)? out = None, *, threads = 1), text_signature = None)]
                pub fn $name<'py>(
                    owner: &Object<'py>,
                    $($parameter: Given<'py>,)?
                    size: Option<Object<'py>>,
                    dtype: Option<Object<'py>>,
                    $($extra: Given<'py>,)?
                    out: Option<Object<'py>>,
                    threads: i128,
                ) -> PyResult<Object<'py>> {
                    let (py, request, $out) = (owner.py(), Request { owner, size: &size, out: &out, threads }, &out);
                    $(let $extra = match $extra {
                        Given::Object(object) if object.ne($extra_default)? => Some(object),
                        _ => None,
                    };)?
                    let asked = dtype.as_ref().map(|dtype| PyArrayDescr::new(py, dtype)).transpose()?;
                    let arguments = || [$(Some($parameter.object(py)),)? size.clone(), dtype.clone(),
                        $($extra.clone().or_else(|| Some(pyo3::types::PyString::new(py, $extra_default).into_any())),)? out.clone()];
                    let is = |wanted: fn(Python<'py>) -> Bound<'py, PyArrayDescr>| asked.as_ref().is_some_and(|asked| asked.is_equiv_to(&wanted(py)));
                    if !$is_ours $(|| $extra.is_some())? {
                        request.result(Drawn::<f64>::Unusual, stringify!($name), arguments)
                    } else if is(numpy::dtype::<f32>) {
                        let drawn = request.draw::<narrow::Definition, _>([$(f64::read(&$parameter, "float32")?)?], numpy::dtype::<f32>)?;
                        request.result(drawn, stringify!($name), arguments)
                    } else if asked.is_none() || is(numpy::dtype::<f64>) {
                        let drawn = request.draw::<wide::Definition, _>([$(f64::read(&$parameter, "float64")?)?], numpy::dtype::<f64>)?;
                        request.result(drawn, stringify!($name), arguments)
                    } else {
                        request.result(Drawn::<f64>::Unusual, stringify!($name), arguments)
                    }
                }
            }
        )*

        fn $all<'py>(module: &Bound<'py, PyModule>) -> PyResult<Vec<Bound<'py, PyCFunction>>> {
            [$(wrap_pyfunction!($name::$name, module)),*].into_iter().collect()
        }
    };
}
