//! The parser's place among the tokens, and what it has learned. The rules are in the files that
//! `mod.rs` names.

use super::kind::Kind;
use super::letters::Letters;
use super::other_questions;
use super::problem::{ONLY_DIGITS, Parsed, Refusal, ambiguous, past, shortened};
use super::tokens::{Gap, Lexeme, Scanned, Token};
use crate::limits;
use crate::numbers::expression::syntax::Node;

/// What may close a text and change nothing.
pub const PUNCTUATION: &str = ".,;:?";

pub struct Parser<'a> {
    pub scanned: &'a Scanned,
    pub kind: Kind,
    pub position: usize,
    /// The bytes of the next name that were already read as unknowns, as the x of `xy^2` is.
    pub within_name: usize,
    depth: usize,
    /// The place from which there are only punctuation and tags.
    end: usize,
    pub letters: Letters,
    /// Noun phrases, in words of our own.
    pub passed_over: Vec<String>,
    /// What earlier statements named, until it is used.
    pub definitions: Vec<(&'a str, Option<Node>)>,
    /// Where the mathematics starts, after any prompt, label and assignment.
    pub body_start: usize,
    pub has_opening_label: bool,
    /// Whether a sign such as `=` has been read.
    pub in_relation: bool,
    /// Whether `//` can only be Julia's fraction, and not Python's floor division.
    pub expects_fraction: bool,
    /// Whether the text has Python's `**`.
    pub has_double_star: bool,
    /// Whether the text has MATLAB's prompt or its `.^`.
    pub is_matlab: bool,
    /// Where the last angle with no brackets ended.
    pub bare_angle_end: Option<usize>,
    /// The first name that was read as i or e, but could have been meant as an unknown.
    pub constant_letter: Option<&'a str>,
    /// Whether the text has a program's `==`.
    pub has_double_equals: bool,
    /// Whether a space of TeX's, or any space in a program, stands for a product.
    pub multiplies_by_space: bool,
    /// The refusal of the first numeral whose spaces could then stand for one too.
    pub spaced_numeral: Option<Refusal>,
    /// Whether there is a product straight after “/”, as in 1/2x.
    pub has_open_quotient: bool,
    pub divides_by_letter: bool,
}

/// Whether the text has Julia's `im`, or an exponent that starts like (1//3).
fn is_julia(scanned: &Scanned) -> bool {
    let is_unit = |lexeme: &Lexeme| matches!(&lexeme.token, Token::Name(name) if name == "im");
    let is_exponent = |run: &[Lexeme]| {
        matches!(
            [0, 1, 2, 3].map(|place| &run[place].token),
            [
                Token::Symbol('^'),
                Token::Symbol('('),
                Token::Numeral(_),
                Token::Symbol('⫽')
            ]
        )
    };
    scanned.lexemes.iter().any(is_unit) || scanned.lexemes.windows(4).any(is_exponent)
}

impl<'a> Parser<'a> {
    pub fn new(scanned: &'a Scanned, kind: Kind, letters: Letters) -> Self {
        let is_trailing = |token: &Token| match token {
            Token::Symbol(symbol) => PUNCTUATION.contains(*symbol),
            other => *other == Token::Tag,
        };
        let last = scanned
            .lexemes
            .iter()
            .rposition(|lexeme| !is_trailing(&lexeme.token));
        Parser {
            scanned,
            kind,
            position: 0,
            within_name: 0,
            depth: 0,
            end: last.map_or(0, |last| last + 1),
            letters,
            passed_over: Vec::new(),
            definitions: Vec::new(),
            body_start: 0,
            has_opening_label: false,
            in_relation: false,
            expects_fraction: is_julia(scanned),
            has_double_star: scanned.source.windows(2).any(|pair| pair == ['*', '*']),
            is_matlab: scanned.source.windows(2).any(|pair| pair == ['.', '^']),
            bare_angle_end: None,
            constant_letter: None,
            has_double_equals: scanned.source.windows(2).any(|pair| pair == ['=', '=']),
            // `\over` marks Maxima's output, in which a space always multiplies.
            multiplies_by_space: (scanned.lexemes.iter())
                .any(|lexeme| lexeme.token == Token::Symbol('÷')),
            spaced_numeral: None,
            has_open_quotient: false,
            divides_by_letter: false,
        }
    }

