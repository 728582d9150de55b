//! Simple statements: assignments, `del`, `import`, `assert` and `raise`.

use modelpad_value::Str;
use ruff_python_ast::{self as ast, Expr, Stmt};
use ruff_text_size::Ranged;

use super::bindings::imported_name;
use super::expressions::binary_op;
use super::unit::{Binding, UnitKind};
use super::{Compiled, Compiler, unparse};
use crate::bytecode::Op;

impl Compiler {
    pub(super) fn statements(&mut self, body: &[Stmt]) -> Compiled {
        body.iter().try_for_each(|each| self.statement(each))
    }

    pub(super) fn statement(&mut self, statement: &Stmt) -> Compiled {
        self.at(statement);
        match statement {
            Stmt::FunctionDef(function) => self.function_definition(function),
            Stmt::ClassDef(class) => self.class_definition(class),
            Stmt::TypeAlias(alias) => self.type_alias(alias),
            Stmt::Assign(assignment) => self.assignment(assignment),
            Stmt::AugAssign(assignment) => self.augmented_assignment(assignment),
            Stmt::AnnAssign(assignment) => self.annotated_assignment(assignment),
            Stmt::Delete(delete) => delete.targets.iter().try_for_each(|each| self.delete(each)),
            Stmt::If(branch) => self.if_statement(branch),
            Stmt::For(repeat) => self.for_statement(repeat),
            Stmt::While(repeat) => self.while_statement(repeat),
            Stmt::With(with) => self.with_statement(with),
            Stmt::Try(attempt) => self.try_statement(attempt),
            Stmt::Match(choice) => self.match_statement(choice),
            Stmt::Return(exit) => self.return_statement(exit),
            Stmt::Break(_) | Stmt::Continue(_) => self.loop_exit(statement),
            Stmt::Raise(raise) => self.raise(raise),
            Stmt::Assert(assert) => self.assert(assert),
            Stmt::Import(import) => {
                self.import(import);
                Ok(())
            }
            Stmt::ImportFrom(import) => self.import_from(import),
            Stmt::Expr(bare) => {
                if bare.value.is_literal_expr() {
                    self.lint_escapes(&bare.value);
                } else {
                    self.expression(&bare.value)?;
                    self.emit(Op::Pop);
                }
                Ok(())
            }
            Stmt::Global(global) if self.unit.kind == UnitKind::Module => {
                for name in &global.names {
                    let name = Str::shared(name);
                    self.unit.bindings.insert(name, Binding::Global);
                }
                Ok(())
            }
            Stmt::Nonlocal(_) if self.unit.kind == UnitKind::Module => self.error(
                "nonlocal declaration not allowed at module level",
                statement,
            ),
            Stmt::Global(_) | Stmt::Nonlocal(_) | Stmt::Pass(_) => Ok(()),
            Stmt::IpyEscapeCommand(_) => self.error("invalid syntax", statement),
        }
    }

    fn assignment(&mut self, assignment: &ast::StmtAssign) -> Compiled {
        self.expression(&assignment.value)?;
        for (index, target) in assignment.targets.iter().enumerate() {
            if index + 1 < assignment.targets.len() {
                self.emit(Op::Copy(1));
            }
            self.store(target)?;
        }
        Ok(())
    }

    /// Assigns the top of the stack to `target`.
    pub(super) fn store(&mut self, target: &Expr) -> Compiled {
        match target {
            Expr::Name(name) if name.id == "__debug__" => {
                return self.error("cannot assign to __debug__", target);
            }
            Expr::Name(name) => self.at(target).store_name(&name.id),
            Expr::Attribute(attribute) => {
                self.note_static_attribute(attribute);
                self.expression(&attribute.value)?;
                self.attribute_op(Op::StoreAttribute, attribute);
            }
            Expr::Subscript(subscript) => {
                self.expression(&subscript.value)?;
                self.expression(&subscript.slice)?;
                self.at(target).emit(Op::StoreItem);
            }
            Expr::Tuple(ast::ExprTuple { elts, .. }) | Expr::List(ast::ExprList { elts, .. }) => {
                self.unpack(elts, target)?;
            }
            Expr::Starred(_) => {
                let message = "starred assignment target must be in a list or tuple";
                return self.error(message, target);
            }
            _ => return self.error("cannot assign to expression", target),
        }
        Ok(())
    }

    fn unpack(&mut self, targets: &[Expr], whole: &Expr) -> Compiled {
        if targets.iter().filter(|each| each.is_starred_expr()).count() > 1 {
            return self.error("multiple starred expressions in assignment", whole);
        }
        let star = targets.iter().position(Expr::is_starred_expr);
        self.emit_unpack(targets.len(), star, whole)?;
        for target in targets {
            match target {
                Expr::Starred(starred) => self.store(&starred.value)?,
                _ => self.store(target)?,
            }
        }
        Ok(())
    }

    pub(super) fn emit_unpack(
        &mut self,
        count: usize,
        star: Option<usize>,
        node: impl Ranged,
    ) -> Compiled {
        let op = match star.map(|at| (u16::try_from(at), u16::try_from(count - at - 1))) {
            None => Op::Unpack(count as u32),
            Some((Ok(before), Ok(after))) => Op::UnpackStarred { before, after },
            Some(_) => {
                return self.error("too many expressions in star-unpacking assignment", node);
            }
        };
        self.at(node).emit(op);
        Ok(())
    }

