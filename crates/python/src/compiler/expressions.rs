//! Expressions, other than calls, comprehensions and strings.

use modelpad_value::{BinaryOp, CompareOp, UnaryOp};
use num_bigint::BigInt;
use ruff_python_ast::{self as ast, CmpOp, Expr, Number, Operator};
use ruff_text_size::{Ranged, TextRange};

use super::constants::constant_value;
use super::unit::UnitKind;
use super::{Compiled, Compiler};
use crate::bytecode::Op;

/// Python's default limit on the digits of a decimal integer.
const MAX_INTEGER_DIGITS: usize = 4300;

impl Compiler {
    pub(super) fn expression(&mut self, expression: &Expr) -> Compiled {
        self.at(expression);
        if let Expr::StringLiteral(_) | Expr::BytesLiteral(_) | Expr::FString(_) = expression {
            self.lint_escapes(expression);
        }
        match expression {
            Expr::Name(name) => {
                if name.id == "super" {
                    // An alias of `super` also finds `__class__`, as in Python.
                    self.class_slot();
                }
                self.load_name(&name.id);
            }
            Expr::NoneLiteral(_) => self.emit(Op::LoadNone),
            Expr::StringLiteral(string) => {
                self.string_literal(string.value.to_str(), string.range())
            }
            _ if let Some(value) = constant_value(expression) => self.constant(value),
            Expr::EllipsisLiteral(_) | Expr::BooleanLiteral(_) | Expr::BytesLiteral(_) => {
                unreachable!("these literals are always constant")
            }
            Expr::NumberLiteral(number) => self.large_or_complex(number)?,
            Expr::FString(string) => self.f_string(string)?,
            Expr::Attribute(attribute) => {
                self.expression(&attribute.value)?;
                self.attribute_op(Op::LoadAttribute, attribute);
            }
            Expr::Subscript(subscript) => {
                self.expression(&subscript.value)?;
                self.expression(&subscript.slice)?;
                self.at(subscript).emit(Op::LoadItem);
            }
            Expr::Slice(slice) => {
                for part in [&slice.lower, &slice.upper, &slice.step] {
                    self.optional_expression(part.as_deref())?;
                }
                self.emit(Op::BuildSlice);
            }
            Expr::Call(call) => self.call(call)?,
            Expr::BinOp(binary) => {
                self.expression(&binary.left)?;
                self.expression(&binary.right)?;
                self.at(binary).emit(Op::Binary(binary_op(binary.op)));
            }
            Expr::UnaryOp(unary) => self.unary(unary)?,
            Expr::BoolOp(chain) => self.boolean_chain(chain)?,
            Expr::Compare(chain) => self.comparison(chain)?,
            Expr::If(choice) => self.conditional(choice)?,
            Expr::Named(named) => self.named(named)?,
            Expr::Tuple(tuple) => self.tuple(&tuple.elts)?,
            Expr::List(list) => self.list(&list.elts)?,
            Expr::Set(set) => self.set(&set.elts)?,
            Expr::Dict(dict) => self.dict(dict)?,
            Expr::Lambda(lambda) => self.lambda(lambda)?,
            Expr::ListComp(list) => self.list_comprehension(list)?,
            Expr::SetComp(set) => self.set_comprehension(set)?,
            Expr::DictComp(dict) => self.dict_comprehension(dict)?,
            Expr::Generator(generator) => self.generator_expression(generator)?,
            Expr::Yield(node) => {
                self.check_yield("yield", expression)?;
                self.optional_expression(node.value.as_deref())?;
                self.at(node).emit(Op::Yield);
            }
            Expr::YieldFrom(node) => {
                self.check_yield("yield from", expression)?;
                self.expression(&node.value)?;
                self.at(node).emit(Op::GetIterator);
                self.emit(Op::LoadNone);
                self.emit(Op::YieldFrom);
            }
            Expr::Await(node) => {
                let message = match self.unit.kind {
                    UnitKind::Module | UnitKind::Class => "'await' outside function",
                    _ => "'await' outside async function",
                };
                self.require_async(message, node)?;
                self.await_expression(node)?;
            }
            Expr::Starred(_) => return self.error("can't use starred expression here", expression),
            Expr::TString(_) | Expr::IpyEscapeCommand(_) => {
                return self.error("invalid syntax", expression);
            }
        }
        Ok(())
    }

    /// `await x` is `yield from _interpreter.awaited(x)`.
    fn await_expression(&mut self, node: &ast::ExprAwait) -> Compiled {
        if self.unit.kind == UnitKind::GeneratorExpression {
            self.emit_named(Op::Refuse, "`await` in a generator expression".into());
        }
        self.emit_named(Op::Import, "_interpreter".into());
        self.emit_named(Op::LoadAttribute, "awaited".into());
        self.expression(&node.value)?;
        self.at(node).call_with_one_argument();
        self.emit(Op::LoadNone);
        self.emit(Op::YieldFrom);
        Ok(())
    }

