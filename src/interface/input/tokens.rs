//! What the scanner makes of a text.

use super::problem::Refusal;
use crate::numbers::expression::value::Value;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Numeral(Value),
    /// A run of letters, perhaps ending in `_` and a digit. The grammar says whether it is a word,
    /// an unknown or a product of unknowns.
    Name(String),
    /// A name after a backslash.
    Command(String),
    /// TeX's `\tag{…}` or `\label{…}`.
    Tag,
    /// Any other character, or the one that stands for an operator of several: `≤` for `<=`, `≔`
    /// for `:=`, `→` for `->`, `‥` for `..`, `⫽` for `//` and `÷` for `\over`.
    Symbol(char),
    /// What cannot be part of an expression, though it may be part of a label or a declaration.
    Fault(Refusal),
}

/// The room before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Narrow,
    /// Three spaces, a tab, a `\quad`, or the edge of a formula, such as `$`.
    Wide,
    /// A line break outside all brackets.
    Line,
}

pub struct Lexeme {
    pub token: Token,
    pub gap: Gap,
    /// Its place in [`Scanned::source`]. Empty for the brackets that a superscript or a bar
    /// implies.
    pub span: Range<usize>,
}

pub struct Scanned {
    /// The visible characters, in their plain forms.
    pub source: Vec<char>,
    /// The same characters, as they were typed.
    pub as_typed: Vec<char>,
    pub lexemes: Vec<Lexeme>,
    /// Whether there were quotation marks, or TeX's marks around a formula.
    pub has_delimiters: bool,
    pub has_comment: bool,
    /// Whether there is a command of TeX's, its marks around a formula, or an exponent in braces.
    pub is_tex: bool,
}

impl Scanned {
    /// The characters from the first of these tokens to the last.
    pub fn text(&self, tokens: Range<usize>) -> String {
        match self.lexemes.get(tokens) {
            Some(run @ [first, ..]) => {
                String::from_iter(&self.source[first.span.start..run[run.len() - 1].span.end])
            }
            _ => String::new(),
        }
    }
}
