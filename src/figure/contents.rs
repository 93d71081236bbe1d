//! What a figure shows. It is decided once, and the layout, the legend and the drawing all read it.

use std::ops::Range;

use super::{
    Figure,
    extents::Extents,
    scale::{Scale, integers},
    series::{Detail, FEW, Series},
};

/// A tall figure has a pulse line for every so many pixels of its height.
const HEIGHT_PER_PULSE_LINE: f64 = 10.0;

/// A place where the rover is safe, drawn through both panels.
pub struct Band {
    pub position: u64,
    /// The pixels to its nearest neighbour.
    pub room: f64,
}

pub struct Contents {
    details: [Detail; 5],
    /// In order: the start, the base, and every shelter or else those with a marked wait or sheltered pulse.
    pub bands: Vec<Band>,
    /// The numbers of the pulses in view.
    pub pulses: Range<u64>,
    /// Those pulses as a share of the most that get a line each.
    pub crowding: f64,
}

impl Contents {
    pub fn decide(figure: &Figure, extents: &Extents, position: &Scale) -> Self {
        let pulses = figure.pulses_within(extents.times);
        let mut contents = Self {
            details: Series::ALL.map(|series| detail(series, figure, position)),
            bands: Vec::new(),
            crowding: figure.crowding(&pulses),
            pulses,
        };
        contents.bands = contents.find_bands(figure, position);
        contents
    }

    /// Looks again at the second route, which is all that a drag changes.
    pub fn follow_rival(&mut self, figure: &Figure, position: &Scale) {
        self.details[Series::RivalHits as usize] = detail(Series::RivalHits, figure, position);
    }

    pub fn detail(&self, series: Series) -> &Detail {
        &self.details[series as usize]
    }

    /// The pulses that get a line: all in view, or none.
    pub fn pulse_lines(&self) -> Range<u64> {
        if self.crowding <= 1.0 { self.pulses.clone() } else { 0..0 }
    }

    /// The bands other than those of the start and the base.
    pub fn shelter_bands(&self, base: u64) -> &[Band] {
        let before = |position| self.bands.partition_point(|band| band.position < position);
        &self.bands[before(1)..before(base)]
    }

    fn find_bands(&self, figure: &Figure, position: &Scale) -> Vec<Band> {
        let marked = [Series::Shelters, Series::Waits, Series::Sheltered].map(|it| self.detail(it).marked());
        let ends = [0, figure.problem.base].into_iter().filter(|end| position.integers().contains(end));
        let items = marked.into_iter().flatten().map(|item| (item.position, item.room));
        let mut bands: Vec<Band> = Vec::new();
        for (position, room) in ends.map(|end| (end, f64::MAX)).chain(items) {
            // Each is inserted in its place, since they are few and a sort would add kilobytes to the page.
            if let Err(index) = bands.binary_search_by_key(&position, |band| band.position)
                && figure.problem.is_sheltered(position)
            {
                bands.insert(index, Band { position, room });
            }
        }
        bands
    }
}

fn detail(series: Series, figure: &Figure, position: &Scale) -> Detail {
    let indices =
        series.in_view(figure, &integers((figure.view.from, figure.view.until)), &position.integers());
    Detail::choose(series, figure, indices, position.pixels(), position.high - position.low)
}

impl Figure<'_> {
    /// Whether the pulses in view are few enough to have a line each.
    pub fn has_pulse_lines(&self) -> bool {
        self.crowding(&self.pulses_within((self.view.from, self.view.until))) <= 1.0
    }

    /// The numbers of the pulses within a range of time.
    pub(super) fn pulses_within(&self, times: (f64, f64)) -> Range<u64> {
        let (first, last) = integers(times).into_inner();
        let start = first.div_ceil(self.problem.period).max(1);
        start..start.max(last / self.problem.period + 1)
    }

    pub(super) fn crowding(&self, pulses: &Range<u64>) -> f64 {
        (pulses.end - pulses.start) as f64 / (self.size.height / HEIGHT_PER_PULSE_LINE).max(FEW as f64)
    }

    /// Whether its chances add anything to the picture: pulse lines in the lower panel, chances that the
    /// route passes by, or more that it takes than have marks of their own. This needs no layout.
    pub fn has_chances(&self) -> bool {
        let extents = Extents::fit(self);
        let (positions, waited) = (integers(extents.positions), integers(extents.waited));
        let sheltered_before =
            |position: u64| Series::Sheltered.count_before(self, position.clamp(1, self.problem.base));
        let taken = sheltered_before(positions.end() + 1) - sheltered_before(*positions.start());
        self.chances_at(positions).is_some_and(|chances| {
            let has_lines =
                !chances.shelters().is_empty() && self.crowding(&self.pulses_within(extents.times)) <= 1.0;
            has_lines || taken > FEW || chances.count(*waited.start()..waited.end() + 1) > taken
        })
    }
}