    pub(super) fn optional_expression(&mut self, expression: Option<&Expr>) -> Compiled {
        match expression {
            Some(expression) => self.expression(expression)?,
            None => self.emit(Op::LoadNone),
        }
        Ok(())
    }

    pub(super) fn attribute_op(&mut self, make: fn(u32) -> Op, attribute: &ast::ExprAttribute) {
        let name = self.mangle(&attribute.attr);
        let range = self.range_from_attribute(attribute, attribute.range());
        self.at(range).emit_named(make, name);
    }

    /// In a chain that spans lines, Python reports the line of the attribute.
    pub(super) fn range_from_attribute(
        &self,
        attribute: &ast::ExprAttribute,
        whole: TextRange,
    ) -> TextRange {
        if self.source.text()[attribute.range()].contains('\n') {
            TextRange::new(attribute.attr.start(), whole.end())
        } else {
            whole
        }
    }

    fn large_or_complex(&mut self, literal: &ast::ExprNumberLiteral) -> Compiled {
        if let Number::Complex { real, imag } = literal.value {
            self.constant(real);
            self.constant(imag);
            self.emit(Op::BuildComplex);
        } else {
            self.constant(self.big_integer(literal)?);
        }
        Ok(())
    }

    fn big_integer(&self, literal: &ast::ExprNumberLiteral) -> Compiled<BigInt> {
        let text = self.source.text()[literal.range()].replace('_', "");
        let (radix, digits) = match text.as_bytes() {
            [b'0', b'x' | b'X', digits @ ..] => (16, digits),
            [b'0', b'o' | b'O', digits @ ..] => (8, digits),
            [b'0', b'b' | b'B', digits @ ..] => (2, digits),
            digits => (10, digits),
        };
        if radix == 10 && digits.len() > MAX_INTEGER_DIGITS {
            let message = format!(
                "Exceeds the limit ({MAX_INTEGER_DIGITS} digits) for integer string conversion: \
                 value has {} digits; use sys.set_int_max_str_digits() to increase the limit - \
                 Consider hexadecimal for huge integer literals to avoid decimal conversion limits.",
                digits.len()
            );
            return self.error(message, literal);
        }
        BigInt::parse_bytes(digits, radix).map_or_else(|| self.error("invalid syntax", literal), Ok)
    }

    fn unary(&mut self, unary: &ast::ExprUnaryOp) -> Compiled {
        self.expression(&unary.operand)?;
        self.at(unary).emit(match unary.op {
            ast::UnaryOp::Not => Op::Not,
            ast::UnaryOp::Invert => Op::Unary(UnaryOp::Invert),
            ast::UnaryOp::UAdd => Op::Unary(UnaryOp::Pos),
            ast::UnaryOp::USub => Op::Unary(UnaryOp::Neg),
        });
        Ok(())
    }

    fn boolean_chain(&mut self, chain: &ast::ExprBoolOp) -> Compiled {
        let short_circuit = match chain.op {
            ast::BoolOp::And => Op::JumpIfFalseOrPop,
            ast::BoolOp::Or => Op::JumpIfTrueOrPop,
        };
        let mut ends = Vec::new();
        for (index, operand) in chain.values.iter().enumerate() {
            if index > 0 {
                ends.push(self.at(chain).jump(short_circuit));
            }
            self.expression(operand)?;
        }
        self.land_all(ends);
        Ok(())
    }

    fn comparison(&mut self, chain: &ast::ExprCompare) -> Compiled {
        self.lint_identity(chain);
        self.expression(&chain.left)?;
        let mut failures = Vec::new();
        for (index, (op, right)) in chain.ops.iter().zip(&chain.comparators).enumerate() {
            self.expression(right)?;
            self.at(chain);
            if index + 1 == chain.ops.len() {
                self.emit(comparison_op(*op));
            } else {
                self.emit(Op::Swap(2));
                self.emit(Op::Copy(2));
                self.emit(comparison_op(*op));
                failures.push(self.jump(Op::JumpIfFalseOrPop));
            }
        }
        if !failures.is_empty() {
            let end = self.jump(Op::Jump);
            self.land_all(failures);
            self.emit(Op::Swap(2));
            self.emit(Op::Pop);
            self.land(end);
        }
        Ok(())
    }

    fn conditional(&mut self, choice: &ast::ExprIf) -> Compiled {
        let otherwise = self.jump_if(&choice.test, false)?;
        self.expression(&choice.body)?;
        let end = self.jump(Op::Jump);
        self.land_all(otherwise);
        self.expression(&choice.orelse)?;
        self.land(end);
        Ok(())
    }

