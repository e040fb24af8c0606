//! A peer in another process.
//!
//! It reads lines of the work, a tab, and who does it. To each it answers with a line: the
//! nanoseconds a unit in one round of about 2 ms, or nothing if it has no such case.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

pub struct Remote {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Remote {
    pub fn start(program: &str) -> io::Result<Self> {
        let mut child =
            Command::new(program).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let replies = BufReader::new(child.stdout.take().expect("it is piped"));
        Ok(Self { child, replies })
    }

    pub fn time(&mut self, name: &str) -> Option<f64> {
        writeln!(self.child.stdin.as_mut()?, "{name}").ok()?;
        let mut reply = String::new();
        self.replies.read_line(&mut reply).ok()?;
        reply.trim().parse().ok()
    }
}

impl Drop for Remote {
    fn drop(&mut self) {
        let _ = self.child.wait();
    }
}
