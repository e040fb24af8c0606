//! A chain-binomial epidemic in a ring of places, from its first cases.
//!
//! Each day, each susceptible person may be infected, and each infected one may recover.

pub const PLACES: usize = 10_000;
pub const DAYS: usize = 100;
const PEOPLE: u64 = 1000;

/// The contacts that infect, in a day: within a place, with each neighbour, and with anywhere else.
const CONTACTS: [f32; 3] = [0.3, 0.03, 0.02];
const RECOVERY: f64 = 0.2;

/// The people who were ever infected. `binomials` draws a count for each number of trials and its chance.
#[inline]
pub fn cases(mut binomials: impl FnMut(&[u64], &[f64], &mut [u64])) -> u64 {
    let (mut susceptible, mut infected) = (vec![PEOPLE; PLACES], vec![0; PLACES]);
    (susceptible[0], infected[0]) = (PEOPLE - 20, 20);
    let (mut risks, recoveries) = (vec![0.0; PLACES], vec![RECOVERY; PLACES]);
    let (mut fallen, mut recovered, mut shares) =
        (vec![0; PLACES], vec![0; PLACES], vec![0.0; PLACES + 2]);
    let mut total = 20;
    for _ in 0..DAYS {
        for (share, &count) in shares[1..].iter_mut().zip(&infected) {
            *share = count as i32 as f32 * (1.0 / PEOPLE as f32);
        }
        (shares[0], shares[PLACES + 1]) = (shares[PLACES], shares[1]);
        let from_afar = CONTACTS[2] * total as f32 / (PEOPLE as usize * PLACES) as f32;
        for (risk, near) in risks.iter_mut().zip(shares.windows(3)) {
            *risk =
                f64::from(CONTACTS[0] * near[1] + CONTACTS[1] * (near[0] + near[2]) + from_afar);
        }
        binomials(&susceptible, &risks, &mut fallen);
        binomials(&infected, &recoveries, &mut recovered);
        total = 0;
        for at in 0..PLACES {
            susceptible[at] -= fallen[at];
            infected[at] = infected[at] + fallen[at] - recovered[at];
            total += infected[at];
        }
    }
    PEOPLE * PLACES as u64 - susceptible.iter().sum::<u64>()
}
