//! Branches, loops, `with` and `try`, and the jumps that leave them.

use ruff_python_ast::{self as ast, ExceptHandler, Expr, Stmt};
use ruff_text_size::{Ranged, TextRange};

use super::unit::UnitKind;
use super::{Compiled, Compiler, Jump};
use crate::bytecode::{Address, CodeKind, Op};

/// A construct that `break`, `continue` and `return` must clean up on their way out.
pub(super) enum Block {
    Loop {
        start: Address,
        has_iterator: bool,
        breaks: Vec<Jump>,
    },
    /// The body of a `try` with `except` clauses.
    Try,
    /// Code that a `finally` block guards, with the calls to that block.
    Guarded(Vec<Jump>),
    /// The `finally` block itself.
    Finally,
    /// An `except` clause, with the name it binds.
    Except(Option<String>),
    /// An `except*` clause, which cannot be left by a jump.
    ExceptStar,
    /// The body of a `with`, and its context expression.
    With(TextRange),
}

impl Compiler {
    pub(super) fn if_statement(&mut self, statement: &ast::StmtIf) -> Compiled {
        let first = (Some(&*statement.test), &statement.body[..]);
        let others = (statement.elif_else_clauses.iter())
            .map(|clause| (clause.test.as_ref(), &clause.body[..]));
        let mut ends = Vec::new();
        for (index, (test, body)) in std::iter::once(first).chain(others).enumerate() {
            let skips = match test {
                Some(test) => self.jump_if(test, false)?,
                None => Vec::new(),
            };
            self.statements(body)?;
            if index < statement.elif_else_clauses.len() {
                ends.push(self.jump(Op::Jump));
            }
            self.land_all(skips);
        }
        self.land_all(ends);
        Ok(())
    }

    /// Jumps when the truth of `test` is `wanted`, and otherwise goes on.
    pub(super) fn jump_if(&mut self, test: &Expr, wanted: bool) -> Compiled<Vec<Jump>> {
        match test {
            Expr::UnaryOp(not) if not.op.is_not() => self.jump_if(&not.operand, !wanted),
            Expr::BooleanLiteral(literal) if literal.value != wanted => Ok(Vec::new()),
            Expr::BoolOp(chain) => {
                let deciding = chain.op.is_or();
                let (last, leading) = chain.values.split_last().expect("operands exist");
                let mut early = Vec::new();
                for operand in leading {
                    early.extend(self.jump_if(operand, deciding)?);
                }
                let mut jumps = self.jump_if(last, wanted)?;
                if deciding == wanted {
                    jumps.extend(early);
                } else {
                    self.land_all(early);
                }
                Ok(jumps)
            }
            _ => {
                self.expression(test)?;
                let op = if wanted {
                    Op::JumpIfTrue
                } else {
                    Op::JumpIfFalse
                };
                Ok(vec![self.at(test).jump(op)])
            }
        }
    }

    pub(super) fn while_statement(&mut self, statement: &ast::StmtWhile) -> Compiled {
        let start = self.here();
        let exits = self.jump_if(&statement.test, false)?;
        let breaks = self.loop_body(start, false, &statement.body)?;
        self.at(&*statement.test).emit(Op::Loop(start));
        self.land_all(exits);
        self.statements(&statement.orelse)?;
        self.land_all(breaks);
        Ok(())
    }

    pub(super) fn for_statement(&mut self, statement: &ast::StmtFor) -> Compiled {
        if statement.is_async {
            self.require_async("'async for' outside async function", statement)?;
            self.emit_named(Op::Refuse, "`async for`".into());
        }
        self.expression(&statement.iter)?;
        self.at(&*statement.iter).emit(Op::StartLoop);
        let start = self.here();
        let exhausted = self.jump(Op::ForNext);
        self.store(&statement.target)?;
        let breaks = self.loop_body(start, true, &statement.body)?;
        self.at(&*statement.iter).emit(Op::Loop(start));
        self.land(exhausted);
        self.statements(&statement.orelse)?;
        self.land_all(breaks);
        Ok(())
    }

    /// Fails with `message` outside an `async def`.
    pub(super) fn require_async(&self, message: &str, node: impl Ranged) -> Compiled {
        let mut units = std::iter::once(&self.unit).chain(self.enclosing.iter().rev());
        let function = units.find(|unit| unit.kind != UnitKind::GeneratorExpression);
        match function.map(|unit| unit.code.kind) {
            Some(CodeKind::Coroutine | CodeKind::AsyncGenerator) => Ok(()),
            _ => self.error(message, node),
        }
    }

