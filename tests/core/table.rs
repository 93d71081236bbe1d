use super::inputs::{check, problem, problems, small_problems};
use crate::{Problem, least_damage, write_table};

fn printed(problem: &Problem) -> String {
    let mut csv = Vec::new();
    write_table(problem, &mut csv).unwrap();
    String::from_utf8(csv).unwrap()
}

/// Fills the table as a quadratic solution does, and holds every printed cell to it.
fn agrees_with_the_recurrence(problem: Problem) {
    let [b, p, d] = [problem.base, problem.period, problem.hit_damage].map(u128::from);
    let hop = |from: u128, to: u128| (to - from).div_ceil(p) * (p + d) - d;
    let mut filled = vec![(0, 0)];
    for to in problem.shelters.iter().map(|&shelter| u128::from(shelter)) {
        filled.push((to, filled.iter().map(|&(from, damage)| damage + hop(from, to)).min().unwrap()));
    }

    let text = printed(&problem);
    let cells = |line: &str| line.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<u128>>();
    let rows: Vec<[u128; 5]> = text.lines().skip(1).map(|line| cells(line).try_into().unwrap()).collect();
    assert_eq!(rows.iter().map(|row| (row[0], row[2])).collect::<Vec<_>>(), filled, "{problem}");
    for &[position, phase, damage, from, finish] in &rows {
        assert!(phase < p && (position + phase) % p == 0, "{problem}");
        assert_eq!(finish, damage + b - position + d * ((b - position - 1) / p), "{problem}");
        let before = filled.iter().find(|row| row.0 == from).unwrap().1;
        assert_eq!(damage, if position == 0 { from } else { before + hop(from, position) }, "{problem}");
    }
    assert_eq!(rows.iter().map(|row| row[4]).min(), Some(least_damage(&problem).into()), "{problem}");
}

#[test]
fn every_cell_agrees_with_the_quadratic_recurrence() {
    check(2000, small_problems(), agrees_with_the_recurrence);
    check(300, problems(300, 9, 0, 40), agrees_with_the_recurrence);
    check(300, problems(5000, 100, 30, 200), agrees_with_the_recurrence);
    for period in [3, 1_000_000, 1_000_000_000_000] {
        check(100, problems(1_000_000_000_000, period, 1_000_000, 60), agrees_with_the_recurrence);
    }
}

#[test]
fn the_samples_have_their_tables() {
    for (text, rows) in [
        ("65 20 100 3 14 25 33", "0,0,0,0,365\n14,6,20,0,271\n25,15,40,14,180\n33,7,40,14,172\n"),
        ("18 4 0 2 8 15", "0,0,0,0,18\n8,0,8,0,18\n15,1,16,0,19\n"),
        ("18 4 100 0", "0,0,0,0,418\n"),
    ] {
        assert_eq!(printed(&problem(text)), format!("position,phase,damage,from,finish\n{rows}"));
    }
}
