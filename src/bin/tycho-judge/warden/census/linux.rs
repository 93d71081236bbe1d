//! A census from `/proc`, which tells of every thread.

use std::time::Duration;

use procfs::process::Process;

use super::Census;
use crate::warden::strays;

/// Of the program and all its descendants. Orphans among them are the warden's children.
pub fn take(program_id: u32) -> Census {
    let mut census = Census::default();
    let mut waiting = strays::children();
    waiting.push(program_id);
    while let Some(id) = waiting.pop() {
        // One that has just ended is left out.
        if !census.process_ids.contains(&id) && count(id, &mut census, &mut waiting).is_ok() {
            census.process_ids.push(id);
        }
    }
    census
}

fn count(id: u32, census: &mut Census, children: &mut Vec<u32>) -> procfs::ProcResult<()> {
    let process = Process::new(id.cast_signed())?;
    let stat = process.stat()?;
    let ticks = stat.utime + stat.stime + (stat.cutime + stat.cstime).cast_unsigned();
    census.processor_time += Duration::from_millis(1000 * ticks / procfs::ticks_per_second());
    census.memory += stat.rss * procfs::page_size();
    for thread in process.tasks()?.flatten() {
        census.is_known_awake = census.is_known_awake || thread.stat().is_ok_and(|stat| stat.state == 'R');
        children.extend(thread.children().unwrap_or_default());
    }
    Ok(())
}

pub fn is_stopped(id: u32) -> bool {
    Process::new(id.cast_signed()).and_then(|process| process.stat()).is_ok_and(|stat| stat.state == 'T')
}