    /// Compiles `body` within `block`, and gives the block back.
    fn within(
        &mut self,
        block: Block,
        body: impl FnOnce(&mut Self) -> Compiled,
    ) -> Compiled<Block> {
        self.unit.blocks.push(block);
        body(self)?;
        Ok(self.unit.blocks.pop().expect("the block was pushed above"))
    }

    fn loop_body(
        &mut self,
        start: Address,
        has_iterator: bool,
        body: &[Stmt],
    ) -> Compiled<Vec<Jump>> {
        let block = Block::Loop {
            start,
            has_iterator,
            breaks: Vec::new(),
        };
        match self.within(block, |this| this.statements(body))? {
            Block::Loop { breaks, .. } => Ok(breaks),
            _ => unreachable!("blocks are popped in order"),
        }
    }

    /// Compiles `break` or `continue`.
    pub(super) fn loop_exit(&mut self, statement: &Stmt) -> Compiled {
        let mut blocks = std::mem::take(&mut self.unit.blocks);
        for block in blocks.iter_mut().rev() {
            let Block::Loop {
                start,
                has_iterator,
                breaks,
            } = block
            else {
                self.leave_block(block, false, statement)?;
                continue;
            };
            if statement.is_continue_stmt() {
                self.emit(Op::Loop(*start));
            } else {
                if *has_iterator {
                    self.emit(Op::EndLoop);
                }
                breaks.push(self.jump(Op::Jump));
            }
            self.unit.blocks = blocks;
            return Ok(());
        }
        match statement {
            Stmt::Break(_) => self.error("'break' outside loop", statement),
            _ => self.error("'continue' not properly in loop", statement),
        }
    }

    pub(super) fn return_statement(&mut self, statement: &ast::StmtReturn) -> Compiled {
        if self.unit.kind != UnitKind::Function {
            return self.error("'return' outside function", statement);
        }
        self.optional_expression(statement.value.as_deref())?;
        let mut blocks = std::mem::take(&mut self.unit.blocks);
        for block in blocks.iter_mut().rev() {
            self.leave_block(block, true, statement)?;
        }
        self.unit.blocks = blocks;
        self.at(statement).emit(Op::Return);
        Ok(())
    }

    /// Cleans up one block, from under the value being returned if there is one.
    fn leave_block(&mut self, block: &mut Block, returning: bool, jump: impl Ranged) -> Compiled {
        match block {
            Block::Loop { has_iterator, .. } => {
                if *has_iterator {
                    self.emit(Op::EndLoop);
                }
            }
            Block::Try => self.emit(Op::PopHandler),
            Block::Guarded(calls) => {
                self.emit(Op::PopHandler);
                if !returning {
                    self.emit(Op::LoadNone);
                }
                calls.push(self.jump(Op::CallFinally));
                if !returning {
                    self.emit(Op::Pop);
                }
            }
            Block::Finally => {
                if returning {
                    self.emit(Op::Swap(3));
                    self.emit(Op::Swap(2));
                }
                self.emit(Op::AbandonFinally);
            }
            Block::Except(name) => self.leave_except(name.as_deref()),
            Block::ExceptStar => {
                let message = "'break', 'continue' and 'return' cannot appear in an except* block";
                return self.error(message, jump);
            }
            Block::With(manager) => {
                self.emit(Op::PopHandler);
                if returning {
                    self.emit(Op::Swap(2));
                }
                self.at(*manager).emit(Op::ExitWith);
            }
        }
        Ok(())
    }

    pub(super) fn with_statement(&mut self, statement: &ast::StmtWith) -> Compiled {
        if statement.is_async {
            self.require_async("'async with' outside async function", statement)?;
            self.emit_named(Op::Refuse, "`async with`".into());
        }
        let mut handlers = Vec::new();
        for item in &statement.items {
            let manager = item.context_expr.range();
            self.expression(&item.context_expr)?;
            // The handler must find the stack without the entered value, so it waits in a slot.
            let entered = self.unit.add_hidden_slot();
            self.at(manager).emit(Op::EnterWith);
            self.emit(Op::StoreSlot(entered));
            handlers.push((manager, self.jump(Op::PushHandler)));
            self.unit.blocks.push(Block::With(manager));
            if let Some(target) = &item.optional_vars {
                self.emit(Op::LoadSlot(entered));
                self.store(target)?;
            }
            self.emit(Op::ResetSlot(entered));
        }
        self.statements(&statement.body)?;
        for (manager, handler) in handlers.into_iter().rev() {
            self.unit.blocks.pop();
            self.at(manager).emit(Op::PopHandler);
            self.emit(Op::ExitWith);
            let done = self.jump(Op::Jump);
            self.land(handler);
            self.emit(Op::ExitWithException);
            self.land(done);
        }
        Ok(())
    }

