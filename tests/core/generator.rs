use crate::{
    analysis::{
        generator::{Size, generate},
        groups::{GROUPS, memberships},
    },
    read, solve,
};

#[test]
fn generated_inputs_are_valid_in_their_group_and_wait() {
    for (index, group) in GROUPS.into_iter().enumerate() {
        for (size, seeds) in [(Size::Small, 300), (Size::Medium, 100), (Size::Full, 2)] {
            for seed in 0..seeds {
                let reading = read(generate(group, size, seed).to_string().as_bytes()).unwrap();
                assert_eq!(reading.notes, []);
                let (problem, best) = (&reading.problem, solve(&reading.problem));
                assert!(memberships(problem, best.damage)[index], "group {index}, seed {seed}");
                assert!(!best.waits.is_empty() && best.hits > 0);
                if size == Size::Full {
                    assert_eq!(problem.base, group.max_base);
                    assert_eq!(problem.shelters.len() as u64, group.max_shelters.min(group.max_base / 4));
                }
            }
        }
    }
}

#[test]
fn a_seed_keeps_its_input() {
    let text = |seed| generate(GROUPS[1], Size::Small, seed).to_string();
    assert_eq!(text(1), include_str!("../fixtures/formats/group-2-small-seed-1.in"));
    assert_ne!(text(1), text(2));
}
