//! The `class` statement.

use std::cell::RefCell;
use std::rc::Rc;

use modelpad_value::builtins::TYPE;
use modelpad_value::{Args, Class, Dict, Result, Str, Tuple, Value, run, type_error, unsupported};
use rustc_hash::FxHashMap;

use super::{Activation, Frame};
use crate::bytecode::{Code, SlotIndex};
use crate::source::Location;

/// The class statements that have run, by name and first line.
#[derive(Default)]
struct Statements(RefCell<FxHashMap<(Str, usize), Rc<Code>>>);

/// The statement that defined a class.
pub struct ClassStatement(Rc<Code>);

impl ClassStatement {
    /// Its text, decorators included.
    pub fn location(&self) -> Location {
        self.0.location()
    }

    /// Each annotated attribute that a string literal follows, with that string as written.
    pub fn attribute_docs(&self) -> &[(Str, Str)] {
        &self.0.attribute_docs
    }
}

/// The statement that defined `class`. It is known as soon as `type.__new__` has made the class.
pub fn class_statement(class: &Class) -> Option<ClassStatement> {
    let line = class.dict().get_name("__firstlineno__")?.as_i64()?;
    let statements = run::state::<Statements>();
    let code = statements
        .0
        .borrow()
        .get(&(class.name(), line as usize))?
        .clone();
    Some(ClassStatement(code))
}

/// What `types.prepare_class` gives.
pub struct PreparedClass {
    /// What to call to make the class.
    pub metaclass: Value,
    /// The mapping that the body fills.
    pub namespace: Value,
    /// The class keywords, without `metaclass`.
    pub keywords: Vec<(Str, Value)>,
}

/// Replaces the bases that are not classes with their `__mro_entries__`.
/// Gives `None` when there is nothing to replace.
pub fn resolve_bases(bases: &Tuple) -> Result<Option<Tuple>> {
    let (mut resolved, mut changed) = (Vec::new(), false);
    for base in bases.iter() {
        let hook = match base {
            Value::Class(_) => None,
            _ => base.attr_opt("__mro_entries__")?,
        };
        let Some(hook) = hook else {
            resolved.push(base.clone());
            continue;
        };
        match hook.call(&[bases.clone().into()])?.as_tuple() {
            Some(entries) => resolved.extend_from_slice(entries),
            None => return Err(type_error("__mro_entries__ must return a tuple")),
        }
        changed = true;
    }
    Ok(changed.then(|| resolved.into()))
}

/// Picks the metaclass for resolved `bases`, and asks it for a namespace.
pub fn prepare_class(
    name: &Str,
    bases: &Tuple,
    mut keywords: Vec<(Str, Value)>,
) -> Result<PreparedClass> {
    let given = keywords.iter().position(|(key, _)| key == "metaclass");
    let mut metaclass = match (given, bases.first()) {
        (Some(position), _) => keywords.remove(position).1,
        (None, Some(base)) => base.class().into(),
        (None, None) => Value::from(&TYPE),
    };
    if let Value::Class(first_choice) = &metaclass {
        let classes: Vec<Class> = bases.iter().filter_map(Value::as_class).cloned().collect();
        metaclass = Class::winning_metaclass(first_choice, &classes)?.into();
    }
    let namespace = match metaclass.attr_opt("__prepare__")? {
        Some(prepare) => {
            prepare.call(Args::new(&[name.into(), bases.clone().into()], &keywords))?
        }
        None => Dict::new().into(),
    };
    if namespace.class().lookup("__getitem__").is_none() {
        let owner = metaclass
            .as_class()
            .map_or("<metaclass>".into(), Class::name);
        let found = namespace.type_name();
        return Err(type_error(format!(
            "{owner}.__prepare__() must return a mapping, not {found}"
        )));
    }
    Ok(PreparedClass {
        metaclass,
        namespace,
        keywords,
    })
}

impl Activation {
    pub(super) fn build_class(&mut self, body: &Rc<Code>) -> Result<()> {
        let _depth = run::descend()?;
        let (written_bases, keywords) = self.pop_pair();
        let keywords = keywords.as_dict().map(Dict::to_keywords).transpose()?;
        let written_bases = written_bases.expect_tuple()?;
        let resolved = resolve_bases(written_bases)?;
        let bases = resolved.as_ref().unwrap_or(written_bases);
        let PreparedClass {
            metaclass,
            namespace,
            keywords,
        } = prepare_class(&body.name, bases, keywords.unwrap_or_default())?;

        let globals = self.frame.globals().clone();
        let frame = Frame::new(body.clone(), globals, Some(namespace.clone()), Vec::new());
        frame.attach_closure(&self.frame.closure_for(body));
        Activation::new(frame).finish()?;
        if resolved.is_some() {
            namespace.set_item("__orig_bases__".into(), written_bases.clone().into())?;
        }
        if namespace
            .as_dict()
            .is_some_and(|names| names.has_name("__del__"))
        {
            return Err(unsupported("`__del__` methods"));
        }

        let key = (body.name.clone(), body.first_line());
        run::state::<Statements>()
            .0
            .borrow_mut()
            .insert(key, body.clone());
        let arguments = [body.name.clone().into(), bases.clone().into(), namespace];
        self.replace_top(|_| metaclass.call(Args::new(&arguments, &keywords)))
    }

    pub(super) fn publish_class_cell(&mut self, slot: SlotIndex) -> Result<()> {
        let cell = Value::object(self.frame.share_slot(slot));
        self.frame
            .namespace()
            .set_item(Str::intern("__classcell__").into(), cell)
    }
}
