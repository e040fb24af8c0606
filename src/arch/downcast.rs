//! Tells a generic argument's type, which `core::any` does only for types without lifetimes.
#![allow(unsafe_code)]

use core::any::TypeId;

/// The same value as a `T`, if it is a `T` or a `&mut T`. `T` must have no lifetime in it, which
/// holds for the generators that this is used for.
#[inline(always)]
pub(crate) fn downcast<R: ?Sized, T: 'static>(value: &mut R) -> Option<&mut T> {
    let (id, address) = (typeid::of::<R>(), core::ptr::from_mut(value));
    if id == TypeId::of::<T>() {
        // SAFETY: the types differ at most in lifetimes, and `T` has none.
        Some(unsafe { &mut *address.cast::<T>() })
    } else if id == TypeId::of::<&mut T>() {
        // SAFETY: `R` is a reference to a `T`, and the result lives no longer than the borrow of that.
        Some(unsafe { &mut **address.cast::<&mut T>() })
    } else {
        None
    }
}