    fn augmented_assignment(&mut self, assignment: &ast::StmtAugAssign) -> Compiled {
        let target = &*assignment.target;
        match target {
            Expr::Attribute(attribute) => {
                self.expression(&attribute.value)?;
                self.emit(Op::Copy(1));
                self.attribute_op(Op::LoadAttribute, attribute);
            }
            Expr::Subscript(subscript) => {
                self.expression(&subscript.value)?;
                self.expression(&subscript.slice)?;
                self.at(target).emit(Op::Copy(2));
                self.emit(Op::Copy(2));
                self.emit(Op::LoadItem);
            }
            _ => self.expression(target)?,
        }
        self.expression(&assignment.value)?;
        self.at(assignment)
            .emit(Op::InPlace(binary_op(assignment.op)));
        match target {
            Expr::Attribute(attribute) => {
                self.emit(Op::Swap(2));
                self.attribute_op(Op::StoreAttribute, attribute);
            }
            Expr::Subscript(_) => {
                self.at(target).emit(Op::Swap(3));
                self.emit(Op::Swap(2));
                self.emit(Op::StoreItem);
            }
            _ => self.store(target)?,
        }
        Ok(())
    }

    fn annotated_assignment(&mut self, assignment: &ast::StmtAnnAssign) -> Compiled {
        if let Some(value) = &assignment.value {
            self.expression(value)?;
            self.store(&assignment.target)?;
        }
        if !matches!(self.unit.kind, UnitKind::Module | UnitKind::Class) {
            return Ok(());
        }
        self.annotation(&assignment.annotation)?;
        match &*assignment.target {
            Expr::Name(name) if assignment.simple => {
                let name = self.mangle(&name.id);
                self.at(assignment).emit_named(Op::StoreAnnotation, name);
            }
            _ => self.emit(Op::Pop),
        }
        Ok(())
    }

    pub(super) fn annotation(&mut self, annotation: &Expr) -> Compiled {
        if self.future.postpones_annotations {
            self.constant(unparse::unparse(annotation, self.source.text()));
        } else if let Expr::Starred(starred) = annotation {
            self.expression(&starred.value)?;
            self.emit(Op::Unpack(1));
        } else {
            self.expression(annotation)?;
        }
        Ok(())
    }

    fn delete(&mut self, target: &Expr) -> Compiled {
        match target {
            Expr::Name(name) => self.at(target).delete_name(&name.id),
            Expr::Attribute(attribute) => {
                self.expression(&attribute.value)?;
                self.attribute_op(Op::DeleteAttribute, attribute);
            }
            Expr::Subscript(subscript) => {
                self.expression(&subscript.value)?;
                self.expression(&subscript.slice)?;
                self.at(target).emit(Op::DeleteItem);
            }
            Expr::Tuple(ast::ExprTuple { elts, .. }) | Expr::List(ast::ExprList { elts, .. }) => {
                elts.iter().try_for_each(|each| self.delete(each))?;
            }
            _ => return self.error("cannot delete expression", target),
        }
        Ok(())
    }

    fn raise(&mut self, raise: &ast::StmtRaise) -> Compiled {
        for operand in raise.exc.iter().chain(&raise.cause) {
            self.expression(operand)?;
        }
        self.at(raise).emit(match (&raise.exc, &raise.cause) {
            (None, _) => Op::Reraise,
            (Some(_), None) => Op::Raise,
            (Some(_), Some(_)) => Op::RaiseFrom,
        });
        Ok(())
    }

    fn assert(&mut self, assert: &ast::StmtAssert) -> Compiled {
        self.lint_assertion(assert);
        let passed = self.jump_if(&assert.test, true)?;
        if let Some(message) = &assert.msg {
            self.expression(message)?;
        }
        let with_message = assert.msg.is_some();
        self.at(&*assert.test)
            .emit(Op::RaiseAssertion { with_message });
        self.land_all(passed);
        Ok(())
    }

    fn import(&mut self, import: &ast::StmtImport) {
        for alias in &import.names {
            let module = Str::shared(&alias.name);
            self.emit_named(Op::Import, module);
            let bound = imported_name(alias);
            if alias.asname.is_none() && bound != alias.name.as_str() {
                let package = Str::shared(bound);
                self.emit(Op::Pop);
                self.emit_named(Op::Import, package);
            }
            self.store_name(bound);
        }
    }

    fn import_from(&mut self, import: &ast::StmtImportFrom) -> Compiled {
        let module = ".".repeat(import.level as usize) + import.module.as_deref().unwrap_or("");
        if module == "__future__" && u32::from(import.start()) >= self.future.end {
            let message = "from __future__ imports must occur at the beginning of the file";
            return self.error(message, import);
        }
        self.emit_named(Op::Import, module.into());
        for alias in &import.names {
            if alias.name.as_str() == "*" {
                if self.unit.kind != UnitKind::Module {
                    return self.error("import * only allowed at module level", alias);
                }
                self.emit(Op::ImportAll);
                return Ok(());
            }
            let name = self.mangle(&alias.name);
            self.emit_named(Op::ImportFrom, name);
            self.store_name(imported_name(alias));
        }
        self.emit(Op::Pop);
        Ok(())
    }
}
