//! The grammar of expressions, names and `for` clauses.

use super::expression::Operator;
use super::lex::{Blame, Lexer, Parsed, Span, mistake};
use super::number::Number;
use super::syntax::{Clause, Form, Formula, Name};
use crate::kernel::Residues;
use crate::trace::{Op, Relation};

/// Parentheses, indices, calls and powers inside one another. With [`MAX_CLAUSES`], this bounds
/// every recursion.
const MAX_NESTING: usize = 64;

/// The `for` clauses of one statement, or of one `sum`.
const MAX_CLAUSES: usize = 8;

pub(super) struct Grammar<'a> {
    pub lexer: Lexer<'a>,
    depth: usize,
    /// Whether it has met what the reader must work out: a `for` clause, an index that is
    /// not plain digits, `pow` or `bitrev`.
    pub is_indexed: bool,
}

type Rule<'a> = fn(&mut Grammar<'a>) -> Parsed<Formula<'a>>;

impl<'a> Grammar<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { lexer: Lexer::new(line), depth: 0, is_indexed: false }
    }

    pub fn formula(&mut self) -> Parsed<Formula<'a>> {
        self.chain([("+", Operator::Add), ("-", Operator::Sub)], Self::product)
    }

    /// Consumes a comparison's sign, if one comes next.
    pub fn relation(&mut self) -> Option<Relation> {
        Relation::ALL.into_iter().find(|relation| self.lexer.accept(relation.symbol()))
    }

    pub fn name(&mut self) -> Parsed<Name<'a>> {
        let (stem, span) = self.lexer.name()?;
        let mut indices = Vec::new();
        // The number of a part, as in `s.1`, ends a name.
        while self.lexer.peek() == "[" && !stem.contains('.') {
            self.is_indexed = true;
            indices.push(self.argument_after("[")?);
            if self.lexer.peek() == "," {
                return self.lexer.unexpected("`]` (each index has its own, as in `a[i][j]`)");
            }
            self.lexer.expect("]")?;
        }
        Ok(Name { stem, indices, span: self.lexer.since(span.start) })
    }

    /// The `for` clauses that come next, if any do.
    pub fn clauses(&mut self) -> Parsed<Vec<Clause<'a>>> {
        let mut clauses = Vec::new();
        while self.lexer.peek().eq_ignore_ascii_case("for") {
            self.is_indexed = true;
            let clause = self.clause()?;
            if clauses.len() == MAX_CLAUSES {
                let cause = format!("there may be {MAX_CLAUSES} `for` clauses in a row at most");
                return mistake(&clause.span, cause + "; merge two into one longer range");
            }
            clauses.push(clause);
        }
        Ok(clauses)
    }

    fn clause(&mut self) -> Parsed<Clause<'a>> {
        let from = self.lexer.start();
        self.lexer.expect("for")?;
        let (variable, span) = self.lexer.name()?;
        if variable.contains(['[', '.']) {
            return mistake(&span, "the variable of a `for` clause is a plain word, such as `i`");
        }
        self.lexer.expect("in")?;
        if !self.lexer.accept("range") {
            return self.lexer.unexpected("`range(n)` or `range(a, b)`, which leave out their end");
        }
        let first = self.argument_after("(")?;
        let (start, end) = match self.further_argument()? {
            Some(end) => (Some(first), end),
            None => (None, first),
        };
        let step = self.further_argument()?;
        self.lexer.expect(")")?;
        Ok(Clause { variable, start, end, step, span: self.lexer.since(from) })
    }

    fn product(&mut self) -> Parsed<Formula<'a>> {
        self.chain([("*", Operator::Mul), ("/", Operator::Div)], Self::signed)
    }

    fn chain(&mut self, signs: [(&str, Operator); 2], operand: Rule<'a>) -> Parsed<Formula<'a>> {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some((_, operator)) = signs.into_iter().find(|(sign, _)| self.lexer.accept(sign))
        {
            rest.push((operator, operand(self)?));
        }
        Ok(match rest.is_empty() {
            true => first,
            false => self.since(first.span.start, Form::Chain(Box::new(first), rest)),
        })
    }

    fn signed(&mut self) -> Parsed<Formula<'a>> {
        let (start, mut negated) = (self.lexer.start(), false);
        while matches!(self.lexer.peek(), "+" | "-") {
            negated ^= self.lexer.advance() == "-";
        }
        let operand = self.power()?;
        Ok(if negated { self.since(start, Form::Negation(Box::new(operand))) } else { operand })
    }

    fn power(&mut self) -> Parsed<Formula<'a>> {
        let base = self.atom()?;
        if !self.lexer.accept("^") && !self.lexer.accept("**") {
            return Ok(base);
        }
        let (start, exponent) = (base.span.start, self.nested(Self::signed)?);
        Ok(self.since(start, Form::Power(Box::new([base, exponent]))))
    }

    fn atom(&mut self) -> Parsed<Formula<'a>> {
        let start = self.lexer.start();
        let form = if self.lexer.at_number() {
            Form::Number(Number::read(self.lexer.advance()).at(&self.lexer.since(start))?)
        } else if self.lexer.accept("(") {
            let inner = self.nested(Self::formula)?;
            self.lexer.expect(")").map(|()| inner.form)?
        } else if self.lexer.at_name() {
            let name = self.name()?;
            match self.lexer.peek() {
                "(" if name.indices.is_empty() => self.call(name.stem, &name.span)?,
                _ => Form::Name(name),
            }
        } else {
            return self.lexer.unexpected("a name, a number or `(`");
        };
        Ok(self.since(start, form))
    }

    fn call(&mut self, function: &str, span: &Span) -> Parsed<Form<'a>> {
        let form = match function.to_ascii_lowercase().as_str() {
            "sum" => self.sum()?,
            "pow" => self.modular_power()?,
            "bitrev" => {
                self.is_indexed = true;
                Form::BitReversal(Box::new([self.argument_after("(")?, self.argument_after(",")?]))
            }
            other => Form::Call(Box::new(self.operation(other, span)?)),
        };
        self.lexer.expect(")").map(|()| form)
    }

    fn operation(&mut self, function: &str, span: &Span) -> Parsed<Op<Formula<'a>>> {
        let mut after = |sign| self.argument_after(sign);
        Ok(match function {
            "abs" | "fabs" => Op::Abs(after("(")?),
            "sqrt" => Op::Sqrt(after("(")?),
            "rint" => Op::Rint(after("(")?),
            "floor" => Op::Floor(after("(")?),
            "trunc" => Op::Trunc(after("(")?),
            "fma" => Op::Fma(after("(")?, after(",")?, after(",")?),
            "mod" => Op::Mod(after("(")?, after(",")?, Residues::Positive),
            "bmod" => Op::Mod(after("(")?, after(",")?, Residues::Balanced),
            "fmod" => Op::Fmod(after("(")?, after(",")?),
            "add_if_negative" => Op::AddIfNegative(after("(")?, after(",")?),
            "sub_if_at_least" => Op::SubIfAtLeast(after("(")?, after(",")?),
            "select" => self.select()?,
            other => return mistake(span, unknown_function(other)),
        })
    }

    fn select(&mut self) -> Parsed<Op<Formula<'a>>> {
        let left = self.argument_after("(")?;
        let Some(relation) = self.relation() else {
            return self.lexer.unexpected("a comparison, as in `select(a < b, yes, no)`");
        };
        let right = self.nested(Self::formula)?;
        Ok(Op::Select(left, relation, right, self.argument_after(",")?, self.argument_after(",")?))
    }

    fn sum(&mut self) -> Parsed<Form<'a>> {
        let (first, clauses) = (self.argument_after("(")?, self.clauses()?);
        if !clauses.is_empty() {
            return Ok(Form::SumOver(Box::new(first), clauses));
        }
        let mut terms = vec![first];
        while let Some(term) = self.further_argument()? {
            terms.push(term);
        }
        Ok(Form::Sum(terms))
    }

    fn modular_power(&mut self) -> Parsed<Form<'a>> {
        self.is_indexed = true;
        let (base, exponent) = (self.argument_after("(")?, self.argument_after(",")?);
        match self.further_argument()? {
            Some(modulus) => Ok(Form::ModularPower(Box::new([base, exponent, modulus]))),
            None => self.lexer.unexpected("a modulus (write a plain power as `2^k`)"),
        }
    }

    fn argument_after(&mut self, sign: &str) -> Parsed<Formula<'a>> {
        self.lexer.expect(sign)?;
        self.nested(Self::formula)
    }

    fn further_argument(&mut self) -> Parsed<Option<Formula<'a>>> {
        (self.lexer.peek() == ",").then(|| self.argument_after(",")).transpose()
    }

    fn nested(&mut self, rule: Rule<'a>) -> Parsed<Formula<'a>> {
        if self.depth == MAX_NESTING {
            let start = self.lexer.start();
            let cause =
                format!("there may be {MAX_NESTING} nested parentheses at most; name a part");
            return mistake(&(start..start), cause);
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    fn since(&self, start: usize, form: Form<'a>) -> Formula<'a> {
        Formula { form, span: self.lexer.since(start) }
    }
}

fn unknown_function(name: &str) -> String {
    let advice = match name {
        "ceil" => "write `-floor(-a)`",
        "round" | "nearbyint" | "lrint" | "llrint" => "`rint` is the nearest integer, ties to even",
        "min" | "fmin" => "write `select(a < b, a, b)`",
        "max" | "fmax" => "write `select(a > b, a, b)`",
        "ldexp" | "scalbn" => "write a power as `2^k`",
        "remainder" => "write `a - p * rint(a / p)` in steps, or use `bmod`",
        "int" | "long" => "convert on a line of its own, as in `i: int = trunc(a)`",
        "float" | "double" | "f32" | "f64" => "convert on a line of its own, as in `x: f32 ~= a`",
        _ => {
            "the functions are fma, abs, sqrt, rint, floor, trunc, mod, bmod, fmod, select, sum, \
             add_if_negative, sub_if_at_least, pow and bitrev"
        }
    };
    format!("the function `{name}` is not supported; {advice}")
}
