//! What the examples that feed an outside battery share.

use std::io::{self, Write};

/// The seed in this argument.
pub fn seed(argument: usize, usage: &str) -> io::Result<u64> {
    let seed = std::env::args().nth(argument).and_then(|text| text.parse().ok());
    seed.ok_or_else(|| io::Error::other(format!("usage: {usage} (a 64-bit number)")))
}

/// Writes the bytes that `more` appends, until the reader has had enough.
pub fn write_for_ever(mut more: impl FnMut(&mut Vec<u8>)) -> io::Result<()> {
    let mut bytes = Vec::new();
    loop {
        bytes.clear();
        more(&mut bytes);
        match io::stdout().write_all(&bytes) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(()),
            result => result?,
        }
    }
}