    pub fn peek(&self, ahead: usize) -> Option<&'a Token> {
        let lexeme = self.scanned.lexemes.get(self.position + ahead)?;
        Some(&lexeme.token)
    }

    pub fn previous(&self) -> Option<&'a Token> {
        Some(&self.scanned.lexemes[self.position.checked_sub(1)?].token)
    }

    /// The room before a token.
    pub fn gap(&self, ahead: usize) -> Gap {
        match self.scanned.lexemes.get(self.position + ahead) {
            Some(lexeme) if ahead > 0 || self.within_name == 0 => lexeme.gap,
            _ => Gap::None,
        }
    }

    /// A token as it was written.
    pub fn text(&self, ahead: usize) -> String {
        let place = self.position + ahead;
        self.scanned.text(place..place + 1)
    }

    /// Whether a token was typed as one of these characters, which its plain form does not tell.
    pub fn was_typed_as(&self, ahead: usize, characters: &str) -> bool {
        let lexeme = self.scanned.lexemes.get(self.position + ahead);
        let typed = lexeme.map(|lexeme| &self.scanned.as_typed[lexeme.span.clone()]);
        matches!(typed, Some([only]) if characters.contains(*only))
    }

    /// Whether only punctuation and tags are left from a token on.
    pub fn is_end(&self, ahead: usize) -> bool {
        self.position + ahead >= self.end
    }

    /// Makes a token the last of the mathematics.
    pub fn end_after(&mut self, ahead: usize) {
        self.end = self.position + ahead + 1;
    }

    pub fn is_symbol(&self, ahead: usize, symbols: &str) -> bool {
        matches!(self.peek(ahead), Some(Token::Symbol(symbol)) if symbols.contains(*symbol))
    }

    pub fn is_numeral(&self, ahead: usize) -> bool {
        matches!(self.peek(ahead), Some(Token::Numeral(_)))
    }

    /// The name just read, if a numeral follows it with no room between, as in `tan2`.
    pub fn name_touching_numeral(&self) -> Option<&'a str> {
        match self.previous()? {
            Token::Name(name) if self.gap(0) == Gap::None && self.is_numeral(0) => Some(name),
            _ => None,
        }
    }

    /// Whether a token can be the first of a factor that has no operator before it.
    pub fn starts_factor(&self, ahead: usize) -> bool {
        self.is_symbol(ahead, "([{√∛∜°")
            || matches!(self.peek(ahead), Some(Token::Name(_) | Token::Command(_)))
    }

    /// A name or a command in lower case. Empty for any other token, and for a name that is partly
    /// read.
    pub fn name(&self, ahead: usize) -> String {
        match self.peek(ahead) {
            Some(Token::Name(name) | Token::Command(name))
                if ahead > 0 || self.within_name == 0 =>
            {
                name.to_lowercase()
            }
            _ => String::new(),
        }
    }

    pub fn sees(&self, symbols: &str) -> bool {
        self.is_symbol(0, symbols)
    }

    pub fn takes(&mut self, symbol: char) -> bool {
        let found = self.peek(0) == Some(&Token::Symbol(symbol));
        self.position += usize::from(found);
        found
    }

    /// Takes the next name if it is one of these, in any case.
    pub fn takes_name(&mut self, names: &[&str]) -> bool {
        let found = names.contains(&&*self.name(0));
        self.position += usize::from(found);
        found
    }

    pub fn take_punctuation(&mut self) -> bool {
        let start = self.position;
        while self.sees(PUNCTUATION) {
            self.position += 1;
        }
        self.position > start
    }

    /// Follows `rule` if it holds, and otherwise takes nothing.
    pub fn attempt(&mut self, rule: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.position;
        let holds = rule(self);
        if !holds {
            self.position = start;
        }
        holds
    }

    pub fn pass_over(&mut self, what: impl Into<String>) {
        let what = what.into();
        if !self.passed_over.contains(&what) {
            self.passed_over.push(what);
        }
    }

    pub fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        // The outermost level is in no bracket.
        if self.depth > limits::NESTING {
            return Err(past("levels of brackets and powers", limits::NESTING));
        }
        self.depth += 1;
        let value = rule(self);
        self.depth -= 1;
        value
    }

    /// An atom inside another. A bracket counts as a level by itself.
    pub fn inner_atom(&mut self) -> Parsed<Node> {
        match self.sees("([{") {
            true => self.atom(),
            false => self.nested(Self::atom),
        }
    }

    /// What `rule` reads between brackets of any shape.
    pub fn bracketed<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let mut shapes = [('(', ')'), ('[', ']'), ('{', '}')].into_iter();
        let (_, closing) = shapes
            .find(|(opening, _)| self.takes(*opening))
            .ok_or("A “(” is missing.")?;
        let value = rule(self)?;
        if self.takes(closing) {
            Ok(value)
        } else if self.is_end(0) || self.sees(")]}=") {
            Err(format!("A “{closing}” is missing.").into())
        } else {
            Err(self.unexpected())
        }
    }

    /// The bracketed arguments of a call, of which `rule` must read every one.
    pub fn arguments<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let name = shortened(&self.scanned.text(self.position - 1..self.position));
        // SymPy's LaTeX has braces around the brackets.
        let is_braced = self.sees("{")
            && self.is_symbol(1, "(")
            && (self.extent(1)).is_some_and(|(closing, _)| self.is_symbol(closing + 1, "}"));
        self.position += usize::from(is_braced);
        let value = self.bracketed(|parser| {
            let value = rule(parser)?;
            if parser.sees(",:") {
                let start = shortened(&parser.text(1));
                return Err(format!(
                    "This argument of “{name}”, from “{start}” on, is not read, and it may change the question. Leave it out if it does not."
                )
                .into());
            }
            Ok(value)
        })?;
        self.position += usize::from(is_braced);
        Ok(value)
    }

    pub fn comma(&mut self) -> Parsed<()> {
        if self.takes(',') {
            Ok(())
        } else if self.is_end(0) || self.sees(")]}") {
            Err("This function needs a second argument, after a comma.".into())
        } else {
            Err(self.unexpected())
        }
    }

    /// Why no rule takes the next token.
    pub fn unexpected(&self) -> Refusal {
        let named = self.kind.has_names();
        let Some(token) = self.peek(0) else {
            return "This ends too soon.".into();
        };
        let is_in_grammar = |symbol: char| {
            "+-*/^!=()[]{}.;".contains(symbol) || named && ",:&|<>≤≥≔→‥∈".contains(symbol)
        };
        let message = match token {
            Token::Fault(refusal) => return refusal.clone(),
            Token::Symbol('≡') if named => return other_questions::congruence(),
            Token::Symbol('≠') if self.text(0) == "!=" => {
                return ambiguous(
                    "“!=”",
                    ("a factorial before “=”", "write “! =”"),
                    ("“not equal”", "there is no spelling, as it is not read"),
                );
            }
            Token::Symbol('÷') => "“\\over” is read only once within braces, as in {1 \\over 2}.",
            Token::Symbol('∞') => "“∞” is not a finite number.",
            Token::Symbol('…' | '≈') if named => ONLY_DIGITS,
            Token::Symbol('±') if named => {
                "A “±” is read only before the last term of an equation, as in F = ±1. Give one sign at a time."
            }
            Token::Numeral(_) | Token::Name(_) | Token::Command(_) | Token::Symbol('(')
                if self.gap(0) == Gap::Line =>
            {
                return ambiguous(
                    "The second line",
                    ("a factor", "put a * before it"),
                    ("another statement", "give one at a time"),
                );
            }
            Token::Numeral(_) => {
                "A number follows with no operator before it. Write ^ for a power or * for a product."
            }
            Token::Symbol(symbol) if !is_in_grammar(*symbol) => {
                let first = self.text(0).chars().next().unwrap_or(*symbol);
                return unreadable(first);
            }
            _ => return format!("The “{}” is out of place.", self.shown(token)).into(),
        };
        message.into()
    }

    fn shown(&self, token: &Token) -> String {
        match (token, self.text(0)) {
            (Token::Symbol(implied), text) if text.is_empty() => implied.to_string(),
            (_, text) => shortened(&text),
        }
    }
}

pub fn unreadable(character: char) -> Refusal {
    format!(
        "The character “{}” cannot be read here.",
        character.escape_debug()
    )
    .into()
}
