//! `--after`: continuing from a file's words, and checking that the flags describe them.

use super::any::{Fill, little_endian};
use crate::failure::{Failure, note};
use rand_trinomial::StateError;

pub struct Words {
    /// The file, for messages.
    pub name: String,
    pub values: Vec<u64>,
}

/// What the words before a generator's state show about the flags.
pub enum Fit {
    Follows,
    /// There are no such words. The text is advice.
    Unchecked(String),
    /// The text is advice.
    Differs(String),
}

impl Words {
    /// The words as a generator's type, which the parser has seen that they fit.
    pub fn typed<W: TryFrom<u64>>(values: &[u64]) -> Vec<W> {
        values.iter().filter_map(|&value| W::try_from(value).ok()).collect()
    }

    /// `state` says which part of the file the state is.
    pub fn refusal(&self, cause: StateError, state: &str) -> Failure {
        match cause {
            StateError::AllZero | StateError::ShortCycle => {
                Failure::at(&self.name, format!("{cause}. It is read from {state}"))
            }
            _ => Failure::at(&self.name, cause),
        }
    }

    /// Whether a generator that is continued from earlier words gives the last few.
    /// `None` if there are too few to tell.
    pub fn are_predicted<G: Fill>(&self, after: impl Fn(&[u64]) -> Option<G>) -> Option<bool> {
        let (mut earlier, later) = [64, 8, 1].into_iter().find_map(|spare| {
            let (start, later) = self.values.split_at(self.values.len().checked_sub(spare)?);
            Some((after(start)?, later))
        })?;
        let mut predicted = vec![0; later.len() * earlier.width()];
        earlier.fill(&mut predicted);
        Some(predicted.chunks(earlier.width()).map(little_endian).eq(later.iter().copied()))
    }

    pub fn report(&self, fit: Fit, annihilated: bool) {
        let name = &self.name;
        if !annihilated {
            note(format_args!(
                "note: {name}: the state is not free of the small factor, so the period is a multiple of the stated one"
            ));
        }
        match fit {
            Fit::Follows => {}
            Fit::Unchecked(advice) => note(format_args!(
                "warning: {name} has no words beyond the state, so nothing checks that they follow this recurrence; {advice}"
            )),
            Fit::Differs(advice) => {
                note(format_args!("warning: {name} does not follow this recurrence; {advice}"))
            }
        }
    }
}
