//! The rules for what comes with a line of another program: `prompt`, `declaration`, `definition`
//! and `assignment`.

use super::kind::Kind;
use super::letters::{spelled_greek, variety};
use super::parser::Parser;
use super::problem::{Parsed, ambiguous, past, shortened};
use super::tokens::{Gap, Token};
use super::{calls, words};
use crate::limits;

/// What may open a line, in lower case. `#` stands for a number, and a space may be left out.
const PROMPTS: [&str; 16] = [
    "sage:",
    ">>>",
    ">>",
    "(#:#) gp >",
    "gp >",
    "magma >",
    "julia>",
    "in [#]:=",
    "in [#]:",
    "out[#]=",
    "out[#]:",
    "%# =",
    "(%i#)",
    "(%o#)",
    "?",
    ">",
];

/// How a reading names a declaration that it passed over.
pub const DECLARATION: &str = "the declaration";

/// The calls that declare variables or a ring of polynomials.
const DECLARERS: [&str; 8] = [
    "var",
    "symbols",
    "symbol",
    "polygen",
    "polynomialring",
    "polynomial_ring",
    "qq",
    "zz",
];

/// The rings and options that a declaration may name, as none of them changes the question.
const HARMLESS: [&str; 9] = [
    "rationals",
    "rationalfield",
    "integers",
    "integerring",
    "integer",
    "real",
    "names",
    "name",
    "gen",
];

/// The length of the start of `text` that fits a prompt's pattern.
fn fitted(text: &[char], pattern: &str) -> Option<usize> {
    pattern.chars().try_fold(0, |used, wanted| {
        let rest = &text[used..];
        let length = match wanted {
            '#' => rest.iter().take_while(|c| c.is_ascii_digit()).count(),
            _ => usize::from(
                rest.first()
                    .is_some_and(|c| c.eq_ignore_ascii_case(&wanted)),
            ),
        };
        (length > 0 || wanted == ' ').then_some(used + length)
    })
}

/// What the last statement gives a value to.
pub enum Assigned {
    /// An unknown that was solved for.
    Value(String),
    /// A name for a number, a polynomial or an equation.
    Name(String),
}

impl Assigned {
    /// The name, if it stands for a number and the right side would make it a formula in `unknown`,
    /// as in β = α² − 2.
    pub fn second_letter(&self, unknown: &str) -> Option<&str> {
        let is_constant = |letter: &str| {
            letter.starts_with(|first| ('α'..='ω').contains(&first) && !"χμφψ".contains(first))
                || ["a", "b", "c"].contains(&letter)
        };
        match self {
            Assigned::Value(name) => Some(name),
            Assigned::Name(name) => {
                (name != unknown && is_constant(name) && is_constant(unknown)).then_some(name)
            }
        }
    }
}

/// The left of an assignment: `f =`, `a1 :=`, `f(x) =` or `f[x_] :=`.
struct Head<'a> {
    name: &'a str,
    /// Digits that touch the name.
    digits: String,
    has_parameters: bool,
    has_colon: bool,
    /// In tokens, with its sign.
    length: usize,
}

impl<'a> Parser<'a> {
    pub fn earlier_statements(&mut self) -> Parsed<()> {
        loop {
            while self.takes(';') {}
            self.prompt();
            let length = self.statement_length();
            if self.is_end(length) || !(self.declaration(length)? || self.definition(length)?) {
                return Ok(());
            }
        }
    }

