//! Why a program crashed, in plain words.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Crash {
    /// Any but 0. Windows has its exceptions here.
    Status(u32),
    /// The name is like `SIGSEGV`. The same one has different numbers on different systems.
    Signal { number: i32, name: Option<String> },
    /// It went over the memory limit.
    Memory,
}

const BAD_ACCESS: &str = "a bad memory access, or recursion too deep";
const FULL_STACK: &str = "a full stack: recursion too deep, or a large local array";
const DIVISION_BY_ZERO: &str = "a division by zero";
const ABORT: &str = "an uncaught exception, a failed assertion or a damaged heap";
const TRAP: &str = "a trap, as at the end of a function that returns no value";

impl Crash {
    /// Whether a larger stack might have prevented it.
    pub(super) fn may_be_of_stack(&self) -> bool {
        matches!(self.meaning(), Some(BAD_ACCESS | FULL_STACK))
    }

    fn meaning(&self) -> Option<&'static str> {
        Some(match self {
            Self::Signal { name, .. } => match name.as_deref()? {
                "SIGSEGV" | "SIGBUS" => BAD_ACCESS,
                "SIGFPE" => DIVISION_BY_ZERO,
                "SIGABRT" => ABORT,
                "SIGILL" | "SIGTRAP" => TRAP,
                "SIGKILL" => "perhaps for want of memory",
                _ => return None,
            },
            Self::Status(0xC000_0005) => BAD_ACCESS,
            Self::Status(0xC000_00FD) => FULL_STACK,
            Self::Status(0xC000_008E | 0xC000_0094) => DIVISION_BY_ZERO,
            Self::Status(0xC000_0095) => "an integer overflow",
            Self::Status(0xC000_0374 | 0xC000_0409 | 0x4000_0015 | 0xE06D_7363) => ABORT,
            Self::Status(0xC000_001D | 0x8000_0003) => TRAP,
            Self::Status(0xC000_0017) => "for want of memory",
            Self::Status(0xC000_007B | 0xC000_0135 | 0xC000_0139) => "a DLL is missing, or is the wrong one",
            Self::Status(_) | Self::Memory => return None,
        })
    }
}

/// Completes "it crashed with …".
impl fmt::Display for Crash {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            // Exceptions are known by their hexadecimal form.
            Self::Status(status @ 0x4000_0000..) => write!(out, "exit status {status:#010X}"),
            Self::Status(status) => write!(out, "exit status {status}"),
            Self::Signal { number, name: Some(name) } => write!(out, "signal {number}, {name}"),
            Self::Signal { number, name: None } => write!(out, "signal {number}"),
            Self::Memory => write!(out, "more memory in use than the limit"),
        }?;
        self.meaning().map_or(Ok(()), |meaning| write!(out, " ({meaning})"))
    }
}
