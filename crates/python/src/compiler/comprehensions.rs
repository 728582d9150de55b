//! Comprehensions, which run in the frame around them, and generator expressions, which do not.

use modelpad_value::Str;
use ruff_python_ast::{self as ast, Comprehension, Expr};
use ruff_text_size::Ranged;

use super::bindings::Bindings;
use super::unit::{InlineKind, UnitKind};
use super::{Compiled, Compiler};
use crate::bytecode::{CodeKind, Op, SlotKind};

impl Compiler {
    pub(super) fn list_comprehension(&mut self, node: &ast::ExprListComp) -> Compiled {
        self.comprehension(
            &node.generators,
            Op::BuildList(0),
            &[&node.elt],
            Op::ListAppend,
        )
    }

    pub(super) fn set_comprehension(&mut self, node: &ast::ExprSetComp) -> Compiled {
        self.comprehension(&node.generators, Op::BuildSet(0), &[&node.elt], Op::SetAdd)
    }

    pub(super) fn dict_comprehension(&mut self, node: &ast::ExprDictComp) -> Compiled {
        let Some(key) = &node.key else {
            return self.error("dict unpacking cannot be used in dict comprehension", node);
        };
        self.comprehension(
            &node.generators,
            Op::BuildDict(0),
            &[key, &node.value],
            Op::DictInsert,
        )
    }

    fn comprehension(
        &mut self,
        clauses: &[Comprehension],
        build: Op,
        element: &[&Expr],
        add: Op,
    ) -> Compiled {
        self.emit(build);
        self.iterate(&clauses[0], Op::StartLoop)?;
        self.comprehension_loops(clauses, element, &[add])
    }

    pub(super) fn generator_expression(&mut self, node: &ast::ExprGenerator) -> Compiled {
        self.enter(UnitKind::GeneratorExpression, "<genexpr>", node.range());
        self.unit.code.kind = CodeKind::Generator;
        self.unit.code.arity.positional = 1;
        let name = Str::shared(".0");
        let iterator = self.unit.add_slot(name, SlotKind::Local);
        self.emit(Op::LoadSlot(iterator));
        self.emit(Op::StartLoop);
        self.comprehension_loops(&node.generators, &[&node.elt], &[Op::Yield, Op::Pop])?;
        self.emit(Op::LoadNone);
        self.at(node).finish_plain_function();
        self.iterate(&node.generators[0], Op::DeferLoop)?;
        self.at(node).call_with_one_argument();
        Ok(())
    }

    fn iterate(&mut self, clause: &Comprehension, op: Op) -> Compiled {
        if clause.is_async {
            let message = "asynchronous comprehension outside of an asynchronous function";
            self.require_async(message, clause)?;
            self.emit_named(Op::Refuse, "`async for`".into());
        }
        self.expression(&clause.iter)?;
        self.at(&clause.iter).emit(op);
        Ok(())
    }

    /// The nested loops, the first of which has been started.
    fn comprehension_loops(
        &mut self,
        clauses: &[Comprehension],
        element: &[&Expr],
        consume: &[Op],
    ) -> Compiled {
        let targets = clauses
            .iter()
            .flat_map(|clause| Bindings::of_expression(&clause.target).assigned);
        self.enter_inline(InlineKind::Comprehension, targets.map(|(name, _)| name));
        let mut loops = Vec::new();
        for (index, clause) in clauses.iter().enumerate() {
            if index > 0 {
                self.iterate(clause, Op::StartLoop)?;
            }
            let start = self.here();
            let exhausted = self.at(&clause.iter).jump(Op::ForNext);
            self.store(&clause.target)?;
            let mut skips = Vec::new();
            for condition in &clause.ifs {
                skips.extend(self.jump_if(condition, false)?);
            }
            loops.push((start, exhausted, skips));
        }
        element.iter().try_for_each(|part| self.expression(part))?;
        consume.iter().for_each(|op| self.emit(*op));
        for (start, exhausted, skips) in loops.into_iter().rev() {
            self.land_all(skips);
            self.emit(Op::Loop(start));
            self.land(exhausted);
        }
        self.leave_inline();
        Ok(())
    }
}