    /// A `finally` block is a subroutine. It runs above a pending value and the address to go back
    /// to, which is `None` when an exception is on its way out.
    pub(super) fn try_statement(&mut self, statement: &ast::StmtTry) -> Compiled {
        if statement.finalbody.is_empty() {
            return self.try_except(statement);
        }
        let handler = self.jump(Op::PushHandler);
        let mut guarded = self.within(Block::Guarded(Vec::new()), |this| {
            this.try_except(statement)
        })?;
        self.leave_block(&mut guarded, false, statement)?;
        let done = self.jump(Op::Jump);
        self.land(handler);
        self.emit(Op::LoadNone);
        self.emit(Op::LoadNone);
        if let Block::Guarded(calls) = guarded {
            self.land_all(calls);
        }
        self.within(Block::Finally, |this| this.statements(&statement.finalbody))?;
        self.emit(Op::EndFinally);
        self.land(done);
        Ok(())
    }

    fn try_except(&mut self, statement: &ast::StmtTry) -> Compiled {
        if statement.handlers.is_empty() {
            return self.statements(&statement.body);
        }
        let handler = self.jump(Op::PushHandler);
        self.within(Block::Try, |this| this.statements(&statement.body))?;
        self.emit(Op::PopHandler);
        self.statements(&statement.orelse)?;
        let done = self.jump(Op::Jump);
        self.land(handler);
        if statement.is_star {
            self.except_star_clauses(&statement.handlers)?;
        } else {
            self.except_clauses(&statement.handlers)?;
        }
        self.land(done);
        Ok(())
    }

    fn except_clauses(&mut self, clauses: &[ExceptHandler]) -> Compiled {
        let mut ends = Vec::new();
        for (index, ExceptHandler::ExceptHandler(clause)) in clauses.iter().enumerate() {
            let mut mismatch = None;
            if let Some(classes) = &clause.type_ {
                self.expression(classes)?;
                self.at(&**classes).emit(Op::MatchException);
                mismatch = Some(self.jump(Op::JumpIfFalse));
            } else if index + 1 < clauses.len() {
                return self.error("default 'except:' must be last", clause);
            }
            let name = clause.name.as_deref();
            let cleanup = name.map(|name| {
                self.emit(Op::LoadException);
                self.store_name(name);
                (name, self.jump(Op::PushHandler))
            });
            let block = Block::Except(name.map(str::to_owned));
            self.within(block, |this| this.statements(&clause.body))?;
            self.leave_except(name);
            ends.push(self.jump(Op::Jump));
            if let Some((name, cleanup)) = cleanup {
                self.land(cleanup);
                self.unbind(name);
                self.emit(Op::Propagate);
            }
            self.land_all(mismatch);
        }
        self.emit(Op::Propagate);
        self.land_all(ends);
        Ok(())
    }

    fn leave_except(&mut self, name: Option<&str>) {
        if let Some(name) = name {
            self.emit(Op::PopHandler);
            self.unbind(name);
        }
        self.emit(Op::PopException);
    }

    /// Deletes a variable that may be unbound already.
    fn unbind(&mut self, name: &str) {
        self.emit(Op::LoadNone);
        self.store_name(name);
        self.delete_name(name);
    }

    /// The clauses run above a list of what they raised, and the part not yet matched.
    fn except_star_clauses(&mut self, clauses: &[ExceptHandler]) -> Compiled {
        self.emit(Op::BuildList(0));
        self.emit(Op::LoadException);
        for ExceptHandler::ExceptHandler(clause) in clauses {
            self.optional_expression(clause.type_.as_deref())?;
            self.emit(Op::MatchExceptionGroup);
            let mismatch = self.jump(Op::JumpIfFalse);
            if let Some(name) = &clause.name {
                self.emit(Op::LoadException);
                self.store_name(name);
            }
            let handler = self.jump(Op::PushHandler);
            self.within(Block::ExceptStar, |this| this.statements(&clause.body))?;
            self.emit(Op::PopHandler);
            let done = self.jump(Op::Jump);
            self.land(handler);
            self.emit(Op::Copy(2));
            self.emit(Op::LoadException);
            self.emit(Op::ListAppend);
            self.emit(Op::Pop);
            self.emit(Op::PopException);
            self.land(done);
            if let Some(name) = &clause.name {
                self.unbind(name);
            }
            self.emit(Op::PopException);
            self.land(mismatch);
        }
        self.emit(Op::EndExceptionGroup);
        Ok(())
    }
}
