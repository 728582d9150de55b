//! Variables that closures share.

use modelpad_value::{Class, ClassDef, Member, Object, Result, Shared, Value, value_error};

#[derive(Clone)]
pub(crate) struct Cell(Shared<Option<Value>>);

impl Cell {
    pub fn new(content: Option<Value>) -> Self {
        Self(Shared::new(content))
    }

    #[inline]
    pub fn get(&self) -> Option<Value> {
        self.0.get()
    }

    pub fn set(&self, content: Option<Value>) {
        self.0.set(content);
    }
}

impl Object for Cell {
    fn class(&self) -> Class {
        CELL.class()
    }
}

/// `types.CellType`.
pub static CELL: ClassDef = ClassDef::new("builtins", "cell").sealed().members(&[
    Member::constructor(|_, args| {
        let ([], [content]) = args.unpack("cell")?;
        Ok(Value::object(Cell::new(content.cloned())))
    }),
    Member::property("cell_contents", contents, |this, value| {
        this.expect::<Cell>()?.set(Some(value));
        Ok(())
    }),
    Member::nullary("__repr__", |this| {
        let held = match this.expect::<Cell>()?.get() {
            Some(value) => format!("{} object at {:#x}", value.type_name(), value.id()),
            None => "empty".to_owned(),
        };
        Ok(format!("<cell at {:#x}: {held}>", this.id()).into())
    }),
]);

fn contents(this: &Value) -> Result<Value> {
    this.expect::<Cell>()?
        .get()
        .ok_or_else(|| value_error("Cell is empty"))
}
