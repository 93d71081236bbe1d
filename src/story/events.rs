//! The moments worth stopping at: where a wait begins, where a pulse is sheltered, and some of the hits.

use std::ops::Range;

use crate::task::timeline::Timeline;

/// The first event after `time`, or the very first if there is no time yet. `hits` are the numbers
/// of those that count.
pub fn next_event(route: &Timeline, time: Option<u64>, hits: Range<u64>) -> Option<u64> {
    let (waits, sheltered, hit) =
        time.map_or((0, 0, 0), |time| (route.waits_by(time), route.sheltered_by(time), route.hits_by(time)));
    let wait = route.waits().get(waits).map(|wait| wait.from);
    let pulse = (sheltered < route.sheltered_by(route.arrival())).then(|| route.sheltered_time(sheltered));
    let hit = (hit.max(hits.start)..hits.end).next().map(|index| route.hit_time(index));
    [wait, pulse, hit].into_iter().flatten().min()
}

/// The last event before `time`, or the very last if there is no time yet.
pub fn previous_event(route: &Timeline, time: Option<u64>, hits: Range<u64>) -> Option<u64> {
    let latest = time.map_or(Some(route.arrival()), |time| time.checked_sub(1))?;
    let wait = route.waits()[..route.waits_by(latest)].last().map(|wait| wait.from);
    let pulse = route.sheltered_by(latest).checked_sub(1).map(|index| route.sheltered_time(index));
    let hit =
        (hits.start..hits.end.min(route.hits_by(latest))).next_back().map(|index| route.hit_time(index));
    wait.max(pulse).max(hit)
}
