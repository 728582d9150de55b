//! The `class` statement.

use modelpad_value::{Str, Value};
use ruff_python_ast::{self as ast, Expr, Stmt};
use ruff_text_size::{Ranged, TextRange, TextSize};

use super::bindings::Bindings;
use super::unit::UnitKind;
use super::{Compiled, Compiler, strings};
use crate::bytecode::{Op, TypingOp};

impl Compiler {
    pub(super) fn class_definition(&mut self, class: &ast::StmtClassDef) -> Compiled {
        let header = self.without_decorators(class);
        self.load_decorators(&class.decorator_list)?;
        let type_params = self.enter_type_params(class.type_params.as_deref())?;
        // This stands where a call has its callable, which `MergeKeywords` names in its errors.
        self.at(header).emit(Op::LoadNone);
        if let Some(slot) = type_params {
            self.list(class.bases())?;
            self.emit(Op::LoadSlot(slot));
            self.emit(Op::Typing(TypingOp::GenericBase));
            self.emit(Op::ListAppend);
            self.emit(Op::ListToTuple);
        } else {
            self.tuple(class.bases())?;
        }
        self.check_keywords(class.keywords())?;
        self.at(header).keyword_dict(class.keywords())?;

        self.enter(UnitKind::Class, &class.name, class.range());
        self.class_body(class)?;
        let child = self.leave();
        self.at(header).emit(Op::BuildClass(child));
        if type_params.is_some() {
            self.leave_inline();
        }
        self.apply_decorators(&class.decorator_list);
        self.at(header).store_name(&class.name);
        Ok(())
    }

    fn without_decorators(&self, class: &ast::StmtClassDef) -> TextRange {
        let before_name = &self.source.text()[..class.name.start().into()];
        let keyword = before_name.rfind("class").unwrap_or(before_name.len());
        TextRange::new(TextSize::new(keyword as u32), class.end())
    }

    fn class_body(&mut self, class: &ast::StmtClassDef) -> Compiled {
        let bindings = Bindings::of_body(&class.body);
        self.declare(&bindings)?;
        self.note_attribute_docs(&class.body);

        let name = Str::shared("__name__");
        self.emit_named(Op::LoadName, name);
        self.store_special("__module__");
        self.constant(self.unit.code.qualname.clone());
        self.store_special("__qualname__");
        self.emit(Op::LoadFirstLine);
        self.store_special("__firstlineno__");
        if class.type_params.is_some() {
            self.load_type_params();
            self.store_special("__type_params__");
        }
        if bindings.has_lazy_types {
            let slot = self.unit.add_hidden_slot();
            self.unit.namespace_slot = Some(slot);
            self.emit(Op::LoadNamespace);
            self.emit(Op::StoreSlot(slot));
        }
        if bindings.has_annotations {
            self.emit(Op::SetupAnnotations);
        }
        if let Some(doc) = strings::docstring(&class.body) {
            self.constant(doc);
            self.store_special("__doc__");
        }

        self.statements(&class.body)?;

        let attributes = std::mem::take(&mut self.unit.static_attributes);
        self.constant(Value::tuple(attributes));
        self.store_special("__static_attributes__");
        if let Some(slot) = self.unit.class_cell {
            self.emit(Op::PublishClassCell(slot));
        }
        self.emit(Op::LoadNone);
        self.emit(Op::Return);
        Ok(())
    }

    fn store_special(&mut self, name: &str) {
        let name = Str::shared(name);
        self.emit_named(Op::StoreName, name);
    }

    fn note_attribute_docs(&mut self, body: &[Stmt]) {
        for pair in body.windows(2) {
            if let Stmt::AnnAssign(attribute) = &pair[0]
                && let Expr::Name(name) = &*attribute.target
                && let Some(doc) = strings::bare_string(&pair[1])
            {
                let name = Str::shared(&name.id);
                self.unit.code.attribute_docs.push((name, doc.into()));
            }
        }
    }

    /// Records `self.x = ...` for the `__static_attributes__` of the enclosing class.
    pub(super) fn note_static_attribute(&mut self, target: &ast::ExprAttribute) {
        let mut enclosing = self.enclosing.iter_mut().rev();
        if matches!(&*target.value, Expr::Name(owner) if owner.id == "self")
            && let Some(class) = enclosing.find(|unit| unit.kind == UnitKind::Class)
        {
            class.static_attributes.insert(target.attr.to_string());
        }
    }
}
