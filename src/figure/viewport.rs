//! The range of time in view. The other axes are fitted to it, so there is no empty space to get lost in.

/// Seconds, fractional so that gestures are smooth. Every time is below 2^44, which leaves `f64`
/// nine bits for the fraction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub from: f64,
    pub until: f64,
    arrival: f64,
}

const SHORTEST_SPAN: f64 = 4.0;
/// The seconds either side of an event, at which each can be pointed at even on a phone.
const READING_MARGIN: f64 = 10.0;

impl Viewport {
    pub fn whole(arrival: u64) -> Self {
        Self { from: 0.0, until: arrival as f64, arrival: arrival as f64 }
    }

    pub fn span(self) -> f64 {
        self.until - self.from
    }

    pub fn is_whole(self) -> bool {
        self.span() >= self.arrival
    }

    pub fn contains(self, time: f64) -> bool {
        (self.from..=self.until).contains(&time)
    }

    /// The nearest to `from..until` that lies within the journey and is not too short.
    pub fn showing(self, from: f64, until: f64) -> Self {
        if !(until - from).is_finite() {
            return self;
        }
        let span = self.allowed(until - from);
        let from = (from - (span - (until - from)) / 2.0).min(self.arrival - span).max(0.0);
        Self { from, until: (from + span).min(self.arrival), ..self }
    }

    fn allowed(self, span: f64) -> f64 {
        span.max(SHORTEST_SPAN).min(self.arrival)
    }

    /// Magnified `factor` times, with `anchor` staying where it is.
    pub fn zoomed(self, factor: f64, anchor: f64) -> Self {
        let span = self.allowed(self.span() / factor);
        let from = anchor - (anchor - self.from) * span / self.span();
        self.showing(from, from + span)
    }

    /// Moved later by a share of its own span.
    pub fn panned(self, share: f64) -> Self {
        let shift = share * self.span();
        self.showing(self.from + shift, self.until + shift)
    }

    /// Jumps to have `time` in its middle, unless that is in view already.
    pub fn following(self, time: f64) -> Self {
        if self.contains(time) { self } else { self.panned((time - self.from) / self.span() - 0.5).snapped() }
    }

    /// Close enough to read what happens from `from` to `until`.
    pub fn reading(self, from: u64, until: u64) -> Self {
        let margin = READING_MARGIN.max((until - from) as f64 / 4.0);
        self.showing(from as f64 - margin, until as f64 + margin).snapped()
    }

    /// On whole seconds.
    pub fn snapped(self) -> Self {
        self.showing(self.from.round(), self.from.round() + self.span().round())
    }
}
