//! A census from `/proc`, which tells of every thread.

use std::time::Duration;

use procfs::process::{Process, Stat, StatFlags};

use super::Census;
use crate::warden::strays;

/// Of the program and all its descendants. Orphans among them are the warden's children.
pub fn take(program_id: u32) -> Census {
    let (mut census, mut largest) = (Census::default(), 0);
    let mut waiting = strays::children();
    waiting.push(program_id);
    while let Some(id) = waiting.pop() {
        // One that has just ended is left out.
        if !census.process_ids.contains(&id)
            && let Ok(memory) = count(id, &mut census, &mut waiting)
        {
            census.process_ids.push(id);
            largest = memory.max(largest);
        }
    }
    // A fork's faults may each have been for many pages.
    Census { memory: census.memory.max(largest), ..census }
}

/// Gives its resident bytes, shared or not.
fn count(id: u32, census: &mut Census, children: &mut Vec<u32>) -> procfs::ProcResult<u64> {
    let process = Process::new(id.cast_signed())?;
    let stat = process.stat()?;
    let ticks = stat.utime + stat.stime + (stat.cutime + stat.cstime).cast_unsigned();
    census.processor_time += Duration::from_millis(1000 * ticks / procfs::ticks_per_second());
    census.memory += own_pages(&stat) * procfs::page_size();
    for thread in process.tasks()?.flatten() {
        census.is_known_awake = census.is_known_awake || thread.stat().is_ok_and(|stat| stat.state == 'R');
        children.extend(thread.children().unwrap_or_default());
    }
    Ok(stat.rss * procfs::page_size())
}

/// A fork starts out sharing its parent's, as the leak checker of a sanitizer does to its end.
fn own_pages(stat: &Stat) -> u64 {
    let is_fork = StatFlags::from_bits_truncate(stat.flags).contains(StatFlags::PF_FORKNOEXEC);
    if is_fork { stat.rss.min(stat.minflt + stat.majflt) } else { stat.rss }
}

pub fn is_stopped(id: u32) -> bool {
    Process::new(id.cast_signed()).and_then(|process| process.stat()).is_ok_and(|stat| stat.state == 'T')
}
