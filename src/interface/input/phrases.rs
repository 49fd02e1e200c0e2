//! The words of a sentence that may stand before and after the mathematics, and change nothing.

use super::kind::Kind;
use super::other_questions;
use super::parser::Parser;
use super::problem::{Parsed, Refusal, ambiguous};
use super::tokens::{Gap, Token};
use super::words;
use std::collections::BTreeSet;

/// Those that may open a description of a number. A polynomial means its largest real root.
const ADJECTIVES: [&[&str]; 4] = [&["the", "a"], &["unique"], &["largest"], &["real"]];

const INTEGERS: [&str; 5] = ["integers", "integer", "z", "ℤ", "zz"];

const REALS: [&str; 7] = ["reals", "real", "r", "ℝ", "rr", "aa", "realfield"];

/// What names a domain other than the integers.
const OTHER_DOMAINS: &str = "n q r c ℕ ℚ ℝ ℂ nn qq rr cc positive negative nonnegative natural naturals \
    rational rationals reals complexes primes gaussian posint nonnegint positiveintegers \
    nonnegativeintegers";

impl Parser<'_> {
    /// Takes "solve", "the real root of" or their like, and says whether a polynomial must follow.
    pub fn opening_words(&mut self) -> Parsed<bool> {
        let start = self.position;
        let is_call = self.is_symbol(1, "[") || self.is_symbol(1, "(") && self.gap(1) == Gap::None;
        // Magma's statement.
        if !is_call {
            self.takes_name(&["print"]);
        }
        let is_told_to_solve = !is_call && self.takes_name(&["solve"]);
        let mut names_root = false;
        if self.kind == Kind::Equation {
            let is_asked = is_told_to_solve
                || self.attempt(Self::asks_for_solutions)
                || self.attempt(Self::asks_for_integers);
            if is_asked {
                self.take_kind_of_problem();
            }
        } else if is_told_to_solve {
            self.take_kind_of_problem();
        } else {
            names_root = self.describes_number();
        }
        if self.position > start {
            self.pass_over("the opening words");
            self.check_dash_after_words()?;
            self.opening_labels()?;
        }
        Ok(names_root)
    }

    fn check_dash_after_words(&self) -> Parsed<()> {
        let follows_colon =
            self.previous() == Some(&Token::Symbol(':')) && self.gap(0) == Gap::None;
        if self.sees("-") && (self.gap(1) != Gap::None || follows_colon) {
            return Err(ambiguous(
                "The dash after the opening words",
                ("punctuation", "leave it out"),
                ("a minus", "leave out the words"),
            ));
        }
        Ok(())
    }

    /// Takes all these words in their order, or none.
    fn takes_phrase(&mut self, words: &[&str]) -> bool {
        self.attempt(|parser| words.iter().all(|word| parser.takes_name(&[word])))
    }

    /// "the Thue equation:"
    fn take_kind_of_problem(&mut self) {
        self.attempt(|parser| {
            parser.takes_name(&["the"]);
            parser.takes_name(&["thue", "diophantine"]);
            parser.takes_name(&["equation", "inequality"])
        });
        if self.kind == Kind::Equation {
            self.takes_phrase(&["in", "integers"]);
        }
        self.takes(':');
    }

    /// "find all the integer solutions of"
    fn asks_for_solutions(&mut self) -> bool {
        for word in ["find", "all", "the", "integer"] {
            self.takes_name(&[word]);
        }
        self.takes_name(&["solutions"]) && self.takes_name(&["of", "to"])
    }

    /// "find all integers x and y such that", before the unknowns are known.
    fn asks_for_integers(&mut self) -> bool {
        let is_letter = |parser: &Self| parser.name(0).chars().count() == 1;
        self.takes_phrase(&["find", "all", "integers"])
            && self.takes_pair(is_letter)
            && (self.takes_phrase(&["such", "that"]) || self.takes_name(&["with", "satisfying"]))
    }

    /// Takes "the minimal polynomial of" and "the real root of", and says if the second was there.
    fn describes_number(&mut self) -> bool {
        let take_adjectives = |parser: &mut Self| {
            for choices in ADJECTIVES {
                parser.takes_name(choices);
            }
        };
        self.attempt(|parser| {
            parser.takes_name(&["the"]);
            parser.takes_phrase(&["minimal", "polynomial", "of"])
        });
        let names_root = self.attempt(|parser| {
            take_adjectives(parser);
            parser.takes_name(&["root", "roots", "zero"]) && parser.takes_name(&["of"])
        });
        if !names_root {
            self.attempt(|parser| {
                take_adjectives(parser);
                parser.root_phrase().is_some()
            });
        }
        names_root
    }

    /// "x, y", "x and y", "x | y", "(x, y)" or "{x, y}", where each name passes the test.
    fn takes_pair(&mut self, passes: impl Fn(&Self) -> bool) -> bool {
        let one = |parser: &mut Self| {
            let found = passes(parser);
            parser.position += usize::from(found);
            found
        };
        self.attempt(|parser| {
            let brackets = [('(', ')'), ('{', '}')]
                .into_iter()
                .find(|(opening, _)| parser.takes(*opening));
            one(parser)
                && (parser.takes(',') || parser.takes('|') || parser.takes_name(&["and"]))
                && one(parser)
                && brackets.is_none_or(|(_, closing)| parser.takes(closing))
        })
    }

    /// Takes one unknown or a pair, and adds them to those that are `named`.
    fn takes_its_unknowns(&mut self, named: &mut Vec<usize>) -> bool {
        let start = self.position;
        let unknown = |parser: &Self| parser.unknown_named(parser.peek(0)?);
        if !self.takes_pair(|parser| unknown(parser).is_some()) {
            self.position += usize::from(unknown(self).is_some());
        }
        let lexemes = &self.scanned.lexemes[start..self.position];
        named.extend(
            lexemes
                .iter()
                .filter_map(|lexeme| self.unknown_named(&lexeme.token)),
        );
        self.position > start
    }

    /// Takes the name of the domain that the field means anyway: ℤ, ℤ² or ℤ × ℤ for an equation, and
    /// the reals for a number.
    pub fn takes_domain(&mut self) -> bool {
        self.attempt(|parser| {
            parser.attempt(|parser| parser.takes_name(&["s"]) && parser.takes('.'));
            if parser.kind == Kind::Number {
                let found = parser.takes_name(&REALS);
                parser.takes_name(&["numbers"]);
                parser.attempt(|parser| {
                    parser.takes('(')
                        && (parser.takes_amount() | parser.sees(")"))
                        && parser.takes(')')
                });
                return found;
            }
            let found =
                parser.takes_phrase(&["rational", "integers"]) || parser.takes_name(&INTEGERS);
            let two = |parser: &mut Self| parser.text(0) == "2" && parser.numeral().is_ok();
            parser.attempt(|parser| match parser.takes('^') {
                true => two(parser) || parser.bracketed(|parser| Ok(two(parser))) == Ok(true),
                false => parser.takes('*') && parser.takes_name(&INTEGERS),
            });
            found
        })
    }

    /// "in integers x, y", or "integer solutions".
    fn says_in_domain(&mut self) -> bool {
        if self.kind == Kind::Equation && self.takes_phrase(&["integer", "solutions"]) {
            return true;
        }
        let has_preposition = self.takes_name(&["in", "over", "for", "assuming"]);
        self.takes_name(&["the"]);
        let found = has_preposition && self.takes_domain();
        self.takes_its_unknowns(&mut Vec::new());
        found
    }

    /// "x, y ∈ ℤ", "x and y are integers", Maple's "x::integer", or "Element[x, Integers]".
    fn takes_membership(&mut self, named: &mut Vec<usize>) -> bool {
        let is_call = self.attempt(|parser| parser.takes_name(&["element"]) && parser.takes('['));
        // In "x^3 = 2 x in R" the last x is a factor.
        let is_set_off = self.gap(0) >= Gap::Wide
            || match self.previous() {
                Some(Token::Symbol(symbol)) => ",;:.([&∧".contains(*symbol),
                Some(Token::Name(name)) => words::CONDITIONS.contains(&&*name.to_lowercase()),
                _ => false,
            };
        let start = self.position;
        self.takes_its_unknowns(named)
            && (is_set_off || self.position > start + 1)
            && (is_call && self.takes(',')
                || self.takes('∈')
                || self.takes_name(&["in", "are", "is"])
                || self.takes(':') && self.takes(':')
                || self.name(0).len() > 2)
            && self.takes_domain()
            && (!is_call || self.takes(']'))
    }

    /// Memberships that cover every unknown.
    fn takes_memberships(&mut self) -> bool {
        let mut named = Vec::new();
        let covers = |parser: &Self, named: &[usize]| {
            // A third letter is refused later, by its name.
            let wanted = parser.letters.names.len().min(parser.kind.letters());
            BTreeSet::from_iter(named).len() >= wanted
        };
        let first = self.takes_membership(&mut named);
        first
            && (covers(self, &named)
                || (self.takes(',') || self.takes_name(&["and"]) || self.takes_and())
                    && self.takes_membership(&mut named)
                    && covers(self, &named))
    }

    fn takes_and(&mut self) -> bool {
        self.takes('∧') || self.takes('&') && self.takes('&')
    }

    /// "where x and y are integers", or only "for x, y".
    fn says_unknowns_are_in_domain(&mut self) -> bool {
        let is_for = self.name(0) == "for";
        self.takes_name(&["for", "in", "with", "where", "assuming"]);
        self.attempt(Self::takes_memberships)
            || is_for
                && self.takes_pair(|parser| {
                    parser
                        .peek(0)
                        .is_some_and(|token| parser.unknown_named(token).is_some())
                })
                && !self.sees("∈")
                && !["in", "are"].contains(&&*self.name(0))
    }

    pub fn domain_words(&self) -> &'static str {
        match self.kind {
            Kind::Equation => "the words that ask for integers",
            _ => "the words that ask for a real number",
        }
    }

    pub fn has_stated_domain(&self) -> bool {
        self.passed_over
            .iter()
            .any(|part| part == self.domain_words())
    }

    /// Takes Mathematica's `&& Element[{x, y}, Integers]`, or the same after a comma in a list.
    pub fn takes_joined_domain(&mut self, joint: char) {
        let joins = |parser: &mut Self| {
            if joint == '&' {
                parser.takes_and()
            } else {
                parser.takes(joint)
            }
        };
        if self.attempt(|parser| joins(parser) && parser.takes_memberships()) {
            self.pass_over(self.domain_words());
        }
    }

    /// Takes words that ask for the domain that the field means anyway.
    pub fn takes_closing_words(&mut self) -> bool {
        let words = |parser: &mut Self| {
            parser.attempt(Self::says_in_domain)
                || parser.attempt(Self::says_unknowns_are_in_domain)
        };
        let may_follow = match self.kind {
            Kind::Equation => self.in_relation,
            kind => kind == Kind::Number && !self.letters.names.is_empty(),
        };
        may_follow
            && (words(self)
                || self.attempt(|parser| parser.takes('(') && words(parser) && parser.takes(')')))
    }

    /// The refusal of an equation that names another domain in what is left of it.
    pub fn other_domain(&self) -> Option<Refusal> {
        let names_other = |ahead: usize| {
            let name = self.name(ahead);
            // One letter names a domain only where no unknown can stand.
            let is_set = |before| {
                self.is_symbol(before, "∈") || ["in", "over"].contains(&&*self.name(before))
            };
            OTHER_DOMAINS.split(' ').any(|domain| domain == name)
                && (name.len() > 2 || ahead.checked_sub(1).is_some_and(is_set))
                && (name != "rational" || self.name(ahead + 1) == "numbers")
        };
        let left = self.scanned.lexemes.len().saturating_sub(self.position);
        (0..left)
            .any(names_other)
            .then(other_questions::stated_domain)
    }

    pub fn sees_closing_words(&mut self, ahead: usize) -> bool {
        let start = self.position;
        self.position += ahead;
        let found = self.gap(0) != Gap::None && self.takes_closing_words();
        self.position = start;
        found
    }
}
