//! The bytes of `--stdin`.

use crate::generator::ByteSource;
use std::io::{self, Read};

/// Standard input, which must not run out.
pub struct Stdin;

impl ByteSource for Stdin {
    type Error = io::Error;

    fn read_into(&mut self, out: &mut [u8]) -> io::Result<()> {
        io::stdin().read_exact(out).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => io::Error::other(
                "it ran out before the tests were done, so there is no verdict \
                 (quick reads up to 140 MiB, full 27 GiB, and TestU01 from 2 GiB to 3 TiB)",
            ),
            _ => error,
        })
    }
}
