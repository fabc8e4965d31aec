//! Keeping a long assertion as it was written. One with a form that Coq has no word for is left
//! spelled out, which is longer and says the same.

use super::expression::{Kind, Operator as Sign};
use super::integers::modular_power;
use super::respelling::Respelling;
use super::scope::Scope;
use super::syntax::{self, Form, Name};
use crate::kernel::Residues;
use crate::numbers::IBig;
use crate::trace::indexed::{Clause, Formula, IndexedClaim, Operator, Root, Test};
use crate::trace::{Claim, Id, Op, Statement};

/// An assertion with fewer terms, in all its rounds, is short enough when it is spelled out.
const FEWEST_TERMS: usize = 256;
/// Within this, the printed formula is within the grammar's limit on nesting.
const DEEPEST_FORMULA: usize = 24;

/// Keeps the short form of the assertion that gave the lines from `first` on, if it has one.
pub(super) fn abbreviate(
    scope: &mut Scope,
    first: Id,
    subject: &syntax::Formula,
    test: &syntax::Test,
    clauses: &[syntax::Clause],
) -> Option<()> {
    let trace = scope.builder.trace();
    let lines = first..trace.lines().len();
    let count = |id| match trace.statement(id) {
        Statement::Assert(Claim::Compare(left, _, right) | Claim::Congruent(left, right, _)) => {
            Some(left.terms().len() + right.terms().len())
        }
        _ => None,
    };
    let terms = lines.clone().map(count).sum::<Option<usize>>().filter(|&n| n >= FEWEST_TERMS)?;
    let mut reader = Reader { scope, variables: Vec::new(), longest_period: terms };
    let clauses = reader.clauses(clauses, 0)?;
    let (test, right) = match test {
        syntax::Test::Congruent { to, modulus } => {
            (Test::Congruent(reader.formula(modulus, 0)?), to)
        }
        syntax::Test::Comparisons(all) if all.len() == 1 => (Test::Compare(all[0].0), &all[0].1),
        _ => return None,
    };
    let (left, right) = (reader.formula(subject, 0)?, reader.formula(right, 0)?);
    let claim = IndexedClaim { lines, left, test, right, clauses };
    let arrays = Respelling::new(scope).arrays_if_faithful(&claim)?;
    scope.builder.abbreviate(claim, arrays);
    Some(())
}

struct Reader<'s> {
    scope: &'s Scope,
    /// Those of the clauses around the formula at hand.
    variables: Vec<String>,
    /// Coq makes a table of a root's powers, which must not be longer than the claim.
    longest_period: usize,
}

/// The name, if it is one in Coq too.
fn word(name: &str) -> Option<String> {
    name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_').then(|| name.to_owned())
}

fn number(value: IBig) -> Formula {
    match value < IBig::ZERO {
        true => Formula::Negation(Formula::Number(-value).into()),
        false => Formula::Number(value),
    }
}

impl Reader<'_> {
    /// Their variables stay in force.
    fn clauses(&mut self, clauses: &[syntax::Clause], depth: usize) -> Option<Vec<Clause>> {
        let clause = |clause: &syntax::Clause| {
            let mut or = |part: Option<&syntax::Formula>, default: u8| match part {
                Some(formula) => self.formula(formula, depth + 1),
                None => Some(number(default.into())),
            };
            let (start, step) = (or(clause.start.as_ref(), 0)?, or(clause.step.as_ref(), 1)?);
            let (range, variable) =
                ([start, or(Some(&clause.end), 0)?, step], word(clause.variable)?);
            self.variables.push(variable.clone());
            Some(Clause { variable, range })
        };
        clauses.iter().map(clause).collect()
    }

    fn formula(&mut self, formula: &syntax::Formula, depth: usize) -> Option<Formula> {
        let depth = Some(depth + 1).filter(|&depth| depth <= DEEPEST_FORMULA)?;
        match &formula.form {
            Form::Number(value) => value.integer().map(number),
            Form::Name(name) => self.name(name, depth),
            Form::Chain(first, rest) => {
                let depth = depth + rest.len() - 1;
                rest.iter().try_fold(self.formula(first, depth)?, |left, (sign, right)| {
                    let operator = match sign {
                        Sign::Add => Operator::Add,
                        Sign::Sub => Operator::Sub,
                        Sign::Mul => Operator::Mul,
                        Sign::Div => Operator::Quotient,
                    };
                    Some(Formula::Binary(operator, [left, self.formula(right, depth)?].into()))
                })
            }
            Form::Negation(operand) => {
                Some(Formula::Negation(self.formula(operand, depth)?.into()))
            }
            Form::Power(parts) => self.binary(Operator::Power, parts.each_ref(), depth),
            Form::BitReversal(parts) => self.binary(Operator::BitReversal, parts.each_ref(), depth),
            Form::Call(op) => match &**op {
                // A quotient is rounded down already. Respelling shows if that changes the claim.
                Op::Floor(operand) => self.formula(operand, depth),
                Op::Mod(a, m, Residues::Positive) => {
                    self.binary(Operator::Remainder, [a, m], depth)
                }
                _ => None,
            },
            Form::Sum(_) => None,
            Form::SumOver(term, clauses) => {
                let outer = self.variables.len();
                let (clauses, term) = (self.clauses(clauses, depth)?, self.formula(term, depth)?);
                self.variables.truncate(outer);
                Some(Formula::Sum(term.into(), clauses))
            }
            Form::ModularPower(parts) => {
                let [base, exponent, modulus] = parts.each_ref().map(|x| self.formula(x, depth));
                self.modular_power([base?, exponent?, modulus?])
            }
        }
    }

    fn binary(
        &mut self,
        operator: Operator,
        [a, b]: [&syntax::Formula; 2],
        depth: usize,
    ) -> Option<Formula> {
        Some(Formula::Binary(operator, [self.formula(a, depth)?, self.formula(b, depth)?].into()))
    }

    fn name(&mut self, name: &Name, depth: usize) -> Option<Formula> {
        let mut pieces = name.stem.split('[');
        let array = word(pieces.next()?)?;
        let mut indices: Vec<_> = pieces
            .map(|index| Some(number(index.strip_suffix(']')?.parse().ok()?)))
            .collect::<Option<_>>()?;
        for index in &name.indices {
            indices.push(self.formula(index, depth)?);
        }
        if self.variables.contains(&array) {
            return indices.is_empty().then_some(Formula::Variable(array));
        }
        match self.scope.lookup(&array) {
            // A constant that is a step too is printed as the step, so its name will not do.
            Ok(Kind::Number(value)) if indices.is_empty() && value.step.is_some() => {
                value.integer().map(number)
            }
            _ => Some(Formula::Item(array, indices)),
        }
    }

    fn modular_power(&self, [base, exponent, modulus]: [Formula; 3]) -> Option<Formula> {
        let constant = |formula| Respelling::new(self.scope).integer(formula);
        let (value, divisor) = (constant(&base)?, constant(&modulus)?);
        if let Some(exponent) = constant(&exponent) {
            return modular_power([value, exponent, divisor]).ok().map(number);
        }
        (divisor > IBig::ONE).then_some(())?;
        let powers =
            std::iter::successors(Some(&value % &divisor), |x| Some(x * &value % &divisor));
        let is_one = |power: IBig| ((power - IBig::ONE) % &divisor).is_zero();
        let period = powers.take(self.longest_period).position(is_one)? + 1;
        Some(Formula::ModularPower(Root { base, modulus, period }.into(), exponent.into()))
    }
}
