//! Picks the expected answer out of the outputs that came with an input.

use super::{role::Output, sighting::Sighting};

#[derive(Default)]
pub struct Outputs {
    /// The surest so far, with its line.
    surest: Option<(Output, u64, usize)>,
    pub passed_over: Option<Sighting>,
}

impl Outputs {
    pub fn offer(&mut self, whose: Output, value: u64, line: usize) {
        let offered = (whose, value, line);
        let is_surer = whose > self.surest.map_or(Output::Contestants, |surest| surest.0);
        if let Some((_, value, line)) = if is_surer { self.surest.replace(offered) } else { Some(offered) } {
            Sighting::record(&mut self.passed_over, &value.to_string(), line);
        }
    }

    pub fn expected(&self) -> Option<u64> {
        self.surest.map(|surest| surest.1)
    }
}
