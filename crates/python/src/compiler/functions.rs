//! `def` and `lambda`.

use ruff_python_ast::{self as ast, Decorator, Expr, Parameters};
use ruff_text_size::Ranged;

use super::bindings::Bindings;
use super::unit::{Binding, UnitKind};
use super::{Compiled, Compiler, strings};
use crate::bytecode::{Arity, CodeKind, Op, SlotKind};

impl Compiler {
    pub(super) fn function_definition(&mut self, function: &ast::StmtFunctionDef) -> Compiled {
        self.load_decorators(&function.decorator_list)?;
        self.defaults(&function.parameters)?;
        let type_params = self.enter_type_params(function.type_params.as_deref())?;
        self.function_annotations(&function.parameters, function.returns.as_deref())?;

        self.enter(UnitKind::Function, &function.name, function.range());
        let bindings = Bindings::of_body(&function.body);
        self.unit.code.kind = match (function.is_async, bindings.has_yield) {
            (false, false) => CodeKind::Function,
            (false, true) => CodeKind::Generator,
            (true, false) => CodeKind::Coroutine,
            (true, true) => CodeKind::AsyncGenerator,
        };
        self.unit.code.doc = strings::docstring(&function.body);
        self.declare_parameters(&function.parameters)?;
        self.declare(&bindings)?;
        self.statements(&function.body)?;
        self.emit(Op::LoadNone);
        self.emit(Op::Return);
        let child = self.leave();
        self.at(function).emit(Op::MakeFunction(child));

        if let Some(slot) = type_params {
            self.emit(Op::LoadSlot(slot));
            self.emit(Op::Copy(2));
            self.emit_named(Op::StoreAttribute, "__type_params__".into());
            self.leave_inline();
        }
        self.apply_decorators(&function.decorator_list);
        self.at(function).store_name(&function.name);
        Ok(())
    }

    pub(super) fn lambda(&mut self, lambda: &ast::ExprLambda) -> Compiled {
        let no_parameters = Parameters::default();
        let parameters = lambda.parameters.as_deref().unwrap_or(&no_parameters);
        self.defaults(parameters)?;
        self.emit(Op::LoadNone);
        self.enter(UnitKind::Function, "<lambda>", lambda.range());
        let bindings = Bindings::of_expression(&lambda.body);
        if bindings.has_yield {
            self.unit.code.kind = CodeKind::Generator;
        }
        self.declare_parameters(parameters)?;
        self.declare(&bindings)?;
        self.expression(&lambda.body)?;
        self.emit(Op::Return);
        let child = self.leave();
        self.at(lambda).emit(Op::MakeFunction(child));
        Ok(())
    }

    /// Ends a body that has left its result on the stack, and makes a function of it that has no
    /// defaults or annotations.
    pub(super) fn finish_plain_function(&mut self) {
        self.emit(Op::Return);
        let child = self.leave();
        for _ in 0..3 {
            self.emit(Op::LoadNone);
        }
        self.emit(Op::MakeFunction(child));
    }

    pub(super) fn load_decorators(&mut self, decorators: &[Decorator]) -> Compiled {
        (decorators.iter()).try_for_each(|decorator| self.expression(&decorator.expression))
    }

    pub(super) fn apply_decorators(&mut self, decorators: &[Decorator]) {
        for decorator in decorators.iter().rev() {
            self.at(&decorator.expression).call_with_one_argument();
        }
    }

    /// Pushes the positional defaults, then the keyword-only ones.
    fn defaults(&mut self, parameters: &Parameters) -> Compiled {
        let mut count = 0;
        for parameter in parameters.posonlyargs.iter().chain(&parameters.args) {
            if let Some(default) = &parameter.default {
                self.expression(default)?;
                count += 1;
            }
        }
        self.build_unless_empty(Op::BuildTuple, count);
        let mut count = 0;
        for parameter in &parameters.kwonlyargs {
            if let Some(default) = &parameter.default {
                let name = self.mangle(parameter.name());
                self.constant(name);
                self.expression(default)?;
                count += 1;
            }
        }
        self.build_unless_empty(Op::BuildDict, count);
        Ok(())
    }

    fn function_annotations(
        &mut self,
        parameters: &Parameters,
        returns: Option<&Expr>,
    ) -> Compiled {
        // Python evaluates the positional-only parameters after the other positional ones.
        let positional = parameters.args.iter().chain(&parameters.posonlyargs);
        let annotated = (positional.map(|each| &each.parameter))
            .chain(parameters.vararg.as_deref())
            .chain(parameters.kwonlyargs.iter().map(|each| &each.parameter))
            .chain(parameters.kwarg.as_deref())
            .filter_map(|parameter| Some((parameter.name.as_str(), parameter.annotation()?)))
            .chain(returns.map(|annotation| ("return", annotation)));
        let mut count = 0;
        for (name, annotation) in annotated {
            let name = self.mangle(name);
            self.constant(name);
            self.annotation(annotation)?;
            count += 1;
        }
        self.build_unless_empty(Op::BuildDict, count);
        Ok(())
    }

    fn build_unless_empty(&mut self, build: fn(u32) -> Op, count: u32) {
        self.emit(if count == 0 {
            Op::LoadNone
        } else {
            build(count)
        });
    }

    fn declare_parameters(&mut self, parameters: &Parameters) -> Compiled {
        self.unit.code.arity = Arity {
            positional_only: parameters.posonlyargs.len(),
            positional: parameters.posonlyargs.len() + parameters.args.len(),
            keyword_only: parameters.kwonlyargs.len(),
            var_positional: parameters.vararg.is_some(),
            var_keyword: parameters.kwarg.is_some(),
        };
        let in_slot_order = (parameters.iter_non_variadic_params())
            .map(|each| &each.parameter)
            .chain(parameters.vararg.as_deref())
            .chain(parameters.kwarg.as_deref());
        for parameter in in_slot_order {
            let name = self.mangle(&parameter.name);
            let slot = self.unit.add_slot(name.clone(), SlotKind::Local);
            if self
                .unit
                .bindings
                .insert(name, Binding::Slot(slot))
                .is_some()
            {
                let name = &parameter.name;
                let message = format!("duplicate argument '{name}' in function definition");
                return self.error(message, parameter);
            }
        }
        Ok(())
    }
}
