//! An append-only file of checksummed lines, which survives being cut off at any byte.
//!
//! The first line is `KIND VERSION` and then what identifies the run.

use crate::crc::crc32;
use crate::text::{LineError, excerpt};
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::time::{Duration, Instant};
use std::{format, string::String, vec::Vec};

/// The most work that a power failure can cost.
const SYNC_EVERY: Duration = Duration::from_secs(5);

/// The sound lines of a journal, without their checksums.
pub struct Contents {
    /// The first line.
    pub header: String,
    /// The other lines, with their numbers.
    pub records: Vec<(usize, String)>,
    /// The bytes up to the end of the last sound line.
    length: usize,
}

fn sealed(text: &str) -> String {
    format!("{text} {:08x}\n", crc32(text.as_bytes()))
}

fn unsealed(line: &[u8]) -> Option<&str> {
    let line = std::str::from_utf8(line).ok()?.trim_start_matches('\u{FEFF}').trim();
    let (text, sum) = line.rsplit_once(' ')?;
    (sum.len() == 8 && u32::from_str_radix(sum, 16) == Ok(crc32(text.as_bytes()))).then_some(text)
}

impl Contents {
    /// Reads a journal whose header starts with `format`, a kind and a version.
    /// A torn last line is left out.
    pub fn parse(bytes: &[u8], format: &str) -> Result<Self, LineError> {
        let error = |line, cause| Err(LineError { line, cause });
        let kind = format.split(' ').next().unwrap_or(format);
        let (mut records, mut length, mut end, mut torn) = (Vec::new(), 0, 0, None);
        for (number, line) in (1..).zip(bytes.split_inclusive(|&byte| byte == b'\n')) {
            end += line.len();
            match (unsealed(line), torn) {
                _ if line.trim_ascii().is_empty() => {}
                (None, _) if records.is_empty() => break,
                (_, Some(damaged)) => {
                    return error(
                        damaged,
                        "it is damaged; delete this line, and its work is done again".into(),
                    );
                }
                (None, None) => torn = Some(number),
                (Some(text), None) => {
                    records.push((number, String::from(text)));
                    length = end;
                }
            }
        }
        let first_line =
            String::from_utf8_lossy(bytes.split(|&byte| byte == b'\n').next().unwrap_or(bytes));
        let header = records.first().map_or(&*first_line, |(_, header)| header);
        match header.split(' ').collect::<Vec<_>>()[..] {
            [found, version, _, ..] if found == kind && format != format!("{kind} {version}") => {
                error(
                    1,
                    format!("format version {} is not known to this release", excerpt(version)),
                )
            }
            [found, ..] if found == kind && !records.is_empty() => {
                Ok(Self { header: records.remove(0).1, records, length })
            }
            _ => error(1, format!("this is not the header of a {kind}")),
        }
    }
}

/// A journal that is open for appending, and locked against other processes.
pub struct Journal {
    file: File,
    synced: Instant,
    /// After a failed write the file may end in half a line, which nothing may follow.
    failure: Option<String>,
}

impl Journal {
    /// Opens or creates the journal of the run that `format` and `identity` name, and returns
    /// its records. A file that holds anything else is refused, and left as it is.
    pub fn open(
        path: &Path,
        format: &str,
        identity: &str,
    ) -> io::Result<(Self, Vec<(usize, String)>)> {
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return Err(io::Error::other("a log must be a regular file"));
        }
        let mut file =
            OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path)?;
        // Some cluster file systems have no locks. The header still keeps different runs apart.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(io::Error::other("another process is writing this log"));
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes)?;
        let header = format!("{format} {identity}");
        let mut journal = Self { file, synced: Instant::now(), failure: None };
        if let Some(missing) = sealed(&header).as_bytes().strip_prefix(&*bytes) {
            journal.file.write_all(missing)?;
            return Ok((journal, Vec::new()));
        }
        let contents = Contents::parse(&bytes, format).map_err(io::Error::other)?;
        if contents.header != header {
            let other = contents.header[format.len()..].trim();
            return Err(io::Error::other(format!(
                "it is the log of another run ({other}), not of this one ({identity})"
            )));
        }
        journal.file.set_len(contents.length as u64)?;
        journal.file.seek(io::SeekFrom::End(0))?;
        if bytes[contents.length - 1] != b'\n' {
            journal.file.write_all(b"\n")?;
        }
        Ok((journal, contents.records))
    }

    /// Appends the records in one write.
    pub fn append(&mut self, records: impl IntoIterator<Item = String>) -> io::Result<()> {
        if let Some(failure) = &self.failure {
            return Err(io::Error::other(failure.clone()));
        }
        let text: String = records.into_iter().map(|record| sealed(&record)).collect();
        self.file
            .write_all(text.as_bytes())
            .inspect_err(|error| self.failure = Some(format!("{error}")))?;
        if self.synced.elapsed() > SYNC_EVERY { self.sync() } else { Ok(()) }
    }

    /// Waits until the records are on disk.
    pub fn sync(&mut self) -> io::Result<()> {
        self.synced = Instant::now();
        self.file.sync_data()
    }
}
