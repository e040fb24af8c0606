//! Which lagged recurrence some words follow: the one asked for, or one close to it.

use super::after::Fit;
use super::kind::Kind;

/// u(k) = u(k − long) op u(k − short), mod 2^bits.
#[derive(Clone, Copy, PartialEq)]
pub struct Relation {
    pub kind: Kind,
    pub long: usize,
    pub short: usize,
    pub bits: u32,
}

/// Of up to some hundreds of near misses, none should fit by chance.
const BITS_OF_EVIDENCE: usize = 16;

impl Relation {
    pub fn fit(self, words: &[u64]) -> Fit {
        let used =
            (u64::BITS - words.iter().fold(0, |all, word| all | word).leading_zeros()).max(1);
        if words.len() <= self.long {
            let narrower = used < self.bits && words.len() >= BITS_OF_EVIDENCE;
            return Fit::Unchecked(match narrower {
                true => format!(
                    "give a few more. These fit in {used} bits: the program's words may be narrower, or it may drop low bits"
                ),
                false => "give a few more".into(),
            });
        }
        if self.holds(words, false) {
            return Fit::Follows;
        }
        let evidence = (words.len() - self.long) * used as usize;
        let near = self.neighbours(used).filter(|_| evidence >= BITS_OF_EVIDENCE);
        let fitting = near.flat_map(|near| [(near, false), (near, true)]);
        let best = fitting
            .filter(|&(near, dropped)| near.holds(words, dropped))
            .min_by_key(|&(near, dropped)| (dropped, self.changes(near).len()));
        Fit::Differs(match best {
            Some((near, false)) => format!("it follows {}", self.changes(near).join(" ")),
            Some((near, true)) => self.dropped_bit(near),
            None => "check --gen, --lags and --word, which `trinomial identify` finds".into(),
        })
    }

    /// For every word of the state that has terms before it, and at least some hundreds.
    /// If a low bit was `dropped`, its carry is unknown, and a word may be one off.
    fn holds(self, words: &[u64], dropped: bool) -> bool {
        let mask = u64::MAX >> (64 - self.bits);
        (self.long..words.len()).rev().take(self.long.max(256)).all(|k| {
            let (a, b) = (words[k - self.long], words[k - self.short]);
            let (exact, carry) = match self.kind {
                Kind::LaggedAdd => (a.wrapping_add(b), 1),
                Kind::LaggedSub => (a.wrapping_sub(b), u64::MAX),
                _ => (a ^ b, 0),
            };
            words[k] == exact & mask || (dropped && words[k] == exact.wrapping_add(carry) & mask)
        })
    }

    /// With any operation, either short lag, and each width that holds `used` bits.
    fn neighbours(self, used: u32) -> impl Iterator<Item = Self> {
        [Kind::LaggedXor, Kind::LaggedAdd, Kind::LaggedSub].into_iter().flat_map(move |kind| {
            [self.short, self.long - self.short].into_iter().flat_map(move |short| {
                (used..=self.bits).map(move |bits| Self { kind, short, bits, ..self })
            })
        })
    }

    /// The flags to change.
    fn changes(self, near: Self) -> Vec<String> {
        let flags = [
            (near.kind != self.kind).then(|| format!("--gen {}", near.kind)),
            (near.short != self.short).then(|| format!("--lags {},{}", near.long, near.short)),
            (near.bits != self.bits).then(|| format!("--word {}", near.bits)),
        ];
        flags.into_iter().flatten().collect()
    }

    fn dropped_bit(self, near: Self) -> String {
        let Self { kind, long, short, bits } = near;
        let is_libc = near == Self { kind: Kind::LaggedAdd, long: 31, short: 3, bits: 31 };
        format!(
            "it follows --gen {kind} --lags {long},{short} on words wider than {bits} bits with a low bit dropped, and cannot be continued without that bit{}",
            if is_libc {
                ". This is glibc's rand() or musl's random(): use --like glibc or --like musl with its seed"
            } else {
                ""
            }
        )
    }
}
