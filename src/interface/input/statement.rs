//! The rule `text`: the mathematics, and what surrounds it when it is pasted from another program
//! or from a sentence.

use super::complex_words::{self, UNIT_LETTERS};
use super::kind::Kind;
use super::letters::Letters;
use super::other_questions;
use super::parser::Parser;
use super::problem::{Parsed, Refusal, ambiguous, shortened};
use super::rational::Calculator;
use super::session::DECLARATION;
use super::tokens::{Gap, Scanned, Token};
use super::words;
use crate::numbers::expression::syntax::{Node, Relation};

/// A text as it was read, before any of it is evaluated.
pub struct Statement {
    pub relation: Relation,
    /// Whether the relation is P = m from a call `thue(P, m)`, where P may stand for its form.
    pub is_thue_call: bool,
    /// The unknowns, in the order of their first use.
    pub letters: Vec<String>,
    pub passed_over: Vec<String>,
}

pub fn statement(scanned: &Scanned, kind: Kind) -> Parsed<Statement> {
    if kind == Kind::Number
        && complex_words::may_name_unit(scanned)
        && let Ok(read) = with_letters(scanned, kind, Letters::including_unit())
        && unit_is_unknown(&read)?
    {
        return Ok(read);
    }
    with_letters(scanned, kind, Letters::default())
}

fn with_letters(scanned: &Scanned, kind: Kind, letters: Letters) -> Parsed<Statement> {
    let mut parser = Parser::new(scanned, kind, letters);
    let mut read = parser.whole_text().map_err(|refusal| match kind {
        Kind::Equation
            if matches!(refusal, Refusal::Slip(_))
                || refusal == other_questions::second_condition() =>
        {
            parser.other_domain().unwrap_or(refusal)
        }
        _ => refusal,
    })?;
    if let Some(letters) = parser.letters.without_stray_capital(kind) {
        parser = Parser::new(scanned, kind, letters);
        read = parser.whole_text()?;
        parser.pass_over("the capital on the first unknown");
    }
    parser.check_letters()?;
    parser.check_spaced_numerals()?;
    let (mut relation, is_thue_call) = read;
    parser.check_constant_letter(&relation)?;
    if kind == Kind::Number
        && let ([only], [letter]) = (&relation.sides[..], &parser.letters.names[..])
        && let Some(letter) = customary_letter_as_unknown(only, letter)
    {
        relation = Relation::equality(relation.sides.remove(0), Node::whole(0));
        parser.pass_over(format!("the customary meaning of $\\{letter}$"));
    }
    Ok(Statement {
        relation,
        is_thue_call,
        letters: parser.letters.names,
        passed_over: parser.passed_over,
    })
}

/// The name of a letter with a customary value, if with that value a polynomial in it would be no
/// real irrational, so that the letter can only be the unknown. A ζ with no order has no value, and
/// a cube root of unity ω gives a rational or a number that is not real.
fn customary_letter_as_unknown(polynomial: &Node, letter: &str) -> Option<&'static str> {
    let name = match letter {
        "ζ" | "ζ_0" | "ζ_1" | "ζ_2" => "zeta",
        "ω" | "ω_0" | "ω_1" | "ω_2" => "omega",
        "φ" => "varphi",
        _ => return None,
    };
    let value = Calculator::new(Kind::Number).value(polynomial).ok()?;
    let f = value.polynomial();
    // As φ² = φ + 1, this is the coefficient of φ in a quadratic's value.
    let is_irrational =
        name == "varphi" && f.degree() == 2 && f.coefficient(2) != -f.coefficient(1);
    (f.degree() > 1 && !value.constant().is_zero() && !is_irrational).then_some(name)
}

/// Judges a text that was read with `i`, `I` and `im` as unknowns. In a polynomial with no other,
/// or after a declaration, `im` is the unknown, and `i` could be either.
fn unit_is_unknown(read: &Statement) -> Parsed<bool> {
    let has_declaration = read.passed_over.iter().any(|part| part == DECLARATION);
    let may_be_unknown = || match &read.relation.sides[..] {
        _ if has_declaration => true,
        [only] if only.has_letter() => {
            (Calculator::new(Kind::Number).value(only)).is_ok_and(|value| value.degree() > 1)
        }
        _ => true,
    };
    match &read.letters[..] {
        [name] if name == "im" => Ok(may_be_unknown()),
        [name] if UNIT_LETTERS.contains(&&**name) && may_be_unknown() => Err(ambiguous(
            &format!("“{name}” in a polynomial"),
            ("the imaginary unit", "write sqrt(-1)"),
            ("the unknown", "write x"),
        )),
        _ => Ok(false),
    }
}

