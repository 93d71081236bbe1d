//! A census on systems that do not tell whether a thread sleeps or waits for a processor.

use sysinfo::{Pid, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System};

use super::Census;

/// Of the program and those descendants whose parents still run.
pub fn take(program_id: u32) -> Census {
    let system = look_at(ProcessesToUpdate::All, ProcessRefreshKind::nothing().with_memory());
    let mut census = Census::default();
    let mut waiting = Vec::from_iter(system.process(Pid::from_u32(program_id)));
    while let Some(process) = waiting.pop() {
        census.process_ids.push(process.pid().as_u32());
        census.memory += process.memory();
        // On Windows, the id of a parent that has ended may since have gone to another process.
        waiting.extend(system.processes().values().filter(|other| {
            other.parent() == Some(process.pid())
                && other.start_time() >= process.start_time()
                && !census.process_ids.contains(&other.pid().as_u32())
        }));
    }
    census
}

pub fn is_stopped(id: u32) -> bool {
    let id = Pid::from_u32(id);
    cfg!(unix)
        && look_at(ProcessesToUpdate::Some(&[id]), ProcessRefreshKind::nothing())
            .process(id)
            .is_some_and(|process| process.status() == ProcessStatus::Stop)
}

/// Afresh each time, since on macOS a refresh keeps a process's old status.
fn look_at(processes: ProcessesToUpdate, details: ProcessRefreshKind) -> System {
    let mut system = System::new();
    system.refresh_processes_specifics(processes, true, details.without_tasks());
    system
}
