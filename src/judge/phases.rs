//! Places shelters by their phases. At random positions they would seldom be worth a wait.

use crate::{
    Problem,
    analysis::generator::{Random, spread},
};

/// How the phases run from one shelter to the next.
#[derive(Clone, Copy)]
pub enum Phases {
    /// Up by a wait that often pays, so that chains of catches are long.
    Creeping,
    /// Up by a wait that just pays or just does not, or that looks short when cut to 32 bits.
    Borderline,
    /// Several creeping chains, mixed, so that the nearest catch is seldom the best.
    Braided,
    /// Down, so that each catch after the first costs a lap.
    Falling,
    /// A few values, over and over.
    Equal,
    /// One value for half of the shelters, and any for the rest.
    InStep,
    /// Any that are close to 0, on either side of it.
    Close,
    Scattered,
}

impl Phases {
    pub const ALL: [Self; 8] = [
        Self::Creeping,
        Self::Borderline,
        Self::Braided,
        Self::Falling,
        Self::Equal,
        Self::InStep,
        Self::Close,
        Self::Scattered,
    ];

    /// Exactly `count` shelters for `frame`, whose base must be more than `count`.
    pub fn place(self, frame: &Problem, count: u64, random: &mut Random) -> Vec<u64> {
        let places = pulses(frame, count, random).into_iter().zip(self.draw(frame, count, random));
        let positions = places.map(|(pulse, phase)| pulse * frame.period - phase);
        let mut shelters: Vec<u64> = positions.filter(|&position| position < frame.base).collect();
        shelters.sort_unstable();
        shelters.dedup();
        top_up(shelters, count, frame.base, random)
    }

    fn draw(self, frame: &Problem, count: u64, random: &mut Random) -> Vec<u64> {
        let &Problem { period, hit_damage, .. } = frame;
        let strides =
            [2, hit_damage / 8, hit_damage / 2, hit_damage, 2 * hit_damage, 3 * period / (count + 1)];
        let stride = random.pick(&strides).clamp(1, period);
        let reach = (stride * (count.isqrt() + 1)).min(period - 1);
        let borderline =
            [0, 1, 1, period - 1, hit_damage.max(1) - 1, hit_damage, hit_damage + 1, (1 << 32) + 1];
        let mut strands: Vec<u64> = (0..random.of_any_size(2..=2 + count.isqrt()))
            .map(|_| {
                let (near, any) = (random.within(0..=reach), random.within(0..=period - 1));
                random.pick(&[0, 1, period - 1, near, near, near, any])
            })
            .collect();

        let mut phase = 0;
        let mut next = |phase: u64| {
            let strand = random.within(0..=strands.len() as u64 - 1) as usize;
            match self {
                Self::Creeping => phase + random.within(0..=stride),
                Self::Borderline => phase + random.pick(&borderline),
                Self::Braided => {
                    strands[strand] += random.within(0..=stride);
                    strands[strand]
                }
                Self::Falling => phase + period - random.within(1..=stride),
                Self::Equal => strands[strand],
                Self::InStep if random.one_in(2) => strands[0],
                Self::Close => period + random.within(0..=reach) - random.within(0..=reach / 4 + 1),
                Self::InStep | Self::Scattered => random.within(0..=period - 1),
            }
        };
        let advance = |_| {
            phase = next(phase) % period;
            phase
        };
        (0..count).map(advance).collect()
    }
}

/// The pulse that each shelter could catch: all along the track, or crowded at one end of it.
fn pulses(frame: &Problem, count: u64, random: &mut Random) -> Vec<u64> {
    let all = frame.base.div_ceil(frame.period);
    let span = random.pick(&[all, all, all, 3 * count, count, count / 3 + 1]).min(all);
    let skipped = random.pick(&[0, all - span]);
    let pulses = if span >= count {
        spread(count, span, random)
    } else {
        (0..count).map(|index| 1 + index * span / count).collect()
    };
    pulses.into_iter().map(|pulse| skipped + pulse).collect()
}

/// Makes up for shelters that fell together or past the base, with others at free positions.
fn top_up(mut shelters: Vec<u64>, count: u64, base: u64, random: &mut Random) -> Vec<u64> {
    let placed = shelters.len();
    let mut passed = 0;
    for free in spread(count - placed as u64, base - 1 - placed as u64, random) {
        while passed < placed && shelters[passed] <= free + passed as u64 {
            passed += 1;
        }
        shelters.push(free + passed as u64);
    }
    shelters.sort();
    shelters
}