impl Parser<'_> {
    /// The relation, and whether it is from a call of `thue`.
    fn whole_text(&mut self) -> Parsed<(Relation, bool)> {
        if self.peek(0).is_none() {
            return Err(match self.scanned.has_comment {
                true => "Nothing is entered but a comment.",
                false => "Nothing is entered.",
            }
            .into());
        }
        if !self.kind.has_names() {
            let relation = self.relation()?;
            self.takes('.');
            while self.takes(';') {}
            return self.finished((relation, false));
        }
        self.earlier_statements()?;
        self.opening_labels()?;
        let closers = self.open_enclosure()?;
        let assigned = self.assignment(!closers.is_empty())?;
        let wants_polynomial = self.opening_words()?;
        let start = self.position;
        let (relation, is_thue_call) = self.body()?;
        self.body_start = start;
        let is_equation = self.kind == Kind::Equation;
        let has_unknown = relation.sides.iter().any(Node::has_letter);
        if wants_polynomial && !has_unknown {
            return Err(ambiguous(
                "“Root of” before a number",
                ("its square root", "write sqrt(2)"),
                (
                    "a root of a polynomial that has lost its letter",
                    "write one such as x^3 - 2",
                ),
            ));
        }
        if let Some(assigned) = &assigned
            && has_unknown
            && (self.kind == Kind::Number || !closers.is_empty() && relation.sides.len() == 1)
            && let Some(name) = assigned.second_letter(&self.letters.names[0])
        {
            let name = shortened(name);
            return Err(
                format!("This has two letters: “{name}”, and the one on the right.").into(),
            );
        }
        // What follows an exponential equation, such as ⋯ or gcd(x, y) = 1, does not change its name.
        let exponential = || other_questions::by_exponent(&relation).filter(|_| is_equation);
        self.ending(&closers)
            .map_err(|refusal| exponential().unwrap_or(refusal))?;
        if let Some((name, _)) = self.definitions.iter().find(|(_, unused)| unused.is_some()) {
            return Err(format!(
                "“{}” is given a value that is never used. Give one equation.",
                shortened(name)
            )
            .into());
        }
        self.finished((relation, is_thue_call))
    }

    fn finished<T>(&self, read: T) -> Parsed<T> {
        match self.peek(0) {
            None => Ok(read),
            Some(_) => Err(self.unexpected()),
        }
    }

    fn ending(&mut self, closers: &[char]) -> Parsed<()> {
        self.takes_joined_domain('&');
        let start = self.position;
        let mut follows_punctuation = self.take_punctuation();
        let mut has_punctuation = follows_punctuation;
        if self.takes_closing_words() {
            self.pass_over(self.domain_words());
            has_punctuation |= self.take_punctuation();
            follows_punctuation = true;
        }
        follows_punctuation |= self.takes_leader();
        self.closing_label(follows_punctuation)?;
        if !closers.is_empty() {
            has_punctuation |= self.take_punctuation();
            self.take_tags();
            self.close_enclosure(closers)?;
            has_punctuation |= self.take_punctuation();
            self.closing_label(true)?;
        }
        while self.peek(0) == Some(&Token::Tag) || self.sees(".,;:?") {
            has_punctuation |= self.take_punctuation();
            self.take_tags();
        }
        if self.peek(0).is_some() {
            self.position = start;
            return Err(self.second_condition().unwrap_or_else(|| self.unexpected()));
        }
        if has_punctuation {
            self.pass_over("the closing punctuation");
        }
        if self.scanned.has_comment {
            self.pass_over("the comment");
        }
        if self.scanned.has_delimiters {
            self.pass_over("the marks around the formula");
        }
        Ok(())
    }

    /// The refusal of an equation that goes on to another condition, as in `F = 1, x > 0`.
    pub fn second_condition(&self) -> Option<Refusal> {
        let later = &self.scanned.lexemes[self.position..];
        let compares = later
            .iter()
            .any(|lexeme| matches!(lexeme.token, Token::Symbol(sign) if "=<≤>≥≠∈".contains(sign)));
        let is_joined = self.sees(",;&∧") || self.gap(0) == Gap::Line;
        let has_word = (0..3).any(|ahead| {
            self.name(ahead) == "element" || words::CONDITIONS.contains(&&*self.name(ahead))
        });
        match self.kind {
            _ if !(is_joined && compares || has_word) => None,
            Kind::Equation => self.in_relation.then(other_questions::second_condition),
            _ => (!self.letters.names.is_empty() && later.iter().all(|lexeme| lexeme.token != Token::Symbol('='))).then(|| {
                "A condition does not choose a root here. Give the polynomial alone, and choose among its real roots.".into()
            }),
        }
    }
}
