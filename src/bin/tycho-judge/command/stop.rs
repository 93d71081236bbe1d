//! Why judging cannot go on.

pub enum Stop {
    Interrupted,
    /// With the reason, for the user.
    CannotJudge(String),
}

impl From<String> for Stop {
    fn from(reason: String) -> Self {
        Self::CannotJudge(reason)
    }
}
