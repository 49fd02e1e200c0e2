//! What is claimed of a list of solutions.

use super::{Writer, counted};
use crate::limits::grouped;
use crate::theorems::measure::claim::Status;
use crate::theorems::thue::Condition;
use crate::theorems::thue::proof::Proof;

/// Whether only one of each pair ±(x, y) is listed.
pub fn lists_half(proof: &Proof) -> bool {
    let condition = &proof.problem.condition;
    matches!(condition, Condition::Between(..)) && condition.either_sign().is_none()
}

impl Writer<'_> {
    /// The equation or inequality.
    pub fn problem(&self) -> String {
        let problem = &self.proof.problem;
        let form = self.form(&problem.form);
        let integer = |value| self.style.integer(value);
        match &problem.condition {
            Condition::Equals(value) => format!("{form}={}", integer(value)),
            Condition::Between(least, most) if least.is_one() => {
                format!("0<\\lvert {form}\\rvert\\leq {}", integer(most))
            }
            Condition::Between(least, most) if least == most => {
                format!("\\lvert {form}\\rvert={}", integer(most))
            }
            Condition::Between(least, most) => {
                let [least, most] = [least, most].map(integer);
                format!("{least}\\leq\\lvert {form}\\rvert\\leq {most}")
            }
        }
    }

    fn up_to_sign(&self) -> String {
        let Writer { x, y, .. } = self;
        format!("counting $({x},{y})\\sim(-{x},-{y})$ as one")
    }

    /// The same as a statement has it.
    pub(super) fn subject(&self) -> String {
        let problem = &self.proof.problem;
        match problem.condition.either_sign() {
            Some(size) => format!(
                "{}=\\pm {}",
                self.form(&problem.form),
                self.style.integer(size)
            ),
            None => self.problem(),
        }
    }

    fn has_exactly(&self) -> String {
        let problem = &self.proof.problem;
        let count = self.proof.listed().len();
        let exactly = format!("has exactly {} in integers", counted(count, "solution"));
        let come_in_pairs = match &problem.condition {
            Condition::Equals(value) => problem.form.degree.is_multiple_of(2) && !value.is_zero(),
            Condition::Between(..) => true,
        };
        if count == 0 {
            "has no solution in integers".into()
        } else if lists_half(self.proof) {
            format!(
                "{exactly}, {}, and {} in all",
                self.up_to_sign(),
                grouped(2 * count)
            )
        } else if come_in_pairs {
            let half = counted(count / 2, "solution");
            format!("{exactly}, or exactly {half} {}", self.up_to_sign())
        } else {
            exactly
        }
    }

    /// For a list that is not complete, and not empty.
    fn has_those_listed(&self) -> String {
        let count = counted(self.proof.listed().len(), "solution");
        match lists_half(self.proof) {
            true => format!("has the {count} listed, {}", self.up_to_sign()),
            false => format!("has the {count} listed"),
        }
    }

    pub fn statement(&self) -> String {
        let problem = self.subject();
        let is_empty = self.proof.found.is_empty();
        match (self.proof.status(), self.proof.searched_digits()) {
            (Status::None, Some(digits)) => {
                let range = format!("in integers with $|{}|\\leq 10^{{{digits}}}$", self.y);
                let has = match is_empty {
                    true => "has no solution".into(),
                    false => format!("{}, and no other", self.has_those_listed()),
                };
                format!("${problem}$ {has} {range}. Larger solutions are not ruled out.")
            }
            (Status::None, None) if is_empty => {
                format!("No solution of ${problem}$ was found, and none is ruled out.")
            }
            (Status::None, None) => {
                let has = self.has_those_listed();
                format!("${problem}$ {has}. Others, of any size, are not ruled out.")
            }
            (Status::Assumed, _) => {
                let has = self.has_exactly();
                format!("If the assumed constants are valid, ${problem}$ {has}.")
            }
            _ => format!("${problem}$ {}.", self.has_exactly()),
        }
    }

    pub(super) fn solutions(&self) -> String {
        let Writer { x, y, proof, .. } = self;
        if proof.found.is_empty() {
            return String::new();
        }
        let pair = |point| format!("${}$", self.point(point));
        let pairs: Vec<String> = proof.listed().iter().map(pair).collect();
        // TeX holds a whole paragraph in memory.
        let paragraphs: Vec<String> = pairs.chunks(500).map(|some| some.join(",\n")).collect();
        format!("As pairs $({x},{y})$:\n{}.\n", paragraphs.join(",\n\n"))
    }
}