    fn named(&mut self, named: &ast::ExprNamed) -> Compiled {
        if let Expr::Name(target) = &*named.target
            && self.unit.in_comprehension()
        {
            let name = self.mangle(&target.id);
            if self.unit.inline_slot(&name).is_some() {
                let message = format!(
                    "assignment expression cannot rebind comprehension iteration variable '{name}'"
                );
                return self.error(message, target);
            }
            if self.unit.kind == UnitKind::Class {
                let message =
                    "assignment expression within a comprehension cannot be used in a class body";
                return self.error(message, target);
            }
        }
        self.expression(&named.value)?;
        self.emit(Op::Copy(1));
        self.store(&named.target)
    }

    fn check_yield(&self, keyword: &str, node: &Expr) -> Compiled {
        let problem = match self.unit.kind {
            UnitKind::GeneratorExpression => "'yield' inside generator expression".to_owned(),
            _ if self.unit.in_comprehension() => "'yield' inside list comprehension".to_owned(),
            UnitKind::Function => return Ok(()),
            UnitKind::Lazy => "yield expression cannot be used within a type alias".to_owned(),
            UnitKind::Module | UnitKind::Class => format!("'{keyword}' outside function"),
        };
        self.error(problem, node)
    }

    pub(super) fn tuple(&mut self, items: &[Expr]) -> Compiled {
        if items.iter().any(Expr::is_starred_expr) {
            self.list(items)?;
            self.emit(Op::ListToTuple);
            return Ok(());
        }
        items.iter().try_for_each(|item| self.expression(item))?;
        self.emit(Op::BuildTuple(items.len() as u32));
        Ok(())
    }

    pub(super) fn list(&mut self, items: &[Expr]) -> Compiled {
        self.sequence(items, Op::BuildList, Op::ListAppend, Op::ListExtend)
    }

    fn set(&mut self, items: &[Expr]) -> Compiled {
        // Python merges a set of three or more constants into an empty one, which shows in the order.
        let is_merged = items.len() > 2 && items.iter().all(|item| constant_value(item).is_some());
        if is_merged {
            self.emit(Op::BuildSet(0));
        }
        self.sequence(items, Op::BuildSet, Op::SetAdd, Op::SetUpdate)?;
        if is_merged {
            self.emit(Op::SetUpdate);
        }
        Ok(())
    }

    fn sequence(&mut self, items: &[Expr], build: fn(u32) -> Op, add: Op, extend: Op) -> Compiled {
        let whole = self.span;
        let plain = items
            .iter()
            .take_while(|item| !item.is_starred_expr())
            .count();
        for item in &items[..plain] {
            self.expression(item)?;
        }
        self.span = whole;
        self.emit(build(plain as u32));
        for item in &items[plain..] {
            let (value, op) = match item {
                Expr::Starred(starred) => (&*starred.value, extend),
                _ => (item, add),
            };
            self.expression(value)?;
            self.span = whole;
            self.emit(op);
        }
        Ok(())
    }

    fn dict(&mut self, dict: &ast::ExprDict) -> Compiled {
        let plain = dict.iter().take_while(|item| item.key.is_some()).count();
        for item in &dict.items[..plain] {
            self.optional_expression(item.key.as_ref())?;
            self.expression(&item.value)?;
        }
        self.at(dict).emit(Op::BuildDict(plain as u32));
        for item in &dict.items[plain..] {
            if let Some(key) = &item.key {
                self.expression(key)?;
            }
            self.expression(&item.value)?;
            self.at(dict).emit(match item.key {
                Some(_) => Op::DictInsert,
                None => Op::DictUpdate,
            });
        }
        Ok(())
    }
}

pub(super) fn binary_op(operator: Operator) -> BinaryOp {
    match operator {
        Operator::Add => BinaryOp::Add,
        Operator::Sub => BinaryOp::Sub,
        Operator::Mult => BinaryOp::Mul,
        Operator::MatMult => BinaryOp::MatMul,
        Operator::Div => BinaryOp::Div,
        Operator::FloorDiv => BinaryOp::FloorDiv,
        Operator::Mod => BinaryOp::Mod,
        Operator::Pow => BinaryOp::Pow,
        Operator::LShift => BinaryOp::LShift,
        Operator::RShift => BinaryOp::RShift,
        Operator::BitOr => BinaryOp::Or,
        Operator::BitXor => BinaryOp::Xor,
        Operator::BitAnd => BinaryOp::And,
    }
}

fn comparison_op(operator: CmpOp) -> Op {
    match operator {
        CmpOp::Eq => Op::Compare(CompareOp::Eq),
        CmpOp::NotEq => Op::Compare(CompareOp::Ne),
        CmpOp::Lt => Op::Compare(CompareOp::Lt),
        CmpOp::LtE => Op::Compare(CompareOp::Le),
        CmpOp::Gt => Op::Compare(CompareOp::Gt),
        CmpOp::GtE => Op::Compare(CompareOp::Ge),
        CmpOp::Is => Op::Is { negated: false },
        CmpOp::IsNot => Op::Is { negated: true },
        CmpOp::In => Op::In { negated: false },
        CmpOp::NotIn => Op::In { negated: true },
    }
}
