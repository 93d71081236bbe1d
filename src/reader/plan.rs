//! The user's own route, as lines of `position seconds`. `docs/formats.md` gives the format.

use super::{
    decode,
    grouping::check_grouping,
    line::{Lines, is_comment, tidy, without_comment, words},
    number::{Numeral, Token, fault_in},
    role::is_decoration,
};
use crate::{
    Itinerary, Problem, Refusal, Wait,
    task::limits::{MAX_ARRIVAL, MAX_SHELTERS, check_text_size},
    task::timeline::Timeline,
    wording::{names::as_name, numbers::grouped},
};

/// Enough to wait at the start and at every shelter.
const MAX_STOPS: usize = MAX_SHELTERS as usize + 1;
/// The page puts this comment over a plan that a drag has replaced.
pub(super) const EARLIER_PLAN: &str = "# Your earlier plan:";
/// A plan's name is cut after so many characters.
const LONGEST_NAME: usize = 40;

/// Prices a plan: lines of `position seconds`, which may wait in the open as well as at shelters.
///
/// ```
/// let problem = tycho::read(b"18 4 5 2  8 15")?.problem;
/// assert_eq!(tycho::price_plan(&problem, b"")?.damage, 33);
/// assert_eq!(tycho::price_plan(&problem, b"15 1")?.damage, 29);
/// # Ok::<(), tycho::Refusal>(())
/// ```
///
/// # Errors
///
/// A plan that is malformed, waits at or past the base, or arrives after 10^13 s is refused.
pub fn price_plan(problem: &Problem, plan: &[u8]) -> Result<Itinerary, Refusal> {
    check_text_size(plan.len() as u64)?;
    Ok(read_plan(problem, &decode(plan))?.itinerary)
}

pub fn read_plan(problem: &Problem, plan: &str) -> Result<Timeline, Refusal> {
    let (mut stops, mut columns) = (Vec::new(), Columns::default());
    let mut arrival = problem.base;
    for (number, line) in Lines::new(plan) {
        if let Some([position, seconds]) = columns.plain_stop(line)
            && position < problem.base
            && seconds <= MAX_ARRIVAL - arrival
            && stops.len() < MAX_STOPS
        {
            arrival += seconds;
            stops.push((position, seconds));
            continue;
        }
        let line = tidy(line);
        let Some([position, seconds]) = columns.read_stop(&line, number)? else { continue };
        if position.value >= problem.base {
            let base = grouped(problem.base);
            return Err(position.refusal(&format!("is not before the base: the journey ends at {base}.")));
        }
        arrival = arrival.saturating_add(seconds.value);
        if arrival > MAX_ARRIVAL {
            return Err(seconds.refusal("is too long: a plan must arrive within 10^13 s."));
        }
        if stops.len() == MAX_STOPS {
            return Err(Refusal::at(number, "The plan is too long: it may have 2,000,001 waits."));
        }
        stops.push((position.value, seconds.value));
    }
    stops.sort_unstable();
    let by_position = stops.chunk_by(|first, second| first.0 == second.0);
    let merged = by_position.map(|stops| (stops[0].0, stops.iter().map(|stop| stop.1).sum()));
    Ok(Timeline::price(problem, Wait::schedule(merged)))
}

/// The comment on a plan's first line, unless that is a wait or a heading which was commented out.
pub fn plan_name(plan: &[u8]) -> Option<String> {
    let plan = decode(plan);
    let line = Lines::new(&plan).map(|(_, line)| tidy(line)).find(|line| !line.trim().is_empty())?;
    if !is_comment(&line) || line == EARLIER_PLAN {
        return None;
    }
    let comment = line[without_comment(&line).len()..].trim_start_matches(['#', '/', ' ', '\t']);
    let is_of_a_plan = |word| Numeral::parse(word).is_ok() || is_heading(word);
    if words(comment).take(2).all(is_of_a_plan) || comment.chars().all(|it| it.is_ascii_punctuation()) {
        return None;
    }
    Some(as_name(comment, LONGEST_NAME)).filter(|name| !name.is_empty())
}

/// The order of a plan's two columns, which a heading may turn round.
#[derive(Clone, Copy, Default)]
pub(super) struct Columns {
    seconds_first: bool,
}

impl Columns {
    /// Turns a position and its seconds into the order of a line, or back.
    pub(super) fn arranged<T>(self, [first, second]: [T; 2]) -> [T; 2] {
        if self.seconds_first { [second, first] } else { [first, second] }
    }

    /// The same as [`Self::read_stop`], far sooner, for a line as the page writes it: two plain numbers and a space.
    pub(super) fn plain_stop(self, line: &str) -> Option<[u64; 2]> {
        let plain = |digits: &[u8]| {
            let is_plain = matches!(digits, [_] | [b'1'..=b'9', ..]) && digits.len() < 19;
            let add =
                |value: u64, digit: &u8| digit.is_ascii_digit().then(|| value * 10 + u64::from(digit - b'0'));
            digits.iter().try_fold(is_plain.then_some(0)?, add)
        };
        let (line, space) = (line.as_bytes(), line.bytes().position(|byte| byte == b' ')?);
        Some(self.arranged([plain(&line[..space])?, plain(&line[space + 1..])?]))
    }

    /// The position and the seconds of a tidy line, unless it is decoration or a heading.
    pub(super) fn read_stop<'a>(
        &mut self,
        line: &'a str,
        number: usize,
    ) -> Result<Option<[Token<'a>; 2]>, Refusal> {
        let line = without_comment(line);
        if is_decoration(line) {
            return Ok(None);
        }
        if words(line).any(is_heading) && !line.bytes().any(|byte| byte.is_ascii_digit()) {
            *self = Self::from_heading(line, number)?;
            return Ok(None);
        }
        // What begins with `#` here is no comment, though it may have been meant as one.
        if let Some(word) = words(line).find(|word| word.starts_with('#')) {
            Token::parse(word, number)?;
        }
        let mut words = words(line);
        let (Some(first), Some(second), None) = (words.next(), words.next(), words.next()) else {
            let fault = "is not two numbers. Each line is a position and the seconds to wait there.";
            return Err(fault_in(line, number, fault));
        };
        check_grouping(line, number)?;
        let stop = self.arranged([Token::parse(first, number)?, Token::parse(second, number)?]);
        if let Some(token) = stop.iter().find(|token| token.may_be_rounded) {
            return Err(token.refusal("may have been rounded by a spreadsheet. Write all its digits."));
        }
        Ok(Some(stop))
    }

    /// A further column is refused, since an empty cell would shift its numbers into the other two.
    fn from_heading(line: &str, number: usize) -> Result<Self, Refusal> {
        let mut names = words(line);
        match [names.next(), names.next(), names.next()] {
            [Some(first), Some(second), None]
                if is_heading(first) && is_heading(second) && !first.eq_ignore_ascii_case(second) =>
            {
                Ok(Self { seconds_first: first.eq_ignore_ascii_case("seconds") })
            }
            _ => Err(fault_in(
                line,
                number,
                "is not a plan's heading. A plan has just two columns, “position” and “seconds”.",
            )),
        }
    }
}

fn is_heading(word: &str) -> bool {
    word.eq_ignore_ascii_case("position") || word.eq_ignore_ascii_case("seconds")
}
