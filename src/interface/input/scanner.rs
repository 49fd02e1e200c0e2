//! From characters to tokens. Only layout is passed over here, and it is kept as the next token's
//! [`Gap`].

use super::characters::{self, Level, Visible, is_letter};
use super::comments;
use super::kind::Kind;
use super::letters;
use super::numeral::{self, Commas};
use super::problem::{Parsed, ambiguous, past};
use super::tex_commands;
use super::tokens::{Gap, Lexeme, Scanned, Token};
use super::words;
use crate::limits;
use crate::numbers::expression::value::Value;

/// Operators of several characters, each before any that is its prefix.
const OPERATORS: [(&str, char); 23] = [
    ("**", '^'),
    (".^", '^'),
    (".*", '*'),
    ("./", '/'),
    ("==", '='),
    ("<=", '≤'),
    (">=", '≥'),
    ("!=", '≠'),
    (":=", '≔'),
    ("->", '→'),
    ("+/-", '±'),
    ("//", '⫽'),
    ("...", '…'),
    ("..", '‥'),
    ("\\\\", ';'),
    ("{,}", ','),
    ("\\&", '&'),
    ("\\{", '('),
    ("\\}", ')'),
    ("^\\circ", '°'),
    ("^{\\circ}", '°'),
    ("\\[Degree]", '°'),
    ("\\[Element]", '∈'),
];

/// Mathematica's and Maxima's π, Magma's unnamed variables, Mathematica's slot and Maple's _Z.
const SPECIAL_NAMES: [(&str, &str); 8] = [
    ("\\[Pi]", "π"),
    ("%pi", "π"),
    ("$.1", "x"),
    ("$.2", "y"),
    ("$\\#$1", "#"),
    ("\\_Z", "_Z"),
    ("#1", "#"),
    ("#", "#"),
];

/// Maxima's and Mathematica's i and e, which only a number may have.
const CONSTANTS: [(&str, &str); 4] = [
    ("%i", "ⅈ"),
    ("%e", "ⅇ"),
    ("\\[ImaginaryI]", "ⅈ"),
    ("\\[ExponentialE]", "ⅇ"),
];

const DELIMITERS: [&str; 7] = ["$", "\\(", "\\)", "\\[", "\\]", "`", "\""];

struct Bracket {
    commas: Commas,
    /// Whether it only ends a change of font, as in `\mathrm{cos}`.
    is_silent: bool,
}

struct Scanner<'a> {
    kind: Kind,
    source: &'a [char],
    position: usize,
    /// Where the run of characters on one level ends.
    end: usize,
    gap: Gap,
    brackets: Vec<Bracket>,
    lexemes: Vec<Lexeme>,
    has_delimiters: bool,
    has_comment: bool,
    has_slot: bool,
    is_tex: bool,
    /// The digits that were read or formed for all the numerals.
    digits: usize,
}

