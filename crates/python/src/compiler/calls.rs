//! Calls and their arguments.

use modelpad_value::Str;
use ruff_python_ast::{self as ast, Expr, Keyword};
use ruff_text_size::Ranged;
use rustc_hash::FxHashSet;

use super::{Compiled, Compiler};
use crate::bytecode::{CallShape, Op};

impl Compiler {
    pub(super) fn call(&mut self, call: &ast::ExprCall) -> Compiled {
        let ast::Arguments { args, keywords, .. } = &call.arguments;
        self.check_keywords(keywords)?;
        if args.iter().any(Expr::is_starred_expr) || keywords.iter().any(|each| each.arg.is_none())
        {
            return self.call_unpacked(call);
        }
        let (op, range): (fn(u32) -> Op, _) = match &*call.func {
            Expr::Name(name) if name.id == "super" && call.arguments.is_empty() => {
                let class = self.class_slot().and_then(|slot| u16::try_from(slot).ok());
                self.expression(&call.func)?;
                self.at(call).emit(Op::CallSuper(class));
                return Ok(());
            }
            Expr::Attribute(method) => {
                self.expression(&method.value)?;
                self.attribute_op(Op::LoadMethod, method);
                (
                    Op::CallMethod,
                    self.range_from_attribute(method, call.range()),
                )
            }
            callable => {
                self.expression(callable)?;
                (Op::Call, call.range())
            }
        };
        for argument in args.iter().chain(keywords.iter().map(|each| &each.value)) {
            self.expression(argument)?;
        }
        let names = keywords.iter().filter_map(|each| each.arg.as_ref());
        let shape = CallShape {
            positional: args.len(),
            keywords: names.map(|name| Str::shared(name)).collect(),
        };
        self.at(range).emit_call(op, shape);
        Ok(())
    }

    pub(super) fn emit_call(&mut self, op: fn(u32) -> Op, shape: CallShape) {
        self.emit(op(self.unit.code.calls.len() as u32));
        self.unit.code.calls.push(shape);
    }

    /// Calls the value under the top of the stack with the top as its argument.
    pub(super) fn call_with_one_argument(&mut self) {
        let shape = CallShape {
            positional: 1,
            keywords: Box::default(),
        };
        self.emit_call(Op::Call, shape);
    }

    fn call_unpacked(&mut self, call: &ast::ExprCall) -> Compiled {
        self.expression(&call.func)?;
        match &*call.arguments.args {
            [Expr::Starred(only)] => self.expression(&only.value)?,
            arguments => self.at(call).tuple(arguments)?,
        }
        self.at(call).keyword_dict(&call.arguments.keywords)?;
        self.emit(Op::CallUnpacked);
        Ok(())
    }

    /// Pushes the keyword arguments as a dict, or `None` if there are none.
    pub(super) fn keyword_dict(&mut self, keywords: &[Keyword]) -> Compiled {
        if keywords.is_empty() {
            self.emit(Op::LoadNone);
            return Ok(());
        }
        let whole = self.span;
        self.emit(Op::BuildDict(0));
        for run in keywords.chunk_by(|a, b| a.arg.is_some() && b.arg.is_some()) {
            for keyword in run {
                if let Some(name) = &keyword.arg {
                    self.string(name);
                }
                self.expression(&keyword.value)?;
            }
            self.span = whole;
            if run[0].arg.is_some() {
                self.emit(Op::BuildDict(run.len() as u32));
            }
            self.emit(Op::MergeKeywords);
        }
        Ok(())
    }

    pub(super) fn check_keywords(&self, keywords: &[Keyword]) -> Compiled {
        if keywords.len() < 2 {
            return Ok(());
        }
        let mut seen = FxHashSet::with_capacity_and_hasher(keywords.len(), Default::default());
        for keyword in keywords {
            if let Some(name) = &keyword.arg
                && !seen.insert(name.as_str())
            {
                return self.error(format!("keyword argument repeated: {name}"), keyword);
            }
        }
        Ok(())
    }
}
