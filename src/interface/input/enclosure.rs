//! The rule `enclosure`: braces or square brackets around a whole statement. Wikipedia puts them
//! around its formulas, and solvers around their answers, as in `{{x -> 2^(1/3)}}`.

use super::parser::{PUNCTUATION, Parser};
use super::problem::Parsed;

/// Mathematica's list of lists has the most.
const DEEPEST: usize = 2;

impl Parser<'_> {
    /// How far ahead the bracket closes that opens there, and whether it holds a sign that no
    /// expression has.
    pub fn extent(&self, opening: usize) -> Option<(usize, bool)> {
        let (mut depth, mut has_relation) = (0, false);
        for ahead in (opening..).take_while(|&ahead| self.peek(ahead).is_some()) {
            if self.is_symbol(ahead, "([{") {
                depth += 1;
            } else if self.is_symbol(ahead, ")]}") {
                depth -= 1;
            }
            if depth == 0 {
                return Some((ahead, has_relation));
            }
            has_relation |= depth == 1 && self.is_symbol(ahead, "=<≤>≥≔→");
        }
        None
    }

    /// How many brackets in a row enclose a statement, and how far ahead the innermost closes.
    fn enclosing(&self) -> Option<(usize, usize)> {
        (0..DEEPEST)
            .take_while(|&opening| self.is_symbol(opening, "[{"))
            .find_map(|opening| {
                let (closing, has_relation) = self.extent(opening)?;
                let ends_sentence =
                    self.is_symbol(closing - 1, ".,;") && self.is_end(closing + opening + 1);
                (has_relation || ends_sentence).then_some((opening + 1, closing))
            })
    }

    /// Takes the opening brackets of an enclosure and any label after them. Gives the brackets that
    /// must close it, in order.
    pub fn open_enclosure(&mut self) -> Parsed<Vec<char>> {
        let Some((count, closing)) = self.enclosing() else {
            return Ok(Vec::new());
        };
        if self.is_end(closing + count) {
            let last = (0..closing).rfind(|&ahead| !self.is_symbol(ahead, PUNCTUATION));
            self.end_after(last.expect("the opening bracket is no punctuation"));
        }
        let closer = |ahead| if self.is_symbol(ahead, "{") { '}' } else { ']' };
        let closers = (0..count).rev().map(closer).collect();
        self.position += count;
        self.pass_over("the marks around the formula");
        self.opening_labels()?;
        Ok(closers)
    }

    pub fn close_enclosure(&mut self, closers: &[char]) -> Parsed<()> {
        for &closer in closers {
            if !self.takes(closer) {
                return Err("The brackets hold more than one formula. Give one at a time.".into());
            }
        }
        Ok(())
    }
}