    fn prompt(&mut self) {
        let later = &self.scanned.lexemes[self.position..];
        let Some(start) = later.first().map(|lexeme| lexeme.span.start) else {
            return;
        };
        let tokens_of = |pattern: &&'static str| {
            let end = start + fitted(&self.scanned.source[start..], pattern)?;
            let count = later
                .iter()
                .take_while(|lexeme| lexeme.span.start < end)
                .count();
            (later[count.checked_sub(1)?].span.end == end).then_some((*pattern, count))
        };
        if let Some((pattern, count)) = PROMPTS.iter().find_map(tokens_of) {
            self.position += count;
            self.expects_fraction |= pattern == "julia>";
            self.is_matlab |= pattern == ">>";
            self.pass_over("the prompt");
        }
    }

    /// The tokens before the next semicolon, or the next line that does not carry on a formula.
    fn statement_length(&self) -> usize {
        let ends_at = |ahead: usize| {
            let carries_on = ahead == 0
                || self.is_symbol(ahead, "+-*/^=")
                || self.is_symbol(ahead - 1, "+-*/^=≔,");
            self.peek(ahead).is_none()
                || self.is_symbol(ahead, ";")
                || self.gap(ahead) == Gap::Line && !carries_on
        };
        (0..).take_while(|&ahead| !ends_at(ahead)).count()
    }

    /// `R.<x> = QQ[]`, `var('x y')` and the like.
    fn declaration(&mut self, length: usize) -> Parsed<bool> {
        let is_call = |ahead: usize| self.is_symbol(ahead + 1, "([");
        let declares = |ahead: usize| is_call(ahead) && DECLARERS.contains(&&*self.name(ahead));
        let is_conversion =
            |ahead: usize| self.is_symbol(ahead + 1, "(") && self.name(ahead).len() == 2;
        if !(0..length).any(|ahead| declares(ahead) && !is_conversion(ahead)) {
            return Ok(false);
        }
        let first_call = (0..length).find(|&ahead| is_call(ahead)).unwrap_or(0);
        for ahead in first_call..length {
            let name = self.name(ahead);
            let matters = !name.is_empty() && (is_call(ahead) || self.is_symbol(ahead + 1, "="));
            let has_modulus =
                name.starts_with("integer") && is_call(ahead) && !self.is_symbol(ahead + 2, ")");
            let is_harmless = match &*self.name(ahead + 2) {
                "false" if self.is_symbol(ahead + 1, "=") => false,
                "integer" | "zz" | "real" | "rr" if name == "domain" => true,
                _ => declares(ahead) || HARMLESS.contains(&&*name),
            };
            if matters && (has_modulus || !is_harmless) {
                return Err(format!(
                    "“{}” in the declaration is not read, and it may change the question. Leave the declaration out if it does not.",
                    shortened(&self.text(ahead))
                )
                .into());
            }
        }
        self.position += length;
        self.pass_over(DECLARATION);
        Ok(true)
    }

    /// A name for part of an equation, as in `tnf = thueinit(x^3 - 2); thue(tnf, 6)`.
    fn definition(&mut self, length: usize) -> Parsed<bool> {
        let is_plain = |head: &Head| !head.has_parameters && head.digits.is_empty();
        let Some(head) = self
            .head()
            .filter(|head| self.kind == Kind::Equation && is_plain(head))
        else {
            return Ok(false);
        };
        if (head.length..length)
            .any(|ahead| self.is_symbol(ahead, "=<≤>≥") || self.name(ahead) == "eq")
        {
            return Ok(false);
        }
        if self.definitions.len() == limits::DEFINITIONS {
            return Err(past("definitions", limits::DEFINITIONS));
        }
        let end = self.position + length;
        self.position += head.length;
        let meaning = self.form_argument()?;
        if self.position != end {
            return Err(self.unexpected());
        }
        let is_taken = self.definitions.iter().any(|(name, _)| *name == head.name);
        if is_taken || self.letters.names.iter().any(|name| name == head.name) {
            return Err(format!("“{}” has two meanings here.", shortened(head.name)).into());
        }
        self.definitions.push((head.name, Some(meaning)));
        Ok(true)
    }

    fn head(&self) -> Option<Head<'a>> {
        let (Token::Name(name) | Token::Command(name)) = self.peek(0)? else {
            return None;
        };
        let has_digits = self.gap(1) == Gap::None && self.is_numeral(1);
        let digits = if has_digits {
            self.text(1)
        } else {
            String::new()
        };
        let mut length = 1 + usize::from(has_digits);
        let has_parameters = self.is_symbol(length, "([");
        if has_parameters {
            let is_inside =
                |&ahead: &usize| !self.name(ahead).is_empty() || self.is_symbol(ahead, ",_");
            length += 1 + (length + 1..).take_while(is_inside).count();
            self.is_symbol(length, ")]").then_some(())?;
            length += 1;
        }
        self.is_symbol(length, "=≔").then(|| Head {
            name,
            digits,
            has_parameters,
            has_colon: self.is_symbol(length, "≔"),
            length: length + 1,
        })
    }

    /// Takes the head of the last statement, unless it is one side of an equation.
    /// Mathematica's rule `x -> …` is one only in an enclosure.
    pub fn assignment(&mut self, is_enclosed: bool) -> Parsed<Option<Assigned>> {
        let name = (self.peek(0).and_then(spelled_greek)).unwrap_or_else(|| self.text(0));
        if is_enclosed && self.is_symbol(1, "→") && !self.name(0).is_empty() {
            self.position += 2;
            self.pass_over("the name that it is given");
            return Ok(Some(Assigned::Value(name)));
        }
        let Some(head) = self.head() else {
            return Ok(None);
        };
        if !head.has_colon && !self.only_names(&head)? {
            return Ok(None);
        }
        self.position += head.length;
        // Maple's f := x -> x^3 - 2.
        if self.is_symbol(1, "→") && !self.name(0).is_empty() {
            self.position += 2;
        }
        self.pass_over("the name that it is given");
        let name = name + &head.digits;
        Ok(match name == "x" && !head.has_colon {
            true => Some(Assigned::Value(name)),
            false => (!head.has_parameters).then_some(Assigned::Name(name)),
        })
    }

    /// Whether the left of `head = …` only names the right. It does not in `x = x^3 - 2` or
    /// `sqrt(x) = 2`.
    fn only_names(&self, head: &Head) -> Parsed<bool> {
        let count = self.scanned.lexemes.len() - self.position;
        let right = || head.length..count;
        let name = head.name.to_lowercase();
        let greek = self.peek(0).and_then(spelled_greek);
        let is_same = |ahead: usize| {
            let spelled = self
                .peek(ahead)
                .and_then(spelled_greek)
                .unwrap_or_else(|| self.name(ahead));
            // In eq = Eq(…), the second is SymPy's.
            spelled == *greek.as_ref().unwrap_or(&name) && spelled != "eq"
        };
        if (1..count).any(is_same)
            || words::is_pair_of_unknowns(&name)
            || words::lacks_brackets(&name)
        {
            return Ok(false);
        }
        let is_unknown = |ahead: usize| {
            let other = self.name(ahead);
            !other.is_empty() && other != "frac" && words::word(&other).is_none()
        };
        let has_unknown = right().any(is_unknown);
        let is_letter = greek.is_some() || head.name.chars().count() == 1;
        if head.has_parameters {
            let is_own_name = is_letter && !["gamma", "zeta"].contains(&&*name)
                || head.name.contains('_') && name.len() == 3
                || ["pol", "poly", "form", "func", "fun", "eq"].contains(&&*name);
            if !is_own_name || !has_unknown {
                return Ok(false);
            }
        }
        if self.kind == Kind::Equation {
            let is_in_right = |letter: char| {
                right().any(|ahead| {
                    variety(&self.name(ahead)) < 3 && self.name(ahead).contains(letter)
                })
            };
            let is_product = name.len() <= 3 && name != "eq" && name.chars().all(is_in_right);
            let has_relation = right().any(|ahead| {
                self.is_symbol(ahead, "=<≤>≥")
                    || calls::asks_equation(&self.name(ahead))
                    || self.name(ahead) == "eq"
            });
            return Ok(has_relation && !is_product);
        }
        // A PDF makes x3 of x³.
        let could_be_power =
            is_letter && !head.has_parameters && !["", "0", "1"].contains(&&*head.digits);
        if could_be_power && (!has_unknown || "xyz".contains(&name)) {
            let [name, digits] = [self.text(0), shortened(&head.digits)];
            return Err(ambiguous(
                &format!("With no operator in it, “{name}{digits}”"),
                ("a power", &format!("write {name}^{digits}")),
                ("a name for the right side", "leave it out"),
            ));
        }
        Ok(true)
    }
}
