//! Modules, and the static tables that native ones are built from.

use crate::builtins::NativeFunction;
use crate::exception::ATTRIBUTE_ERROR;
use crate::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, run, type_error, unsupported,
};

/// The description of a built-in module. Declare it as a `static`.
pub struct ModuleDef {
    /// The dotted name.
    pub name: &'static str,
    /// Tables of names, each built when a script first asks for it.
    pub exports: [&'static [Export]; 8],
    /// Python source that the interpreter runs on import, once every export is in the namespace.
    pub source: Option<&'static str>,
}

impl ModuleDef {
    /// A module with a table of exports.
    pub const fn new(name: &'static str, exports: &'static [Export]) -> Self {
        let empty = Self {
            name,
            exports: [&[]; 8],
            source: None,
        };
        empty.and(exports)
    }

    /// Adds another table of exports.
    pub const fn and(mut self, exports: &'static [Export]) -> Self {
        let mut free = 0;
        while !self.exports[free].is_empty() {
            free += 1;
        }
        self.exports[free] = exports;
        self
    }

    /// Adds Python source.
    pub const fn source(mut self, source: &'static str) -> Self {
        self.source = Some(source);
        self
    }

    /// Every export.
    pub fn all_exports(&self) -> impl Iterator<Item = &'static Export> + use<> {
        self.exports.into_iter().flatten()
    }

    fn export(&self, name: &str) -> Option<&'static Export> {
        let find = |table: &&'static [Export]| table.iter().find(|export| export.name == name);
        self.exports.iter().find_map(find)
    }
}

/// One name in a [`ModuleDef`].
pub struct Export {
    /// The name in the module.
    pub name: &'static str,
    kind: ExportKind,
}

enum ExportKind {
    Class(&'static ClassDef),
    Function(fn(Args) -> Result<Value>),
    Value(fn() -> Result<Value>),
    From(&'static str),
    Module(&'static str),
    Unsupported,
}

impl Export {
    const fn new(name: &'static str, kind: ExportKind) -> Self {
        Self { name, kind }
    }

    /// A class, under `name`.
    pub const fn class(name: &'static str, def: &'static ClassDef) -> Self {
        Self::new(name, ExportKind::Class(def))
    }

    /// A function.
    pub const fn function(name: &'static str, body: fn(Args) -> Result<Value>) -> Self {
        Self::new(name, ExportKind::Function(body))
    }

    /// Any value, computed once a run.
    pub const fn value(name: &'static str, make: fn() -> Result<Value>) -> Self {
        Self::new(name, ExportKind::Value(make))
    }

    /// `from module import name`.
    pub const fn from(module: &'static str, name: &'static str) -> Self {
        Self::new(name, ExportKind::From(module))
    }

    /// `import module as name`.
    pub const fn module(name: &'static str, module: &'static str) -> Self {
        Self::new(name, ExportKind::Module(module))
    }

    /// A name that the real module has, and that is refused by name here.
    pub const fn unsupported(name: &'static str) -> Self {
        Self::new(name, ExportKind::Unsupported)
    }

    /// Whether asking for the name gives a value.
    pub fn is_supported(&self) -> bool {
        !matches!(self.kind, ExportKind::Unsupported)
    }

    fn build(&self, module: &'static str) -> Result<Value> {
        match self.kind {
            ExportKind::Class(def) => Ok(def.into()),
            ExportKind::Function(body) => Ok(NativeFunction::in_module(module, self.name, body)),
            ExportKind::Value(make) => make(),
            ExportKind::From(origin) => run::import(origin, self.name),
            ExportKind::Module(name) => run::host().import(name),
            ExportKind::Unsupported => Err(unsupported(format!("`{module}.{}`", self.name))),
        }
    }
}

const USUAL_GLOBALS: usize = 16;

/// A module object.
pub struct Module {
    dict: Dict,
    def: Option<&'static ModuleDef>,
}

impl Module {
    /// An empty module.
    pub fn new(name: &str) -> Self {
        let dict = Dict::with_capacity(USUAL_GLOBALS);
        dict.set_name("__name__", Str::shared(name));
        dict.set_name("__doc__", Value::None);
        Self { dict, def: None }
    }

    /// A built-in module, with none of its exports built yet.
    pub fn from_def(def: &'static ModuleDef) -> Self {
        Self {
            def: Some(def),
            ..Self::new(def.name)
        }
    }

    /// The module's globals, without the exports that nothing has asked for yet.
    pub fn globals(&self) -> &Dict {
        &self.dict
    }

    /// The table that the module was built from.
    pub fn def(&self) -> Option<&'static ModuleDef> {
        self.def
    }

    /// `__name__`.
    pub fn name(&self) -> Str {
        let name = self.dict.get_name("__name__").unwrap_or_default();
        name.as_str().cloned().unwrap_or_else(|| "?".into())
    }

    /// The global or export called `name`.
    pub fn get(&self, name: &Str) -> Result<Option<Value>> {
        if let Some(value) = self.dict.get_name(name) {
            return Ok(Some(value));
        }
        let Some(def) = self.def else {
            return Ok(None);
        };
        let Some(export) = def.export(name) else {
            return Ok(None);
        };
        let _depth = run::descend()?;
        let value = export.build(def.name)?;
        self.dict.set_name(name, &value);
        Ok(Some(value))
    }

    /// The module's globals with every supported export built, as `import *` needs them.
    pub fn full_namespace(&self) -> Result<&Dict> {
        for export in self.exports().filter(|export| export.is_supported()) {
            self.get(&Str::intern(export.name))?;
        }
        Ok(&self.dict)
    }

    fn exports(&self) -> impl Iterator<Item = &'static Export> {
        self.def.into_iter().flat_map(ModuleDef::all_exports)
    }
}

impl Object for Module {
    fn class(&self) -> Class {
        MODULE.class()
    }

    fn dict(&self) -> Option<Dict> {
        Some(self.dict.clone())
    }
}

/// `types.ModuleType`.
pub static MODULE: ClassDef = ClassDef::new("builtins", "module").members(&[
    Member::constructor(construct),
    Member::unary("__getattr__", missing_attribute),
    Member::getter("__dict__", |this| {
        Ok(this.expect::<Module>()?.full_namespace()?.clone().into())
    }),
    Member::nullary("__dir__", |this| {
        let module = this.expect::<Module>()?;
        let exports = module.exports().map(|export| export.name.into());
        let names = module.dict.names().map(|(name, _)| name).chain(exports);
        Ok(Value::list(crate::Set::from_names(names).iter()))
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!("<module '{}'>", this.expect::<Module>()?.name()).into())
    }),
]);

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([name], [doc]) = args.bind("module", ["name"], ["doc"])?;
    let Some(name) = name.as_str() else {
        return Err(type_error("module() argument 'name' must be str"));
    };
    let module = Module::new(name);
    module.dict.set_name("__doc__", doc);
    Ok(class.wrap(Value::object(module)))
}

fn missing_attribute(this: &Value, name: &Value) -> Result<Value> {
    let module = this.expect::<Module>()?;
    let text = name.expect_str()?;
    if let Some(value) = module.get(text)? {
        return Ok(value);
    }
    if let Some(hook) = module.get(&Str::intern("__getattr__"))? {
        return hook.call(std::slice::from_ref(name));
    }
    let message = format!("module '{}' has no attribute '{text}'", module.name());
    Err(ATTRIBUTE_ERROR.error(message).about_attribute(this, text))
}
