//! Type parameter lists and the `type` statement.

use ruff_python_ast::{self as ast, Expr, TypeParam, TypeParams};
use ruff_text_size::Ranged;

use super::unit::{InlineKind, UnitKind};
use super::{Compiled, Compiler};
use crate::bytecode::{Op, SlotIndex, SlotKind, TypingOp};

/// The variable, which no script can spell, that holds the tuple of parameters.
const ALL_PARAMS: &str = ".type_params";

impl Compiler {
    /// If there are parameters, creates them in a new inline scope and gives the slot of their tuple.
    pub(super) fn enter_type_params(
        &mut self,
        params: Option<&TypeParams>,
    ) -> Compiled<Option<SlotIndex>> {
        let Some(params) = params else {
            return Ok(None);
        };
        self.check_type_params(params)?;
        let names = params.iter().map(|param| param.name().as_str());
        self.enter_inline(InlineKind::TypeParams, names.chain([ALL_PARAMS]));
        for param in params.iter() {
            self.type_param(param)?;
            self.emit(Op::Copy(1));
            self.store_name(param.name());
        }
        self.emit(Op::BuildTuple(params.len() as u32));
        self.store_name(ALL_PARAMS);
        let slot = self.unit.inline_slot(&ALL_PARAMS.into());
        if let Some(slot) = slot {
            self.unit.code.slots[slot as usize].kind = SlotKind::Hidden;
        }
        Ok(slot)
    }

    pub(super) fn load_type_params(&mut self) {
        self.load_name(ALL_PARAMS);
    }

    fn check_type_params(&self, params: &[TypeParam]) -> Compiled {
        for (index, param) in params.iter().enumerate() {
            let (name, earlier) = (param.name(), &params[..index]);
            if earlier.iter().any(|other| other.name().id == name.id) {
                return self.error(format!("duplicate type parameter '{name}'"), param);
            }
            if param.default().is_none() && earlier.last().and_then(TypeParam::default).is_some() {
                let message =
                    format!("non-default type parameter '{name}' follows default type parameter");
                return self.error(message, param);
            }
        }
        Ok(())
    }

    fn type_param(&mut self, param: &TypeParam) -> Compiled {
        let name = param.name().as_str();
        self.string(name);
        let op = match param {
            TypeParam::TypeVar(variable) => {
                let bound = variable.bound.as_deref();
                self.lazy(name, bound.filter(|bound| !bound.is_tuple_expr()))?;
                self.lazy(name, bound.filter(|bound| bound.is_tuple_expr()))?;
                TypingOp::TypeVar
            }
            TypeParam::ParamSpec(_) => TypingOp::ParamSpec,
            TypeParam::TypeVarTuple(_) => TypingOp::TypeVarTuple,
        };
        self.lazy(name, param.default())?;
        self.at(param).emit(Op::Typing(op));
        Ok(())
    }

    /// Pushes a function that evaluates `value`, or `None` if there is no value.
    fn lazy(&mut self, name: &str, value: Option<&Expr>) -> Compiled {
        let Some(value) = value else {
            self.emit(Op::LoadNone);
            return Ok(());
        };
        self.enter(UnitKind::Lazy, name, value.range());
        if let Expr::Starred(starred) = value {
            self.expression(&starred.value)?;
            self.emit(Op::Unpack(1));
        } else {
            self.expression(value)?;
        }
        self.finish_plain_function();
        Ok(())
    }

    pub(super) fn type_alias(&mut self, alias: &ast::StmtTypeAlias) -> Compiled {
        let Expr::Name(name) = &*alias.name else {
            return self.error("invalid syntax", &*alias.name);
        };
        self.string(&name.id);
        let params = self.enter_type_params(alias.type_params.as_deref())?;
        self.emit(params.map_or(Op::BuildTuple(0), Op::LoadSlot));
        self.lazy(&name.id, Some(&alias.value))?;
        self.at(alias).emit(Op::Typing(TypingOp::Alias));
        if params.is_some() {
            self.leave_inline();
        }
        self.store(&alias.name)
    }
}
