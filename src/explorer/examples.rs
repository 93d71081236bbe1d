//! The page's generator, from the values of its form.

use crate::{
    Refusal,
    analysis::{
        generator::{self, Size},
        groups::GROUPS,
    },
    reader::number::Numeral,
};

/// An input for test group `group`, from 1 to 7.
pub fn generate(group: usize, size: &str, seed: &str) -> Result<String, Refusal> {
    let group = GROUPS.get(group.wrapping_sub(1)).ok_or_else(|| Refusal::new("The groups are 1 to 7."))?;
    let size = match size {
        "small" => Size::Small,
        "medium" => Size::Medium,
        _ => Size::Full,
    };
    let seed = Numeral::parse_within(seed, u32::MAX.into(), "A seed")?;
    Ok(generator::generate(*group, size, seed).to_string())
}
