//! What a figure shows. It is decided once, and the layout, the legend and the drawing all read it.

use std::ops::Range;

use super::{
    Figure,
    extents::Extents,
    scale::{Scale, integers},
    series::{Detail, Series},
};

/// With more pulses than this in view, none gets a line, however large the figure is.
const MOST_PULSE_LINES: f64 = 40.0;
/// An export is allowed more lines, since its reader cannot zoom in to see them.
const MOST_EXPORTED_PULSE_LINES: f64 = 60.0;

/// A place where the rover is safe, drawn through both plots.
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
    /// How many pulses are in view, divided by the most that get a line each. Above 1, none gets a line.
    pub crowding: f64,
}

impl Contents {
    pub fn decide(figure: &Figure, extents: &Extents, position: &Scale) -> Self {
        let details = Series::ALL.map(|series| detail(series, figure, position));
        // A second route stretches the time axis by an amount that changes in a pan. In a close-up that is left
        // out, or the pulse lines would come and go.
        let times =
            if figure.view.is_whole() { extents.times } else { (figure.view.from, figure.view.until) };
        let mut contents = Self {
            details,
            bands: Vec::new(),
            pulses: figure.pulses_within(extents.times),
            crowding: figure.crowding(times),
        };
        contents.bands = contents.find_bands(figure, position);
        contents
    }

    /// Finds the second route's hits anew. A drag changes nothing else here.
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
        let all =
            ends.map(|end| (end, f64::MAX)).chain(items).map(|(position, room)| Band { position, room });
        let mut bands: Vec<Band> = all.filter(|band| figure.problem.is_sheltered(band.position)).collect();
        bands.sort_by_key(|band| band.position);
        bands.dedup_by_key(|band| band.position);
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
        self.crowding((self.view.from, self.view.until)) <= 1.0
    }

    /// The numbers of the pulses within a range of time.
    fn pulses_within(&self, times: (f64, f64)) -> Range<u64> {
        let (first, last) = integers(times).into_inner();
        let start = first.div_ceil(self.problem.period).max(1);
        start..start.max(last / self.problem.period + 1)
    }

    /// See [`Contents::crowding`]. Only the length of the range counts, so that the lines do not come and go in a pan.
    fn crowding(&self, (from, until): (f64, f64)) -> f64 {
        let most = if self.titled { MOST_EXPORTED_PULSE_LINES } else { MOST_PULSE_LINES };
        // Rounding makes a panned view a hair longer or shorter.
        ((until - from).round() / self.problem.period as f64).floor() / most
    }
}
