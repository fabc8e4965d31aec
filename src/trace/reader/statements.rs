//! The grammar of the statements that add to a trace, which `docs/trace-files.md` describes.

use super::grammar::Grammar;
use super::lex::{Lexer, Parsed};
use super::syntax::{Clause, Ends, Test, Written};
use crate::trace::{Relation, Type};

impl<'a> Grammar<'a> {
    /// Whether the line starts with a name that it defines. Any keyword may be that name.
    pub fn at_definition(&self) -> bool {
        matches!(self.lexer.peek_second(), "=" | "~=" | ":" | "[")
    }

    /// A whole line: a statement, and the clauses that repeat it.
    pub fn statement(&mut self) -> Parsed<(Written<'a>, Vec<Clause<'a>>)> {
        let statement = if self.at_definition() {
            self.definition()?
        } else if self.lexer.accept("input") {
            self.inputs()?
        } else if self.lexer.accept("assert") {
            Written::Assertion(self.formula()?, self.test()?)
        } else if self.lexer.accept("const") {
            let name = self.name()?;
            self.lexer.expect("=")?;
            Written::Constant(name, self.formula()?)
        } else {
            return self.lexer.unexpected(
                "`format`, `input`, `assert` or a step `name = ...` (a trace has no branch, each \
                 value has a name of its own, and `for` comes after the statement that it repeats)",
            );
        };
        let clauses = self.clauses()?;
        match (&statement, clauses.as_slice()) {
            (Written::Definition { .. }, []) => {
                self.lexer.expect_end("an operator, or the end of the line")?;
            }
            _ => self.lexer.expect_end("the end of the line")?,
        }
        Ok((statement, clauses))
    }

    fn definition(&mut self) -> Parsed<Written<'a>> {
        let (name, ty) = (self.name()?, annotation(&mut self.lexer)?);
        let may_round = self.lexer.accept("~=");
        if !may_round && !self.lexer.accept("=") {
            return self.lexer.unexpected("`=` or `~=`");
        }
        Ok(Written::Definition { name, ty, may_round, value: self.formula()? })
    }

    fn inputs(&mut self) -> Parsed<Written<'a>> {
        // A type is that of all the names since the last one.
        let mut groups = vec![(Vec::new(), None)];
        while let Some((names, ty)) = groups.last_mut() {
            names.push(self.name()?);
            *ty = annotation(&mut self.lexer)?;
            if !self.lexer.accept(",") {
                break;
            } else if ty.is_some() {
                groups.push((Vec::new(), None));
            }
        }
        self.lexer.expect("in")?;
        Ok(Written::Inputs(groups, self.ends()?))
    }

    fn test(&mut self) -> Parsed<Test<'a>> {
        if self.lexer.accept("in") {
            return self.ends().map(Test::Within);
        }
        let Some(sign) = self.relation() else {
            return self.lexer.unexpected("`in [lo, hi]`, or a comparison such as `<` or `==`");
        };
        let right = self.formula()?;
        if sign == Relation::Equal && self.lexer.accept("mod") {
            return Ok(Test::Congruent { to: right, modulus: self.formula()? });
        }
        let mut comparisons = vec![(sign, right)];
        while let Some(sign) = self.relation() {
            comparisons.push((sign, self.formula()?));
        }
        Ok(Test::Comparisons(comparisons))
    }

    fn ends(&mut self) -> Parsed<Ends<'a>> {
        let start = self.lexer.start();
        self.lexer.expect("[")?;
        let lo = self.formula()?;
        self.lexer.expect(",")?;
        let hi = self.formula()?;
        if self.lexer.peek() == ")" {
            return self.lexer.unexpected("`]` (a range includes both ends, as in `[0, p - 1]`)");
        }
        self.lexer.expect("]")?;
        Ok(Ends { ends: [lo, hi], span: self.lexer.since(start) })
    }
}

/// `: TYPE`, if it comes next.
fn annotation(lexer: &mut Lexer) -> Parsed<Option<Type>> {
    if !lexer.accept(":") {
        Ok(None)
    } else if lexer.accept("int") {
        Ok(Some(Type::Int))
    } else if lexer.accept("real") {
        Ok(Some(Type::Real))
    } else if let Ok(format) = lexer.peek().parse() {
        lexer.advance();
        Ok(Some(Type::Float(format)))
    } else {
        lexer.unexpected("a type: f32, f64, f80, f128, or int for any integer")
    }
}
