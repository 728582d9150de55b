//! `super`.

use crate::{Args, Class, ClassDef, Member, Name, Object, Result, Value};
use crate::{attribute_error, runtime_error, type_error, unsupported};

/// What `super(class, receiver)` gives.
pub struct Super {
    after: Class,
    receiver: Value,
}

impl Super {
    /// `super(after, receiver).name`.
    pub fn attr<'a>(after: &Class, receiver: &Value, name: impl Into<Name<'a>>) -> Result<Value> {
        let name = name.into();
        Self::find(after, receiver, name)?
            .ok_or_else(|| attribute_error(format!("'super' object has no attribute '{name}'")))
    }

    fn find(after: &Class, receiver: &Value, name: Name) -> Result<Option<Value>> {
        let (instance, class) = searched_class(after, receiver)?;
        let mut later = class.mro().skip_while(|class| *class != after).skip(1);
        let entry = later.find_map(|class| class.dict().get_name(name));
        entry.map(|entry| entry.bind(instance, &class)).transpose()
    }
}

/// The instance to bind to, if the receiver is one, and the class whose MRO is searched.
fn searched_class<'a>(after: &Class, receiver: &'a Value) -> Result<(Option<&'a Value>, Class)> {
    let (kind, class) = match receiver {
        Value::Class(class) if class.is_subclass(after) => return Ok((None, class.clone())),
        _ if receiver.class().is_subclass(after) => return Ok((Some(receiver), receiver.class())),
        Value::Class(class) => ("type", class.clone()),
        _ => ("instance of", receiver.class()),
    };
    Err(type_error(format!(
        "super(type, obj): obj ({kind} {}) is not an instance or subtype of type ({}).",
        class.name(),
        after.name()
    )))
}

impl Drop for Super {
    fn drop(&mut self) {
        crate::release(&mut self.receiver);
    }
}

impl Object for Super {
    fn class(&self) -> Class {
        SUPER.class()
    }
}

/// `super`. The compiler supplies the two arguments of a bare `super()`.
pub static SUPER: ClassDef = ClassDef::new("builtins", "super").members(&[
    Member::constructor(construct),
    Member::unary("__getattribute__", |this, name| {
        let (Super { after, receiver }, name) = (this.expect()?, name.expect_str()?);
        let inherited = match name.as_str() {
            "__class__" => None,
            _ => Super::find(after, receiver, name.into())?,
        };
        inherited.map_or_else(
            || {
                this.generic_attr(name)?
                    .ok_or_else(|| this.no_attribute(name))
            },
            Ok,
        )
    }),
    Member::getter("__thisclass__", |this| {
        Ok(Value::from(&this.expect::<Super>()?.after))
    }),
    Member::getter("__self__", |this| {
        Ok(this.expect::<Super>()?.receiver.clone())
    }),
    Member::nullary("__repr__", |this| {
        let Super { after, receiver } = this.expect()?;
        let (_, class) = searched_class(after, receiver)?;
        Ok(format!(
            "<super: <class '{}'>, <{} object>>",
            after.name(),
            class.name()
        )
        .into())
    }),
]);

fn construct(class: &Class, args: Args) -> Result<Value> {
    let (after, receiver) = match args.unpack("super()")? {
        ([], [Some(after), Some(receiver)]) => (after, receiver.clone()),
        ([], [Some(_), None]) => return Err(unsupported("`super()` with one argument")),
        _ => return Err(runtime_error("super(): no arguments")),
    };
    let Some(after) = after.as_class().cloned() else {
        let found = after.type_name();
        return Err(type_error(format!(
            "super() argument 1 must be a type, not {found}"
        )));
    };
    searched_class(&after, &receiver)?;
    Ok(class.wrap(Value::object(Super { after, receiver })))
}
