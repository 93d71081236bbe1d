use super::inputs::{best_route, check, problem, problems, small_problems};
use crate::{
    Problem,
    analysis::{
        recurrence::{cheapest, key, least_keys},
        table::Table,
        worked_row::WorkedRow,
    },
    least_damage,
    story::working::{Working, by_ranges, by_recurrence},
    write_table,
};

fn workings(problem: &Problem, table: &Table, row: usize) -> [Working; 2] {
    let row = WorkedRow::new(problem, &best_route(problem), table, row);
    [by_recurrence(problem, &row), by_ranges(problem, table, &row)]
}

fn printed(problem: &Problem) -> String {
    let mut csv = Vec::new();
    write_table(problem, &mut csv).unwrap();
    String::from_utf8(csv).unwrap()
}

fn hop(problem: &Problem, from: i128, to: i128) -> i128 {
    let [p, d] = [problem.period, problem.hit_damage].map(i128::from);
    (to - from + p - 1) / p * (p + d) - d
}

/// Each row's position and damage, as a quadratic solution fills them in.
fn filled(problem: &Problem) -> Vec<(i128, i128)> {
    let mut rows = vec![(0, 0)];
    for to in problem.shelters.iter().map(|&shelter| i128::from(shelter)) {
        rows.push((to, rows.iter().map(|&(from, damage)| damage + hop(problem, from, to)).min().unwrap()));
    }
    rows
}

fn agrees_with_the_recurrence(problem: Problem) {
    let [b, p, d] = [problem.base, problem.period, problem.hit_damage].map(i128::from);
    let filled = filled(&problem);
    let text = printed(&problem);
    let cells = |line: &str| line.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<i128>>();
    let rows: Vec<[i128; 5]> = text.lines().skip(1).map(|line| cells(line).try_into().unwrap()).collect();
    assert_eq!(rows.iter().map(|row| (row[0], row[2])).collect::<Vec<_>>(), filled, "{problem}");
    for &[position, phase, damage, from, finish] in &rows {
        assert!(phase < p && (position + phase) % p == 0, "{problem}");
        assert_eq!(finish, damage + b - position + d * ((b - position - 1) / p), "{problem}");
        let before = filled.iter().find(|row| row.0 == from).unwrap().1;
        assert_eq!(
            damage,
            if position == 0 { from } else { before + hop(&problem, from, position) },
            "{problem}"
        );
    }
    assert_eq!(rows.iter().map(|row| row[4]).min(), Some(least_damage(&problem).into()), "{problem}");
}

fn check_at_every_size(property: fn(Problem)) {
    check(2000, small_problems(), property);
    check(300, problems(300, 9, 0, 40), property);
    check(200, problems(5000, 100, 30, 200), property);
    for period in [3, 1_000_000, 1_000_000_000_000] {
        check(100, problems(1_000_000_000_000, period, 1_000_000, 60), property);
    }
}

#[test]
fn every_cell_agrees_with_the_quadratic_recurrence() {
    check_at_every_size(agrees_with_the_recurrence);
}

#[test]
fn the_candidates_shown_are_the_cheapest_of_the_quadratic_recurrence() {
    check_at_every_size(|problem| {
        let (table, filled) = (Table::new(&problem), filled(&problem));
        for (row, &(to, damage)) in filled.iter().enumerate().skip(1) {
            let mut all: Vec<_> =
                filled[..row].iter().map(|&(from, it)| it + hop(&problem, from, to)).collect();
            let shown = cheapest(&problem, &table, row, 3);
            assert!(shown.iter().all(|it| i128::from(it.damage) == all[it.source]), "{problem}");
            let damages: Vec<_> = shown.iter().map(|it| i128::from(it.damage)).collect();
            all.sort_unstable();
            assert_eq!(damages, all[..row.min(3)], "{problem}");
            for Working { rows, least, .. } in workings(&problem, &table, row) {
                assert_eq!(rows[least.unwrap()][3].replace(',', ""), damage.to_string(), "{problem}");
            }
        }
    });
}

/// The page's paragraph on why it can be fast, claim by claim.
#[test]
fn two_range_minima_give_what_the_quadratic_recurrence_does() {
    check_at_every_size(|problem| {
        let (table, filled) = (Table::new(&problem), filled(&problem));
        let [p, d] = [problem.period, problem.hit_damage].map(i128::from);
        let periods = |length: i128| (length + p - 1) / p;
        let phase = |x| periods(x) * p - x;
        for (row, &(x, damage)) in filled.iter().enumerate().skip(1) {
            let mut keys = [Vec::new(), Vec::new()];
            for &(y, damage) in &filled[..row] {
                let is_greater = phase(y) > phase(x);
                assert_eq!(periods(x - y), periods(x) - periods(y) + i128::from(is_greater), "{problem}");
                keys[usize::from(is_greater)].push(damage - periods(y) * (p + d));
            }
            assert!(keys.iter().flatten().all(|&key| key <= 0), "{problem}");
            let [a, b] = keys.map(|range| range.into_iter().min());
            let least = [a, b.map(|b| b + p + d)].into_iter().flatten().min().unwrap();
            assert_eq!(periods(x) * (p + d) - d + least, damage, "{problem}");
            let key_of = |source| i128::from(key(&problem, &table, source));
            assert_eq!(least_keys(&problem, &table, row).map(|it| it.map(key_of)), [a, b], "{problem}");
        }
    });
}

#[test]
fn a_row_is_worked_out_in_both_ways() {
    let [by_recurrence, by_ranges] = [0, 1];
    let told = |text: &str, by: usize, row: usize| {
        let Working { caption, rows, least, .. } =
            &workings(&problem(text), &Table::new(&problem(text)), row)[by];
        let rows: Vec<String> = rows.iter().map(|cells| cells.join("|")).collect();
        format!("{caption}: {}; row {}", rows.join(", "), least.unwrap()).replace('\u{a0}', " ")
    };
    let sample_5 = "65 20 100 3 14 25 33";
    assert_eq!(
        told(sample_5, by_recurrence, 3),
        "The 3 candidates for x = 33, with p = 20 and d = 100: 0|0|2|140, 14|20|1|40, 25|40|1|60; row 1"
    );
    assert_eq!(
        told(sample_5, by_ranges, 3),
        "For x = 33, the phase is 7 and ceil(x / p) = 2: A: ≤ 7|−100|14|40, B: > 7|−200|25|60; row 0"
    );
    assert!(told(sample_5, by_ranges, 1).ends_with("A: ≤ 6|0|0|20, B: > 6|none||; row 0"));
    let shelters: String = (1..=25).map(|shelter| format!(" {shelter}")).collect();
    let many = told(&format!("30 2 5 25{shelters}"), by_recurrence, 25);
    assert!(many.starts_with("The 20 cheapest of 25 candidates for x = 25,"));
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