pub fn scan(text: &str, kind: Kind) -> Parsed<Scanned> {
    if text.chars().nth(limits::TEXT_LENGTH).is_some() {
        return Err(past("characters", limits::TEXT_LENGTH));
    }
    let Visible {
        plain: source,
        as_typed,
        mut levels,
    } = characters::visible(text);
    // TeX's tie is a space, and stands on both sides of a sign if on one.
    if as_typed
        .windows(3)
        .any(|run| matches!(run, ['~', '=', next] if *next != '~'))
    {
        return Err(ambiguous(
            "“~=”",
            ("“=” after TeX's space", "leave out the ~"),
            (
                "MATLAB's “not equal”",
                "there is no spelling, as it is not read",
            ),
        ));
    }
    // A slash between two superscripts is one of them, as in 2¹/³.
    for position in 1..source.len().saturating_sub(1) {
        if source[position] == '/'
            && [levels[position - 1], levels[position + 1]] == [Level::Raised; 2]
        {
            levels[position] = Level::Raised;
        }
    }
    let mut scanner = Scanner {
        kind,
        source: &source,
        position: 0,
        end: 0,
        gap: Gap::None,
        brackets: Vec::new(),
        lexemes: Vec::new(),
        has_delimiters: false,
        has_comment: false,
        has_slot: false,
        is_tex: false,
        digits: 0,
    };
    for run in levels.chunk_by(PartialEq::eq) {
        scanner.run(run[0], run.len())?;
    }
    if kind.has_names() {
        letters::join_numbers(&mut scanner.lexemes, &source);
    }
    Ok(Scanned {
        lexemes: scanner.lexemes,
        has_comment: scanner.has_comment,
        is_tex: scanner.is_tex,
        has_delimiters: scanner.has_delimiters,
        source,
        as_typed,
    })
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a [char] {
        &self.source[self.position..self.end]
    }

    fn sees(&self, text: &str) -> bool {
        self.rest()
            .iter()
            .copied()
            .take(text.len())
            .eq(text.chars())
    }

    fn last(&self) -> Option<&Token> {
        self.lexemes.last().map(|lexeme| &lexeme.token)
    }

    fn push(&mut self, token: Token, length: usize) {
        let span = self.position..self.position + length;
        self.position = span.end;
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.lexemes.push(Lexeme { token, gap, span });
    }

    fn skip(&mut self, gap: Gap, length: usize) {
        self.gap = self.gap.max(gap);
        self.position += length;
    }

    /// A superscript is an exponent in brackets, and a bar is the bracket of a root sign.
    fn run(&mut self, level: Level, length: usize) -> Parsed<()> {
        self.end += length;
        // A comment has taken it.
        if self.position >= self.end {
            return Ok(());
        }
        if level == Level::Raised {
            self.push(Token::Symbol('^'), 0);
        }
        if level == Level::Barred && !matches!(self.last(), Some(Token::Symbol('√'..='∜'))) {
            return Err("An overline is read only straight after a root sign. For a repeating decimal, write a fraction such as 1/3. For a root, write sqrt(2 + 1).".into());
        }
        if level != Level::Line {
            self.push(Token::Symbol('('), 0);
        }
        while self.position < self.end {
            self.next()?;
        }
        if level != Level::Line {
            self.push(Token::Symbol(')'), 0);
        }
        Ok(())
    }

    fn comment(&self) -> Parsed<Option<usize>> {
        let wants_operand =
            matches!(self.last(), Some(Token::Symbol(sign)) if "+-*/^=≔".contains(*sign));
        let has_coefficient =
            self.gap == Gap::None && matches!(self.last(), Some(Token::Numeral(_)));
        let place = comments::Place {
            is_in_brackets: !self.brackets.is_empty(),
            follows_semicolon: self.last() == Some(&Token::Symbol(';')),
            expects_slot: self.has_slot || wants_operand || has_coefficient,
            is_tex: self.is_tex,
        };
        match self.kind.has_names() {
            true => comments::length(&self.source[self.position..], &place),
            false => Ok(None),
        }
    }

    fn next(&mut self) -> Parsed<()> {
        self.is_tex |= self.sees("^{");
        if let Some(length) = self.comment()? {
            self.has_comment = true;
            self.skip(Gap::Narrow, length);
        } else if let Some(&(text, symbol)) = OPERATORS.iter().find(|(text, _)| self.sees(text)) {
            self.push(Token::Symbol(symbol), text.len());
        } else if let Some(&(text, name)) = SPECIAL_NAMES
            .iter()
            .chain(CONSTANTS.iter().filter(|_| self.kind == Kind::Number))
            .find(|(text, _)| self.kind.has_names() && self.sees(text))
        {
            self.has_slot |= name == "#";
            self.push(Token::Name(name.into()), text.len());
        } else if let Some(text) = DELIMITERS.iter().find(|text| self.sees(text)) {
            // Maxima ends a statement with a lone $.
            self.is_tex |= text.starts_with('\\') || *text == "$" && self.has_delimiters;
            self.has_delimiters = true;
            self.skip(Gap::Wide, text.len());
        } else {
            return self.next_by_its_start();
        }
        Ok(())
    }

    fn next_by_its_start(&mut self) -> Parsed<()> {
        let follows_operand = self.gap == Gap::None
            && matches!(
                self.last(),
                Some(Token::Name(_) | Token::Numeral(_) | Token::Symbol(')' | ']' | '}'))
            );
        if self.takes_late_subscript() {
            return Ok(());
        }
        match *self.rest() {
            ['\n', ..] if self.brackets.is_empty() => self.skip(Gap::Line, 1),
            ['\t', ..] | [' ', ' ', ' ', ..] => self.skip(Gap::Wide, 1),
            [space, ..] if space.is_whitespace() => self.skip(Gap::Narrow, 1),
            ['\\', '\n', '\n', ..] => self.skip(Gap::Narrow, 3),
            ['\\', ',' | ';' | ':' | ' ' | '\n', ..] => self.skip(Gap::Narrow, 2),
            ['\\', '!', ..] => self.skip(Gap::None, 2),
            ['\\', next, ..] if next.is_ascii_alphabetic() => self.command(),
            // PARI/GP's quoted variable.
            ['\'', next, ..] if is_letter(next) && !follows_operand => self.skip(Gap::None, 1),
            ['0'..='9', ..] | ['.', '0'..='9', ..] => return self.numeral(),
            ['_', next, ..] if is_letter(next) => self.name(),
            [first, ..] if is_letter(first) => self.name(),
            ['{', ..] if braced(self.rest()).is_some_and(tex_commands::is_name_in_font) => {
                self.open_silently(1)
            }
            [bracket @ ('(' | '[' | '{'), ..] => {
                // SymPy's LaTeX has braces around a call's brackets.
                let called = match &self.lexemes[..] {
                    [.., name, brace]
                        if matches!(
                            (&name.token, &brace.token),
                            (Token::Name(_), Token::Symbol('{'))
                        ) =>
                    {
                        Some(&name.token)
                    }
                    _ => self.last(),
                };
                let commas = match called {
                    Some(Token::Name(name) | Token::Command(name)) if bracket != '{' => {
                        words::commas_after(name)
                    }
                    // A list, as in F = {1,100}.
                    None | Some(Token::Symbol('=' | ',')) if bracket != '(' => {
                        Commas::BetweenArguments
                    }
                    _ => Commas::InNumerals,
                };
                self.brackets.push(Bracket {
                    commas,
                    is_silent: false,
                });
                self.push(Token::Symbol(bracket), 1);
            }
            [bracket @ (')' | ']' | '}'), ..] => match self.brackets.pop() {
                Some(Bracket {
                    is_silent: true, ..
                }) if bracket == '}' => self.skip(Gap::None, 1),
                _ => self.push(Token::Symbol(bracket), 1),
            },
            _ => {
                let character = self.rest()[0];
                let token = characters::fraction(character)
                    .map_or(Token::Symbol(character), |(above, below)| {
                        Token::Numeral(Value::ratio(above.into(), below.into()))
                    });
                self.push(token, 1);
            }
        }
        Ok(())
    }

    fn open_silently(&mut self, length: usize) {
        self.brackets.push(Bracket {
            commas: Commas::InNumerals,
            is_silent: true,
        });
        self.skip(Gap::None, length);
    }

    fn numeral(&mut self) -> Parsed<()> {
        // TeX takes one digit for an argument that has no braces, as in \frac12.
        if matches!(self.last(), Some(Token::Command(name)) if name == "frac")
            && let [above @ '0'..='9', below @ '0'..='9', ..] = *self.rest()
        {
            if let Some(third @ '0'..='9') = self.rest().get(2) {
                return Err(ambiguous(
                    &format!("“\\frac{above}{below}{third}”"),
                    (
                        "a fraction of longer numbers",
                        &format!("write it as in \\frac{{{above}}}{{{below}{third}}}"),
                    ),
                    (
                        "a fraction and a factor, as TeX sets it",
                        &format!("write \\frac{{{above}}}{{{below}}}*{third}"),
                    ),
                ));
            }
            for digit in [above, below] {
                self.push(Token::Numeral(Value::whole(digit as u8 - b'0')), 1);
            }
            return Ok(());
        }
        let commas = self
            .brackets
            .last()
            .map_or(Commas::InNumerals, |bracket| bracket.commas);
        // In x^3_1 the underscore starts a subscript, and groups no digits.
        let is_exponent = self.base_before(0).is_some();
        let digits = self
            .rest()
            .iter()
            .take_while(|c| c.is_ascii_digit())
            .count();
        let text = match self.rest() {
            rest if is_exponent && rest.get(digits) == Some(&'_') => &rest[..digits],
            rest => rest,
        };
        let (numeral, length) = numeral::read(text, self.kind, commas);
        self.digits += numeral.as_ref().map_or(0, numeral::Numeral::work);
        if self.digits > limits::NUMERAL_DIGITS {
            return Err(past("digits in all its numbers", limits::NUMERAL_DIGITS));
        }
        self.push(
            numeral.map_or_else(Token::Fault, |numeral| Token::Numeral(numeral.value())),
            length,
        );
        Ok(())
    }

    fn name(&mut self) {
        let rest = self.rest();
        let continues = |position: &usize| match rest[*position..] {
            ['_', next, ..] | [next, ..] => is_letter(next),
            [] => false,
        };
        let length = (0..).take_while(continues).count();
        let run = String::from_iter(&rest[..length]);
        if self.kind == Kind::Number && ["πi", "iπ"].contains(&&*run) {
            return (run.chars()).for_each(|letter| self.push(Token::Name(letter.into()), 1));
        }
        let (signs, name) = words::root_signs_before(&run);
        for &sign in &signs {
            self.push(Token::Symbol(sign), "sqrt".len());
        }
        self.push_subscripted(Token::Name, name, name.chars().count());
    }

    /// Adds a name that takes `length` characters, with any one-digit subscript after it.
    fn push_subscripted(&mut self, token: fn(String) -> Token, name: &str, length: usize) {
        match subscript(&self.rest()[length..]) {
            Some((digit, width)) => self.push(token(format!("{name}_{digit}")), length + width),
            None => self.push(token(name.into()), length),
        }
    }

    /// The place of the name, if the last tokens are a name, a `^`, and `count` more.
    fn base_before(&self, count: usize) -> Option<usize> {
        let place = self.lexemes.len().checked_sub(count + 2)?;
        let is_name = matches!(
            self.lexemes[place].token,
            Token::Name(_) | Token::Command(_)
        );
        (is_name && self.lexemes[place + 1].token == Token::Symbol('^')).then_some(place)
    }

    /// TeX allows a subscript after the exponent, as in x^3_1 and x^{3}_1. It is the letter's.
    fn takes_late_subscript(&mut self) -> bool {
        let Some((digit, width)) = subscript(self.rest()) else {
            return false;
        };
        let base = [1, 3].into_iter().find_map(|length| {
            let exponent = self
                .lexemes
                .get(self.lexemes.len().checked_sub(length)?..)?;
            matches!(exponent[length / 2].token, Token::Numeral(_))
                .then(|| self.base_before(length))?
        });
        match base.map(|place| &mut self.lexemes[place].token) {
            Some(Token::Name(name) | Token::Command(name)) if !name.contains('_') => {
                *name += &format!("_{digit}");
                self.skip(Gap::None, width);
                true
            }
            _ => false,
        }
    }

    fn command(&mut self) {
        let letters = self.rest()[1..]
            .iter()
            .take_while(|c| c.is_ascii_alphabetic());
        let name = String::from_iter(letters);
        let length = 1 + name.len();
        let later = &self.rest()[length..];
        let argument = braced(later);
        self.is_tex = true;
        match (&*name, argument) {
            ("quad" | "qquad" | "hfill" | "eqno" | "leqno", _) => self.skip(Gap::Wide, length),
            ("frac" | "dfrac" | "tfrac" | "cfrac", _) => {
                self.push(Token::Command("frac".into()), length)
            }
            ("tag" | "label", Some(inside)) => self.push(Token::Tag, length + inside.len() + 2),
            ("begin" | "end", Some(inside))
                if tex_commands::is_display(&String::from_iter(inside)) =>
            {
                self.has_delimiters = true;
                self.skip(Gap::Wide, length + inside.len() + 2);
            }
            _ if tex_commands::is_font(&name) && later.first() == Some(&'{') => {
                self.open_silently(length + 1)
            }
            _ if tex_commands::is_layout(&name) || tex_commands::is_font(&name) => {
                self.skip(Gap::None, length)
            }
            _ => match tex_commands::tex_symbol(&name) {
                Some(symbol) => self.push(Token::Symbol(symbol), length),
                None => self.push_subscripted(Token::Command, &name, length),
            },
        }
    }
}

/// The one-digit subscript that `text` starts with, and its length.
fn subscript(text: &[char]) -> Option<(u8, usize)> {
    match *text {
        ['_', digit @ '0'..='9', ..] => Some((digit as u8 - b'0', 2)),
        ['_', '{', digit @ '0'..='9', '}', ..] => Some((digit as u8 - b'0', 4)),
        [low @ '₀'..='₉', ..] => Some(((low as u32 - '₀' as u32) as u8, 1)),
        _ => None,
    }
}

/// What is in the braces that `text` starts with, if that is short and has no more braces.
fn braced(text: &[char]) -> Option<&[char]> {
    const LONGEST: usize = 80;
    let inside = text.strip_prefix(&['{'])?;
    let length = inside
        .iter()
        .take(LONGEST)
        .position(|c| "{}".contains(*c))?;
    (inside[length] == '}').then(|| &inside[..length])
}
