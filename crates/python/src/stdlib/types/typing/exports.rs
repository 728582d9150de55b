//! The tables of the `typing` and `typing_extensions` modules.

use modelpad_value::builtins::STR;
use modelpad_value::{Export, ModuleDef};

use super::special::{Special, special};
use super::{
    alias, bare, extensions, forward_ref, functions, generic, named, protocol, type_var, typed_dict,
};
use crate::stdlib::types::named_tuple;

pub(crate) static MODULE: ModuleDef = ModuleDef::new("typing", SHARED).and(bare::EXPORTS).and(&[
    Export::value("TypedDict", typed_dict::factory),
    Export::class("TypeAliasType", &named::TYPE_ALIAS_TYPE),
    Export::function("is_typeddict", functions::is_plain_typed_dict),
    Export::function("_eval_type", functions::eval_type),
    Export::function("_type_repr", functions::type_repr),
    Export::unsupported("_BaseGenericAlias"),
    Export::unsupported("_Final"),
    Export::class("_AnnotatedAlias", &alias::ANNOTATED_ALIAS),
    Export::class("_GenericAlias", &alias::TYPING_ALIAS),
    Export::class("_LiteralGenericAlias", &alias::LITERAL_ALIAS),
    Export::class("_SpecialForm", &super::special::SPECIAL_FORM),
    Export::class("_SpecialGenericAlias", &bare::BARE_ALIAS),
    Export::class("_TypedDictMeta", &typed_dict::META),
    Export::class("_UnionGenericAlias", &alias::UNION_ALIAS),
]);

pub(crate) static EXTENSIONS: ModuleDef = ModuleDef::new("typing_extensions", SHARED)
    .and(bare::EXPORTS)
    .and(&[
        Export::value("TypedDict", typed_dict::extended_factory),
        Export::class("TypeAliasType", &named::EXTENDED_TYPE_ALIAS_TYPE),
        Export::function("is_typeddict", functions::is_typed_dict),
        Export::value("TypeForm", || Ok(special(Special::TypeForm))),
        Export::value("NoExtraItems", || Ok(extensions::no_extra_items())),
        Export::class("Doc", &extensions::DOC),
        Export::class("Sentinel", &extensions::SENTINEL),
        Export::class("sentinel", &extensions::SENTINEL),
        Export::from("warnings", "deprecated"),
        Export::function("runtime", protocol::runtime_checkable),
        Export::function("type_repr", functions::type_repr),
        Export::from("collections.abc", "Buffer"),
        Export::from("inspect", "get_annotations"),
        Export::from("types", "get_original_bases"),
        Export::unsupported("CapsuleType"),
        Export::unsupported("Format"),
        Export::unsupported("IntVar"),
        Export::unsupported("Reader"),
        Export::unsupported("Writer"),
        Export::unsupported("disjoint_base"),
        Export::unsupported("evaluate_forward_ref"),
    ]);

static SHARED: &[Export] = &[
    Export::value("Annotated", || Ok(special(Special::Annotated))),
    Export::value("ClassVar", || Ok(special(Special::ClassVar))),
    Export::value("Concatenate", || Ok(special(Special::Concatenate))),
    Export::value("Final", || Ok(special(Special::Final))),
    Export::value("Literal", || Ok(special(Special::Literal))),
    Export::value("LiteralString", || Ok(special(Special::LiteralString))),
    Export::value("Never", || Ok(special(Special::Never))),
    Export::value("NoReturn", || Ok(special(Special::NoReturn))),
    Export::value("NotRequired", || Ok(special(Special::NotRequired))),
    Export::value("Optional", || Ok(special(Special::Optional))),
    Export::value("ReadOnly", || Ok(special(Special::ReadOnly))),
    Export::value("Required", || Ok(special(Special::Required))),
    Export::value("Self", || Ok(special(Special::SelfType))),
    Export::value("TypeAlias", || Ok(special(Special::TypeAlias))),
    Export::value("TypeGuard", || Ok(special(Special::TypeGuard))),
    Export::value("TypeIs", || Ok(special(Special::TypeIs))),
    Export::value("Union", || Ok(special(Special::Union))),
    Export::value("Unpack", || Ok(special(Special::Unpack))),
    Export::class("Any", &super::ANY),
    Export::class("ForwardRef", &forward_ref::FORWARD_REF),
    Export::class("Generic", &generic::GENERIC),
    Export::class("NewType", &named::NEW_TYPE),
    Export::class("ParamSpec", &type_var::PARAM_SPEC),
    Export::class("ParamSpecArgs", &type_var::PARAM_SPEC_ARGS),
    Export::class("ParamSpecKwargs", &type_var::PARAM_SPEC_KWARGS),
    Export::class("Protocol", &protocol::PROTOCOL),
    Export::class("Text", &STR),
    Export::class("TypeVar", &type_var::TYPE_VAR),
    Export::class("TypeVarTuple", &type_var::TYPE_VAR_TUPLE),
    Export::class("IO", &functions::IO),
    Export::class("BinaryIO", &functions::BINARY_IO),
    Export::class("TextIO", &functions::TEXT_IO),
    Export::class("SupportsAbs", &protocol::SUPPORTS_ABS),
    Export::class("SupportsBytes", &protocol::SUPPORTS_BYTES),
    Export::class("SupportsComplex", &protocol::SUPPORTS_COMPLEX),
    Export::class("SupportsFloat", &protocol::SUPPORTS_FLOAT),
    Export::class("SupportsIndex", &protocol::SUPPORTS_INDEX),
    Export::class("SupportsInt", &protocol::SUPPORTS_INT),
    Export::class("SupportsRound", &protocol::SUPPORTS_ROUND),
    Export::value("AnyStr", functions::any_str),
    Export::value("NamedTuple", named_tuple::factory),
    Export::value("NoDefault", || Ok(extensions::no_default())),
    Export::value("TYPE_CHECKING", || Ok(false.into())),
    Export::function("get_protocol_members", protocol::get_protocol_members),
    Export::function("runtime_checkable", protocol::runtime_checkable),
    Export::function("final", |args| functions::mark("final", "__final__", args)),
    Export::function("override", |args| {
        functions::mark("override", "__override__", args)
    }),
    Export::function("no_type_check", |args| {
        functions::mark("no_type_check", "__no_type_check__", args)
    }),
    Export::function("assert_never", functions::assert_never),
    Export::function("assert_type", functions::assert_type),
    Export::function("cast", functions::cast),
    Export::function("dataclass_transform", functions::dataclass_transform),
    Export::function("get_args", functions::get_args),
    Export::function("get_origin", functions::get_origin),
    Export::function("get_type_hints", functions::get_type_hints),
    Export::function("is_protocol", functions::is_protocol),
    Export::function("overload", functions::overload),
    Export::function("reveal_type", functions::reveal_type),
    Export::unsupported("clear_overloads"),
    Export::unsupported("get_overloads"),
    Export::unsupported("no_type_check_decorator"),
];
