//! A script in the making: functions, then a `verify()` that holds the data.

use crate::interface::export::VERSION;
use crate::interface::export::status::PAPER;
use crate::theorems::hypergeometric::{Order, pair::ConstantPair};
use std::fmt::Display;

const COLUMNS: usize = 100;
/// Data of more characters than this may be too much for gp to read with its usual stack.
const MOST_UNAIDED: usize = 100_000;

pub const WHOLE: &str = include_str!("whole.gp");
pub const DECIMALS: &str = include_str!("decimals.gp");
pub const SHARP: &str = include_str!("sharp.gp");

/// The variables of `verify()` are global, so that they can be looked at after a run. The parts
/// define functions, whose variables are their own.
#[derive(Default)]
pub struct Script {
    parts: Vec<&'static str>,
    body: Vec<String>,
    /// The order and constants that m, n, C and logD hold.
    pub(super) constants: Option<(Order, Option<ConstantPair>)>,
    /// What the script takes from the paper, if anything.
    borrowed: Option<&'static str>,
}

/// Joins `pieces` with spaces into lines of at most `width` characters. A longer piece gets a line
/// of its own.
fn filled<'a>(pieces: impl Iterator<Item = &'a str>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces.map(str::trim) {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + piece.len() <= width => *line += &format!(" {piece}"),
            _ => lines.push(piece.into()),
        }
    }
    lines
}

fn comment(text: &str, width: usize) -> String {
    let lines = filled(text.split_whitespace(), width - "\\\\ ".len());
    lines.iter().map(|line| format!("\\\\ {line}\n")).collect()
}

impl Script {
    pub fn new() -> Script {
        let mut script = Script::default();
        script.uses(WHOLE);
        script.uses(include_str!("status.gp"));
        script
    }

    /// Names the paper in the heading. `what` starts that sentence.
    pub fn credit(&mut self, what: &'static str) {
        self.borrowed = Some(what);
    }

    /// Includes definitions, once however often they are asked for.
    pub fn uses(&mut self, part: &'static str) {
        if !self.parts.contains(&part) {
            self.parts.push(part);
        }
    }

    /// Appends one or more lines to the body of `verify()`, as they are.
    pub fn line(&mut self, text: impl AsRef<str>) {
        self.body.extend(text.as_ref().lines().map(String::from));
    }

    /// Starts a step of `verify()` with a comment, set off from the step before.
    pub fn step(&mut self, sentence: &str) {
        if !self.body.is_empty() {
            self.body.push(String::new());
        }
        self.line(comment(sentence, COLUMNS - 2));
    }

    /// Appends a statement, broken after commas if it is too long for a line.
    pub fn call(&mut self, expression: impl Display) {
        let statement = format!("{expression};");
        let lines = filled(statement.split_inclusive(", "), COLUMNS - 4);
        self.line(lines.join("\n  "));
    }

    pub fn set(&mut self, name: &str, value: impl Display) {
        self.call(format!("{name} = {value}"));
    }

    /// The whole script, which works to `precision` digits. `status_line` heads it, and its first
    /// sentence is printed once everything has passed, if the script's own steps bear it out.
    pub fn finish(self, status_line: &str, precision: usize) -> String {
        let status = status_line.trim_start_matches("Status: ");
        let status = status.split_once('.').map_or(status, |(first, _)| first);
        let paper = PAPER.replace(['“', '”'], "\"");
        let credit = self.borrowed.map(|what| format!("{what} {paper}."));
        let version = format!("thue-explorer {VERSION}");
        let heading = ["For PARI/GP 2.13 or later."].into_iter();
        let heading = (heading.chain(credit.as_deref()))
            .chain(status_line.split_inclusive(". "))
            .chain([
                &version,
                "Start reading at verify(), near the end. It holds the data.",
            ]);
        let mut text: String = heading.map(|line| comment(line, COLUMNS)).collect();
        text += concat!("\n", include_str!("start.gp"));
        if self.body.iter().map(String::len).sum::<usize>() > MOST_UNAIDED {
            text += "enlarge_stack();\n";
        }
        text += concat!("\n", include_str!("opening.gp"));
        for part in self.parts {
            text += &format!("\n{part}");
        }
        text += &format!("\n(verify() =\n  localprec({precision});\n  limitation = [];\n\n");
        for line in self.body {
            text += format!("  {line}").trim_end();
            text.push('\n');
        }
        text += &format!("\n  checked_status(\"{status}\");\n);\n\n");
        text + include_str!("attempt.gp")
    }
}
