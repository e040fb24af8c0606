//! An append-only file of checksummed lines, which survives being cut off at any byte.
//!
//! The first line is `KIND VERSION` and then what identifies the run.

use crate::store::crc::crc32;
use crate::text::{LineError, decode, encoding::Encoding, excerpt};
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{format, string::String, vec::Vec};

/// The most work that a power failure can cost.
const SYNC_EVERY: Duration = Duration::from_secs(5);

/// About twice the log of one increment at the largest degree.
const MAX_BYTES: u64 = 4 << 30;

/// No header ends later, so a file that is no log is refused after this much.
const HEADER_BYTES: u64 = 1 << 20;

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
        let (mut records, mut length, mut end, mut torn) =
            (Vec::<(usize, String)>::new(), 0, 0, None);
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
                    // Two runs that start at once, without a lock, both write the header.
                    if records.first().is_none_or(|(_, header)| header != text) {
                        records.push((number, String::from(text)));
                    }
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

/// The bytes of a journal of this format. Anything else is refused early, however long it is.
pub(crate) fn read(file: &File, format: &str) -> io::Result<Vec<u8>> {
    if file.metadata()?.len() >= MAX_BYTES {
        return Err(too_long());
    }
    let mut bytes = Vec::new();
    if file.take(HEADER_BYTES).read_to_end(&mut bytes)? as u64 == HEADER_BYTES {
        let text = decode(&bytes);
        let header = text.trim_start().lines().next().unwrap_or("");
        Contents::parse(header.as_bytes(), format).map_err(io::Error::other)?;
        file.take(MAX_BYTES - HEADER_BYTES).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 == MAX_BYTES {
        return Err(too_long());
    }
    check_memory(&bytes)?;
    Ok(bytes)
}

/// A log's records take much more memory than its text. An allocation that fails would abort
/// the process, so this asks for that much first.
fn check_memory(bytes: &[u8]) -> io::Result<()> {
    let lines = bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
    let needed = bytes.len().saturating_mul(3).saturating_add(lines.saturating_mul(300));
    let mut room = Vec::<u8>::new();
    let result = room.try_reserve_exact(needed);
    // The compiler may leave out an allocation that is never used.
    std::hint::black_box(room);
    result.map_err(|_| {
        let cause = format!(
            "to read this log needs about {} MiB of memory, which is not there",
            needed >> 20
        );
        io::Error::new(io::ErrorKind::OutOfMemory, cause)
    })
}

/// Refuses a log that an editor has saved in a form to which our lines cannot be added.
fn check_appendable(bytes: &[u8], format: &str) -> io::Result<()> {
    let has_record_before_cr = |line: &[u8]| {
        line.trim_ascii_end()
            .rsplit(|&byte| byte == b'\r')
            .skip(1)
            .any(|part| unsealed(part).is_some())
    };
    let form = match Encoding::of(bytes) {
        Encoding::Utf8 if bytes.split(|&byte| byte == b'\n').any(has_record_before_cr) => {
            "with CR line ends"
        }
        Encoding::Utf8 => return Ok(()),
        _ => "as UTF-16",
    };
    // A file that is no log at all gets that error.
    Contents::parse(decode(bytes).as_bytes(), format).map_err(io::Error::other)?;
    Err(io::Error::other(format!(
        "it was saved {form}; to resume it, save it as UTF-8 with LF or CRLF line ends"
    )))
}

fn too_long() -> io::Error {
    io::Error::other("a log must be under 4 GiB; split the search into more shards")
}

/// Waits until the name of a file that was created or renamed is on disk.
pub fn sync_folder_of(path: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    let path = path.canonicalize()?;
    match File::open(path.parent().unwrap_or(&path)).and_then(|folder| folder.sync_all()) {
        // Windows, and some network file systems, cannot sync a folder.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        result => result,
    }
}

/// A journal that is open for appending.
pub struct Journal {
    file: File,
    /// Some cluster file systems have no locks. Another process may then be appending too.
    locked: bool,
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
        let file = OpenOptions::new().read(true).append(true).create(true).open(path)?;
        let locked = match file.try_lock() {
            Err(TryLockError::WouldBlock) => {
                return Err(io::Error::other("another process is writing this log"));
            }
            result => result.is_ok(),
        };
        let mut journal = Self { file, locked, synced: Instant::now(), failure: None };
        let header = format!("{format} {identity}");
        let mut bytes = journal.settled_bytes(format)?;
        check_appendable(&bytes, format)?;
        let rest =
            sealed(&header).as_bytes().strip_prefix(bytes.trim_ascii_start()).map(<[_]>::len);
        if rest.is_some_and(|missing| missing > 0) {
            journal.drop_tail(path, 0..bytes.len())?;
            journal.file.write_all(sealed(&header).as_bytes())?;
            journal.sync()?;
            sync_folder_of(path)?;
            // Without a lock, another run's header may have come first.
            bytes = journal.settled_bytes(format)?;
        }
        let contents = Contents::parse(&bytes, format).map_err(io::Error::other)?;
        if contents.header != header {
            let other = contents.header[format.len()..].trim();
            return Err(io::Error::other(format!(
                "it is the log of another run ({other}), not of this one ({identity})"
            )));
        }
        journal.drop_tail(path, contents.length..bytes.len())?;
        if bytes[contents.length - 1] != b'\n' {
            journal.file.write_all(b"\n")?;
        }
        Ok((journal, contents.records))
    }

    /// Whether other processes are kept out.
    pub fn is_locked(&self) -> bool {
        self.locked
    }

    /// The file's bytes. Without a lock, half a line at the end may be another process's write,
    /// so it counts as torn only once it has stood for a while.
    fn settled_bytes(&mut self, format: &str) -> io::Result<Vec<u8>> {
        loop {
            self.file.rewind()?;
            let bytes = read(&self.file, format)?;
            if self.locked || bytes.last().is_none_or(|&last| last == b'\n') {
                return Ok(bytes);
            }
            std::thread::sleep(Duration::from_millis(500));
            if self.file.metadata()?.len() == bytes.len() as u64 {
                return Ok(bytes);
            }
        }
    }

    /// Without a lock, records may follow the tail by now, so it is blanked and not cut off.
    fn drop_tail(&self, path: &Path, tail: Range<usize>) -> io::Result<()> {
        if tail.is_empty() {
            return Ok(());
        }
        // A handle that appends can neither write in place nor, on Windows, truncate.
        let mut file = OpenOptions::new().write(true).open(path)?;
        if self.locked {
            return file.set_len(tail.start as u64);
        }
        file.seek(io::SeekFrom::Start(tail.start as u64))?;
        file.write_all((" ".repeat(tail.len() - 1) + "\n").as_bytes())
    }

    /// Appends the records in one write.
    pub fn append(&mut self, records: impl IntoIterator<Item = String>) -> io::Result<()> {
        if let Some(failure) = &self.failure {
            return Err(io::Error::other(failure.clone()));
        }
        // Half a line from a process that died must not swallow the first record.
        let mut text = String::from(if self.locked { "" } else { "\n" });
        text.extend(records.into_iter().map(|record| sealed(&record)));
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
