//! `enum`. A member is an ordinary instance with the attributes `_name_` and `_value_`.

mod define;
mod flag;
mod member;
mod metaclass;
mod namespace;

use modelpad_value::builtins::PROPERTY;
use modelpad_value::{Args, Class, Dict, Export, ModuleDef, Result, Value, value_error};

pub use flag::{FLAG, INT_FLAG};
pub use member::{ENUM, INT_ENUM, REPR_ENUM, STR_ENUM};
pub use metaclass::ENUM_TYPE;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "enum",
    &[
        Export::class("EnumType", &ENUM_TYPE),
        Export::class("EnumMeta", &ENUM_TYPE),
        Export::class("EnumDict", &namespace::ENUM_DICT),
        Export::class("Enum", &ENUM),
        Export::class("IntEnum", &INT_ENUM),
        Export::class("StrEnum", &STR_ENUM),
        Export::class("ReprEnum", &REPR_ENUM),
        Export::class("Flag", &FLAG),
        Export::class("IntFlag", &INT_FLAG),
        Export::class("auto", &namespace::AUTO),
        Export::class("member", &namespace::MEMBER),
        Export::class("nonmember", &namespace::NONMEMBER),
        Export::class("property", &PROPERTY),
        Export::function("unique", unique),
        Export::value("FlagBoundary", flag::boundaries),
        Export::value("STRICT", || flag::boundary_named("STRICT")),
        Export::value("CONFORM", || flag::boundary_named("CONFORM")),
        Export::value("EJECT", || flag::boundary_named("EJECT")),
        Export::value("KEEP", || flag::boundary_named("KEEP")),
        Export::unsupported("verify"),
        Export::unsupported("EnumCheck"),
        Export::unsupported("CONTINUOUS"),
        Export::unsupported("NAMED_FLAGS"),
        Export::unsupported("UNIQUE"),
        Export::unsupported("global_enum"),
    ],
);

/// Whether the class is `Enum` or inherits from it.
pub fn is_enum(class: &Class) -> bool {
    class.inherits(&ENUM)
}

/// `class.__members__.values()`, which repeats a member for each of its aliases.
pub fn members(class: &Class) -> Vec<Value> {
    by_name(class).values().collect()
}

/// `_value_`, if this is a member of an enum.
pub fn member_value(member: &Value) -> Option<Value> {
    let instance = member.as_instance().filter(|it| is_enum(&it.class()))?;
    instance.dict().get_name("_value_")
}

/// Makes an enum as `base(name, members, module=module)` does.
pub fn new_enum(base: &Class, module: &str, name: &str, members: Dict) -> Result<Value> {
    let keywords = [("module".into(), module.into())];
    base.call(Args::new(&[name.into(), members.into()], &keywords))
}

fn by_name(class: &Class) -> Dict {
    table(class, "_member_map_")
}

fn by_value(class: &Class) -> Dict {
    table(class, "_value2member_map_")
}

fn table(class: &Class, name: &str) -> Dict {
    match class.dict().get_name(name) {
        Some(Value::Dict(table)) => table,
        _ => Dict::new(),
    }
}

/// The members without aliases, as iterating over the class gives them.
fn canonical_members(class: &Class) -> Vec<Value> {
    let (members, names) = (by_name(class), class.dict().get_name("_member_names_"));
    let names = names
        .iter()
        .filter_map(Value::as_list)
        .flat_map(|it| it.iter());
    names
        .filter_map(|name| members.get_name(name.as_str()?))
        .collect()
}

fn unique(args: Args) -> Result<Value> {
    let ([class], []) = args.bind("unique", ["enumeration"], [])?;
    let mut aliases = Vec::new();
    for (name, member) in by_name(class.expect_class()?).names() {
        let own = member.attr("_name_")?.str()?;
        if own != name {
            aliases.push(format!("{name} -> {own}"));
        }
    }
    if aliases.is_empty() {
        return Ok(class.clone());
    }
    Err(value_error(format!(
        "duplicate values found in {class:?}: {}",
        aliases.join(", ")
    )))
}
